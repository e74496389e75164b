import type { NumberList } from "../../../../grammar/openfoam/number-list.ts";
import type { Origin } from "../source-file.ts";
import type { Dictionary } from "./dictionary.ts";

interface Located {
  /** Where the value is written, which is where to edit it. For a computed value, its expression. */
  readonly origin: Origin;
  /** The macro that brought it into this entry, if one did. */
  readonly via?: Origin;
}

/** `text` is a string's content without quotes, and a `#{ #}` block's without its marks. */
export interface TextValue extends Located {
  readonly kind: "word" | "string" | "verbatim" | "punctuation";
  readonly text: string;
}

export interface NumberValue extends Located {
  readonly kind: "number";
  readonly value: number;
  /** Whether OpenFOAM holds it as an integer token: `5` is one, `5.0` and `5e3` are not. */
  readonly integer: boolean;
}

/** `( ... )` or `[ ... ]`. A leading count, as in `2(a b)`, is a number value before it. */
export interface ListValue extends Located {
  readonly kind: "list";
  readonly bracket: "(" | "[";
  readonly items: readonly Value[];
}

/** The braces of `4{0.5}`; the count is the number value before it. */
export interface RepeatValue extends Located {
  readonly kind: "repeat";
  readonly items: readonly Value[];
}

/** A long or binary list of numbers that follows its count. It is decoded only on request. */
export interface BulkValue extends Located {
  readonly kind: "bulk";
  readonly numbers: NumberList;
}

/** Braces inside a value, as in `boundary ( inlet { ... } )`. */
export interface BlockValue extends Located {
  readonly kind: "block";
  readonly dictionary: Dictionary;
}

/** Stands for any number of tokens that we cannot know, such as compiled code's output. */
export interface UnknownValue extends Located {
  readonly kind: "unknown";
}

export type Value = TextValue | NumberValue | ListValue | RepeatValue | BulkValue | BlockValue | UnknownValue;
