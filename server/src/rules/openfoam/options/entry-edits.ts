import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import type { FileEdit, Origin } from "../../../case/source-file.ts";
import { removal } from "../../rule.ts";

/** The white space before `at`, if nothing else precedes it on its line. */
function indentBefore({ file, start }: Origin): string | undefined {
  const before = file.text.slice(file.lineSpan(file.position(start).line).start, start);
  return before.trim() === "" ? before : undefined;
}

/** Deletes an entry, and its lines too if it has them to itself. */
export function removeEntry({ origin }: Entry): FileEdit {
  return removal(origin, "").edits[0]!;
}

/** Adds entries after the last one of a block, in its layout. */
export function appendEntries({ origin, entries, parent }: Dictionary, texts: readonly string[]): FileEdit {
  const { file } = origin;
  const isInside = ({ file: other, start, end }: Origin): boolean =>
    other === file && start >= origin.start && end <= origin.end;
  const last = entries
    .filter((entry) => !entry.via && isInside(entry.origin))
    .sort((a, b) => a.origin.end - b.origin.end)
    .at(-1)?.origin;
  const insertion = (offset: number, separator: string, after = ""): FileEdit => ({
    file,
    start: offset,
    end: offset,
    text: texts.map((text) => separator + text).join("") + after,
  });
  if (!last) {
    if (!parent) return insertion(origin.end, file.lineEnd, file.lineEnd);
    const indent = indentBefore(origin);
    return insertion(origin.start + 1, indent === undefined ? " " : `${file.lineEnd}${indent}    `);
  }
  const indent = indentBefore(last);
  const lineEnd = file.lineSpan(file.position(last.end).line).end;
  const endsLine = /^\s*(?:\/\/.*)?$/.test(file.text.slice(last.end, lineEnd));
  return indent !== undefined && endsLine
    ? insertion(lineEnd, file.lineEnd + indent)
    : insertion(last.end, " ");
}
