import type { Origin } from "../source-file.ts";
import type { Dictionary, Entry } from "./dictionary.ts";
import type { Value } from "./value.ts";

// Each reader gives nothing where the entry is absent, unknown or of another type.

export type Vector = readonly [number, number, number];

export const switchWords: ReadonlyMap<string, boolean> = new Map([
  ...["true", "on", "yes", "y", "t", "any"].map((word) => [word, true] as const),
  ...["false", "off", "no", "n", "f", "none"].map((word) => [word, false] as const),
]);

function hasUnknown(values: readonly Value[]): boolean {
  return values.some((value) => value.kind === "unknown" || ("items" in value && hasUnknown(value.items)));
}

/** False where the entry's tokens are not all known, so that no rule may judge them. */
export function isKnown(entry: Entry): boolean {
  return !entry.damaged && !hasUnknown(entry.values);
}

export function onlyValue(entry: Entry | undefined): Value | undefined {
  return entry && !entry.damaged && entry.values.length === 1 ? entry.values[0] : undefined;
}

/** The place to report a fault in an entry's value: the value as written, or the key if it has none. */
export function valueOrigin(entry: Entry): Origin {
  const only = entry.values.length === 1 ? entry.values[0] : undefined;
  if (only) return only.origin;
  const [first, last] = [entry.values[0], entry.values.at(-1)].map((value) => value?.via ?? value?.origin);
  return first && last && first.file === last.file && first.start <= last.start
    ? { ...first, end: last.end }
    : entry.keyOrigin;
}

export function asName(value: Value | undefined): string | undefined {
  return value?.kind === "word" || value?.kind === "string" ? value.text : undefined;
}

export function asNumber(value: Value | undefined): number | undefined {
  return value?.kind === "number" ? value.value : undefined;
}

export function asNumbers(value: Value | undefined): number[] | undefined {
  if (value?.kind !== "list") return undefined;
  const numbers = value.items.map(asNumber);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

export function asVector(value: Value | undefined): Vector | undefined {
  const numbers = asNumbers(value);
  return numbers?.length === 3 ? [numbers[0]!, numbers[1]!, numbers[2]!] : undefined;
}

export const nameOf = (entry: Entry | undefined): string | undefined => asName(onlyValue(entry));
export const numberOf = (entry: Entry | undefined): number | undefined => asNumber(onlyValue(entry));
export const vectorOf = (entry: Entry | undefined): Vector | undefined => asVector(onlyValue(entry));

export function switchOf(entry: Entry | undefined): boolean | undefined {
  const value = onlyValue(entry);
  return value?.kind === "number" ? value.value !== 0 : switchWords.get(asName(value) ?? "");
}

/** The items of `(a b)`, `2(a b)` or `List<word> 2(a b)`. */
export function itemsOf(entry: Entry | undefined): readonly Value[] | undefined {
  const list = entry?.values.at(-1);
  if (!entry || entry.damaged || list?.kind !== "list") return undefined;
  const isPrefix = (value: Value): boolean => value.kind === "number" || /^List</.test(asName(value) ?? "");
  return entry.values.length <= 3 && entry.values.slice(0, -1).every(isPrefix) ? list.items : undefined;
}

export interface NamedBlock {
  readonly name: string;
  readonly nameOrigin: Origin;
  readonly dictionary: Dictionary;
}

/** The `name { ... }` pairs among a list's items. */
export function namedBlocks(items: readonly Value[]): NamedBlock[] {
  return items.flatMap((item, index) => {
    const [name, next] = [asName(item), items[index + 1]];
    return name !== undefined && next?.kind === "block"
      ? [{ name, nameOrigin: item.origin, dictionary: next.dictionary }]
      : [];
  });
}
