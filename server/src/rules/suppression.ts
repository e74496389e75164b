import type { LanguageId } from "../case/settings.ts";
import { oncePer, type Origin, type SourceFile } from "../case/source-file.ts";
import type { Finding, Fix } from "./rule.ts";

interface Suppression {
  /** Absent for the whole file. */
  readonly line?: number;
  /** Empty for every rule. */
  readonly codes: readonly string[];
}

const marker = "foamlens-ignore";
const directive = /foamlens-ignore(-file)?(?![\w-])((?:[ \t,]+[\w-]+\/(?:[\w-]+|\*))*)(.*)/y;
const commentStart = /(?:\/\/|\/\*|#)[ \t]*$/;
const isCommentLine = (text: string): boolean => /^\s*(?:\/\/|\/\*|#\s|#foamlens)/.test(text);

function lineText(file: SourceFile, line: number): string {
  const { start, end } = file.lineSpan(line);
  return file.text.slice(start, end);
}

/** Lines that a backslash joins count as one, which goes by the number of the first. */
function firstOfJoined(file: SourceFile, line: number): number {
  while (line > 0 && /\s\\$/.test(lineText(file, line - 1))) line--;
  return line;
}

const suppressionsIn = oncePer((file: SourceFile): Suppression[] => {
  const found: Suppression[] = [];
  for (let at = file.text.indexOf(marker); at >= 0; at = file.text.indexOf(marker, at + 1)) {
    directive.lastIndex = at;
    const [whole, wholeFile, list = "", rest = ""] = directive.exec(file.text) ?? [];
    if (whole === undefined || !commentStart.test(file.text.slice(Math.max(at - 80, 0), at))) continue;
    const codes = list.split(/[\s,]+/).filter(Boolean);
    // A mistyped code must not silence every rule.
    if (codes.length === 0 && !/^\s*(?:$|--|\*\/)/.test(rest)) continue;
    let { line } = file.position(at);
    while (isCommentLine(lineText(file, line))) line++;
    found.push(wholeFile ? { codes } : { line: firstOfJoined(file, line), codes });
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
  return suppressionsIn(file).some(
    ({ line, codes }) =>
      (codes.length === 0 || codes.includes(code) || codes.includes(familyOf(code))) &&
      (line === undefined || line === firstOfJoined(file, file.position(start).line)),
  );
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
