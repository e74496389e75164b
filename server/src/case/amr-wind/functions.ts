/** An operator or function of AMReX's expression language. Its `length` is its number of operands. */
export type Operation = (a: number, b: number, c: number) => number;

/** The mean of `f` over 0..π by the midpoint rule, which converges very fast for periodic functions. */
function meanOverHalfTurn(f: (angle: number) => number, steps: number): number {
  let sum = 0;
  for (let step = 0; step < steps; step++) sum += f(((step + 0.5) * Math.PI) / steps);
  return sum / steps;
}

function bessel(order: number, x: number): number {
  const n = Math.trunc(order);
  const steps = Math.min(32 + Math.ceil(Math.abs(x) + Math.abs(n)), 100_000);
  return meanOverHalfTurn((angle) => Math.cos(n * angle - x * Math.sin(angle)), steps);
}

function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  let sum = 0;
  for (let n = 0, term = x; sum + term !== sum && n < 200; term *= (2 * x * x) / (2 * ++n + 1)) sum += term;
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** The complete elliptic integrals of the first and second kind, by the arithmetic-geometric mean. */
function elliptic(modulus: number): [number, number] {
  let [a, b, deficit] = [1, Math.sqrt(1 - modulus * modulus), (modulus * modulus) / 2];
  for (let step = 0; step < 12; step++) {
    deficit += 2 ** step * ((a - b) / 2) ** 2;
    [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  }
  return [Math.PI / (2 * a), (Math.PI / (2 * a)) * (1 - deficit)];
}

const common: Record<string, Operation> = {
  "unary -": (a) => -a,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "<": (a, b) => Number(a < b),
  ">": (a, b) => Number(a > b),
  "<=": (a, b) => Number(a <= b),
  ">=": (a, b) => Number(a >= b),
  "==": (a, b) => Number(a === b),
  "!=": (a, b) => Number(a !== b),
  and: (a, b) => Number(a !== 0 && b !== 0),
  or: (a, b) => Number(a !== 0 || b !== 0),
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a > b ? a : b),
  if: (condition, a, b) => (condition !== 0 ? a : b),
  abs: Math.abs,
};

const fromMath =
  "sqrt exp log log10 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh floor ceil pow";

export const realOperations: ReadonlyMap<string, Operation> = new Map([
  ...fromMath.split(" ").map((name) => [name, Math[name as "pow"]] as const),
  ...Object.entries<Operation>({
    ...common,
    "/": (a, b) => a / b,
    "^": Math.pow,
    fabs: Math.abs,
    fmod: (a, b) => a % b,
    heaviside: (a, atZero) => (a < 0 ? 0 : a > 0 ? 1 : atZero),
    jn: bessel,
    erf,
    comp_ellint_1: (k) => elliptic(k)[0],
    comp_ellint_2: (k) => elliptic(k)[1],
  }),
]);

export const integerOperations: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    ...common,
    "/": (a, b) => (b === 0 ? NaN : Math.trunc(a / b)),
    "//": (a, b) => (b === 0 ? NaN : Math.floor(a / b)),
    "^": (a, b) => (b < 0 ? 0 : a ** b),
    iabs: Math.abs,
  }),
);
