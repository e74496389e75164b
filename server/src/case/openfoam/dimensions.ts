import type { Entry } from "./dictionary.ts";
import { asNumbers } from "./read-value.ts";
import { unitNames } from "./unit-names.ts";
import type { Value } from "./value.ts";

/** The seven powers of kg, m, s, K, mol, A and cd. */
export type Dimensions = readonly number[];

interface Quantity {
  readonly dimensions: Dimensions;
  /** Other than 1 for a scaled unit such as `mm`. */
  readonly factor: number;
}

export type DimensionsReading =
  | (Quantity & { readonly kind: "valid"; readonly names: readonly string[] })
  | { readonly kind: "count"; readonly count: number }
  | { readonly kind: "unknownName"; readonly name: string }
  | { readonly kind: "malformed" };

const symbols = ["kg", "m", "s", "K", "mol", "A", "cd"];

const padded = (exponents: readonly number[]): Dimensions => symbols.map((_, index) => exponents[index] ?? 0);

const one: Quantity = { dimensions: padded([]), factor: 1 };

function timesPower(left: Quantity, right: Quantity, power: number): Quantity {
  const dimensions = left.dimensions.map((exponent, index) => exponent + power * right.dimensions[index]!);
  return { dimensions, factor: left.factor * right.factor ** power };
}

function spelling(value: Value): string | undefined {
  if (value.kind === "number") return String(value.value);
  if (value.kind !== "list") return "text" in value ? value.text : undefined;
  const parts = value.items.map(spelling);
  return parts.includes(undefined) ? undefined : `(${parts.join(" ")})`;
}

/** Consumes a product such as `kg/m/s` or `m^2 s^-1`, up to its closing bracket. */
function readProduct(tokens: string[]): Quantity | undefined {
  let product = one;
  while (tokens[0] !== ")") {
    const operator = tokens[0] === "/" || tokens[0] === "*" ? tokens.shift() : undefined;
    const token = tokens.shift() ?? "";
    const unit = unitNames.get(token);
    const term =
      token === "(" ? readProduct(tokens) : unit && { ...unit, dimensions: padded(unit.exponents) };
    const power = tokens[0] === "^" ? Number(tokens.splice(0, 2)[1]) : 1;
    if (!term || Number.isNaN(power)) return undefined;
    product = timesPower(product, term, operator === "/" ? -power : power);
  }
  tokens.shift();
  return product;
}

/** Reads `[0 1 -1 0 0 0 0]`, `[m s^-1]` or `[velocity]`. Nothing where the value is no known `[...]`. */
export function readDimensions(value: Value | undefined): DimensionsReading | undefined {
  if (value?.kind !== "list" || value.bracket !== "[") return undefined;
  const numbers = asNumbers(value);
  if (numbers) {
    return [0, 5, 7].includes(numbers.length)
      ? { kind: "valid", dimensions: padded(numbers), factor: 1, names: [] }
      : { kind: "count", count: numbers.length };
  }
  const tokens = spelling(value)?.match(/[A-Za-z]\w*|[-+]?[\d.]+|\S/g);
  if (!tokens) return undefined;
  if (value.items[0]?.kind === "number") return { kind: "malformed" };
  const names = tokens.filter((token) => /^[A-Za-z]/.test(token));
  const unknown = names.find((name) => !unitNames.has(name));
  if (unknown !== undefined) return { kind: "unknownName", name: unknown };
  const product = readProduct(tokens.slice(1));
  return product ? { kind: "valid", ...product, names } : { kind: "malformed" };
}

/** The dimensions in an entry such as `dimensions [...]` or `nu [...] 1e-5`. */
export function dimensionsOf(entry: Entry | undefined): Dimensions | undefined {
  const reading = entry?.damaged ? undefined : entry?.values.map(readDimensions).find(Boolean);
  return reading?.kind === "valid" ? reading.dimensions : undefined;
}

export function sameDimensions(a: readonly number[], b: readonly number[]): boolean {
  return symbols.every((_, index) => Math.abs((a[index] ?? 0) - (b[index] ?? 0)) < 1e-6);
}

/** The size of a unit of length such as `[mm]`. */
export function lengthInMetres(value: Value | undefined): number | undefined {
  const reading = readDimensions(value);
  return reading?.kind === "valid" && sameDimensions(reading.dimensions, [0, 1]) ? reading.factor : undefined;
}

/** As a case file has them: `[0 1 -1 0 0 0 0]`. */
export function writeDimensions(dimensions: readonly number[]): string {
  return `[${padded(dimensions).join(" ")}]`;
}

const derivedUnits: readonly (readonly [string, Dimensions])[] = [
  ["Pa", [1, -1, -2]],
  ["Pa·s", [1, -1, -1]],
  ["N", [1, 1, -2]],
  ["J", [1, 2, -2]],
  ["W", [1, 2, -3]],
  ["W/m²", [1, 0, -3]],
  ["W/(m·K)", [1, 1, -3, -1]],
  ["J/(kg·K)", [0, 2, -2, -1]],
  ["V", [1, 2, -3, 0, 0, -1]],
];

function raised(symbol: string, power: number): string {
  if (power === 1) return symbol;
  return Number.isInteger(power) && power < 10 ? symbol + "⁰¹²³⁴⁵⁶⁷⁸⁹"[power] : `${symbol}^${power}`;
}

/** For people: `m/s`, `m²/s²`, `Pa`, `dimensionless`. */
export function spellDimensions(dimensions: readonly number[]): string {
  const derived = derivedUnits.find(([, each]) => sameDimensions(each, dimensions));
  if (derived) return derived[0];
  const side = (sign: number): string[] =>
    padded(dimensions).flatMap((power, index) =>
      power * sign > 0 ? raised(symbols[index]!, power * sign) : [],
    );
  const [above, below] = [side(1), side(-1)];
  if (below.length === 0) return above.join("·") || "dimensionless";
  return `${above.join("·") || "1"}/${below.length > 1 ? `(${below.join("·")})` : below[0]}`;
}
