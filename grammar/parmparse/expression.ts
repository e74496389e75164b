import type { Span } from "../span.ts";

/** Operators and functions alike are calls. A leading minus is the call `unary -`. */
export type Expression = Span &
  (
    | { readonly kind: "number"; readonly text: string }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] }
  );

/** `a = 1; b = 2; a + b`: locals in order, then the result. */
export interface Formula {
  readonly locals: readonly { readonly name: string; readonly value: Expression }[];
  readonly result: Expression;
}

export class ExpressionError extends Error {
  constructor(
    message: string,
    /** Within the text of the expression. */
    readonly span: Span,
    /** The expression may be sound, and only beyond what we follow. */
    readonly pastLimit = false,
  ) {
    super(message);
  }
}

const maxNesting = 200;
const maxChain = 500;
const maxTokens = 50_000;

const precedenceGroups = [
  ["or"],
  ["and"],
  ["==", "!="],
  ["<", ">", "<=", ">="],
  ["+", "-"],
  ["*", "/", "//"],
];
const precedence = new Map(precedenceGroups.flatMap((group, rank) => group.map((name) => [name, rank])));
const signRank = precedenceGroups.length;

interface Token extends Span {
  readonly text: string;
}

const realToken = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[A-Za-z_][\w.]*|\*\*|[<>=!]=|\/\/[^]*|\S/gu;
const integerToken = /(?:\d[\d']*\.?\d*|\.\d+)(?:[eE]\d+)?|[A-Za-z_][\w.]*|\*\*|[<>=!]=|\/\/|\S/gu;

/** In real arithmetic `//` opens a comment; in integer arithmetic it divides. */
function tokensOf(text: string, integer: boolean): Token[] {
  const tokens: Token[] = [];
  for (const { 0: word, index: start } of text.matchAll(integer ? integerToken : realToken)) {
    const token = { text: word, start, end: start + word.length };
    if (tokens.length === maxTokens) throw new ExpressionError(`it has over ${maxTokens} parts`, token, true);
    if (integer || !word.startsWith("//")) tokens.push(token);
  }
  return [...tokens, { text: "", start: text.length, end: text.length }];
}

const isName = (text: string): boolean => /^[A-Za-z_]/.test(text) && !precedence.has(text);

class ExpressionParser {
  #position = 0;
  #nesting = 0;
  readonly #heights = new Map<Expression, number>();

  constructor(private readonly tokens: readonly Token[]) {}

  formula(): Formula {
    const locals: { name: string; value: Expression }[] = [];
    while (isName(this.#next.text) && this.tokens[this.#position + 1]!.text === "=") {
      const name = this.#next.text;
      this.#position += 2;
      locals.push({ name, value: this.#binary(0) });
      this.#expect(";");
      while (this.#accept(";"));
    }
    const result = this.#binary(0);
    while (this.#accept(";"));
    this.#expect("");
    return { locals, result };
  }

  get #next(): Token {
    return this.tokens[this.#position]!;
  }

  #accept(text: string): boolean {
    const found = this.#next.text === text;
    if (found) this.#position++;
    return found;
  }

  #expect(text: string): Token {
    const token = this.#next;
    if (!this.#accept(text)) throw this.#unexpected(text && `"${text}"`);
    return token;
  }

  #unexpected(wanted: string): ExpressionError {
    const { text } = this.#next;
    // The solver allows `;` and `=` in places where they mean nothing useful, and an empty text too.
    const mayPass =
      [text, this.tokens[this.#position - 1]?.text].includes(";") || text === "=" || this.tokens.length === 1;
    const cause = text ? `"${text}" cannot stand there` : `it ends where ${wanted} is due`;
    return new ExpressionError(cause, this.#next, mayPass);
  }

  /** Whatever walks the tree recurses as deep as it is high. */
  #call(name: string, operands: readonly Expression[], span: Span): Expression {
    const height =
      operands.reduce((highest, operand) => Math.max(highest, this.#heights.get(operand) ?? 0), 0) + 1;
    if (height > maxChain) throw new ExpressionError(`it chains over ${maxChain} operations`, span, true);
    const call: Expression = { kind: "call", name, operands, ...span };
    this.#heights.set(call, height);
    return call;
  }

  #binary(lowestRank: number): Expression {
    if (++this.#nesting > maxNesting)
      throw new ExpressionError(`it nests over ${maxNesting} deep`, this.#next, true);
    let left = this.#signed();
    for (let rank; (rank = precedence.get(this.#next.text) ?? -1) >= lowestRank;) {
      const { text: name } = this.#expect(this.#next.text);
      const right = this.#binary(rank + 1);
      left = this.#call(name, [left, right], { start: left.start, end: right.end });
    }
    this.#nesting--;
    return left;
  }

  #signed(): Expression {
    const { start } = this.#next;
    if (this.#accept("+")) return this.#binary(signRank);
    if (this.#accept("-")) {
      const operand = this.#binary(signRank);
      return this.#call("unary -", [operand], { start, end: operand.end });
    }
    const base = this.#primary();
    if (!this.#accept("^") && !this.#accept("**")) return base;
    const exponent = this.#binary(signRank);
    return this.#call("^", [base, exponent], { start, end: exponent.end });
  }

  #primary(): Expression {
    const { text, start, end } = this.#next;
    if (this.#accept("(")) {
      const inner = this.#binary(0);
      this.#expect(")");
      return inner;
    }
    const isNumber = /^\.?\d/.test(text);
    if (!isNumber && !isName(text)) throw this.#unexpected("a number");
    this.#position++;
    if (isNumber) return { kind: "number", text, start, end };
    if (!this.#accept("(")) return { kind: "name", name: text, start, end };
    const operands = [this.#binary(0)];
    while (this.#accept(",")) operands.push(this.#binary(0));
    return this.#call(text, operands, { start, end: this.#expect(")").end });
  }
}

/** Throws an ExpressionError whose message completes "This is no valid expression: ...". */
export function parseFormula(text: string, integer: boolean): Formula {
  const tokens = tokensOf(text, integer);
  // Parentheses can stand in for quotes around a whole formula.
  const isWrapped = tokens[0]!.text === "(" && tokens[2]?.text === "=" && tokens.at(-2)!.text === ")";
  return new ExpressionParser(isWrapped ? [...tokens.slice(1, -2), tokens.at(-1)!] : tokens).formula();
}
