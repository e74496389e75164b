import type { TextEdit } from "../span.ts";
import type { FoamProblem, ProblemKind } from "./ast.ts";
import type { NumberList } from "./number-list.ts";

/** What a scanner found at an offset. */
export interface Scanned {
  readonly end: number;
  /** The content, where it differs from the source text. */
  readonly text?: string;
  readonly numbers?: NumberList;
  readonly problem?: FoamProblem;
}

export function problem(
  kind: ProblemKind,
  start: number,
  end: number,
  message: string,
  fix?: readonly [title: string, ...edits: TextEdit[]],
): FoamProblem {
  if (!fix) return { kind, start, end, message };
  const [title, ...edits] = fix;
  return { kind, start, end, message, fix: { title, edits } };
}

export const insertion = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

/** The end of the match of a sticky pattern at `offset`, or `offset` itself. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

const restOfLine = /[^\r\n]*/y;

export const endOfLine = (text: string, offset: number): number => matchEnd(restOfLine, text, offset);

/** The offset after the bracket that closes the one at `open`, if it comes within `reach` characters. */
export function closingEnd(text: string, open: number, reach: number): number | undefined {
  const [opener, closer] = text[open] === "(" ? "()" : "{}";
  let depth = 0;
  for (let at = open; at < Math.min(text.length, open + reach); at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at + 1;
  }
  return undefined;
}
