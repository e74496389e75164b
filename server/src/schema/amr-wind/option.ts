import type { Udf } from "../../case/amr-wind/compile.ts";
import type { Vector } from "../../geometry/vectors.ts";

export type { Vector };

/** Each type of value with what reading it gives. */
export interface ValueTypes {
  integer: number;
  real: number;
  boolean: boolean;
  word: string;
  file: string;
  udf: Udf;
  integers: readonly number[];
  reals: readonly number[];
  words: readonly string[];
  /** Three values; more are ignored unless `exact`. */
  vector: Vector;
  counts: Vector;
  /** Pairs of x and y. */
  ring: Float64Array;
}

export type ValueType = keyof ValueTypes;

export interface Option<Type extends ValueType = ValueType> {
  readonly type: Type;
  /** Markdown: what it does to the run. */
  readonly doc: string;
  readonly required?: boolean;
  readonly default?: ValueTypes[Type];
  /** In words, for a default that follows another key. */
  readonly defaultFrom?: string;
  readonly unit?: string;
  /** The solver aborts or crashes outside these. */
  readonly min?: number;
  readonly max?: number;
  /** The solver aborts on more than three values too. */
  readonly exact?: boolean;
  /** The words allowed, each with its doc. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly anyCase?: boolean;
  /** The versions that read it, where not all do. */
  readonly availability?: string;
}

/** The options under one prefix, by the last part of their key. A key ending in `_N` is numbered from 0. */
export type OptionTable = Readonly<Record<string, Option>>;

export function optionIn(table: OptionTable, key: string): Option | undefined {
  if (key.endsWith("_N")) return undefined;
  const row = key.replace(/_(?:0|[1-9]\d*)$/, "_N");
  return Object.hasOwn(table, row) ? table[row] : undefined;
}

export const axes = ["x", "y", "z"] as const;
