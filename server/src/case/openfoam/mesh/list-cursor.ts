import type { Origin } from "../../source-file.ts";
import { asName, asNumber, asVector, type Vector } from "../read-value.ts";
import type { ListValue, Value } from "../value.ts";
import type { BlockMeshProblem } from "./block-mesh-model.ts";

/** Ends the reading of one list. Without a problem, the list holds something that we cannot know. */
export class Unreadable extends Error {
  constructor(readonly problem?: BlockMeshProblem) {
    super(problem?.message);
  }
}

export function reject(kind: BlockMeshProblem["kind"], at: Origin, message: string): never {
  throw new Unreadable({ kind, at, message });
}

const isUnknown = (value: Value): boolean =>
  value.kind === "unknown" || (value.kind === "list" && value.items.some(isUnknown));

const holdsPunctuation = (value: Value): boolean =>
  value.kind === "punctuation" || (value.kind === "list" && value.items.some(holdsPunctuation));

/** ESI lets a sign stand apart from its number, for the sake of `-$macro`. */
export function withSignsJoined(values: readonly Value[]): readonly Value[] {
  if (!values.some(holdsPunctuation)) return values;
  const isSign = (value: Value | undefined, signs: string): boolean =>
    value?.kind === "punctuation" && signs.includes(value.text);
  return values.flatMap((value, index): Value | [] => {
    if (value.kind === "list") return { ...value, items: withSignsJoined(value.items) };
    if (value.kind === "number" && isSign(values[index - 1], "-")) return { ...value, value: -value.value };
    return isSign(value, "+-") && values[index + 1]?.kind === "number" ? [] : value;
  });
}

/** Reads items from left to right, as blockMesh does. */
export class ListCursor {
  #index = 0;

  constructor(
    private readonly items: readonly Value[],
    readonly origin: Origin,
  ) {}

  get done(): boolean {
    return this.#index >= this.items.length;
  }

  get next(): Value | undefined {
    return this.items[this.#index];
  }

  /** The next item as `convert` reads it. `wanted` completes "blockMesh expects ...". */
  take<T>(wanted: string, convert: (value: Value) => T | undefined): T {
    const value = this.next;
    const result = value && convert(value);
    if (result !== undefined) {
      this.#index++;
      return result;
    }
    if (value && (isUnknown(value) || value.kind === "bulk" || value.kind === "repeat"))
      throw new Unreadable();
    const at = value?.origin ?? this.items.at(-1)?.origin ?? this.origin;
    return reject("layout", at, `blockMesh expects ${wanted} ${value ? "here" : "after this"}.`);
  }

  word(wanted: string): { name: string; origin: Origin } {
    return this.take(wanted, (value) => {
      const name = asName(value);
      return name === undefined ? undefined : { name, origin: value.origin };
    });
  }

  /** Steps over the next item if it is this word or mark. */
  skip(word: string): boolean {
    const found = this.next !== undefined && "text" in this.next && this.next.text === word;
    if (found) this.#index++;
    return found;
  }

  number(wanted: string): number {
    return this.take(wanted, asNumber);
  }

  point(): Vector {
    const point = this.take("a point with three coordinates, such as (0 0 0),", asVector);
    // Foundation lets a unit follow any value, which we do not convert.
    if (this.next?.kind === "list" && this.next.bracket === "[") throw new Unreadable();
    return point;
  }

  /** A list, with or without its leading count. */
  list(wanted: string): ListValue {
    const [count, following] = [this.next, this.items[this.#index + 1]];
    if (count?.kind === "number" && following && following.kind !== "number") this.#index++;
    return this.take(wanted, (value) => (value.kind === "list" ? value : undefined));
  }

  /** Every item of the next list. */
  each<T>(wanted: string, read: (items: ListCursor) => T): T[] {
    const list = this.list(wanted);
    return new ListCursor(list.items, list.origin).rest(read);
  }

  rest<T>(read: (items: ListCursor) => T): T[] {
    const results: T[] = [];
    while (!this.done) results.push(read(this));
    return results;
  }
}
