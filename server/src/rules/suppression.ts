import type { LanguageId } from "../case/settings.ts";
import { oncePer, type Origin, type SourceFile } from "../case/source-file.ts";
import type { Finding, Fix } from "./rule.ts";

/** What is silenced on each line, and in the whole file. `*` is every rule. */
type Suppressions = Map<number | "file", Set<string>>;

const marker = "foamlens-ignore";
const directive = /foamlens-ignore(-file)?(?![\w-])((?:[ \t,]+[\w-]+\/(?:[\w-]+|\*))*)(.*)/y;
const commentStart = /(?:\/\/|\/\*|#)[ \t]*$/;
const isCommentLine = (text: string): boolean => /^\s*(?:\/\/|\/\*|#\s|#foamlens)/.test(text);

function lineText(file: SourceFile, line: number): string {
  const { start, end } = file.lineSpan(line);
  return file.text.slice(start, end);
}

const joinedLines = oncePer((file: SourceFile): Map<number, number> => {
  const firsts = new Map<number, number>();
  for (const { index } of file.text.matchAll(/\\\r?\n/g)) {
    const { line } = file.position(index);
    firsts.set(line + 1, firsts.get(line) ?? line);
  }
  return firsts;
});

/** Lines that a backslash joins count as one, which goes by the number of the first. */
const firstOfJoined = (file: SourceFile, line: number): number => joinedLines(file).get(line) ?? line;

const suppressionsIn = oncePer((file: SourceFile): Suppressions => {
  const found: Suppressions = new Map();
  let codeLine = 0;
  for (let at = file.text.indexOf(marker); at >= 0; at = file.text.indexOf(marker, at + 1)) {
    directive.lastIndex = at;
    const [whole, wholeFile, list = "", rest = ""] = directive.exec(file.text) ?? [];
    if (whole === undefined || !commentStart.test(file.text.slice(Math.max(at - 80, 0), at))) continue;
    const codes = list.split(/[\s,]+/).filter(Boolean);
    // A mistyped code must not silence every rule.
    if (codes.length === 0 && !/^\s*(?:$|--|\*\/)/.test(rest)) continue;
    codeLine = Math.max(codeLine, file.position(at).line);
    while (isCommentLine(lineText(file, codeLine))) codeLine++;
    const scope = wholeFile ? "file" : firstOfJoined(file, codeLine);
    if (!found.has(scope)) found.set(scope, new Set());
    for (const code of codes.length > 0 ? codes : ["*"]) found.get(scope)!.add(code);
    at += whole.length;
  }
  return found;
});

/** `polygon/*` stands for a whole family. */
export function familyOf(code: string): string {
  return code.replace(/\/.*/, "/*");
}

/** A comment after code speaks of its own line; on a line of its own, of the next line of code. */
export function isSuppressed(code: string, { file, start }: Origin): boolean {
  const suppressions = suppressionsIn(file);
  if (suppressions.size === 0) return false;
  const scopes = [suppressions.get("file"), suppressions.get(firstOfJoined(file, file.position(start).line))];
  return scopes.some((codes) => codes && ["*", code, familyOf(code)].some((each) => codes.has(each)));
}

/** The edits that silence a finding for its line, or for its file. */
export function suppressionFixes({ code, at: { file, start } }: Finding, language: LanguageId): Fix[] {
  const opener = language === "openfoam" ? "//" : "#";
  const insertion = (offset: number, text: string): Fix["edits"] => [
    { file, start: offset, end: offset, text },
  ];
  const line = firstOfJoined(file, file.position(start).line);
  const indent = /^[ \t]*/.exec(lineText(file, line))![0];
  const forLine = `${indent}${opener} ${marker} ${code}${file.lineEnd}`;
  // At the end, since the first line of a dictionary tells editors what it is.
  const forFile = `${file.text.endsWith("\n") ? "" : file.lineEnd}${opener} ${marker}-file ${code}${file.lineEnd}`;
  return [
    { title: `Ignore ${code} on this line`, edits: insertion(file.lineSpan(line).start, forLine) },
    { title: `Ignore ${code} in this file`, edits: insertion(file.text.length, forFile) },
  ];
}
