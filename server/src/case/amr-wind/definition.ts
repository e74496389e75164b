import type { Entry, Values } from "../../../../grammar/parmparse/ast.ts";
import type { Span } from "../../../../grammar/span.ts";
import type { Origin, SourceFile } from "../source-file.ts";

/** An entry with the file that it stands in. */
export class Definition {
  readonly name: string;
  readonly values: Values;

  constructor(
    readonly file: SourceFile,
    readonly entry: Entry,
  ) {
    this.name = entry.name;
    this.values = entry.values;
  }

  get key(): Origin {
    return this.file.at(this.entry.key);
  }

  /** The values from `first` to `last`, both included. */
  at(first: number, last = first): Origin {
    return { file: this.file, start: this.values.span(first).start, end: this.values.span(last).end };
  }

  /** All the values; the key if there are none. */
  get allValues(): Origin {
    return this.values.count > 0 ? this.at(0, this.values.count - 1) : this.key;
  }

  /** A part of a value's text, which does not count an opening quote. */
  within(index: number, part: Span = { start: 0, end: this.values.text(index).length }): Origin {
    const { start, end } = this.values.span(index);
    const base = start + Math.ceil((end - start - this.values.text(index).length) / 2);
    return { file: this.file, start: base + part.start, end: base + part.end };
  }

  /** The part of the key that spells these characters of the name; none if a `[table]` header holds them. */
  inKey(part: Span): Origin | undefined {
    const { start, end } = this.entry.key;
    const base = end - this.name.length - (this.file.text[start] === '"' ? 1 : 0);
    if (base + part.start < start) return undefined;
    return { file: this.file, start: base + part.start, end: base + part.end };
  }
}
