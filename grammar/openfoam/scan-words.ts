import { closingEnd, endOfLine, insertion, matchEnd, problem, type Scanned } from "./scanned.ts";

/** Characters that editors show as a blank or as nothing, and OpenFOAM takes for letters. */
export const invisible = "\\u00a0\\u2000-\\u200b\\u202f\\u2060\\u3000\\ufeff";

const wordRun = new RegExp(`[^\\s"'/;{}()[\\]${invisible}]*`, "y");
const macroRun = new RegExp(`[^\\s"';{}()[\\]${invisible}]*`, "y");
const lookAhead = 2000;

/** Brackets belong to a word while they are balanced. `unclosed` is the first `(` left open. */
function extent(text: string, start: number, run: RegExp): { end: number; unclosed?: number } {
  const plainEnd = matchEnd(run, text, start);
  if (text[plainEnd] !== "(" && text[plainEnd] !== "[") return { end: plainEnd };
  const opened: number[] = [];
  let squares = 0;
  for (let at = plainEnd; ; at = matchEnd(run, text, at + 1)) {
    const next = text[at];
    if (at - start > lookAhead) return { end: at };
    if (next === "(") opened.push(at);
    else if (next === ")" && opened.length > 0) opened.pop();
    else if (next === "[") squares++;
    else if (next === "]" && squares > 0) squares--;
    else return { end: at, unclosed: opened[0] };
  }
}

export function scanWord(text: string, start: number): Scanned | undefined {
  const { end, unclosed } = extent(text, start, wordRun);
  if (end === start) return undefined;
  if (unclosed === undefined) return { end };

  const word = text.slice(start, end);
  const closed = closingEnd(text, unclosed, lookAhead);
  const inside = text.slice(unclosed, closed ?? unclosed + lookAhead);
  if (end > unclosed + 1 && inside.includes(";")) {
    const message = `${word} has a ( that is never closed, so it is not the name that you mean.`;
    return { end, problem: problem("unbalanced-word", start, end, message) };
  }
  const isTerm = /^\([A-Za-z( ]/.test(inside) && /[,*|]|^\( *\S+ *\)$/.test(inside);
  if (closed !== undefined && isTerm && !/[\n/"]/.test(inside)) {
    const joined = text.slice(start, closed).replace(/\s+/g, "");
    const message = `A blank ends a word, so OpenFOAM reads only ${word} and aborts at the ). Write ${joined}.`;
    const fix = ["Remove the blanks", { start, end: closed, text: joined }] as const;
    return { end: closed, text: joined, problem: problem("split-word", start, closed, message, fix) };
  }
  const message = `Without a blank before the (, OpenFOAM reads ${word} as one word and aborts at the ).`;
  const fix = ["Insert a blank", insertion(unclosed, " ")] as const;
  return { end: unclosed, problem: problem("split-word", start, unclosed, message, fix) };
}

export function scanMacro(text: string, start: number): Scanned {
  if (text[start + 1] !== "{") return { end: extent(text, start + 1, macroRun).end };
  const isExpression = text[start + 2] === "{";
  const closed = closingEnd(text, start + 1, lookAhead);
  if (closed !== undefined && (isExpression || !/[\n;]/.test(text.slice(start, closed))))
    return { end: closed };
  const { end } = extent(text, start + 2, macroRun);
  const message = "This ${ is never closed, so OpenFOAM aborts.";
  return { end, problem: problem("unclosed-text", start, end, message, ["Insert }", insertion(end, "}")]) };
}

// Old cases write `# include "file"`, which still works.
const directiveName = /#[A-Za-z_]\w*|#[ \t]+include\w*(?=\s*")/y;

export function scanDirective(text: string, start: number): Scanned | undefined {
  const end = matchEnd(directiveName, text, start);
  return end > start ? { end } : undefined;
}

const callName = /[^\s(){};"]+/y;
const beforeArguments = /\s*\(/y;

/** The `name(arguments)` of `#includeFunc`. Its arguments follow rules of their own. */
export function scanCall(text: string, start: number): Scanned | undefined {
  const nameEnd = matchEnd(callName, text, start);
  if (nameEnd === start && text[start] !== "(") return undefined;
  const open = matchEnd(beforeArguments, text, nameEnd) - 1;
  if (open < nameEnd) return { end: nameEnd };
  const closed = closingEnd(text, open, lookAhead * 10);
  if (closed !== undefined) return { end: closed };
  const end = endOfLine(text, open);
  return { end, problem: problem("bracket", open, open + 1, "This ( is never closed, so OpenFOAM aborts.") };
}

const numberRun = /[-.\d][-+.\deE]*/y;
const decimalComma = /-?\d+,\d+(?:[eE][-+]?\d+)?(?![\d,.])/y;
const dashedNumber = /[\u2212\u2013][.\d]+(?:[eE][-+]?\d+)?/y;

export function scanNumber(text: string, start: number, afterComma: boolean): Scanned | undefined {
  const end = matchEnd(numberRun, text, start);
  if (end === start) return scanDashedNumber(text, start);
  const written = text.slice(start, end);
  if (written === "-") return undefined;
  const commaEnd = text[end] === "," && !afterComma ? matchEnd(decimalComma, text, start) : start;
  if (commaEnd > start) {
    const meant = text.slice(start, commaEnd).replace(",", ".");
    const message = `A comma is not a decimal point to OpenFOAM, which aborts on reading this. Write ${meant}.`;
    const fix = [`Change to ${meant}`, { start, end: commaEnd, text: meant }] as const;
    return { end: commaEnd, text: meant, problem: problem("decimal-comma", start, commaEnd, message, fix) };
  }
  return Number.isFinite(Number(written)) ? { end } : { end, problem: badNumber(text, start, end) };
}

export function badNumber(text: string, start: number, end: number): Scanned["problem"] {
  const written = text.slice(start, Math.min(end, start + 40));
  const advice = /^\.+$/.test(written) ? " A path must be in double quotes." : "";
  return problem(
    "bad-number",
    start,
    end,
    `OpenFOAM cannot read ${written} as a number, and aborts.${advice}`,
  );
}

function scanDashedNumber(text: string, start: number): Scanned | undefined {
  const end = matchEnd(dashedNumber, text, start);
  if (end === start) return undefined;
  const message = "This dash is not the minus sign of the keyboard, so OpenFOAM reads a word, not a number.";
  const fix = ["Change to -", { start, end: start + 1, text: "-" }] as const;
  const meant = `-${text.slice(start + 1, end)}`;
  return { end, text: meant, problem: problem("lookalike", start, start + 1, message, fix) };
}
