import { asName, switchWords } from "../../case/openfoam/read-value.ts";
import { esi, foundation, possibly, type Releases } from "../../case/openfoam/releases.ts";
import type { ListValue, Value } from "../../case/openfoam/value.ts";
import { anything, itemsIn, itemsNamed, list, scalar, tuple } from "./builders.ts";
import { function1Block, function1Name } from "./function1.ts";
import type { Choice, ChoiceType, Range, ValueType } from "./types.ts";

/** A value with the type that the solver reads it as. */
export interface Part {
  readonly value: Value;
  readonly type: ValueType;
  /** For a block in a sequence: the word before it, and the selector that this word belongs to, if any. */
  readonly heading?: Part;
}

export interface Mismatch {
  /** `length` is a list with too few or too many items; `absent` an entry that ends early. */
  readonly kind: "type" | "range" | "choice" | "length" | "absent" | "surplus";
  readonly expected: ValueType;
  /** The offending values; none for `absent`. */
  readonly values: readonly Value[];
}

export interface Match {
  readonly parts: Part[];
  readonly mismatches: Mismatch[];
}

export interface MatchContext {
  readonly dialect: Releases;
  /** What `fieldElement` stands for in this file. */
  readonly element: ValueType;
}

const wholeNumbersAsLabels = esi(2006);
const detachedSigns = esi(2006);
const unitsOnValues = foundation(12);

export function choicesNamed(type: ChoiceType, name: string, dialect: Releases): Choice[] {
  return itemsNamed(itemsIn(type.choices), name).filter((each) => possibly(dialect, each.releases));
}

export function isWithin(value: number, { min, max, above, below }: Range = {}): boolean {
  return !(value < min! || value > max! || value <= above! || value >= below!);
}

const isBracketed = (value: Value | undefined, bracket: "(" | "["): value is ListValue =>
  value?.kind === "list" && value.bracket === bracket;

const isListBody = (value: Value | undefined): boolean =>
  isBracketed(value, "(") || value?.kind === "bulk" || value?.kind === "repeat" || value?.kind === "unknown";

/** Reads values from left to right as the solver's stream would, and notes where it would stumble. */
class Reader implements Match {
  readonly parts: Part[] = [];
  readonly mismatches: Mismatch[] = [];

  constructor(
    private readonly values: readonly Value[],
    private readonly context: MatchContext,
    private index = 0,
    private readonly inList = false,
  ) {}

  get rest(): readonly Value[] {
    return this.values.slice(this.index);
  }

  private get next(): Value | undefined {
    return this.values[this.index];
  }

  read(type: ValueType): void {
    const value = this.next;
    if (type.kind === "any") this.index = this.inList ? this.index + 1 : this.values.length;
    else if (!value) this.mismatches.push({ kind: "absent", expected: type, values: [] });
    else if (value.kind === "unknown") this.index = Infinity;
    else this.readKnown(type, value);
  }

  private readKnown(type: Exclude<ValueType, { kind: "any" }>, value: Value): void {
    switch (type.kind) {
      case "scalar":
        return this.withUnits(() => this.readNumber(type));
      case "label":
        return this.readNumber(type);
      case "switch":
        return this.take(
          type,
          value.kind === "word" ? switchWords.has(value.text) : value.kind === "number" && value.integer,
        );
      case "word":
        return this.take(type, asName(value) !== undefined);
      case "string":
        return this.take(type, asName(value) !== undefined || value.kind === "verbatim");
      case "dimensions":
        return this.take(type, isBracketed(value, "["));
      case "block":
        return this.take(type, value.kind === "block");
      case "choice":
        return this.readChoice(type, value);
      case "fieldElement":
        return this.read(this.context.element);
      case "tuple":
        return type.name ? this.withUnits(() => this.readTuple(type)) : this.readTuple(type);
      case "list":
        return this.withUnits(() => this.readList(type));
      case "sequence":
        return this.readSequence(type.items);
      case "oneOf":
        return this.readBestOf(type, value);
      case "function1":
        return this.readFunction1(type.of, value);
      case "dimensioned":
        if (value.kind === "word" && this.values[this.index + 1]) this.index++;
        if (isBracketed(this.next, "[")) this.index++;
        return this.read(type.of);
      case "fieldValue":
        return this.readFieldValue(type, value);
    }
  }

  private take(type: ValueType, fits: boolean): void {
    const value = this.values[this.index++];
    if (!value) this.mismatches.push({ kind: "absent", expected: type, values: [] });
    else if (value.kind === "unknown") this.index = Infinity;
    else if (fits) this.parts.push({ value, type });
    else this.mismatches.push({ kind: "type", expected: type, values: [value] });
  }

  private withUnits(read: () => void): void {
    const allowed = possibly(this.context.dialect, unitsOnValues);
    if (allowed && isBracketed(this.next, "[")) this.index++;
    read();
    if (allowed && isBracketed(this.next, "[")) this.index++;
  }

  private readNumber(type: ValueType & { kind: "scalar" | "label" }): void {
    const sign = this.next?.kind === "punctuation" ? this.next.text : "";
    // ESI lets a sign stand apart from its number, for the sake of `-$macro`.
    if ((sign === "-" || sign === "+") && possibly(this.context.dialect, detachedSigns)) this.index++;
    const value = this.next;
    if (value?.kind !== "number") return this.take(type, false);
    const isWhole =
      Math.abs(value.value - Math.round(value.value)) < 1e-4 &&
      possibly(this.context.dialect, wholeNumbersAsLabels);
    const fits = type.kind === "scalar" || value.integer || isWhole;
    this.take(type, fits);
    if (fits && !isWithin(sign === "-" ? -value.value : value.value, type.range)) {
      this.mismatches.push({ kind: "range", expected: type, values: [value] });
    }
  }

  private readChoice(type: ChoiceType, value: Value): void {
    const name = asName(value);
    this.take(type, name !== undefined);
    if (name !== undefined && choicesNamed(type, name, this.context.dialect).length === 0) {
      this.mismatches.push({ kind: "choice", expected: type, values: [value] });
    }
  }

  private absorb(other: Reader): void {
    for (const part of other.parts) this.parts.push(part);
    for (const mismatch of other.mismatches) this.mismatches.push(mismatch);
  }

  private readTuple(type: ValueType & { kind: "tuple" }): void {
    const count = this.next;
    if (
      !type.name &&
      count?.kind === "number" &&
      count.value === type.items.length &&
      isListBody(this.values[this.index + 1])
    ) {
      this.index++;
    }
    const body = this.next;
    if (!isBracketed(body, "(")) return this.take(type, body?.kind === "bulk" || body?.kind === "repeat");
    this.take(type, true);
    const inner = new Reader(body.items, this.context, 0, true);
    inner.readSequence(type.items);
    const first = inner.mismatches[0];
    if (first ? first.kind === "absent" : inner.next) {
      inner.mismatches.splice(0, Infinity, { kind: "length", expected: type, values: [body] });
    }
    this.absorb(inner);
  }

  private readList(type: ValueType & { kind: "list" }): void {
    if (asName(this.next)?.startsWith("List<")) this.index++;
    const count = this.next?.kind === "number" && isListBody(this.values[this.index + 1]) && this.next;
    if (count) this.index++;
    const body = this.next;
    this.take(type, isListBody(body));
    if (!isBracketed(body, "(")) return;
    const inner = new Reader(body.items, this.context, 0, true);
    let length = 0;
    for (; inner.next; length++) {
      const start = inner.index;
      inner.read(type.item);
      inner.index = Math.max(inner.index, start + 1);
    }
    // After the first stumble the solver is gone, and what we make of the rest is a guess.
    inner.mismatches.length =
      inner.mismatches.findIndex(({ kind }) => kind === "type") + 1 || inner.mismatches.length;
    const isCounted = inner.index !== Infinity && inner.mismatches.length === 0 && type.item.kind !== "any";
    if (count && isCounted && count.value !== length) {
      this.mismatches.push({ kind: "length", expected: type, values: [count] });
    }
    if (inner.mismatches.at(-1)?.kind === "absent") {
      inner.mismatches.splice(-1, 1, { kind: "length", expected: type.item, values: body.items.slice(-1) });
    }
    this.absorb(inner);
  }

  private readSequence(items: readonly ValueType[]): void {
    const [partsBefore, mismatchesBefore] = [this.parts.length, this.mismatches.length];
    for (const item of items) {
      const heading = this.parts.length > partsBefore ? this.parts.at(-1) : undefined;
      if (this.index === Infinity) return;
      this.read(item);
      const last = this.parts.at(-1);
      if (item.kind === "block" && heading && last !== heading)
        this.parts.splice(-1, 1, { ...last!, heading });
      const stumbled = this.mismatches.slice(mismatchesBefore);
      if (stumbled.some(({ kind }) => kind === "type" || kind === "absent")) return;
    }
  }

  private readBestOf(type: ValueType & { kind: "oneOf" }, value: Value): void {
    const attempts = type.alternatives.map((alternative) => {
      const attempt = new Reader(this.values, this.context, this.index, this.inList);
      attempt.read(alternative);
      return attempt;
    });
    const started = attempts.filter(({ parts, mismatches }) => parts.length > 0 || mismatches.length === 0);
    const best = started.sort((a, b) => a.mismatches.length - b.mismatches.length || b.index - a.index)[0];
    if (best) this.absorb(best);
    else this.mismatches.push({ kind: "type", expected: type, values: [value] });
    this.index = best?.index ?? this.index + 1;
  }

  private readFunction1(of: ValueType, value: Value): void {
    if (value.kind === "block") return this.take(function1Block, true);
    if (value.kind !== "word") return this.read(of);
    this.readChoice(function1Name, value);
    const isConstant = (value.text === "constant" || value.text === "uniform") && this.next;
    const isTable = value.text === "table" && isBracketed(this.next, "(");
    this.read(isConstant ? of : isTable ? list(tuple(scalar, of)) : anything);
  }

  private readFieldValue(
    type: ValueType & { kind: "fieldValue" | "function1" | "dimensioned" },
    value: Value,
  ): void {
    const form = asName(value);
    if (form !== "uniform" && form !== "nonuniform") return this.take(type, false);
    this.index++;
    this.read(form === "uniform" ? type.of : anything);
  }
}

/** Pairs an entry's values with their types. It goes on after a mismatch, so half-typed text has parts too. */
export function matchValues(type: ValueType, values: readonly Value[], context: MatchContext): Match {
  const reader = new Reader(values, context);
  reader.read(type);
  const { parts, mismatches, rest } = reader;
  if (mismatches.length === 0 && rest.some(({ kind }) => kind !== "unknown")) {
    mismatches.push({ kind: "surplus", expected: type, values: rest });
  }
  return { parts, mismatches };
}
