import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import type { FoamDocument } from "../../../case/openfoam/document.ts";
import { printValues } from "../../../case/openfoam/print.ts";
import { removal, type Report, type Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { duplicate } from "./kinds.ts";

/** Of one key; only a generated file has more. */
const maxRepeats = 20;

function checkPair(later: Entry, earlier: Entry, document: FoamDocument, report: Report): void {
  const sameText =
    later.origin.file === earlier.origin.file &&
    later.via === earlier.via &&
    later.origin.start > earlier.origin.start;
  const merged = later.dictionary && earlier.dictionary;
  if (
    !sameText ||
    merged ||
    later.damaged ||
    earlier.damaged ||
    (document.feedsMacro(earlier) && !later.dictionary)
  )
    return;
  const same =
    !later.dictionary && !earlier.dictionary && printValues(later.values) === printValues(earlier.values);
  const line = earlier.origin.file.position(earlier.origin.start).line + 1;
  const message = same
    ? `${later.key} has this value already, from line ${line}.`
    : `${later.key} is also set on line ${line}. OpenFOAM drops that one without a word and uses this one.`;
  report(duplicate, later.keyOrigin, message, {
    severity: same ? "hint" : undefined,
    related: [{ at: earlier.keyOrigin, message: "The entry that is dropped" }],
    fixes: [
      removal(earlier.origin, `Remove the entry on line ${line}`),
      removal(later.origin, "Remove this entry"),
    ],
  });
}

function checkRepeats(entry: Entry, document: FoamDocument, report: Report): void {
  for (let later = entry, left = maxRepeats; later.overrides && left > 0; later = later.overrides, left--) {
    checkPair(later, later.overrides, document, report);
  }
}

export const duplicates: Rule<DocumentInCase> = {
  kinds: [duplicate],
  check({ document }, report) {
    const blocks = new Set<Dictionary>(document.scopes.map(({ dictionary }) => dictionary));
    for (const block of blocks) for (const entry of block.entries) checkRepeats(entry, document, report);
  },
};
