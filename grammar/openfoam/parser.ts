import { EmbeddedActionsParser, EOF, tokenMatcher, type IToken } from "chevrotain";
import type * as ast from "./ast.ts";
import { balanceBrackets } from "./brackets.ts";
import { argumentShape, valueDirectives } from "./directive-syntax.ts";
import * as t from "./lexer.ts";
import { breaksLine, leadingIndent, lineIndent } from "./lines.ts";
import { insertion, problem, type Scanned } from "./scanned.ts";

const textKinds = new Map<unknown, ast.TextNode["kind"]>([
  [t.Word, "word"],
  [t.StringLiteral, "string"],
  [t.Macro, "macro"],
  [t.Verbatim, "verbatim"],
  [t.Code, "code"],
  [t.Call, "call"],
]);

/** After these a scheme or a field value goes on, whatever the layout. */
const unfinishedWords = new Set(["Gauss", "bounded", "nonuniform"]);

function atomOf(token: IToken): ast.TextNode | ast.NumberNode | ast.BulkNode {
  const { tokenType, image } = token;
  const start = t.startOf(token);
  const end = start + image.length;
  const scanned = token.payload as Scanned | undefined;
  const text = scanned?.text ?? image;
  if (scanned?.numbers) return { kind: "bulk", start, end, numbers: scanned.numbers };
  if (tokenType !== t.NumberLiteral)
    return { kind: textKinds.get(tokenType) ?? "punctuation", start, end, text };
  return { kind: "number", start, end, value: Number(text), integer: /^-?\d+$/.test(text) };
}

/** Takes tokens whose brackets pair up, and accepts every such sequence. */
class DictionaryParser extends EmbeddedActionsParser {
  text = "";
  problems: ast.FoamProblem[] = [];

  constructor() {
    super(t.vocabulary, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  private readonly statementChoices = [
    { ALT: (): undefined => void this.CONSUME(t.Semicolon) },
    { ALT: (): ast.Statement => this.SUBRULE(this.entry) },
    { ALT: (): ast.Statement => this.SUBRULE(this.directive) },
    { ALT: (): ast.Statement => this.SUBRULE(this.data) },
  ];

  readonly statements = this.RULE("statements", (): ast.Statement[] => {
    const statements: ast.Statement[] = [];
    this.MANY(() => {
      const statement = this.OR<ast.Statement | undefined>(this.statementChoices);
      if (statement) statements.push(statement);
    });
    return statements;
  });

  private readonly itemChoices = [
    // Also a `value`, but most items are atoms, and this saves each a rule call.
    { ALT: (): ast.ValueNode => atomOf(this.CONSUME(t.Atom)) },
    { ALT: (): ast.ValueNode => this.SUBRULE(this.value) },
    { ALT: (): ast.ValueNode => atomOf(this.CONSUME(t.Semicolon)) },
  ];

  readonly values = this.RULE("values", (): ast.ValueNode[] => {
    const values: ast.ValueNode[] = [];
    this.MANY(() => values.push(this.OR(this.itemChoices)));
    return values;
  });

  private readonly entry = this.RULE("entry", (): ast.EntryNode => {
    const token = this.CONSUME(t.Key);
    const key = atomOf(token) as ast.TextNode;
    // Most entries are `key atom;`, which needs none of the lookahead below.
    if (
      !this.RECORDING_PHASE &&
      key.kind !== "macro" &&
      this.LA(2).tokenType === t.Semicolon &&
      tokenMatcher(this.LA(1), t.Atom)
    ) {
      const values = [atomOf(this.CONSUME(t.Atom))];
      const end = t.endOf(this.CONSUME(t.Semicolon));
      return { kind: "entry", start: key.start, end, key, values, block: undefined, terminated: true };
    }
    const values: ast.ValueNode[] = [];
    const block = this.OPTION(() => this.SUBRULE(this.block));
    this.MANY({
      GATE: () => !block && key.kind !== "macro" && !this.startsNextEntry(key, values),
      DEF: () => values.push(this.SUBRULE(this.value)),
    });
    const terminated =
      this.OPTION2({ GATE: () => !block, DEF: () => this.CONSUME(t.Semicolon) }) !== undefined;
    return this.ACTION(() => {
      const end = t.endOf(this.LA(0));
      if (!block && !terminated && key.kind !== "macro") this.reportSemicolon(key, values, end);
      return { kind: "entry", start: key.start, end, key, values, block, terminated };
    });
  });

  private readonly data = this.RULE("data", (): ast.DataNode => {
    const values = [this.SUBRULE(this.value)];
    this.MANY({
      GATE: () => !this.couldBeKey(this.LA(1)) || this.sameLine(),
      DEF: () => values.push(this.SUBRULE2(this.value)),
    });
    return this.ACTION(() => ({ kind: "data", start: values[0]!.start, end: values.at(-1)!.end, values }));
  });

  private readonly directive = this.RULE("directive", (): ast.DirectiveNode => {
    const token = this.CONSUME(t.Directive);
    const name = token.image.slice(1).trim();
    const values: ast.ValueNode[] = [];
    this.MANY({
      GATE: () => this.takesArgument(name, values),
      DEF: () => values.push(this.SUBRULE(this.value)),
    });
    const end = values.at(-1)?.end ?? t.endOf(token);
    return { kind: "directive", start: t.startOf(token), end, name, arguments: values };
  });

  private readonly valueChoices = [
    { ALT: (): ast.ValueNode => atomOf(this.CONSUME(t.Atom)) },
    { ALT: (): ast.ValueNode => this.SUBRULE(this.list) },
    { ALT: (): ast.ValueNode => this.SUBRULE(this.dimensions) },
    { GATE: (): boolean => this.startsRepeat(), ALT: (): ast.ValueNode => this.SUBRULE(this.repeat) },
    { ALT: (): ast.ValueNode => this.SUBRULE(this.block) },
    { ALT: (): ast.ValueNode => this.SUBRULE(this.directive) },
  ];

  private readonly value = this.RULE("value", (): ast.ValueNode => this.OR(this.valueChoices));

  private readonly list = this.RULE("list", () => this.bracketed("(", t.OpenParen, t.CloseParen));
  private readonly dimensions = this.RULE("dimensions", () =>
    this.bracketed("[", t.OpenSquare, t.CloseSquare),
  );
  private readonly repeat = this.RULE("repeat", () => this.bracketed("{", t.OpenBrace, t.CloseBrace));

  private readonly block = this.RULE("block", (): ast.BlockNode => {
    const start = t.startOf(this.CONSUME(t.OpenBrace));
    const statements = this.SUBRULE(this.statements);
    return { kind: "block", start, end: t.endOf(this.CONSUME(t.CloseBrace)), statements };
  });

  private bracketed(bracket: ast.ListNode["bracket"], open: typeof EOF, close: typeof EOF): ast.ListNode {
    const start = t.startOf(this.CONSUME(open));
    const items = this.SUBRULE(this.values);
    const end = t.endOf(this.CONSUME(close));
    return { kind: "list", start, end, bracket, items: this.ACTION(() => this.withoutCommas(items)) };
  }

  private sameLine(ahead = 1): boolean {
    return !breaksLine(this.text, t.endOf(this.LA(ahead - 1)), this.LA(ahead).startOffset);
  }

  private couldBeKey(token: IToken): boolean {
    return tokenMatcher(token, t.Key) || token.tokenType === t.Directive;
  }

  /** `4{0.5}` or `2{(0 0 1)}`, not the block of `2 { a 1; }`. */
  private startsRepeat(): boolean {
    if (this.LA(1).tokenType !== t.OpenBrace || this.LA(0).tokenType !== t.NumberLiteral) return false;
    const first = this.LA(2);
    return (
      first.tokenType !== t.CloseBrace && (!this.couldBeKey(first) || this.LA(3).tokenType === t.CloseBrace)
    );
  }

  private takesArgument(name: string, taken: readonly ast.ValueNode[]): boolean {
    const next = this.LA(1).tokenType;
    // A directive's argument may be a directive, but only one: a run of them must not nest without end.
    if (
      next === t.Directive &&
      (this.LA(0).tokenType !== t.Directive ||
        !/^(?:el)?if$/.test(name) ||
        !valueDirectives.has(this.LA(1).image.slice(1)))
    )
      return false;
    switch (argumentShape(name)) {
      case "none":
        return false;
      case "line":
        return this.sameLine();
      case "pair":
        return taken.length < 2 && taken[0]?.kind !== "list" && this.sameLine();
      case "code":
        return taken.length === 0 || (taken.length === 1 && taken[0]?.kind === "number");
      default:
        // A bare word on the next line is the next entry, not the argument of a half-typed directive.
        if (taken.length === 0) return next !== t.Word || this.sameLine();
        return next === t.Call;
    }
  }

  /** Line ends mean nothing to OpenFOAM, so only the layout shows that a `;` was lost. */
  private startsNextEntry(key: ast.TextNode, values: readonly ast.ValueNode[]): boolean {
    const next = this.LA(1);
    const indent = this.couldBeKey(next) ? leadingIndent(this.text, next.startOffset) : undefined;
    if (indent === undefined || indent > lineIndent(this.text, key.start)) return false;
    const last = values.at(-1);
    if (last?.kind === "word" && unfinishedWords.has(last.text)) return false;
    // A value that began with a word on a line of its own is simply not indented.
    if (values[0]?.kind === "word" && leadingIndent(this.text, values[0].start) === indent) return false;
    const after = this.LA(2).tokenType;
    if (next.tokenType === t.Directive)
      return last !== undefined && !valueDirectives.has(next.image.slice(1));
    if (next.tokenType === t.Macro)
      return last !== undefined && last.kind !== "word" && after === t.Semicolon;
    if (after === t.Semicolon || after === EOF || next.image.startsWith("List<")) return false;
    if (after === t.OpenBrace) return true;
    // With no value yet, `value\nuniform 0;` is one entry; a half-typed key before a whole entry is two.
    if (!last) {
      const startsValue = /^(?:(?:non)?uniform|constant|table|Gauss|bounded)$/.test(next.image);
      return next.tokenType === t.Word && !startsValue && this.sameLine(2) && after !== t.OpenParen;
    }
    return this.sameLine(2) || after === t.OpenParen || after === t.Verbatim;
  }

  private reportSemicolon(key: ast.TextNode, values: ast.ValueNode[], end: number): void {
    const next = this.LA(1);
    // Next to a bracket that we supplied, the want of a `;` may come from our guess.
    if (this.LA(0).image === "" || (next.image === "" && next.tokenType !== EOF)) return;
    if (key.kind === "word" && /^include/.test(key.text) && values[0]?.kind === "string") {
      const message = `Without a #, ${key.text} is an ordinary key, which swallows the next entry.`;
      return void this.problems.push(
        problem("lost-hash", key.start, key.end, message, ["Insert #", insertion(key.start, "#")]),
      );
    }
    const last = values.at(-1);
    const mistyped = last?.kind === "punctuation" && ",:".includes(last.text) ? values.pop() : undefined;
    const swallows = next.tokenType !== EOF && next.tokenType !== t.CloseBrace;
    const message = swallows
      ? `There is no ; after ${key.text}, so OpenFOAM reads ${next.image} and what follows as part of its value.`
      : `There is no ; after ${key.text}, so OpenFOAM aborts.`;
    const start = Math.max(this.LA(0).startOffset, end - (this.LA(0).image.includes("\n") ? 1 : 80));
    const kind = swallows ? "lost-semicolon" : "missing-semicolon";
    const garbled = values.length === 0 || values.some((value) => /^(?:block|punctuation)$/.test(value.kind));
    this.problems.push({
      ...problem(kind, start, end, message, ["Insert ;", { start: mistyped?.start ?? end, end, text: ";" }]),
      garbled,
    });
  }

  /** Reports the commas of `(1, 2, 3)` or `(a, b)` once, and gives the items that were meant. */
  private withoutCommas(items: ast.ValueNode[]): ast.ValueNode[] {
    const endsInComma = (item: ast.ValueNode): item is ast.TextNode =>
      (item.kind === "punctuation" || item.kind === "word") && item.text.endsWith(",");
    const commas = items.filter(endsInComma);
    if (commas.length === 0) return items;
    const edits = commas.map(({ end }) => ({
      start: end - 1,
      end,
      text: /\s/.test(this.text[end] ?? "") ? "" : " ",
    }));
    const message = "OpenFOAM separates items by blanks alone, and takes a comma for an item or part of one.";
    const { start, end } = edits[0]!;
    this.problems.push({ kind: "comma", start, end, message, fix: { title: "Remove the commas", edits } });
    return items.flatMap((item): ast.ValueNode[] => {
      if (!endsInComma(item)) return [item];
      return item.kind === "word" ? [{ ...item, end: item.end - 1, text: item.text.slice(0, -1) }] : [];
    });
  }
}

let parser: DictionaryParser | undefined;

function parse<Node>(text: string, rule: (parser: DictionaryParser) => Node[]): ast.FoamTree<Node> {
  const { tokens, comments, problems } = t.tokenize(text);
  parser ??= new DictionaryParser();
  Object.assign(parser, { text, problems, input: balanceBrackets(text, tokens, problems) });
  const nodes = rule(parser);
  Object.assign(parser, { text: "", problems: [], input: [] });
  // A fault that takes the rest of the text along has taken the last `;` too.
  const isCut = problems.some(({ kind }) => /^(?:truncated|unclosed-comment|limit)$/.test(kind));
  const hasOpenText = problems.some(({ kind }) => kind === "unclosed-text");
  const isSequel = ({ kind, end }: ast.FoamProblem): boolean =>
    kind === "missing-semicolon" && (isCut || (hasOpenText && end === text.length));
  return {
    nodes,
    comments,
    problems: problems.filter((each) => !isSequel(each)).sort((a, b) => a.start - b.start),
  };
}

/** Never throws: any text gives a tree. */
export function parseDictionary(text: string): ast.FoamTree {
  return parse(text, (each) => each.statements());
}

/** For text that stands inside a value: a file included there, or an environment variable. */
export function parseValues(text: string): ast.FoamTree<ast.ValueNode> {
  return parse(text, (each) => each.values());
}
