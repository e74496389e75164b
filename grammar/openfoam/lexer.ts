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

type Scanner = (text: string, offset: number, before: readonly IToken[]) => Scanned | undefined;

// Chevrotain gives a pattern no way to receive or return more, so one run's state lives here.
let run: { layout?: BinaryLayout; problems: FoamProblem[]; shortListUntil: number };

class TooManyTokens extends Error {}

function scanned(name: string, first: Iterable<string>, scan: Scanner, rest = {}): TokenType {
  const pattern = (text: string, offset: number, before: IToken[]): RegExpExecArray | null => {
    if (before.length >= maxTokens) throw new TooManyTokens();
    const found = scan(text, offset, before);
    if (!found) return null;
    if (found.problem) run.problems.push(found.problem);
    const match: [string] & { payload?: Scanned } = [text.slice(offset, found.end)];
    if (found.text !== undefined || found.numbers) match.payload = found;
    return match as unknown as RegExpExecArray;
  };
  return createToken({ name, pattern, line_breaks: false, start_chars_hint: [...first], ...rest });
}

function followsDirective(before: readonly IToken[], shape: string): boolean {
  // `#eval 3 { ... }` gives the number of results first.
  const last = before.at(shape === "code" && before.at(-1)?.tokenType === NumberLiteral ? -2 : -1);
  return last?.tokenType === Directive && argumentShape(last.image.slice(1)) === shape;
}

const scanBulk: Scanner = (text, offset, before) => {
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

const oneCharacter: Scanner = (_, offset) => ({ end: offset + 1 });
// Above 255, Chevrotain files each run of 255 characters together, so one of them stands for its run.
const anyCharacter = Array.from({ length: 514 }, (_, index) =>
  String.fromCharCode(index <= 256 ? index : (index - 256) * 255),
);
const beyondAscii = anyCharacter.slice(128);
const wordStart = anyCharacter.filter((character) => !/[ \t\r\n"'/;{}()[\]:,=+*$#\d.-]/.test(character));

export const Key = createToken({ name: "Key", pattern: Lexer.NA });
export const Atom = createToken({ name: "Atom", pattern: Lexer.NA });
const atom = { categories: [Atom] };
const key = { categories: [Atom, Key] };
const skipped = { group: Lexer.SKIPPED };
const comment = { group: "comments" };

const scanArguments: Scanner = (text, offset, before) => {
  const previous = before.at(-1);
  // Foundation 14 passes arguments to a file too: `#include "file"(key=value)`.
  const expected =
    text[offset] === "("
      ? previous?.tokenType === StringLiteral && before.at(-2)?.image.startsWith("#include")
      : followsDirective(before, "call");
  return expected && !breaksLine(text, previous!.startOffset, offset) ? scanCall(text, offset) : undefined;
};

export const Call = scanned("Call", [...wordStart, "("], scanArguments, atom);
export const Code = scanned(
  "Code",
  "{",
  (text, offset, before) => (followsDirective(before, "code") ? scanCode(text, offset) : undefined),
  atom,
);
export const Bulk = scanned("Bulk", "(", scanBulk, atom);
export const Verbatim = scanned("Verbatim", "#", scanVerbatim, atom);
export const Directive = scanned("Directive", "#", scanDirective);
export const Macro = scanned("Macro", "$", scanMacro, key);
export const StringLiteral: TokenType = scanned("String", [..."\"'", ...beyondAscii], scanString, key);
export const NumberLiteral: TokenType = scanned(
  "Number",
  [..."-.0123456789", ...beyondAscii],
  (text, offset, before) => scanNumber(text, offset, before.at(-1)?.image === ","),
  atom,
);
export const Word = scanned("Word", wordStart, scanWord, key);
export const Punctuation = scanned("Punctuation", [...":,=+*/-", ...beyondAscii], oneCharacter, atom);
export const Semicolon = scanned("Semicolon", ";", oneCharacter);
export const OpenParen = scanned("OpenParen", "(", oneCharacter);
export const CloseParen = scanned("CloseParen", ")", oneCharacter);
export const OpenBrace = scanned("OpenBrace", "{", oneCharacter);
export const CloseBrace = scanned("CloseBrace", "}", oneCharacter);
export const OpenSquare = scanned("OpenSquare", "[", oneCharacter);
export const CloseSquare = scanned("CloseSquare", "]", oneCharacter);

export const vocabulary = [
  createToken({ name: "Blank", pattern: /[ \t\r\n\f\v]+/, ...skipped }),
  scanned("Invisible", beyondAscii, scanInvisible, skipped),
  scanned("Comment", "/", scanComment, comment),
  ...[Call, Code, Bulk, Verbatim, Directive],
  scanned("HashComment", "#", scanHashComment, comment),
  ...[Macro, StringLiteral, NumberLiteral, Word, Punctuation, Semicolon],
  ...[OpenParen, CloseParen, OpenBrace, CloseBrace, OpenSquare, CloseSquare, Key, Atom],
];

const lexer = new Lexer(vocabulary, { positionTracking: "onlyOffset", skipValidations: true });

export const endOf = (token: IToken): number => token.startOffset + token.image.length;

export interface Lexed {
  readonly tokens: IToken[];
  readonly comments: Span[];
  readonly problems: FoamProblem[];
}

export function tokenize(text: string): Lexed {
  const problems: FoamProblem[] = [];
  run = { layout: binaryLayoutOf(text), problems, shortListUntil: 0 };
  try {
    const { tokens, groups } = lexer.tokenize(text);
    const comments = (groups.comments ?? []).map((token) => ({
      start: token.startOffset,
      end: endOf(token),
    }));
    return { tokens, comments, problems };
  } catch (error) {
    if (!(error instanceof TooManyTokens)) throw error;
    const message = `This file has over ${maxTokens} tokens outside plain lists of numbers, so it is not checked.`;
    return { tokens: [], comments: [], problems: [problem("limit", 0, 0, message)] };
  }
}
