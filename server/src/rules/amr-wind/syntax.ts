import type { Problem, ProblemKind } from "../../../../grammar/parmparse/ast.ts";
import { parsed } from "../../case/amr-wind/input.ts";
import type { Severity } from "../../case/settings.ts";
import type { SourceFile } from "../../case/source-file.ts";
import { checkEncoding, encodingKinds, lookalike } from "../encoding.ts";
import type { DiagnosticKind } from "../rule.ts";
import type { InputRule, Subject } from "./subject.ts";

const syntax: DiagnosticKind = {
  code: "parmparse/syntax",
  severity: "error",
  summary: "The input is not a list of `key = values` entries.",
  explanation:
    "The solver aborts while reading at a key without a value, an `=` without a key, a line that is neither an " +
    "entry nor a `#` comment, and a quote or parenthesis that is never closed. A quote that is closed only by " +
    "a later entry's quote is a warning: the solver reads on, and loses the entries in between.",
};

const continuation: DiagnosticKind = {
  code: "parmparse/continuation",
  severity: "error",
  summary: "An entry's values go on to another line without a working `\\`.",
  explanation:
    "Values stay on the line of their `=`. To go on, end the line with a space and a `\\`, with nothing after it, " +
    "not even a space or a comment. No blank or comment line may come between. Otherwise the solver aborts.",
};

const newerSyntax: DiagnosticKind = {
  code: "parmparse/newer-syntax",
  severity: "info",
  summary: "Only recent versions of AMReX read this syntax.",
  explanation:
    "`[table]` headers, `[a, b]` arrays, triple quotes, `UNSET` and `{{...}}` tables over several lines came " +
    "to AMReX in 2025 and 2026. foamlens reads them as those versions do. Older solvers abort or misread them.",
};

const kindOf: Partial<Record<ProblemKind, DiagnosticKind>> = {
  "broken-continuation": continuation,
  "newer-syntax": newerSyntax,
  "curly-quote": lookalike,
  "odd-space": lookalike,
};

const maxProblems = 200;

/** A lookalike character certainly aborts the solver only on a line of its own, or in a value that it reads. */
function lookalikeSeverity({ input, values }: Subject, file: SourceFile, { start }: Problem): Severity {
  const line = file.lineSpan(file.position(start).line);
  const entry = parsed(file).entries.findLast((each) => each.start <= line.end);
  if (!entry || entry.end < line.start) return "error";
  const isRead = values.has(entry.name) && input.get(entry.name)?.entry === entry;
  return isRead && start >= entry.equals.end && start <= entry.end ? "error" : "warning";
}

function severityOf(subject: Subject, file: SourceFile, problem: Problem): Severity | undefined {
  if (kindOf[problem.kind] === lookalike) return lookalikeSeverity(subject, file, problem);
  return ["runaway-string", "conditional", "line-end"].includes(problem.kind) ? "warning" : undefined;
}

function isSafeToFix({ text }: SourceFile, { kind, end }: Problem): boolean {
  // Where there is a backslash already, there is no doubt that the entry was meant to go on.
  if (kind === "broken-continuation") return text[end - 1] === "\\";
  // After plain spaces, an ampersand would open a namelist.
  return kind === "curly-quote" || (kind === "odd-space" && !/^\s*&/.test(text.slice(end, end + 200)));
}

export const syntaxRule: InputRule = {
  kinds: [syntax, continuation, newerSyntax, ...encodingKinds],
  check(subject, report) {
    for (const file of subject.input.sources) {
      checkEncoding(file, "AMR-Wind", report);
      for (const problem of parsed(file).problems.slice(0, maxProblems)) {
        const kind = kindOf[problem.kind] ?? syntax;
        const safe = isSafeToFix(file, problem);
        const { fix } = problem;
        const fixes = fix && [
          { title: fix.title, safe, edits: fix.edits.map((edit) => ({ ...edit, file })) },
        ];
        report(kind, file.at(problem), problem.message, {
          fixes,
          severity: severityOf(subject, file, problem),
        });
      }
    }
  },
};
