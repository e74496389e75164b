import { ExpressionError } from "../../../../grammar/parmparse/expression.ts";
import type { Span } from "../../../../grammar/span.ts";
import type { Origin } from "../source-file.ts";
import { nearest } from "../spelling.ts";
import { evaluate } from "./compile.ts";
import type { Definition } from "./definition.ts";
import type { Fault } from "./fault.ts";
import type { Input } from "./input.ts";
import { realAt } from "./real-literal.ts";

const maxReferenceDepth = 100;
const namedReals = new Map([
  ["nan", NaN],
  ["inf", Infinity],
  ["-inf", -Infinity],
]);

/** Unwinds from a key that an expression names to the value that was asked for. */
class Unreadable extends Error {
  /** No fault where the cause is reported already, or may lie in an include that could not be read. */
  constructor(readonly fault?: Fault) {
    super(fault?.message);
  }
}

export function faultInExpression(
  definition: Definition,
  index: number,
  error: ExpressionError,
  lead: string,
): Fault {
  const { start, end } = error.span;
  return {
    kind: "type",
    key: definition.name,
    definition,
    at: start < end ? definition.within(index, error.span) : definition.at(index),
    message: error.pastLimit
      ? `foamlens cannot work out this expression: ${error.message}.`
      : `${lead}: ${error.message}. The solver aborts.`,
    uncertain: error.pastLimit,
  };
}

/** Reads values as numbers the way the solver does: a literal, or else an expression over other keys. */
export class NumberReader {
  /** The values that were expressions. */
  readonly computed: { readonly at: Origin; readonly value: number }[] = [];
  /** The keys that expressions named. */
  readonly named = new Set<string>();
  readonly #known = new Map<string, number | Unreadable>();
  readonly #pending: string[] = [];

  constructor(private readonly input: Input) {}

  /** Nothing if it cannot be read; `onFault` is then told why, where that is known. */
  read(
    definition: Definition,
    index: number,
    integer: boolean,
    onFault: (fault: Fault) => void,
  ): number | undefined {
    try {
      return this.#value(definition, index, integer);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (error.fault) onFault(error.fault);
      return undefined;
    }
  }

  #value(definition: Definition, index: number, integer: boolean): number {
    const { source, bounds } = definition.values;
    if (!integer) {
      const literal = realAt(source, bounds[2 * index]!, bounds[2 * index + 1]!);
      if (!Number.isNaN(literal)) return literal;
    }
    const text = definition.values.text(index);
    if (!integer && namedReals.has(text)) return namedReals.get(text)!;
    if (integer && /^[-+]?\d{1,9}$/.test(text)) return Number(text) + 0;
    this.#pending.push(definition.name);
    try {
      return this.#compute(definition, index, integer);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const lead = `${definition.name} is read as ${integer ? "an integer" : "a number"}, and this is not one`;
      const fault = faultInExpression(definition, index, error, lead);
      const isWhole =
        integer && Number.isInteger(realAt(text, 0, text.length)) && Math.abs(Number(text)) < 2 ** 31;
      throw new Unreadable(
        isWhole ? { ...fault, at: definition.at(index), replacements: [String(Number(text))] } : fault,
      );
    } finally {
      this.#pending.pop();
    }
  }

  #compute(definition: Definition, index: number, integer: boolean): number {
    const text = definition.values.text(index);
    const value = evaluate(text, integer, (name, span) =>
      this.#valueOfKey(name, span, definition, index, integer),
    );
    if (integer && !(Math.abs(value) < 2 ** 31)) {
      const cause = !Number.isNaN(value) ? "it does not fit in 32 bits" : "it divides by zero";
      throw new ExpressionError(cause, { start: 0, end: text.length }, !Number.isNaN(value));
    }
    if (Number(text) !== value) this.computed.push({ at: definition.at(index), value });
    return value;
  }

  #valueOfKey(name: string, span: Span, user: Definition, index: number, integer: boolean): number {
    const definition = this.input.get(name);
    if (!definition) throw new Unreadable(this.#undefinedName(name, user.within(index, span), user));
    this.named.add(name);
    if (this.#pending.includes(name))
      throw new ExpressionError(`${name} is defined in terms of itself`, span);
    if (this.#pending.length > maxReferenceDepth) {
      throw new ExpressionError(`its names lead through over ${maxReferenceDepth} keys`, span, true);
    }
    // Remembered, or keys that each name the one before twice would take for ever.
    const identity = `${integer} ${name}`;
    if (!this.#known.has(identity)) this.#known.set(identity, this.#firstValue(definition, integer));
    const result = this.#known.get(identity)!;
    if (result instanceof Unreadable) throw result;
    return result;
  }

  #firstValue(definition: Definition, integer: boolean): number | Unreadable {
    if (definition.values.count === 0) return new Unreadable();
    let fault: Fault | undefined;
    return this.read(definition, 0, integer, (found) => (fault = found)) ?? new Unreadable(fault);
  }

  #undefinedName(name: string, at: Origin, definition: Definition): Fault | undefined {
    if (!this.input.isComplete) return undefined;
    const keys = [...this.input.inForce.keys()].filter((key) => key !== definition.name);
    const meant =
      name === "pi" ? String(Math.PI) : (keys.find((key) => key.endsWith(`.${name}`)) ?? nearest(name, keys));
    const advice = meant ? ` Write ${meant}.` : "";
    const message = `${name} is neither a number nor the full name of a key, so the solver aborts.${advice}`;
    return {
      kind: "type",
      key: definition.name,
      definition,
      at,
      message,
      replacements: meant ? [meant] : [],
    };
  }
}
