import { isInInstallation } from "../../../case/installation.ts";
import type { ReadFault } from "../../../case/openfoam/document.ts";
import { standardName } from "../../../case/openfoam/case-files.ts";
import { foundation, possibly } from "../../../case/openfoam/releases.ts";
import type { Severity } from "../../../case/settings.ts";
import { replaceWith, type Fix, type Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { duplicate, kindOfFault } from "./kinds.ts";
import { lostSemicolonAborts } from "./lost-semicolon.ts";

/** Fixes that can only give what the user meant. */
const safeKinds = new Set([
  "missing-semicolon",
  "lost-semicolon",
  "hash-comment",
  "lookalike",
  "curly-quotes",
]);

function severityOf(fault: ReadFault, subject: DocumentInCase): Severity | undefined {
  const { foamCase } = subject;
  const { kind, at } = fault;
  if (fault.tolerated || kind === "curly-quotes" || kind === "unbalanced-word" || kind === "lost-hash")
    return "warning";
  if (kind === "lost-semicolon") return lostSemicolonAborts(at, subject) ? "error" : "warning";
  if (kind === "comma")
    return /[\d)]\s*$/.test(at.file.text.slice(Math.max(at.start - 20, 0), at.start)) ? "error" : "warning";
  const endsFile =
    kind === "bracket" &&
    fault.fix?.edits[0]?.text === "" &&
    /^\}[\s;}]*(?:\/\/.*\s*)*$/.test(at.file.text.slice(at.start, at.start + 500));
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
  if (isInInstallation(file.path, foamCase)) return "the case that uses this template";
  // Scripts show which utilities run; without any, every dictionary may be read.
  const isRead =
    standardName.test(name) || name.endsWith("Properties") || (name.endsWith("Dict") && !scripts.exist);
  const opened = folder === "initial" || (folder !== "other" && isRead);
  return !opened && (folder !== "other" || scripts.exist)
    ? "a file that includes this one, or a script"
    : undefined;
}

function fixesOf({ kind, at, fix, replacement }: ReadFault, wellFormed: boolean): Fix[] {
  if (replacement !== undefined) return [replaceWith(at, replacement)];
  if (!fix) return [];
  return [
    {
      title: fix.title,
      edits: fix.edits.map((edit) => ({ ...edit, file: at.file })),
      safe: wellFormed && safeKinds.has(kind),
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
    const wellFormed = !subject.document.faults.some(
      ({ kind, garbled }) => garbled || kind === "bracket" || kind === "unclosed-text" || kind === "no-key",
    );
    for (const fault of subject.document.faults.slice(0, maxReported)) {
      const supplier = fault.tolerated ? undefined : supplierOf(fault, subject);
      const message = supplier
        ? fault.message.replace("OpenFOAM aborts", `$& unless ${supplier} supplies it`)
        : fault.message;
      const isMade = fault.kind === "missing-include" && subject.foamCase.scripts.mayMention(fault.subject!);
      const severity = supplier ? (isMade ? "info" : "warning") : severityOf(fault, subject);
      report(kindOfFault[fault.kind], fault.at, message, { severity, fixes: fixesOf(fault, wellFormed) });
    }
  },
};
