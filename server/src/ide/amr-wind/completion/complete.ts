import type { Span } from "../../../../../grammar/span.ts";
import { Definition } from "../../../case/amr-wind/definition.ts";
import { parsed } from "../../../case/amr-wind/input.ts";
import type { SourceFile } from "../../../case/source-file.ts";
import type { Completion, CursorRequest } from "../../features.ts";
import { setupOf } from "../context.ts";
import { completeKey } from "./keys.ts";
import { setupSnippets } from "./snippets.ts";
import { completeValue } from "./values.ts";

function wordAround(text: string, offset: number): Span {
  const isInWord = (index: number): boolean => /[^\s="#\\]/.test(text[index] ?? " ");
  let [start, end] = [offset, offset];
  while (isInWord(start - 1)) start--;
  while (isInWord(end)) end++;
  return { start, end };
}

function isInComment(file: SourceFile, offset: number): boolean {
  const { comments, skipped } = parsed(file);
  const lineStart = file.lineSpan(file.position(offset).line).start;
  return (
    comments.some(({ start }) => start >= lineStart && start < offset) ||
    skipped.some(({ start, end }) => start <= offset && offset < end)
  );
}

/** Judged by the text and not the tree, which has to guess what a half-typed line belongs to. */
function startsStatement(file: SourceFile, offset: number): boolean {
  const { start } = file.lineSpan(file.position(offset).line);
  const isContinued = /\\\r?\n$/.test(file.text.slice(Math.max(start - 3, 0), start));
  return !isContinued && file.text.slice(start, offset).trim() === "";
}

function tableAt({ text }: SourceFile, offset: number): string {
  const name = [...text.slice(0, offset).matchAll(/^[ \t]*\[([\w.-]*)\][ \t]*(?:#|\r?$)/gm)].at(-1)?.[1];
  return name ? `${name}.` : "";
}

export function complete(request: CursorRequest): Completion[] {
  const { file, offset } = request;
  if (isInComment(file, offset)) return [];
  const word = wordAround(file.text, offset);
  const entry = parsed(file).entries.findLast(({ start }) => start <= offset);
  const hasEquals = entry?.key.start === word.start && entry.equals.end > entry.equals.start;
  if (hasEquals || startsStatement(file, word.start)) {
    const setup = setupOf(request);
    const table = tableAt(file, offset);
    const keys = completeKey(setup, {
      replace: word,
      typed: file.text.slice(word.start, word.end),
      table,
      hasEquals,
    });
    return hasEquals || table ? keys : [...keys, ...setupSnippets(setup, word)];
  }
  const isInValues =
    entry && offset >= entry.equals.end && !/(?<!\\\r?)\n/.test(file.text.slice(entry.end, offset));
  return isInValues ? completeValue(setupOf(request), new Definition(file, entry), word, offset) : [];
}
