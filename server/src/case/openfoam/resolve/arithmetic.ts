import type { Expression } from "../../../../../grammar/openfoam/expression.ts";
import { cross, dot, length, minus, plus, times, type Vector } from "../../../geometry/vectors.ts";

export interface Scalar {
  readonly value: number;
  /** A C++ integer, whose division truncates. */
  readonly integer: boolean;
}

export type Quantity = Scalar | Vector;

const real = (value: number): Scalar => ({ value, integer: false });
const truth = (holds: boolean): Scalar => ({ value: Number(holds), integer: true });
export const isScalar = (quantity: Quantity): quantity is Scalar => "value" in quantity;

const constants = new Map<string, Scalar>([
  ["true", truth(true)],
  ["false", truth(false)],
  ["M_PI", real(Math.PI)],
  ["mathematical::pi", real(Math.PI)],
  ["mathematical::twoPi", real(2 * Math.PI)],
  ["mathematical::piByTwo", real(Math.PI / 2)],
]);

type Formula = (...operands: number[]) => number;

const libraryNames =
  "sin cos tan asin acos atan atan2 sinh cosh tanh exp log log10 sqrt cbrt pow floor ceil hypot";

const realFunctions = new Map<string, Formula>([
  ...libraryNames.split(" ").map((name) => [name, Math[name as "sin"]] as const),
  ...Object.entries<Formula>({
    pi: () => Math.PI,
    degToRad: (degrees = 1) => (degrees * Math.PI) / 180,
    radToDeg: (radians = 1) => (radians * 180) / Math.PI,
    round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
    fabs: Math.abs,
    scalar: (x) => x,
    double: (x) => x,
  }),
]);

/** These give an integer when all their operands are integers. */
const genericFunctions = new Map(
  Object.entries<Formula>({
    "+": (a, ...rest) => a + (rest[0] ?? 0),
    "-": (a, ...rest) => (rest.length > 0 ? a - rest[0]! : -a),
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "%": (a, b) => a % b,
    min: Math.min,
    max: Math.max,
    mag: Math.abs,
    abs: Math.abs,
    sqr: (x) => x * x,
    magSqr: (x) => x * x,
    pow3: (x) => x ** 3,
    pow4: (x) => x ** 4,
    sign: (x) => (x >= 0 ? 1 : -1),
    pos: (x) => Number(x > 0),
    pos0: (x) => Number(x >= 0),
    neg: (x) => Number(x < 0),
    neg0: (x) => Number(x <= 0),
  }),
);

const predicates = new Map(
  Object.entries<(...operands: number[]) => boolean>({
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
    "<=": (a, b) => a <= b,
    ">=": (a, b) => a >= b,
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
    "&&": (a, b) => a !== 0 && b !== 0,
    "||": (a, b) => a !== 0 || b !== 0,
    "!": (a) => a === 0,
    bool: (a) => a !== 0,
  }),
);

function onScalars(name: string, operands: Scalar[], cpp: boolean): Quantity | undefined {
  const values = operands.map(({ value }) => value);
  if (name === "vector" || name === "point")
    return values.length === 3 ? [values[0]!, values[1]!, values[2]!] : undefined;
  if (name === "label" || name === "int") return { value: Math.trunc(values[0] ?? NaN), integer: true };
  const [predicate, generic] = [predicates.get(name), genericFunctions.get(name)];
  if (predicate) return values.length === predicate.length ? truth(predicate(...values)) : undefined;
  const formula = generic ?? realFunctions.get(name);
  if (!formula) return undefined;
  const integer = cpp && generic !== undefined && operands.every((operand) => operand.integer);
  const value = formula(...values);
  return { value: integer ? Math.trunc(value) : value, integer };
}

function onVectors(name: string, [a, b]: Quantity[]): Quantity | undefined {
  if (a === undefined) return undefined;
  if (isScalar(a)) return name === "*" && b && !isScalar(b) ? times(b, a.value) : undefined;
  if (b === undefined) {
    if (/^\.[xyz]$/.test(name)) return real(a["xyz".indexOf(name[1]!)]!);
    if (name === "mag") return real(length(a));
    if (name === "magSqr") return real(dot(a, a));
    return name === "-" ? times(a, -1) : undefined;
  }
  if (isScalar(b)) {
    if (name === "/") return [a[0] / b.value, a[1] / b.value, a[2] / b.value];
    return name === "*" ? times(a, b.value) : undefined;
  }
  if (name === "&") return real(dot(a, b));
  if (name === "^") return cross(a, b);
  if (name === "+") return plus(a, b);
  return name === "-" ? minus(a, b) : undefined;
}

/** Nothing where the expression uses what we do not model. `cpp` keeps integer arithmetic, as `#calc` does. */
export function evaluate(expression: Expression, cpp: boolean): Quantity | undefined {
  if (expression.kind === "number") return expression;
  const name = expression.name.replace(/^(?:Foam::|std::)?(?:constant::)?/, "");
  if (expression.kind === "name") return constants.get(name);
  const operands = expression.operands.map((operand) => evaluate(operand, cpp));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  const [first, whenTrue, whenFalse] = operands;
  if (name === "()") return operands.length === 1 ? first : undefined;
  if (name === "?") return first && isScalar(first) ? (first.value !== 0 ? whenTrue : whenFalse) : undefined;
  return operands.every(isScalar) ? onScalars(name, operands, cpp) : onVectors(name, operands);
}
