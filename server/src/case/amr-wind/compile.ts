import {
  ExpressionError,
  parseFormula,
  type Expression,
  type Formula,
} from "../../../../grammar/parmparse/expression.ts";
import type { Span } from "../../../../grammar/span.ts";
import { integerOperations, realOperations } from "./functions.ts";

/** A compiled part of an expression. Constants stay numbers, so that they fold. */
type Part = number | (() => number);

const callable = (part: Part): (() => number) => (typeof part === "number" ? () => part : part);

/** A closure for each common operator keeps its call site monomorphic, which `udf` shapes need for speed. */
function specialised(name: string, left: Part, right: Part): Part | undefined {
  const [a, b] = [callable(left), callable(right)];
  if (typeof right === "number") {
    if (name === "-") return () => a() - right;
    if (name === "<") return () => (a() < right ? 1 : 0);
    if (name === ">") return () => (a() > right ? 1 : 0);
    if (name === "^" && right === 2) {
      return () => {
        const base = a();
        return base * base;
      };
    }
  }
  if (name === "+") return () => a() + b();
  if (name === "-") return () => a() - b();
  if (name === "*") return () => a() * b();
  if (name === "and") return () => (a() !== 0 && b() !== 0 ? 1 : 0);
  if (name === "or") return () => (a() !== 0 || b() !== 0 ? 1 : 0);
  return undefined;
}

function integerLiteral(text: string, span: Span): number {
  const [, decimals = "", exponent = "0"] = /(?:\.(\d*))?(?:[eE](\d+))?$/.exec(text)!;
  if (decimals.length > Number(exponent))
    throw new ExpressionError(`${text} is not written as an integer`, span);
  return Number(text.replaceAll("'", ""));
}

interface Scope {
  readonly integer: boolean;
  lookUp(name: string, span: Span): Part;
}

function compilePart(node: Expression, scope: Scope): Part {
  if (node.kind === "number") return scope.integer ? integerLiteral(node.text, node) : Number(node.text);
  if (node.kind === "name") return scope.lookUp(node.name, node);
  const { name, operands } = node;
  const operation = (scope.integer ? integerOperations : realOperations).get(name);
  if (!operation) {
    const where = realOperations.has(name) ? " for integers" : "";
    throw new ExpressionError(`there is no function ${name}${where}`, node);
  }
  if (operation.length !== operands.length) {
    throw new ExpressionError(
      `${name} takes ${operation.length} argument${operation.length > 1 ? "s" : ""}`,
      node,
    );
  }
  const [first = 0, second = 0, third = 0] = operands.map((operand) => compilePart(operand, scope));
  if (typeof first === "number" && typeof second === "number" && typeof third === "number") {
    return operation(first, second, third);
  }
  const [a, b, c] = [callable(first), callable(second), callable(third)];
  if (operands.length === 1) return () => operation(a(), 0, 0);
  if (operands.length === 3) return () => operation(a(), b(), c());
  return specialised(name, first, second) ?? (() => operation(a(), b(), 0));
}

/** The value of an expression whose free names `lookUp` knows. Throws an ExpressionError. */
export function evaluate(
  text: string,
  integer: boolean,
  lookUp: (name: string, span: Span) => number,
): number {
  const { locals, result } = parseFormula(text, integer);
  const run = (freeValue: Scope["lookUp"]): number => {
    const values = new Map<string, Part>();
    const scope: Scope = { integer, lookUp: (name, span) => values.get(name) ?? freeValue(name, span) };
    for (const { name, value } of locals) values.set(name, compilePart(value, scope));
    return callable(compilePart(result, scope))();
  };
  // Names are looked up between two runs, so that the stack never holds one expression inside another.
  const free: [string, Span][] = [];
  run((name, span) => free.push([name, span]));
  const known = new Map(free.map(([name, span]) => [name, lookUp(name, span)]));
  return run((name) => known.get(name)!);
}

export interface Udf {
  /** Non-zero, or NaN, where a cell is tagged. */
  readonly at: (t: number, x: number, y: number, z: number) => number;
  /** Which of t, x, y and z the expression mentions. */
  readonly uses: ReadonlySet<string>;
  readonly formula: Formula;
}

const udfVariables = ["t", "x", "y", "z"];

/** Throws an ExpressionError. Unlike a numeric value, a `udf` cannot name other keys. */
export function compileUdf(text: string): Udf {
  const { locals, result } = parseFormula(text, false);
  const slots = new Float64Array(udfVariables.length + locals.length);
  const slotOf = new Map(udfVariables.map((name, slot) => [name, slot]));
  const uses = new Set<string>();
  const lookUp = (name: string, span: Span): Part => {
    const slot = slotOf.get(name);
    if (slot === undefined) throw new ExpressionError(`${name} is none of t, x, y and z`, span);
    if (slot < udfVariables.length) uses.add(name);
    return () => slots[slot]!;
  };
  const steps = locals.map(({ name, value }, index) => {
    const step = callable(compilePart(value, { integer: false, lookUp }));
    slotOf.set(name, udfVariables.length + index);
    return step;
  });
  const last = callable(compilePart(result, { integer: false, lookUp }));
  const at = (t: number, x: number, y: number, z: number): number => {
    slots[0] = t;
    slots[1] = x;
    slots[2] = y;
    slots[3] = z;
    for (let index = 0; index < steps.length; index++) slots[udfVariables.length + index] = steps[index]!();
    return last();
  };
  return { at, uses, formula: { locals, result } };
}
