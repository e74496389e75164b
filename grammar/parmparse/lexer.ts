import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import type { Span } from "../span.ts";

/** Spaces that come with text pasted from a document. To the solver they are letters. */
export const oddSpaces = "\\u00a0\\u1680\\u2000-\\u200d\\u202f\\u205f\\u2060\\u3000\\ufeff";

/** Chevrotain cannot index some patterns by their first character; a custom matcher takes any. */
function matching(pattern: RegExp): (text: string, offset: number) => RegExpExecArray | null {
  const sticky = new RegExp(pattern.source, "y");
  return (text, offset) => {
    sticky.lastIndex = offset;
    return sticky.exec(text);
  };
}

const closersByRun = new WeakMap<IToken[], Map<number, number>>();

/** The end of every balanced bracket by its start. Found in one pass, so that unclosed ones stay cheap. */
function closers(text: string): Map<number, number> {
  const ends = new Map<number, number>();
  for (const brackets of [/(\()|\)/g, /(\[)|\]/g, /(\{)|\}/g]) {
    const open: number[] = [];
    for (const { 1: opening, index } of text.matchAll(brackets)) {
      if (opening) open.push(index);
      else if (open.length > 0) ends.set(open.pop()!, index + 1);
    }
  }
  return ends;
}

function bracketed(opening: string) {
  return (text: string, offset: number, tokens: IToken[]): [string] | null => {
    if (text[offset] !== opening) return null;
    if (!closersByRun.has(tokens)) closersByRun.set(tokens, closers(text));
    const end = closersByRun.get(tokens)!.get(offset);
    // Square and curly brackets are plain characters to older versions, as in `{case}.txt`.
    if (end === undefined || (opening !== "(" && /[^\s#]/.test(text[end] ?? ""))) return null;
    return [text.slice(offset, end)];
  };
}

export const Value = createToken({ name: "Value", pattern: Lexer.NA });

type Pattern = Parameters<typeof createToken>[0]["pattern"];
const value = (name: string, pattern: Pattern): TokenType =>
  createToken({ name, pattern, categories: Value, line_breaks: true });

const Blank = createToken({
  name: "Blank",
  pattern: /[ \t\r\f\v]+|\\(?![^\r\n])\r?\n?/,
  group: Lexer.SKIPPED,
});
const Comment = createToken({ name: "Comment", pattern: /#[^\r\n]*/, group: "comments" });
const OddSpace = createToken({
  name: "OddSpace",
  pattern: new RegExp(`[${oddSpaces}]+`),
  group: "oddSpaces",
});
export const LineBreak = createToken({ name: "LineBreak", pattern: /\n/ });
export const Equals = createToken({ name: "Equals", pattern: /=/ });

/** Many plain numbers as one token: a token for each would cost ten times the memory. */
export const NumberRun = value(
  "NumberRun",
  matching(/(?:[-+.\d][-+.\deE]{0,40}[ \t]{1,200}(?:\\\r?\n[ \t]{0,200})?){8,512}(?=[-+.\d])/),
);
export const LongString = value("LongString", matching(/"""[^]*?"""/));
/** A string over several lines that ends where another seems to begin has lost its own closing quote. */
export const RunawayString = value(
  "RunawayString",
  matching(/"[^"\r\n]*(?<!\\)(?=\\?\r?\n[^"]*=[ \t]*"[^\s#])/),
);
const QuotedString = value("QuotedString", matching(/"[^"]*"/));
export const CurlyString = value("CurlyString", matching(/[“”„][^"“”\n]*["“”]|"[^"“”\n]*[“”]|‘[^‘’\n]*’/));
const Parenthesised = value("Parenthesised", bracketed("("));
export const Bracketed = value("Bracketed", bracketed("["));
export const Braced = value("Braced", bracketed("{"));
export const Unclosed = value("Unclosed", matching(/["(][^\r\n]*(?<!\\)/));
const Word = value("Word", matching(new RegExp(`[^ \\t\\r\\n\\f\\v=${oddSpaces}]+`)));
const LineString = value("LineString", matching(/"[^"\n]*"/));

export const vocabulary = [
  ...[Blank, LineBreak, Comment, Equals, OddSpace, NumberRun],
  ...[LongString, LineString, CurlyString, RunawayString, QuotedString],
  ...[Parenthesised, Bracketed, Braced, Unclosed, Word, Value],
];

const lexer = new Lexer(vocabulary, {
  positionTracking: "onlyOffset",
  skipValidations: true,
  safeMode: true,
});

export function spanOf({ startOffset, image }: IToken): Span {
  return { start: startOffset, end: startOffset + image.length };
}

export function tokenize(text: string): { tokens: IToken[]; comments: Span[]; oddSpaces: Span[] } {
  const { tokens: all, groups } = lexer.tokenize(text);
  const tokens: IToken[] = [];
  for (const token of all) {
    // The token before an `=` is its key, even on an earlier line.
    if (token.tokenType === Equals) while (tokens.at(-1)?.tokenType === LineBreak) tokens.pop();
    tokens.push(token);
  }
  const comments = (groups.comments ?? []).map(({ startOffset: start, image }) => ({
    start,
    end: start + image.trimEnd().length,
  }));
  return { tokens, comments, oddSpaces: (groups.oddSpaces ?? []).map(spanOf) };
}
