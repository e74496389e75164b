import type { Dictionary } from "./dictionary.ts";
import type { Value } from "./value.ts";

const quote = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;

// Fifteen digits hide the rounding of computed values and keep all that a user would type.
const printNumber = (value: number): string => String(Number(value.toPrecision(15)));

function printValue(value: Value): string {
  switch (value.kind) {
    case "number":
      return printNumber(value.value);
    case "string":
      return quote(value.text);
    case "verbatim":
      return `#{${value.text}#}`;
    case "list":
      return [value.bracket, ...value.items.map(printValue), value.bracket === "(" ? ")" : "]"].join(" ");
    case "repeat":
      return `{ ${printValues(value.items)} }`;
    case "block":
      return printDictionary(value.dictionary);
    case "bulk": {
      const { length, width } = value.numbers;
      const written = (): string => value.origin.file.text.slice(value.origin.start, value.origin.end);
      if (width === 0) return written().replace(/[()]/g, " $& ").replace(/\s+/g, " ").trim();
      const numbers = value.numbers.decode();
      const item = (index: number): string =>
        [...numbers.subarray(index * width, (index + 1) * width)].map(printNumber).join(" ");
      return `( ${Array.from({ length }, (_, index) => (width === 1 ? item(index) : `( ${item(index)} )`)).join(" ")} )`;
    }
    case "unknown":
      return value.origin.file.text.slice(value.origin.start, value.origin.end).replace(/\s+/g, " ");
    default:
      return value.text;
  }
}

/** Tokens joined by single spaces. What we cannot evaluate is given as written. */
export function printValues(values: readonly Value[]): string {
  return values.map(printValue).join(" ");
}

export function printDictionary(dictionary: Dictionary): string {
  const entries = dictionary.entries.flatMap(({ key, isPattern, values, dictionary: block }) => [
    isPattern ? quote(key) : key,
    ...(block ? [printDictionary(block)] : [...values.map(printValue), ";"]),
  ]);
  return ["{", ...entries, "}"].join(" ");
}
