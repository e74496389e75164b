import type { Span, TextEdit } from "../span.ts";
import type { Problem } from "./ast.ts";

/** The text between two values of one entry, where the solver sees the line end. */
export type Break = Span;

function causeOf(gap: string): string {
  if (gap.startsWith("\\")) return "A \\ continues a line only with a space before it";
  if (/^\s*\\[ \t#]/.test(gap)) return "A \\ continues a line only as its very last character";
  if (/^\s*\\/.test(gap)) return "A blank line or a comment ends a continued entry";
  return "Values go on to the next line only after a \\";
}

/** Comments cannot stand inside a continued entry, so they move above it. */
function repair(text: string, entryStart: number, breaks: readonly Break[]): TextEdit[] {
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  let comments = "";
  const edits = breaks.map((gap) => {
    const between = text.slice(gap.start, gap.end);
    for (const [comment] of between.matchAll(/#[^\r\n]*/g)) comments += comment + lineEnd;
    return { ...gap, text: ` \\${lineEnd}${between.slice(between.lastIndexOf("\n") + 1)}` };
  });
  const lineStart = text.lastIndexOf("\n", entryStart) + 1;
  const above = text.slice(lineStart, entryStart).trim() === "" ? lineStart : entryStart;
  return comments ? [{ start: above, end: above, text: comments }, ...edits] : edits;
}

/** One problem for the whole entry, on the last word before its first break. */
export function brokenContinuation(
  text: string,
  entryStart: number,
  before: Span,
  breaks: readonly Break[],
): Problem {
  const gap = text.slice(breaks[0]!.start, breaks[0]!.end);
  const others = breaks.length > 1 ? ` This entry breaks in ${breaks.length} places.` : "";
  return {
    kind: "broken-continuation",
    start: before.start,
    end: before.end + (/^[ \t]*\\/.exec(gap)?.[0].length ?? 0),
    message: `${causeOf(gap)}, so the solver aborts at the values that follow.${others}`,
    fix: { title: "Continue the entry with \\", edits: repair(text, entryStart, breaks) },
  };
}

/** A backslash that failed to continue its line was read as a value, or as the end of one. */
export function dropFailedBackslashes(text: string, bounds: number[]): void {
  // What follows `\#` is a comment that was read as values.
  for (let index = bounds.length - 2; index >= 0; index -= 2) {
    if (text.slice(bounds[index + 1], bounds[index + 2] ?? 0).includes("\n")) break;
    if (text.startsWith("\\#", bounds[index])) bounds.length = index;
  }
  while (bounds.length > 0 && text[bounds.at(-1)! - 1] === "\\") {
    if (--bounds[bounds.length - 1]! === bounds.at(-2)) bounds.length -= 2;
  }
}
