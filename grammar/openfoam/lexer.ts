import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import type { Span } from "../span.ts";
import { scanAsciiList } from "./ascii-list.ts";
import type { FoamProblem } from "./ast.ts";
import { binaryLayoutOf, scanBinaryList, type BinaryLayout } from "./binary-list.ts";
import { argumentShape } from "./directive-syntax.ts";
import { breaksLine } from "./lines.ts";
import {
  scanCode,
  scanComment,
  scanHashComment,
  scanInvisible,
  scanString,
  scanVerbatim,
} from "./scan-text.ts";
import { scanCall, scanDirective, scanMacro, scanNumber, scanWord } from "./scan-words.ts";
import { problem, type Scanned } from "./scanned.ts";

/** Counted lists of numbers from this length on are one token. */
const bulkCount = 1000;
/** So are uncounted ones from this many characters on. */
const bulkCharacters = 1_000_000;
/** About 500 MB of tokens and nodes. */
const maxTokens = 2_000_000;

/** What a scanner knows of the text so far. */
interface Run {
  readonly tokens: IToken[];
  readonly layout?: BinaryLayout;
  shortListUntil: number;
}

type Scanner = (text: string, offset: number, run: Run) => Scanned | undefined;

function followsDirective(before: readonly IToken[], shape: string): boolean {
  // `#eval 3 { ... }` gives the number of results first.
  const last = before.at(shape === "code" && before.at(-1)?.tokenType === NumberLiteral ? -2 : -1);
  return last?.tokenType === Directive && argumentShape(last.image.slice(1)) === shape;
}

const scanBulk: Scanner = (text, offset, run) => {
  const before = run.tokens;
  const previous = before.at(-1);
  const count = previous?.tokenType === NumberLiteral ? Number(previous.image) : NaN;
  if (run.layout && Number.isInteger(count) && count >= 0) {
    const word = before.at(-2)?.tokenType === Word ? before.at(-2)?.image : undefined;
    const binary = scanBinaryList(text, offset, count, word, run.layout);
    if (binary) return binary;
  }
  if (count >= bulkCount && offset >= run.shortListUntil) {
    const list = scanAsciiList(text, offset);
    // In a table such as `((1000 (1 2 3)))` the number is no count.
    if (list?.numbers && list.numbers.length >= bulkCount / 2) return list;
    run.shortListUntil = list?.end ?? 0;
  }
  if (text.length - offset < bulkCharacters || offset < run.shortListUntil) return undefined;
  const list = scanAsciiList(text, offset);
  run.shortListUntil = list?.end ?? 0;
  return list && list.end - offset >= bulkCharacters ? list : undefined;
};

const scanArguments: Scanner = (text, offset, { tokens: before }) => {
  const previous = before.at(-1);
  // Foundation 14 passes arguments to a file too: `#include "file"(key=value)`.
  const expected =
    text[offset] === "("
      ? previous?.tokenType === StringLiteral && before.at(-2)?.image.startsWith("#include")
      : followsDirective(before, "call");
  return expected && !breaksLine(text, previous!.startOffset, offset) ? scanCall(text, offset) : undefined;
};

const scanBlockOfCode: Scanner = (text, offset, { tokens }) =>
  followsDirective(tokens, "code") ? scanCode(text, offset) : undefined;

const oneCharacter: Scanner = (_, offset) => ({ end: offset + 1 });

const tokenType = (name: string, ...categories: TokenType[]): TokenType =>
  createToken({ name, pattern: Lexer.NA, categories });

export const Key = tokenType("Key");
export const Atom = tokenType("Atom");
export const Call = tokenType("Call", Atom);
export const Code = tokenType("Code", Atom);
export const Bulk = tokenType("Bulk", Atom);
export const Verbatim = tokenType("Verbatim", Atom);
export const Directive = tokenType("Directive");
export const Macro = tokenType("Macro", Atom, Key);
export const StringLiteral = tokenType("String", Atom, Key);
export const NumberLiteral = tokenType("Number", Atom);
export const Word = tokenType("Word", Atom, Key);
export const Punctuation = tokenType("Punctuation", Atom);
export const Semicolon = tokenType("Semicolon");
export const OpenParen = tokenType("OpenParen");
export const CloseParen = tokenType("CloseParen");
export const OpenBrace = tokenType("OpenBrace");
export const CloseBrace = tokenType("CloseBrace");
export const OpenSquare = tokenType("OpenSquare");
export const CloseSquare = tokenType("CloseSquare");

interface Lexeme {
  /** Matches the characters that it can start with. */
  readonly first: RegExp;
  readonly scan: Scanner;
  readonly gives: TokenType | "comment" | "nothing";
}

const lexeme = (gives: Lexeme["gives"], first: RegExp, scan: Scanner = oneCharacter): Lexeme => ({
  first,
  scan,
  gives,
});

const wordStart = /[^"'/;{}()[\]:,=+*$#\d.-]/;

/** The first that matches wins. */
const lexemes = [
  lexeme("nothing", /[\x80-\xff]/, scanInvisible),
  lexeme("comment", /\//, scanComment),
  lexeme(Call, wordStart, scanArguments),
  lexeme(Call, /\(/, scanArguments),
  lexeme(Code, /\{/, scanBlockOfCode),
  lexeme(Bulk, /\(/, scanBulk),
  lexeme(Verbatim, /#/, scanVerbatim),
  lexeme(Directive, /#/, scanDirective),
  lexeme("comment", /#/, scanHashComment),
  lexeme(Macro, /\$/, scanMacro),
  lexeme(StringLiteral, /["'\x80-\xff]/, scanString),
  lexeme(NumberLiteral, /[-.\d\x80-\xff]/, (text, offset, { tokens }) =>
    scanNumber(text, offset, tokens.at(-1)?.image === ","),
  ),
  lexeme(Word, wordStart, scanWord),
  lexeme(Punctuation, /[-:,=+*/\x80-\xff]/),
  lexeme(Semicolon, /;/),
  lexeme(OpenParen, /\(/),
  lexeme(CloseParen, /\)/),
  lexeme(OpenBrace, /\{/),
  lexeme(CloseBrace, /\}/),
  lexeme(OpenSquare, /\[/),
  lexeme(CloseSquare, /\]/),
];

export const vocabulary = [
  ...new Set(lexemes.flatMap(({ gives }) => (typeof gives === "string" ? [] : gives))),
  Key,
  Atom,
];

/** All characters beyond ASCII share this place in `lexemesByStart`. */
const beyondAscii = 0x80;
const lexemesByStart = new Array<readonly Lexeme[] | undefined>(beyondAscii + 1).fill(undefined);

const startingWith = (code: number): Lexeme[] =>
  lexemes.filter(({ first }) => first.test(String.fromCharCode(code)));

export function tokenAt(startOffset: number, tokenType: TokenType, image: string, payload?: Scanned): IToken {
  return { image, startOffset, tokenTypeIdx: tokenType.tokenTypeIdx!, tokenType, payload };
}

/**
 * Chevrotain first runs each rule on a dummy token whose offset is stored as a float. If that reached a node,
 * V8 would box the offsets of every node and origin made after it.
 */
export const startOf = (token: IToken): number => token.startOffset | 0;

export const endOf = (token: IToken): number => startOf(token) + token.image.length;

export interface Lexed {
  readonly tokens: IToken[];
  readonly comments: Span[];
  readonly problems: FoamProblem[];
}

/**
 * Gives Chevrotain's tokens by a loop of our own. Every token here needs a scanner, so Chevrotain's lexer
 * would only choose among them, and it takes longer to set up than a small case takes to read.
 */
export function tokenize(text: string): Lexed {
  const lexed: Lexed = { tokens: [], comments: [], problems: [] };
  const run: Run = { tokens: lexed.tokens, layout: binaryLayoutOf(text), shortListUntil: 0 };
  for (let offset = 0; offset < text.length;) {
    const code = text.charCodeAt(offset);
    if (code === 32 || (code >= 9 && code <= 13)) offset++;
    else if (lexed.tokens.length < maxTokens) offset = takeLexeme(text, offset, run, lexed);
    else {
      const message = `This file has over ${maxTokens} tokens outside plain lists of numbers, so it is not checked.`;
      return { tokens: [], comments: [], problems: [problem("limit", 0, 0, message)] };
    }
  }
  return lexed;
}

/** Gives the offset after it. */
function takeLexeme(text: string, start: number, run: Run, { tokens, comments, problems }: Lexed): number {
  const code = Math.min(text.charCodeAt(start), beyondAscii);
  const candidates = (lexemesByStart[code] ??= startingWith(code));
  for (let at = 0; at < candidates.length; at++) {
    const { scan, gives } = candidates[at]!;
    const found = scan(text, start, run);
    if (!found) continue;
    const { end } = found;
    if (found.problem) problems.push(found.problem);
    if (typeof gives !== "string") {
      const payload = found.text !== undefined || found.numbers ? found : undefined;
      tokens.push(tokenAt(start, gives, text.slice(start, end), payload));
    } else if (gives === "comment") comments.push({ start, end });
    return end;
  }
  return start + 1;
}
