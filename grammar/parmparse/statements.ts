import { EmbeddedActionsParser, type IToken } from "chevrotain";
import { Equals, LineBreak, Value, vocabulary } from "./lexer.ts";

/** `key = values`. Half-typed text lacks the key, or both the key and the `=`. */
export interface Statement {
  key?: IToken;
  equals?: IToken;
  readonly values: IToken[];
}

/** Every sequence of tokens is in this grammar, so there is nothing to recover from. */
class StatementParser extends EmbeddedActionsParser {
  constructor() {
    super(vocabulary, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  readonly file = this.RULE("file", () => {
    const statements: Statement[] = [];
    this.MANY(() =>
      this.OR([
        { ALT: () => void this.CONSUME(LineBreak) },
        { GATE: () => this.atAssignment(), ALT: () => void statements.push(this.SUBRULE(this.assignment)) },
        { ALT: () => void statements.push({ values: this.SUBRULE(this.values) }) },
      ]),
    );
    return statements;
  });

  private readonly assignment = this.RULE("assignment", (): Statement => {
    const key = this.OPTION(() => this.CONSUME(Value));
    let equals: IToken | undefined;
    this.AT_LEAST_ONE(() => (equals = this.CONSUME(Equals)));
    const values = this.OPTION2({ GATE: () => !this.atAssignment(), DEF: () => this.SUBRULE(this.values) });
    return { key, equals, values: values ?? [] };
  });

  private readonly values = this.RULE("values", () => {
    const values: IToken[] = [];
    this.AT_LEAST_ONE({ GATE: () => !this.atAssignment(), DEF: () => values.push(this.CONSUME(Value)) });
    return values;
  });

  private atAssignment(): boolean {
    return this.LA(1).tokenType === Equals || this.LA(2).tokenType === Equals;
  }
}

const parser = new StatementParser();

export function parseStatements(tokens: IToken[]): Statement[] {
  parser.input = tokens;
  const statements = parser.file();
  // The parser would otherwise keep the last text alive.
  parser.input = [];
  return statements;
}
