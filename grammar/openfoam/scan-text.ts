import { invisible } from "./scan-words.ts";
import { closingEnd, endOfLine, insertion, matchEnd, problem, type Scanned } from "./scanned.ts";

const plainRun = /[^"\\\n]*/y;
const unclosedContent = /[^\r\n;)]*/y;

function scanDoubleQuoted(text: string, start: number): Scanned {
  let at = matchEnd(plainRun, text, start + 1);
  while (text[at] === "\\") at = matchEnd(plainRun, text, Math.min(at + 2, text.length));
  if (text[at] === '"') {
    const content = text.slice(start + 1, at);
    return {
      end: at + 1,
      text: content.replace(/\\([^])/g, (all, next) => (/["\n]/.test(next) ? next : all)),
    };
  }
  const end = matchEnd(unclosedContent, text, start + 1);
  const message = "This string is not closed on its line, so OpenFOAM aborts.";
  const fix = ['Insert "', insertion(end, '"')] as const;
  return {
    end,
    text: text.slice(start + 1, end),
    problem: problem("unclosed-text", start, end, message, fix),
  };
}

// \x93 and \x94 are the curly quotes of Windows-1252.
const curlyQuoted = /[“”„‘\x93][^“”’"\x94\r\n]{0,500}[“”’"\x94]/y;
const singleQuoted = /'(?:[^'\r\n]{0,500}')?/y;

export function scanString(text: string, start: number): Scanned | undefined {
  if (text[start] === '"') return scanDoubleQuoted(text, start);
  const single = text[start] === "'";
  const end = matchEnd(single ? singleQuoted : curlyQuoted, text, start);
  if (end === start) return undefined;
  const content = text.slice(start + 1, end - 1);
  const fix = ["Use straight double quotes", { start, end, text: `"${content}"` }] as const;
  const message = single
    ? "OpenFOAM has no single quotes, and aborts here. Use double quotes."
    : "These are curly quotes, which OpenFOAM takes for part of a word. Use straight ones.";
  const kind = single ? "lookalike" : "curly-quotes";
  return {
    end,
    text: content,
    problem: problem(kind, start, end, message, end > start + 1 ? fix : undefined),
  };
}

export function scanVerbatim(text: string, start: number): Scanned | undefined {
  if (text[start + 1] !== "{") return undefined;
  const close = text.indexOf("#}", start + 2);
  if (close >= 0) return { end: close + 2, text: text.slice(start + 2, close) };
  const message = "This #{ has no #}, so OpenFOAM aborts.";
  return { end: text.length, text: "", problem: problem("unclosed-text", start, start + 2, message) };
}

/** The braces of `#eval{ ... }`. */
export function scanCode(text: string, start: number): Scanned {
  const closed = closingEnd(text, start, 20_000);
  if (closed !== undefined && !/;\s*[^\s;}]/.test(text.slice(start, closed))) {
    return { end: closed, text: text.slice(start + 1, closed - 1) };
  }
  const end = matchEnd(/[^;\r\n]*/y, text, start);
  const message = "This { is never closed, so OpenFOAM aborts.";
  const fix = ["Insert }", insertion(end, "}")] as const;
  return { end, text: "", problem: problem("unclosed-text", start, start + 1, message, fix) };
}

export function scanComment(text: string, start: number): Scanned | undefined {
  if (text[start + 1] === "/") return { end: endOfLine(text, start) };
  if (text[start + 1] !== "*") return undefined;
  const close = text.indexOf("*/", start + 2);
  if (close >= 0) return { end: close + 2 };
  const message = "This comment is never closed, so OpenFOAM ignores the rest of the file.";
  const fix = ["End the comment on this line", insertion(endOfLine(text, start), " */")] as const;
  return { end: text.length, problem: problem("unclosed-comment", start, start + 2, message, fix) };
}

export function scanHashComment(text: string, start: number): Scanned {
  const marksEnd = matchEnd(/#+/y, text, start);
  const message = "# does not start a comment in OpenFOAM, which aborts or loses the next entry. Use //.";
  const fix = ["Change to //", { start, end: marksEnd, text: "//" }] as const;
  return { end: endOfLine(text, start), problem: problem("hash-comment", start, marksEnd, message, fix) };
}

const invisibleRun = new RegExp(`[${invisible}]+`, "y");

export function scanInvisible(text: string, start: number): Scanned | undefined {
  const end = matchEnd(invisibleRun, text, start);
  if (end === start) return undefined;
  const codePoint = `U+${text.charCodeAt(start).toString(16).toUpperCase().padStart(4, "0")}`;
  const blanks = text.slice(start, end).replace(/[\u200b\u2060\ufeff]/g, "");
  const what = blanks ? "a non-breaking or typographic space" : "an invisible character";
  const message = `This is ${what} (${codePoint}), which OpenFOAM takes for part of a word.`;
  const title = blanks ? "Use a plain space" : "Remove it";
  const edit = { start, end, text: " ".repeat(blanks.length) };
  return { end, problem: problem("lookalike", start, end, message, [title, edit]) };
}
