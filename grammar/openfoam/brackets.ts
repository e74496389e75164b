import type { IToken, TokenType } from "chevrotain";
import { lineEndOf } from "../span.ts";
import type { FoamProblem } from "./ast.ts";
import * as t from "./lexer.ts";
import { breaksLine, leadingIndent, lineIndent } from "./lines.ts";
import { insertion, problem } from "./scanned.ts";

const maxDepth = 200;
/** Each repair reads all tokens again, and after a few the guesses are worth little. */
const maxRepairs = 10;

const closerOf = new Map([
  [t.OpenParen, t.CloseParen],
  [t.OpenBrace, t.CloseBrace],
]);

interface Matching {
  /** For each bracket, the index of its partner, or -1. */
  readonly partner: Int32Array;
  /** For each unclosed bracket, the index of the token before which it must close. */
  readonly unclosed: Map<number, number>;
  readonly stray: number[];
}

function match(tokens: readonly IToken[]): Matching {
  const count = (type: TokenType): number => tokens.reduce((n, token) => n + +(token.tokenType === type), 0);
  const surplus = new Map<TokenType, number>();
  const matching: Matching = {
    partner: new Int32Array(tokens.length).fill(-1),
    unclosed: new Map(),
    stray: [],
  };
  const open: number[] = [];
  tokens.forEach(({ tokenType: type }, index) => {
    if (type === t.OpenParen || type === t.OpenBrace) open.push(index);
    if (type !== t.CloseParen && type !== t.CloseBrace) return;
    for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
      const opener = tokens[top]!.tokenType;
      const closer = closerOf.get(opener)!;
      if (closer === type) {
        matching.partner[(matching.partner[index] = open.pop()!)] = index;
        return;
      }
      // The wrong kind of closer: blame the opener if the file has too many of its kind.
      const extra = surplus.get(opener) ?? count(opener) - count(closer);
      surplus.set(opener, extra - 1);
      if (extra <= 0 || open.length === 1) break;
      matching.unclosed.set(open.pop()!, index);
    }
    matching.stray.push(index);
  });
  for (const index of open.reverse()) matching.unclosed.set(index, tokens.length);
  return matching;
}

/** A bracket that the text lacks. It has no width. */
function supplied(type: TokenType, offset: number): IToken {
  return t.tokenAt(offset, type, "");
}

/** Counting finds the outermost bracket of a fault. Indentation tells which one the user lost. */
class Repair {
  constructor(
    private readonly text: string,
    private readonly tokens: IToken[],
    private readonly partner: Int32Array,
  ) {}

  close(outermost: number, limit: number): FoamProblem {
    const { text, tokens } = this;
    const type = tokens[outermost]!.tokenType;
    const taken = this.#firstMisaligned(outermost + 1, limit, closerOf.get(type)!, -1);
    const opener = taken === undefined ? outermost : this.partner[taken]!;
    const before = this.#endOfContent(opener, taken ?? limit);
    const offset = t.endOf(tokens[before - 1]!);
    const { image, startOffset } = tokens[opener]!;
    const closer = image === "(" ? ")" : "}";
    const ownLine = breaksLine(text, startOffset, tokens[Math.min(opener + 1, before - 1)]!.startOffset);
    const indent = " ".repeat(lineIndent(text, startOffset));
    const inserted = ownLine ? lineEndOf(text) + indent + closer : closer;
    tokens.splice(before, 0, supplied(closerOf.get(type)!, offset));
    const message = `This ${image} is never closed, so OpenFOAM aborts or misreads what follows.`;
    const fix = [`Insert ${closer}`, insertion(offset, inserted)] as const;
    return problem("bracket", startOffset, startOffset + 1, message, fix);
  }

  open(outermost: number): FoamProblem {
    const { tokens } = this;
    const type = tokens[outermost]!.tokenType;
    const closer = this.#firstMisaligned(0, outermost, type, 1) ?? outermost;
    const { image, startOffset: start } = tokens[closer]!;
    const [opener, openerType] = image === ")" ? ["(", t.OpenParen] : ["{", t.OpenBrace];
    const message = `This ${image} has no ${opener}, so OpenFOAM aborts or stops reading here.`;
    const key = this.#keyWithoutOpener(closer);
    if (key === undefined) {
      tokens.splice(closer, 1);
      return problem("bracket", start, start + 1, message, [
        `Remove ${image}`,
        { start, end: start + 1, text: "" },
      ]);
    }
    const offset = t.endOf(tokens[key]!);
    tokens.splice(key + 1, 0, supplied(openerType, offset));
    return problem("bracket", start, start + 1, message, [
      `Insert ${opener}`,
      insertion(offset, ` ${opener}`),
    ]);
  }

  #indent(index: number): number | undefined {
    const token = this.tokens[index];
    return token?.image ? leadingIndent(this.text, token.startOffset) : undefined;
  }

  /** The first closer that starts its line to the left (-1) or right (1) of its opener's line. */
  #firstMisaligned(from: number, to: number, type: TokenType, side: -1 | 1): number | undefined {
    for (let index = from; index < to; index++) {
      const opener = this.tokens[index]!.tokenType === type && this.tokens[this.partner[index]!];
      const indent = opener ? this.#indent(index) : undefined;
      if (!opener || indent === undefined) continue;
      if (Math.sign(indent - lineIndent(this.text, opener.startOffset)) === side) return index;
    }
    return undefined;
  }

  #endOfContent(opener: number, limit: number): number {
    const { tokenType, startOffset } = this.tokens[opener]!;
    const indent = lineIndent(this.text, startOffset);
    const endsContent = (index: number): boolean => (this.#indent(index) ?? Infinity) <= indent;
    const indented = !endsContent(opener + 1);
    for (let index = opener + 1; index < limit; index = Math.max(index, this.partner[index]!) + 1) {
      if (tokenType === t.OpenParen && this.tokens[index]!.tokenType === t.Semicolon) return index;
      if (indented && endsContent(index)) return index;
    }
    return limit;
  }

  /** A name alone on its line, level with the closer, with only deeper lines between them. */
  #keyWithoutOpener(closer: number): number | undefined {
    const indent = this.#indent(closer);
    if (indent === undefined) return undefined;
    let index = closer - 1;
    while (index >= 0 && (this.#indent(index) ?? Infinity) > indent) index--;
    const type = this.tokens[index]?.tokenType;
    const alone = index + 1 < closer && this.#indent(index + 1) !== undefined;
    return alone && (type === t.Word || type === t.StringLiteral) ? index : undefined;
  }
}

function forceBalance(tokens: readonly IToken[], { unclosed, stray }: Matching): IToken[] {
  const closers = new Map<number, TokenType[]>();
  for (const [opener, before] of unclosed) {
    if (!closers.has(before)) closers.set(before, []);
    closers.get(before)!.push(closerOf.get(tokens[opener]!.tokenType)!);
  }
  const dropped = new Set(stray);
  return tokens.flatMap((token, index) => [
    ...(dropped.has(index) ? [] : [token]),
    ...(closers.get(index + 1) ?? []).map((type) => supplied(type, t.endOf(token))),
  ]);
}

function firstTooDeep(tokens: readonly IToken[]): number {
  let depth = 0;
  return tokens.findIndex(({ tokenType: type }) => {
    if (type === t.CloseParen || type === t.CloseBrace) depth--;
    return closerOf.has(type) && ++depth > maxDepth;
  });
}

/** OpenFOAM does not pair square brackets, so only a flat `[ ... ]` is a list; others are punctuation. */
function demoteLooseSquares(tokens: IToken[]): void {
  const structural = [t.OpenSquare, t.CloseSquare, t.OpenBrace, t.CloseBrace, t.Semicolon, t.Directive];
  for (let index = 0; index < tokens.length; index++) {
    const { tokenType: type, image, startOffset } = tokens[index]!;
    if (type !== t.OpenSquare && type !== t.CloseSquare) continue;
    let [next, depth] = [index + 1, 0];
    for (; depth >= 0 && next < tokens.length && !structural.includes(tokens[next]!.tokenType); next++) {
      depth += +(tokens[next]!.tokenType === t.OpenParen) - +(tokens[next]!.tokenType === t.CloseParen);
    }
    if (type === t.OpenSquare && depth === 0 && tokens[next]?.tokenType === t.CloseSquare) index = next;
    else tokens[index] = t.tokenAt(startOffset, t.Punctuation, image);
  }
}

function needsRepair(tokens: readonly IToken[]): boolean {
  const closers: TokenType[] = [];
  for (let index = 0; index < tokens.length && closers.length <= maxDepth; index++) {
    const type = tokens[index]!.tokenType;
    if (type === t.OpenParen || type === t.OpenBrace) closers.push(closerOf.get(type)!);
    else if ((type === t.CloseParen || type === t.CloseBrace) && closers.pop() !== type) return true;
  }
  return closers.length > 0;
}

function repaired(text: string, lexed: IToken[], problems: FoamProblem[]): IToken[] {
  let tokens = lexed;
  // Text that ran to the end of the file has taken its closing brackets along.
  const explained = problems.some(
    ({ kind }) => kind === "truncated" || kind === "unclosed-comment" || kind === "unclosed-text",
  );
  for (let repairs = 0; ; repairs++) {
    const matching = match(tokens);
    const [unclosed] = matching.unclosed;
    const [stray] = matching.stray;
    const repair = new Repair(text, tokens, matching.partner);
    if (!unclosed && stray === undefined) break;
    if (explained || repairs === maxRepairs) {
      tokens = forceBalance(tokens, matching);
      break;
    }
    problems.push(
      unclosed && unclosed[1] <= (stray ?? Infinity) ? repair.close(...unclosed) : repair.open(stray!),
    );
  }
  const tooDeep = firstTooDeep(tokens);
  if (tooDeep >= 0) {
    const { startOffset } = tokens[tooDeep]!;
    const message = `Brackets nest more than ${maxDepth} deep here, so the rest of the file is not checked.`;
    problems.push(problem("limit", startOffset, startOffset + 1, message));
    tokens = tokens.slice(0, tooDeep);
    tokens = forceBalance(tokens, match(tokens));
  }
  return tokens;
}

/** Gives tokens whose brackets all pair up, and adds a problem for each repair. */
export function balanceBrackets(text: string, lexed: IToken[], problems: FoamProblem[]): IToken[] {
  const tokens = needsRepair(lexed) ? repaired(text, lexed, problems) : lexed;
  demoteLooseSquares(tokens);
  return tokens;
}
