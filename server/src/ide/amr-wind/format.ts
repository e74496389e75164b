import type { Entry } from "../../../../grammar/parmparse/ast.ts";
import type { TextEdit } from "../../../../grammar/span.ts";
import { parsed } from "../../case/amr-wind/input.ts";
import { InputError } from "../../case/input-error.ts";
import type { SourceFile } from "../../case/source-file.ts";

const hangingIndent = 4;

/** Collects changes to runs of spaces and tabs, and refuses to touch anything else. */
class Spacer {
  readonly edits: TextEdit[] = [];

  constructor(readonly text: string) {}

  isBlank(start: number, end: number): boolean {
    return /^[ \t]*$/.test(this.text.slice(start, end));
  }

  set(start: number, end: number, width: number): void {
    const text = " ".repeat(width);
    if (this.isBlank(start, end) && this.text.slice(start, end) !== text)
      this.edits.push({ start, end, text });
  }

  /** The end of the spaces and tabs from here on. */
  skip(offset: number): number {
    while (this.text[offset] === " " || this.text[offset] === "\t") offset++;
    return offset;
  }

  lineStart(offset: number): number {
    return this.text.lastIndexOf("\n", offset - 1) + 1;
  }
}

const keyWidth = ({ key }: Entry): number => key.end - key.start;

/** Runs of entries that each start a line, with no blank line between them. */
function blocksOf(file: SourceFile, spacer: Spacer): Entry[][] {
  const blocks: Entry[][] = [];
  let previousEnd = 0;
  for (const entry of parsed(file).entries) {
    const gap = file.text.slice(previousEnd, entry.start);
    const startsLine = (previousEnd === 0 ? /(?:^|\n)[ \t]*$/ : /\n[ \t]*$/).test(gap);
    if (blocks.length === 0 || /\n[ \t\r]*\n/.test(gap)) blocks.push([]);
    const isPlain =
      entry.equals.end > entry.equals.start && spacer.isBlank(entry.key.end, entry.equals.start);
    if (startsLine && isPlain) blocks.at(-1)!.push(entry);
    previousEnd = entry.end;
  }
  return blocks;
}

function layOut(entry: Entry, width: number, spacer: Spacer): void {
  const { key, equals, values } = entry;
  const { text } = spacer;
  const first = spacer.skip(equals.end);
  spacer.set(key.start > 0 ? spacer.lineStart(key.start) : 0, key.start, 0);
  spacer.set(key.end, equals.start, width - keyWidth(entry) + 1);
  spacer.set(equals.end, first, 1);
  const indent = text[first] === "\\" ? hangingIndent : width + " = ".length;
  for (let index = 0; index < values.count; index++) {
    const [from, to] = [index === 0 ? equals.end : values.bounds[2 * index - 1]!, values.bounds[2 * index]!];
    const blanks = to - from > 1 && /^[ \t]*\\\r?\n([ \t]*)$/.exec(text.slice(from, to))?.[1];
    if (typeof blanks === "string") spacer.set(to - blanks.length, to, indent);
  }
}

/** Comments after entries of one line share a column; blanks at the end of a line go. */
function alignComments(block: readonly Entry[], spacer: Spacer): void {
  const { text } = spacer;
  const valueText = ({ equals, end }: Entry): string => text.slice(spacer.skip(equals.end), end);
  const commented = new Set(
    block.filter((entry) => text[spacer.skip(entry.end)] === "#" && !valueText(entry).includes("\n")),
  );
  const width = [...commented].reduce((widest, entry) => Math.max(widest, valueText(entry).length), 0);
  for (const entry of block) {
    const next = spacer.skip(entry.end);
    if (commented.has(entry)) spacer.set(entry.end, next, width - valueText(entry).length + 2);
    // After a backslash, the blank is what keeps the line from being continued.
    else if (/[\r\n]/.test(text[next] ?? "\n") && text[entry.end - 1] !== "\\")
      spacer.set(entry.end, next, 0);
  }
}

/** Aligns each block's `=`, continuation lines and trailing comments. The spacing between values stays. */
export function format(file: SourceFile): TextEdit[] {
  const problem = parsed(file).problems.find(({ kind }) => kind !== "newer-syntax");
  if (problem) throw new InputError(problem.message, file.at(problem));
  const spacer = new Spacer(file.text);
  for (const block of blocksOf(file, spacer)) {
    const width = block.reduce((widest, entry) => Math.max(widest, keyWidth(entry)), 0);
    for (const entry of block) layOut(entry, width, spacer);
    alignComments(block, spacer);
  }
  return spacer.edits.sort((a, b) => a.start - b.start);
}
