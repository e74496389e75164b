import type { Value } from "../../../case/openfoam/value.ts";
import type { Severity } from "../../../case/settings.ts";
import { oncePer, textOf, type Origin } from "../../../case/source-file.ts";
import { bindingOf, type Binding, type BoundEntry } from "../../../schema/openfoam/binder.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import type { Mismatch } from "../../../schema/openfoam/match-value.ts";
import type { DocumentInCase } from "../subject.ts";

/** For a fault that stops the solver: an error, unless it may survive it or a script may repair the file. */
export function fatalIn(block: BoundBlock): Severity {
  const { scripts } = block.foamCase;
  return block.tolerant || (scripts.exist && scripts.mayMention(block.document.name)) ? "warning" : "error";
}

/** The severity and the words for a fault that stops the solver once it reads the key. */
export function stopping(block: BoundBlock, isRead = true): { severity: Severity; consequence: string } {
  if (!isRead || block.tolerant)
    return { severity: "warning", consequence: "the solver stops if it uses this" };
  const severity = fatalIn(block);
  return {
    severity,
    consequence:
      severity === "error" ? "the solver stops" : "the solver stops, unless a run script changes the file",
  };
}

/** The entries that the solver reads and whose text we can trust. */
export function judgedEntries({ foamCase, document }: DocumentInCase): readonly BoundEntry[] {
  return judgedIn(bindingOf(foamCase, document));
}

const judgedIn = oncePer((binding: Binding) =>
  binding.entries.filter(
    ({ entry, block, option }) => !entry.damaged && !block.skipped && block.reads(option) !== false,
  ),
);

const faultyIn = oncePer((binding: Binding) =>
  judgedIn(binding).filter(({ mismatches }) => mismatches.length > 0),
);

export function mismatchesIn(
  subject: DocumentInCase,
  ...kinds: Mismatch["kind"][]
): [BoundEntry, Mismatch][] {
  return faultyIn(bindingOf(subject.foamCase, subject.document)).flatMap((bound) =>
    bound.mismatches
      .filter(({ kind }) => kinds.includes(kind))
      .map((mismatch): [BoundEntry, Mismatch] => [bound, mismatch]),
  );
}

/** The severity and the consequence of a word or number that an option does not take. */
export function outcomeOf({ block, option }: BoundEntry): { severity: Severity; consequence: string } {
  const otherwise = block.rows(option.key).find((row) => row.otherwise)?.otherwise;
  if (otherwise) return { severity: "warning", consequence: `the solver ${otherwise}` };
  return stopping(block, block.reads(option) === true);
}

/** From the first value to the last, where they stand in one stretch of text. */
export function originOf(values: readonly Value[]): Origin | undefined {
  const [first, last] = [values[0], values.at(-1)];
  if (!first || !last || first === last) return first?.origin;
  const [start, end] = [first.via ?? first.origin, last.via ?? last.origin];
  return start.file === end.file && start.start <= end.start ? { ...start, end: end.end } : first.origin;
}

/** The user's text, short enough for a message. */
export function excerpt(origin: Origin): string {
  const text = textOf({ ...origin, end: Math.min(origin.end, origin.start + 200) }).replace(/\s+/g, " ");
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

export const withArticle = (phrase: string): string => `${/^[aeiou]/i.test(phrase) ? "an" : "a"} ${phrase}`;

export function inWords(items: readonly string[], conjunction = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
