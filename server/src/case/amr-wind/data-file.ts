import { InputError } from "../input-error.ts";
import type { Origin, SourceFile } from "../source-file.ts";
import { realAt } from "./real-literal.ts";

/** A fault in a terrain or box file. The solver reads past most of them, with wrong numbers. */
export class DataFileError extends InputError {
  constructor(
    message: string,
    readonly at: Origin,
    readonly aborts = false,
  ) {
    super(message, at);
  }
}

/** Steps through the words of a file of numbers. */
export class NumberScanner {
  #start = 0;
  #end = 0;

  constructor(private readonly file: SourceFile) {}

  /** The word last read; at the end of the file, the last one there. */
  get word(): Origin {
    return { file: this.file, start: this.#start, end: this.#end };
  }

  /** NaN for a word that is no number, and nothing at the end of the file. */
  next(): number | undefined {
    const { text } = this.file;
    let index = this.#end;
    while (text.charCodeAt(index) <= 32) index++;
    if (index >= text.length) return undefined;
    this.#start = index;
    while (text.charCodeAt(index) > 32) index++;
    this.#end = index;
    return realAt(text, this.#start, index);
  }

  /** The number that starts the next word, whatever follows it on its line. */
  lastOnLine(): number | undefined {
    if (this.next() === undefined) return undefined;
    const { text } = this.file;
    const number = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/.exec(text.slice(this.#start, this.#end))?.[0];
    if (number === undefined || /^,\d/.test(text.slice(this.#start + number.length, this.#end))) return NaN;
    const lineEnd = text.indexOf("\n", this.#end);
    this.#end = lineEnd < 0 ? text.length : lineEnd - (text[lineEnd - 1] === "\r" ? 1 : 0);
    return Number(number);
  }

  /** Why the last word is no number, without quoting it: the file could be any on the machine. */
  get cause(): string {
    const word = this.file.text.slice(this.#start, this.#end);
    if (/^[-+]?\d*,\d+(?:[eE][-+]?\d+)?$/.test(word)) return "This number has a decimal comma";
    if (/^(?:#|\/\/|!|%)/.test(word)) return "A comment cannot stand here";
    if (/\s/.test(word)) return "This holds a non-breaking space";
    if (/[,;]/.test(word)) return "Numbers are separated by spaces only";
    return "This is not a finite number";
  }
}
