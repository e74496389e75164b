import { lineEndOf, type Span } from "../../../grammar/span.ts";
import { plainUtf8, type Storage } from "./encoding.ts";

/** Zero-based; the column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where a piece of text stands. */
export interface Origin extends Span {
  readonly file: SourceFile;
}

export interface FileEdit extends Origin {
  readonly text: string;
}

/** One version of one file. It never changes, so anything derived from it may be cached by identity. */
export class SourceFile {
  #lineStarts = [0];
  #indexedTo = 0;

  constructor(
    readonly path: string,
    /** Without any byte order mark. */
    readonly text: string,
    readonly storage: Storage = plainUtf8,
  ) {}

  get lineEnd(): "\n" | "\r\n" {
    return lineEndOf(this.text);
  }

  at({ start, end }: Span): Origin {
    return { file: this, start, end };
  }

  position(offset: number): Position {
    this.#indexWhile(() => this.#indexedTo <= offset);
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, column: offset - this.#lineStarts[low]! };
  }

  offset({ line, column }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(column, 0), end);
  }

  /** A line without its line end. Past the last line, the end of the text. */
  lineSpan(line: number): Span {
    this.#indexWhile(() => this.#lineStarts.length <= line + 1);
    const start = this.#lineStarts[Math.max(line, 0)] ?? this.text.length;
    const next = this.#lineStarts[Math.max(line, 0) + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.startsWith("\r\n", next - 2) && next - 2 >= start ? 2 : 1) };
  }

  // Indexed on demand: a finding in the header of a huge field should not pay for its million lines.
  #indexWhile(needed: () => boolean): void {
    const lineBreak = /\r\n?|\n/g;
    while (this.#indexedTo <= this.text.length && needed()) {
      lineBreak.lastIndex = this.#indexedTo;
      this.#indexedTo = lineBreak.test(this.text) ? lineBreak.lastIndex : this.text.length + 1;
      if (this.#indexedTo <= this.text.length) this.#lineStarts.push(this.#indexedTo);
    }
  }
}

export function textOf({ file, start, end }: Origin): string {
  return file.text.slice(start, end);
}

class Itself {
  constructor(object: object) {
    return object;
  }
}

/** Gives any object a private field. A WeakMap would keep each case alive until the next full collection. */
class Results extends Itself {
  readonly #byFunction = new Map<unknown, unknown>();

  static of(key: object): Map<unknown, unknown> {
    return (#byFunction in key ? key : new Results(key)).#byFunction;
  }
}

/** Wraps a function of a file (or any other immutable object) so that it runs once for each. */
export function oncePer<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  return (key) => {
    const results = Results.of(key);
    let result = results.get(compute);
    if (result === undefined && !results.has(compute)) results.set(compute, (result = compute(key)));
    return result as Result;
  };
}
