const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";

/** The width of the blanks before `offset` if nothing else precedes it on its line. */
export function leadingIndent(text: string, offset: number): number | undefined {
  let start = offset;
  while (isBlank(text[start - 1])) start--;
  return start === 0 || text[start - 1] === "\n" ? indentFrom(text, start) : undefined;
}

/** The indentation of the line that holds `offset`. */
export function lineIndent(text: string, offset: number): number {
  return indentFrom(text, offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1);
}

function indentFrom(text: string, lineStart: number): number {
  let width = 0;
  for (let at = lineStart; isBlank(text[at]); at++) width += text[at] === "\t" ? 4 - (width % 4) : 1;
  return width;
}

export function breaksLine(text: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (text.charCodeAt(at) === 10) return true;
  return false;
}
