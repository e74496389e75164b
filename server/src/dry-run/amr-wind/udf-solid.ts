import type { Expression } from "../../../../grammar/parmparse/expression.ts";
import type { Udf } from "../../case/amr-wind/compile.ts";
import { realOperations } from "../../case/amr-wind/functions.ts";
import type { Solid } from "./plan.ts";

/** All the values that an expression takes over a box. Undefined if unknown, and so possibly NaN. */
type Range = readonly [low: number, high: number] | undefined;
type Known = NonNullable<Range>;

const [never, always, maybe]: [Known, Known, Known] = [
  [0, 0],
  [1, 1],
  [0, 1],
];

function spanning(...values: number[]): Range {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return Number.isFinite(low) && Number.isFinite(high) ? [low, high] : undefined;
}

/** Arithmetic keeps the order of values when it rounds; library functions may be a last digit out. */
function widened(range: Range): Range {
  return range && spanning(range[0] - Math.abs(range[0]) * 1e-14, range[1] + Math.abs(range[1]) * 1e-14);
}

const holdsZero = ([low, high]: Known): boolean => low <= 0 && 0 <= high;
const verdict = (isSure: boolean, isRuledOut: boolean): Known =>
  isSure ? always : isRuledOut ? never : maybe;
const truthOf = (range: Range): Known => (range ? verdict(!holdsZero(range), range[0] === range[1]) : maybe);
const magnitude = (a: Known): Known => [Math.max(a[0], -a[1], 0), Math.max(-a[0], a[1])];

function atCorners(operate: (a: number, b: number) => number, a: Known, b: Known): Range {
  return spanning(operate(a[0], b[0]), operate(a[0], b[1]), operate(a[1], b[0]), operate(a[1], b[1]));
}

function power(base: Known, exponent: Known): Range {
  const [n] = exponent;
  if (n !== exponent[1] || !Number.isInteger(n)) {
    return base[0] >= 0 ? widened(atCorners(Math.pow, base, exponent)) : undefined;
  }
  if (n < 0 && holdsZero(base)) return undefined;
  return widened(atCorners(Math.pow, n % 2 === 0 ? magnitude(base) : base, exponent));
}

/** Sine and cosine change no faster than their argument. */
function wave(operate: (angle: number) => number): (a: Known) => Range {
  return ([low, high]) => {
    const [value, reach] = [operate(low), high - low + 1e-14];
    return [Math.max(value - reach, -1), Math.min(value + reach, 1)];
  };
}

const steady = "sqrt exp log log10 asin acos atan sinh tanh asinh acosh atanh floor ceil".split(" ");

const rules = new Map<string, (a: Known, b: Known) => Range>([
  ...steady.map((name) => {
    const operate = realOperations.get(name)!;
    return [name, (a: Known) => widened(spanning(operate(a[0], 0, 0), operate(a[1], 0, 0)))] as const;
  }),
  ["unary -", (a) => [-a[1], -a[0]]],
  ["+", (a, b) => spanning(a[0] + b[0], a[1] + b[1])],
  ["-", (a, b) => spanning(a[0] - b[1], a[1] - b[0])],
  ["*", (a, b) => atCorners((p, q) => p * q, a, b)],
  ["/", (a, b) => (holdsZero(b) ? undefined : atCorners((p, q) => p / q, a, b))],
  ["^", power],
  ["pow", power],
  ["abs", magnitude],
  ["fabs", magnitude],
  ["min", (a, b) => atCorners(Math.min, a, b)],
  ["max", (a, b) => atCorners(Math.max, a, b)],
  ["sin", wave(Math.sin)],
  ["cos", wave(Math.cos)],
  ["heaviside", (a, b) => (a[0] > 0 ? always : a[1] < 0 ? never : spanning(0, 1, ...b))],
  ["<", (a, b) => verdict(a[1] < b[0], a[0] >= b[1])],
  [">", (a, b) => verdict(a[0] > b[1], a[1] <= b[0])],
  ["<=", (a, b) => verdict(a[1] <= b[0], a[0] > b[1])],
  [">=", (a, b) => verdict(a[0] >= b[1], a[1] < b[0])],
  ["==", (a, b) => verdict(false, a[1] < b[0] || b[1] < a[0])],
  ["!=", (a, b) => verdict(a[1] < b[0] || b[1] < a[0], false)],
]);

function rangeOf(node: Expression, names: ReadonlyMap<string, Range>): Range {
  if (node.kind === "number") return spanning(Number(node.text));
  if (node.kind === "name") return names.get(node.name);
  const operands = node.operands.map((operand) => rangeOf(operand, names));
  const [a, b, c] = operands;
  if (node.name === "and") return atCorners(Math.min, truthOf(a), truthOf(b));
  if (node.name === "or") return atCorners(Math.max, truthOf(a), truthOf(b));
  if (node.name === "if") {
    const condition = truthOf(a);
    return condition === always ? b : condition === never ? c : b && c && spanning(...b, ...c);
  }
  return operands.includes(undefined) ? undefined : rules.get(node.name)?.(a!, b!);
}

/** Special functions are worked out by series or by quadrature. */
function costOf(node: Expression): number {
  if (node.kind !== "call") return 1;
  return node.operands.reduce(
    (sum, operand) => sum + costOf(operand),
    /^(?:jn|erf|comp_)/.test(node.name) ? 200 : 1,
  );
}

/** The points where a `udf` is not zero at time 0. Interval arithmetic settles whole boxes at once. */
export function udfSolid({ at, formula }: Udf): Solid {
  return {
    cost: formula.locals.reduce((sum, { value }) => sum + costOf(value), costOf(formula.result)),
    contains: (x, y, z) => at(0, x, y, z) !== 0,
    coverage({ low, high }) {
      const names = new Map<string, Range>([
        ["t", never],
        ["x", [low[0], high[0]]],
        ["y", [low[1], high[1]]],
        ["z", [low[2], high[2]]],
      ]);
      for (const { name, value } of formula.locals) names.set(name, rangeOf(value, names));
      const truth = truthOf(rangeOf(formula.result, names));
      return truth === always ? "all" : truth === never ? "none" : "some";
    },
  };
}
