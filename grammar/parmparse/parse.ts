import type { IToken } from "chevrotain";
import type { Span } from "../span.ts";
import { unquote, Values, type Entry, type ParmParseDocument, type Problem } from "./ast.ts";
import { brokenContinuation, dropFailedBackslashes, type Break } from "./continuation.ts";
import { Bracketed, NumberRun, spanOf, tokenize } from "./lexer.ts";
import { blankOut, skippedLines } from "./preprocess.ts";
import { parseStatements, type Statement } from "./statements.ts";
import { endlessComment, newerSyntax, oddSpace, problemOf } from "./token-problems.ts";

const plainKey = /^[A-Za-z][\w.[\]+-]*$/;
const tableHeader = /^\[\s*([A-Za-z_][\w.-]*)?\s*\]$/;

function addBounds(bounds: number[], { tokenType, image, startOffset }: IToken): void {
  if (tokenType === NumberRun) {
    let inside = false;
    for (let index = 0; index < image.length; index++) {
      const code = image.charCodeAt(index);
      if (inside === (code > 32 && code !== 92)) continue;
      inside = !inside;
      bounds.push(startOffset + index);
    }
  } else if (tokenType === Bracketed) {
    for (const { 0: item, index } of image.matchAll(/#.*|"[^"]*"|[^\s,[\]#](?:[^,[\]#\n]*[^\s,[\]#])?/g)) {
      if (item[0] !== "#") bounds.push(startOffset + index, startOffset + index + item.length);
    }
  } else bounds.push(startOffset, startOffset + image.length);
}

interface OpenEntry extends Pick<Entry, "name" | "key" | "equals"> {
  readonly bounds: number[];
  readonly breaks: Break[];
  beforeFirstBreak?: Span;
  end: number;
}

/** Joins statements into entries, and decides what each line without an `=` was meant to be. */
class EntryBuilder {
  readonly entries: Entry[] = [];
  #open: OpenEntry | undefined;
  #table = "";

  constructor(
    private readonly text: string,
    private readonly problems: Problem[],
  ) {}

  add({ key, equals, values }: Statement, isFirst: boolean): void {
    const first = values[0];
    if (key && equals) return this.#begin(key, spanOf(equals), values, isFirst);
    if (!equals && first && this.#continues(first)) return this.#join(this.#open!, values);
    this.finish();
    const header = values.length === 1 && tableHeader.exec(first!.image);
    if (equals) {
      const message = "This = has no key before it, so the solver aborts.";
      this.problems.push({ kind: "missing-key", ...spanOf(equals), message });
    } else if (header) this.#table = header[1] ? `${header[1]}.` : "";
    else if (isFirst && values.length > 1 && plainKey.test(first!.image)) {
      const { end } = spanOf(first!);
      this.#begin(first!, { start: end, end }, values.slice(1), true);
    } else this.#stray(values);
  }

  finish(): void {
    if (!this.#open) return;
    const { name, key, equals, bounds, breaks, beforeFirstBreak, end } = this.#open;
    this.#open = undefined;
    this.entries.push({ name, key, equals, start: key.start, end, values: new Values(this.text, bounds) });
    if (beforeFirstBreak)
      this.problems.push(brokenContinuation(this.text, key.start, beforeFirstBreak, breaks));
    if (end === equals.end) {
      const message = `${name} has no value, so the solver aborts. Give it one, or remove the entry.`;
      this.problems.push({ kind: "missing-value", start: key.start, end, message });
    }
  }

  #begin(keyToken: IToken, equals: Span, values: IToken[], isFirst: boolean): void {
    this.finish();
    const key = spanOf(keyToken);
    const name = this.#table + unquote(keyToken.image);
    if (isFirst && !/^[A-Za-z]/.test(keyToken.image)) {
      const message = "The first key of a file must start with a letter, or the solver aborts.";
      this.problems.push({ kind: "missing-key", ...key, message });
    }
    if (name === "UNSET") this.problems.push(newerSyntax(key, "UNSET", "spring 2026"));
    this.#open = { name, key, equals, bounds: [], breaks: [], end: equals.end };
    this.#append(this.#open, values);
  }

  #append(entry: OpenEntry, values: IToken[]): void {
    for (const token of values) {
      addBounds(entry.bounds, token);
      entry.end = spanOf(token).end;
    }
  }

  #continues({ image, startOffset }: IToken): boolean {
    const entry = this.#open;
    if (!entry || tableHeader.test(image)) return false;
    if (/^(?:[-+]?\.?\d|[("“”„‘])/.test(image)) return true;
    const looksLikeKey = /^[A-Za-z]\w*\./.test(image) || image.startsWith("//");
    const wasContinued = /^.?\s*\\/.test(this.text.slice(entry.end - 1, startOffset));
    return !looksLikeKey && (wasContinued || entry.bounds.length === 0);
  }

  #join(entry: OpenEntry, values: IToken[]): void {
    const { bounds } = entry;
    dropFailedBackslashes(this.text, bounds);
    const before = bounds.length > 0 ? { start: bounds.at(-2)!, end: bounds.at(-1)! } : entry.equals;
    entry.beforeFirstBreak ??= before;
    entry.breaks.push({ start: before.end, end: values[0]!.startOffset });
    this.#append(entry, values);
  }

  #stray(words: IToken[]): void {
    const { start, end: keyEnd } = spanOf(words[0]!);
    const { image } = words[0]!;
    const foreignComment = /^(?:\/\/|[!%;])/.exec(image)?.[0];
    const isKeyLike =
      /^[A-Za-z]\w*\.[\w.]+:?$/.test(image) ||
      (/^\w+:?$/.test(image) && /^-?\.?\d/.test(words[1]?.image ?? ""));
    const lacksEquals = words.length > 1 && isKeyLike;
    const colon = image.endsWith(":") ? 1 : 0;
    const edit = lacksEquals
      ? { start: keyEnd - colon, end: keyEnd, text: " =" }
      : { start, end: start + (foreignComment?.length ?? 0), text: foreignComment ? "#" : "# " };
    const advice = foreignComment
      ? "Comments start with #."
      : "Write key = value, or start a comment with #.";
    this.problems.push({
      kind: lacksEquals ? "missing-equals" : "stray-text",
      start,
      end: spanOf(words.at(-1)!).end,
      message: `This text belongs to no entry, so the solver aborts. ${advice}`,
      fix: { title: lacksEquals ? "Add the =" : "Make it a comment", edits: [edit] },
    });
  }
}

/** Never throws. Where the text is at fault, the entries are what the user most likely meant. */
export function parseParmParse(original: string): ParmParseDocument {
  const problems: Problem[] = [];
  const skipped = skippedLines(original, problems);
  const text = blankOut(original, skipped);
  const { tokens, comments, oddSpaces } = tokenize(text);
  for (const span of oddSpaces) problems.push(oddSpace(text, span));
  for (const problem of [endlessComment(text, comments), ...tokens.map(problemOf)]) {
    if (problem) problems.push(problem);
  }
  const builder = new EntryBuilder(text, problems);
  parseStatements(tokens).forEach((statement, index) => builder.add(statement, index === 0));
  builder.finish();
  return {
    entries: builder.entries,
    comments,
    skipped,
    problems: problems.sort((a, b) => a.start - b.start),
  };
}
