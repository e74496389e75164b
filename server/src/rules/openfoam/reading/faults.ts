import type { ReadFault } from "../../../case/openfoam/document.ts";
import { standardName } from "../../../case/openfoam/case-files.ts";
import { certainly, esi, foundation, possibly } from "../../../case/openfoam/releases.ts";
import type { Severity } from "../../../case/settings.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import { replaceWith, type Fix, type Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { duplicate, kindOfFault } from "./kinds.ts";

/** Fixes that can only give what the user meant. */
const safeKinds = new Set([
  "missing-semicolon",
  "lost-semicolon",
  "hash-comment",
  "lookalike",
  "curly-quotes",
]);
const singleValued = new Set([
  "scalar",
  "label",
  "switch",
  "word",
  "string",
  "choice",
  "tuple",
  "list",
  "fieldValue",
]);

/** Whether the solver aborts after a lost `;`: on the surplus tokens, or for want of the swallowed key. */
function lostSemicolonAborts({ at }: ReadFault, { foamCase, document }: DocumentInCase): boolean {
  const scope = document.scopes.findLast(
    (each) => each.at.file === at.file && each.at.start <= at.start && at.end <= each.at.end,
  );
  const written = scope?.dictionary.entries.filter(({ origin }) => origin.file === at.file) ?? [];
  const swallowing = written.find(({ origin }) => origin.end === at.end);
  const following = written
    .filter(({ origin }) => origin.start >= at.end)
    .sort((a, b) => a.origin.start - b.origin.start);
  // Blocks have no `;` of their own, so the value runs on past them to the end of the enclosing block.
  if (
    following.length > 0 &&
    following.every((entry) => entry.dictionary) &&
    !/^\s*;/.test(at.file.text.slice(following.at(-1)!.origin.end))
  )
    return true;
  const binding = bindingOf(foamCase, document);
  const block = scope && binding.block(scope.dictionary);
  if (following[0] && block?.requires(following[0].key)) return true;
  const option = swallowing && binding.entry(swallowing)?.option;
  return (
    option !== undefined &&
    singleValued.has(option.type.kind) &&
    block?.reads(option) === true &&
    certainly(foamCase.dialect, esi())
  );
}

function severityOf(fault: ReadFault, subject: DocumentInCase): Severity | undefined {
  const { foamCase } = subject;
  const { kind, at } = fault;
  if (fault.tolerated || kind === "curly-quotes" || kind === "unbalanced-word") return "warning";
  if (kind === "lost-semicolon") return lostSemicolonAborts(fault, subject) ? "error" : "warning";
  if (kind === "comma")
    return /[\d)]\s*$/.test(at.file.text.slice(Math.max(at.start - 20, 0), at.start)) ? "error" : "warning";
  const endsFile =
    kind === "bracket" && /^\}[\s;]*(?:\/\/.*\s*)*$/.test(at.file.text.slice(at.start, at.start + 500));
  // Foundation stops reading at a spare `}`, which at the very end loses nothing.
  return endsFile && possibly(foamCase.dialect, foundation()) ? "warning" : undefined;
}

/** What may supply a missing file or macro, if anything may. */
function supplierOf(
  { subject: missing }: ReadFault,
  { foamCase, document }: DocumentInCase,
): string | undefined {
  if (missing === undefined) return undefined;
  const { name, folder, file } = document;
  const { scripts } = foamCase;
  if (scripts.mayMention(missing) || (scripts.exist && file.path.endsWith(".orig"))) return "a run script";
  const opened =
    folder === "initial" ||
    (folder !== "other" && (standardName.test(name) || /(?:Dict|Properties)$/.test(name)));
  return !opened && (folder !== "other" || scripts.exist)
    ? "a file that includes this one, or a script"
    : undefined;
}

function fixesOf({ kind, at, fix, replacement }: ReadFault): Fix[] {
  if (replacement !== undefined) return [replaceWith(at, replacement)];
  if (!fix) return [];
  return [
    {
      title: fix.title,
      edits: fix.edits.map((edit) => ({ ...edit, file: at.file })),
      safe: safeKinds.has(kind),
    },
  ];
}

/** Beyond this many, a file is hardly a dictionary and more reports help nobody. */
const maxReported = 200;

export const readingFaults: Rule<DocumentInCase> = {
  kinds: [...new Set(Object.values(kindOfFault))].filter(
    ({ code }) => code !== duplicate.code && !code.startsWith("text/"),
  ),
  check(subject, report) {
    for (const fault of subject.document.faults.slice(0, maxReported)) {
      const supplier = fault.tolerated ? undefined : supplierOf(fault, subject);
      const message = supplier
        ? fault.message.replace("OpenFOAM aborts", `$& unless ${supplier} supplies it`)
        : fault.message;
      const severity = supplier ? "warning" : severityOf(fault, subject);
      report(kindOfFault[fault.kind], fault.at, message, { severity, fixes: fixesOf(fault) });
    }
  },
};
