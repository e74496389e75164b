import { textOf } from "../../../case/source-file.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import type { DiagnosticKind, Fix, Report, Rule } from "../../rule.ts";
import { appendEntries, removeEntry } from "./entry-edits.ts";
import { keysExplainedBy, straysIn, type Stray } from "./strays.ts";
import { fatalIn, inWords, stopping } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const hidden: DiagnosticKind = {
  code: "option/hidden",
  severity: "warning",
  summary: "Keys stand beside a `...Coeffs` block, which hides them.",
  explanation:
    "A class reads its settings either beside its name or from a block called after it, such as " +
    "`dynamicRefineFvMeshCoeffs`. Once that block exists, only the block is read. Move the keys into it. It is " +
    "an error where the block lacks a required key that stands outside it.",
};

const misplaced: DiagnosticKind = {
  code: "option/misplaced",
  severity: "warning",
  summary: "A key stands one block away from where it is read.",
  explanation:
    "The solver looks for each key in one block only. This one belongs in the block around, or in one within, " +
    "which does not have it. It is an error where the key is required there.",
};

const placeOf = (block: BoundBlock): string => (block.parent ? block.name : `the top level of ${block.name}`);

/** Entries that the target has already are dropped: the solver uses the target's value now. */
function moving(strays: readonly Stray[], target: BoundBlock): Fix[] {
  const entries = strays.map(({ entry }) => entry);
  if (entries.some(({ via }) => via)) return [];
  const texts = entries.filter(({ key }) => !target.entry(key)).map(({ origin }) => textOf(origin));
  const removals = entries.map(removeEntry);
  if (texts.length === 0) return [{ title: "Remove what is not read", edits: removals }];
  const insertion = appendEntries(target.dictionary, texts);
  if (removals.some(({ start, end }) => start < insertion.start && insertion.start < end)) return [];
  return [{ title: `Move to ${placeOf(target)}`, edits: [...removals, insertion] }];
}

function reportGroup(strays: readonly Stray[], target: BoundBlock, report: Report): void {
  const [first] = strays as [Stray];
  const keys = inWords(strays.map(({ entry }) => entry.key));
  const [are, them] = strays.length > 1 ? ["are", "them"] : ["is", "it"];
  const isFatal = strays.some((stray) => keysExplainedBy(stray).length > 0);
  const cause =
    first.cause === "hidden"
      ? `${target.name} exists, so ${keys} ${are} not read from outside it`
      : `${keys} ${are} not read here`;
  report(
    first.cause === "hidden" ? hidden : misplaced,
    first.entry.keyOrigin,
    `${cause}${isFatal ? `, and ${stopping(target).consequence}` : ""}. Move ${them} to ${placeOf(target)}.`,
    {
      severity: isFatal ? fatalIn(target) : "warning",
      fixes: moving(strays, target),
      related: target.nameOrigin ? [{ at: target.nameOrigin, message: "The solver reads this block." }] : [],
    },
  );
}

export const misplacedKeys: Rule<DocumentInCase> = {
  kinds: [hidden, misplaced],
  check(subject, report) {
    const byTarget = new Map<BoundBlock, Stray[]>();
    for (const stray of straysIn(subject)) {
      if (stray.cause !== "hidden" && stray.cause !== "misplaced") continue;
      byTarget.set(stray.meant.block, [...(byTarget.get(stray.meant.block) ?? []), stray]);
    }
    for (const [target, strays] of byTarget) reportGroup(strays, target, report);
  },
};
