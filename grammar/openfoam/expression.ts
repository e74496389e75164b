import { createToken, EmbeddedActionsParser, Lexer, type TokenType } from "chevrotain";

/** The C-like arithmetic of `#eval` and `#calc`. Operators and methods are calls, named by their text. */
export type Expression =
  | { readonly kind: "number"; readonly value: number; readonly integer: boolean }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] };

const token = (name: string, pattern: RegExp): TokenType => createToken({ name, pattern });
const Blank = createToken({ name: "Blank", pattern: /\s+|\/\/[^\n]*|\/\*[^]*?\*\//, group: Lexer.SKIPPED });
const Literal = token("Literal", /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/);
const Name = token("Name", /[A-Za-z_]\w*(?:::\w+)*/);
const Operator = token("Operator", /\|\||&&|[=!<>]=|[-+*/%<>!&^]/);
const Open = token("Open", /\(/);
const Close = token("Close", /\)/);
const Comma = token("Comma", /,/);
const Dot = token("Dot", /\./);
const Question = token("Question", /\?/);
const Colon = token("Colon", /:/);
const vocabulary = [Blank, Literal, Name, Operator, Open, Close, Comma, Dot, Question, Colon];

const loosestFirst = ["||", "&&", "^", "&", "== !=", "< > <= >=", "+ -", "* / %"].map((level) =>
  level.split(" "),
);
const precedence = (operator: string): number => loosestFirst.findIndex((level) => level.includes(operator));
const call = (name: string, ...operands: Expression[]): Expression => ({ kind: "call", name, operands });

/** Keeps the recursion of parser and evaluator far from the stack's end. */
const maxTokens = 500;

class ExpressionParser extends EmbeddedActionsParser {
  constructor() {
    super(vocabulary, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  readonly expression = this.RULE("expression", (): Expression => {
    const condition = this.SUBRULE(this.binary, { ARGS: [0] });
    const choice = this.OPTION(() => {
      this.CONSUME(Question);
      const whenTrue = this.SUBRULE(this.expression);
      this.CONSUME(Colon);
      return call("?", condition, whenTrue, this.SUBRULE2(this.expression));
    });
    return choice ?? condition;
  });

  private readonly binary = this.RULE("binary", (loosest: number): Expression => {
    let left = this.SUBRULE(this.operand);
    this.MANY({
      GATE: () => precedence(this.LA(1).image) >= loosest,
      DEF: () => {
        const { image } = this.CONSUME(Operator);
        left = call(image, left, this.SUBRULE(this.binary, { ARGS: [precedence(image) + 1] }));
      },
    });
    return left;
  });

  private readonly operand = this.RULE("operand", (): Expression => {
    let result = this.OR<Expression>([
      { ALT: () => call(this.CONSUME(Operator).image, this.SUBRULE(this.operand)) },
      {
        ALT: () => {
          const { image } = this.CONSUME(Literal);
          return { kind: "number", value: Number(image), integer: /^\d+$/.test(image) };
        },
      },
      {
        ALT: () => {
          const name = this.CONSUME(Name).image;
          const operands = this.OPTION(() => this.SUBRULE(this.operands));
          return operands ? { kind: "call", name, operands } : { kind: "name", name };
        },
      },
      { ALT: () => ({ kind: "call", name: "()", operands: this.SUBRULE2(this.operands) }) },
    ]);
    this.MANY(() => {
      this.CONSUME(Dot);
      result = call(`.${this.CONSUME2(Name).image}`, result);
      this.CONSUME(Open);
      this.CONSUME(Close);
    });
    return result;
  });

  private readonly operands = this.RULE("operands", (): Expression[] => {
    const operands: Expression[] = [];
    this.CONSUME(Open);
    this.MANY_SEP({ SEP: Comma, DEF: () => operands.push(this.SUBRULE(this.expression)) });
    this.CONSUME(Close);
    return operands;
  });
}

let tools: { lexer: Lexer; parser: ExpressionParser } | undefined;

/** Nothing where the text is more than plain arithmetic, or malformed. */
export function parseExpression(text: string): Expression | undefined {
  const { lexer, parser } = (tools ??= {
    lexer: new Lexer(vocabulary, { positionTracking: "onlyOffset", skipValidations: true }),
    parser: new ExpressionParser(),
  });
  const { tokens, errors } = lexer.tokenize(text);
  if (errors.length > 0 || tokens.length > maxTokens) return undefined;
  parser.input = tokens;
  const expression = parser.expression();
  return parser.errors.length === 0 ? expression : undefined;
}
