import { ExpressionError } from "../../../../grammar/parmparse/expression.ts";
import { compileUdf, type Udf } from "../../case/amr-wind/compile.ts";
import type { Definition } from "../../case/amr-wind/definition.ts";
import type { Fault, FaultKind } from "../../case/amr-wind/fault.ts";
import { faultInExpression, type NumberReader } from "../../case/amr-wind/numbers.ts";
import { realAt } from "../../case/amr-wind/real-literal.ts";
import type { Origin } from "../../case/source-file.ts";
import { nearest } from "../../case/spelling.ts";
import type { Option, ValueType, ValueTypes, Vector } from "./option.ts";

const truthOf = (word: string): boolean | undefined =>
  /^(?:true|t)$/i.test(word) ? true : /^(?:false|f)$/i.test(word) ? false : undefined;

/** Reads one definition as its option's type. It gives at most one fault, and then no value. */
export class ValueReader {
  constructor(
    private readonly definition: Definition,
    private readonly option: Option,
    private readonly numbers: NumberReader,
    private readonly onFault: (fault: Fault) => void,
  ) {}

  read(): ValueTypes[ValueType] | undefined {
    const { values } = this.definition;
    const { type } = this.option;
    if (values.count === 0) return undefined;
    switch (type) {
      case "integer":
      case "real":
        return this.#number(0, type === "integer");
      case "integers":
      case "reals":
        return this.#list(values.count, type === "integers");
      case "vector":
      case "counts":
        return this.#vector(type === "counts");
      case "ring":
        return this.#ring();
      case "boolean":
        return this.#boolean();
      case "words":
        return Array.from({ length: values.count }, (_, index) => values.text(index));
      case "udf":
        return this.#udf();
      default:
        return this.#word();
    }
  }

  #fault(kind: FaultKind, at: Origin, message: string, more: Partial<Fault> = {}): undefined {
    this.onFault({ kind, at, message, key: this.definition.name, definition: this.definition, ...more });
    return undefined;
  }

  #number(index: number, integer: boolean): number | undefined {
    const { definition } = this;
    const truth = integer ? /^(?:(true)|false)$/.exec(definition.values.text(index)) : null;
    if (truth) {
      const digit = truth[1] ? "1" : "0";
      const message = `AMReX reads ${truth[0]} as an integer only since March 2026; before that the solver aborts. Write ${digit}.`;
      this.#fault("type", definition.at(index), message, { uncertain: true, replacements: [digit] });
      return Number(digit);
    }
    const value = this.numbers.read(definition, index, integer, this.onFault);
    const { min = -Infinity, max = Infinity } = this.option;
    if (value === undefined || (Number.isFinite(value) && value >= min && value <= max)) return value;
    const [at, { name }] = [definition.at(index), definition];
    if (value < min || value > max) {
      const limit = value < min ? `at least ${min}` : `at most ${max}`;
      return this.#fault("range", at, `${name} must be ${limit}, or the solver aborts or crashes.`);
    }
    // An infinite limit or threshold is a way to say "none".
    if (!Number.isNaN(value) && (this.option.defaultFrom || this.option.type === "reals")) return value;
    const message = `This value of ${name} is ${Number.isNaN(value) ? "not a number" : "infinite"}. The solver accepts it, but the mesh then makes no sense.`;
    return this.#fault("range", at, message, { uncertain: true });
  }

  #fill<List extends number[] | Float64Array>(list: List, count: number, integer: boolean): List | undefined {
    for (let index = 0; index < count; index++) {
      const value = this.#number(index, integer);
      if (value === undefined) return undefined;
      list[index] = value;
    }
    return list;
  }

  #list(count: number, integer: boolean): number[] | undefined {
    return this.#fill<number[]>([], count, integer);
  }

  #vector(integer: boolean): Vector | undefined {
    const { name, values, allValues } = this.definition;
    const list = this.#list(this.option.exact ? values.count : Math.min(values.count, 3), integer);
    if (!list) return undefined;
    if (list.length === 3) return [list[0]!, list[1]!, list[2]!];
    return this.#fault(
      "count",
      allValues,
      `${name} needs 3 values (x y z) and has ${values.count}, so the solver aborts.`,
    );
  }

  #ring(): Float64Array | undefined {
    const { name, values } = this.definition;
    const coordinates = this.#fill(new Float64Array(values.count), values.count, false);
    if (!coordinates || values.count % 2 === 0) return coordinates;
    const message = `${name} has ${values.count} numbers, which do not make x y pairs, so the solver aborts.`;
    const startsWithCount = coordinates[0] === (values.count - 1) / 2;
    if (!startsWithCount) return this.#fault("odd-ring", this.definition.at(values.count - 1), message);
    const at = { ...this.definition.at(0), end: values.span(Math.min(1, values.count - 1)).start };
    return this.#fault("odd-ring", at, `${message} It takes no vertex count.`, { replacements: [""] });
  }

  #boolean(): boolean | undefined {
    const { definition } = this;
    const word = definition.values.text(0);
    const number = realAt(word, 0, word.length);
    const truth = truthOf(word) ?? (Number.isNaN(number) ? undefined : number !== 0);
    if (truth !== undefined) return truth;
    const computed = this.numbers.read(definition, 0, false, () => {});
    if (computed !== undefined) {
      const message =
        "AMReX works out an expression for true or false only since July 2025; before that the solver aborts.";
      this.#fault("type", definition.at(0), message, { uncertain: true });
      return computed !== 0;
    }
    const replacements = /^(?:y|on|\.?t)/i.test(word) ? ["true", "false"] : ["false", "true"];
    const message = `${definition.name} takes true, false or a number, so the solver aborts.`;
    return this.#fault("type", definition.at(0), message, { replacements });
  }

  #word(): string | undefined {
    const { name, values } = this.definition;
    const { choices, anyCase } = this.option;
    const word = anyCase ? values.text(0).toLowerCase() : values.text(0);
    if (!choices || Object.hasOwn(choices, word)) return word;
    const allowed = Object.keys(choices);
    const bare = word.replace(/^'|[',;]+$/g, "");
    const meant =
      allowed.find((choice) => choice === bare || choice === `${bare}Refinement`) ?? nearest(word, allowed);
    const advice = meant ? `Write ${meant}.` : `It knows ${allowed.join(", ")}.`;
    const message = `The solver aborts on this value of ${name}. ${advice}`;
    const at = word === "" ? this.definition.at(0) : this.definition.within(0);
    return this.#fault("choice", at, message, { replacements: meant ? [meant] : [] });
  }

  #udf(): Udf | undefined {
    try {
      return compileUdf(this.definition.values.text(0));
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.onFault(faultInExpression(this.definition, 0, error, "This is no valid expression"));
      return undefined;
    }
  }
}
