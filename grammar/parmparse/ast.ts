import type { Span, SyntaxProblem } from "../span.ts";

export type ProblemKind =
  | "missing-value"
  | "missing-key"
  | "missing-equals"
  | "stray-text"
  | "broken-continuation"
  | "unclosed"
  | "runaway-string"
  | "conditional"
  | "line-end"
  | "newer-syntax"
  | "curly-quote"
  | "odd-space";

export type Problem = SyntaxProblem<ProblemKind>;

export function unquote(text: string): string {
  if (text.length >= 6 && text.startsWith('"""') && text.endsWith('"""')) return text.slice(3, -3);
  return /^["“”„‘]/.test(text) ? text.slice(1).replace(/["“”’]$/, "") : text;
}

/** The values of one entry, held as offsets, since a ring may have millions. */
export class Values {
  constructor(
    readonly source: string,
    /** The start and end of each value in turn, quotes included. */
    readonly bounds: readonly number[],
  ) {}

  get count(): number {
    return this.bounds.length / 2;
  }

  span(index: number): Span {
    return { start: this.bounds[2 * index]!, end: this.bounds[2 * index + 1]! };
  }

  /** As the solver holds it: without quotes. */
  text(index: number): string {
    return unquote(this.source.slice(this.bounds[2 * index], this.bounds[2 * index + 1]));
  }
}

/** `key = values`, from the start of the key to the end of the last value. */
export interface Entry extends Span {
  /** The key, behind the name of the `[table]` that it stands in. */
  readonly name: string;
  readonly key: Span;
  /** Empty for the first entry of a file, the only one that may go without. */
  readonly equals: Span;
  readonly values: Values;
}

export interface ParmParseDocument {
  readonly entries: readonly Entry[];
  readonly comments: readonly Span[];
  /** Whole lines that the solver drops before reading: directives, inactive branches and namelists. */
  readonly skipped: readonly Span[];
  readonly problems: readonly Problem[];
}
