import type { FoamProblem } from "./ast.ts";
import { scanComment } from "./scan-text.ts";
import { badNumber } from "./scan-words.ts";
import { matchEnd, problem, type Scanned } from "./scanned.ts";

const [open, close, minus, plus, dot, zero, nine, slash] = [..."()-+.09/"].map((c) => c.charCodeAt(0)) as [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
];
const exactPowers = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const notFinite = /-?(?:nan|inf)\b|[-+.,\deE]+/iy;

/** Reads numbers without making a string of each. */
class NumberReader {
  value = 0;

  constructor(private readonly text: string) {}

  /** The offset after the number at `start`, or `start` if there is no well-formed one. */
  read(start: number, wantValue: boolean): number {
    const { text } = this;
    let at = start;
    let code = text.charCodeAt(at);
    const negative = code === minus;
    if (negative) code = text.charCodeAt(++at);
    let [mantissa, digits, exponent, pointSeen] = [0, 0, 0, false];
    for (; ; code = text.charCodeAt(++at)) {
      if (code >= zero && code <= nine) {
        mantissa = mantissa * 10 + (code - zero);
        digits++;
        if (pointSeen) exponent--;
      } else if (code === dot && !pointSeen) pointSeen = true;
      else break;
    }
    if (digits === 0) return start;
    if ((code | 32) === 101) {
      const sign = text.charCodeAt(++at);
      if (sign === minus || sign === plus) at++;
      const first = at;
      let power = 0;
      for (code = text.charCodeAt(at); code >= zero && code <= nine; code = text.charCodeAt(++at)) {
        power = power * 10 + (code - zero);
      }
      if (at === first) return start;
      exponent += sign === minus ? -power : power;
    }
    if (code > 32 && code !== open && code !== close && code !== slash) return start;
    if (!wantValue) return at;
    // One multiplication or division of two exact doubles is correctly rounded.
    const scale = mantissa <= Number.MAX_SAFE_INTEGER ? exactPowers[Math.abs(exponent)] : undefined;
    if (scale === undefined) this.value = Number(text.slice(start, at));
    else this.value = (negative ? -1 : 1) * (exponent < 0 ? mantissa / scale : mantissa * scale);
    return at;
  }
}

interface Survey {
  readonly end: number;
  readonly bare: number;
  readonly groups: number;
  readonly total: number;
  /** The size of every group, or 0 if they differ. */
  readonly groupSize: number;
  readonly fault?: FoamProblem;
}

const batchItems = 250;
const plainNumber = String.raw`-?\d+(?:\.\d+)?(?:e[-+]\d\d)?`;
const batchPatterns = new Map<string, RegExp>();

/**
 * Passes over whole batches of items laid out as OpenFOAM writes them, each after a line end. The regular
 * expression engine does that several times faster than the loop in `survey`. `groupSize` is 0 for bare numbers.
 */
export function skipPlainItems(
  text: string,
  start: number,
  groupSize: number,
  batch: number,
): { end: number; items: number } {
  const key = `${batch} ${groupSize}`;
  if (!batchPatterns.has(key)) {
    const item =
      groupSize === 0 ? `${plainNumber}(?=\\r?\\n)` : `\\(${Array(groupSize).fill(plainNumber).join(" ")}\\)`;
    batchPatterns.set(key, new RegExp(`(?:\\r?\\n${item}){${batch}}`, "y"));
  }
  const pattern = batchPatterns.get(key)!;
  let [end, items] = [start, 0];
  for (pattern.lastIndex = start; pattern.test(text); items += batch) end = pattern.lastIndex;
  return { end, items };
}

/** Walks the list at `start`, filling `into` if given. Gives nothing if it holds more than numbers. */
function survey(text: string, start: number, into?: Float64Array): Survey | undefined {
  const reader = new NumberReader(text);
  let [bare, groups, total, groupSize, groupStart] = [0, 0, 0, 0, -1];
  let fault: FoamProblem | undefined;
  let nextBatch = into ? Infinity : 1;
  for (let at = start + 1; at < text.length;) {
    const code = text.charCodeAt(at);
    if (
      total >= nextBatch &&
      groupStart < 0 &&
      (groups === 0 || (bare === 0 && groupSize > 0 && groupSize <= 9))
    ) {
      const { end, items } = skipPlainItems(text, at, groupSize, batchItems);
      if (groups === 0) bare += items;
      else groups += items;
      total += items * (groupSize || 1);
      nextBatch = total + batchItems * (groupSize || 1);
      at = end;
    } else if (code <= 32) at++;
    else if (code === open) {
      if (groupStart >= 0) return undefined;
      groupStart = total;
      at++;
    } else if (code === close) {
      at++;
      if (groupStart < 0) return { end: at, bare, groups, total, groupSize, fault };
      groupSize = groups++ === 0 || groupSize === total - groupStart ? total - groupStart : 0;
      groupStart = -1;
    } else if (code === slash) {
      const comment = scanComment(text, at);
      if (!comment) return undefined;
      at = comment.end;
    } else {
      let end = reader.read(at, into !== undefined);
      if (end === at) {
        end = matchEnd(notFinite, text, at);
        if (end === at) return undefined;
        fault ??= badNumber(text, at, end);
        reader.value = NaN;
      }
      if (into) into[total] = reader.value;
      total++;
      if (groupStart < 0) bare++;
      at = end;
    }
  }
  const message = "The file ends inside this list, so OpenFOAM aborts. It may have been cut short.";
  const truncated = problem("truncated", start, start + 1, message);
  return { end: text.length, bare, groups, total, groupSize, fault: truncated };
}

/** A list of numbers, of groups of numbers, or of counted groups, if one starts at `start`. */
export function scanAsciiList(text: string, start: number): Scanned | undefined {
  const found = survey(text, start);
  if (!found) return undefined;
  const { end, bare, groups, total, groupSize, fault } = found;
  const decode = (): Float64Array => {
    const numbers = new Float64Array(total);
    survey(text, start, numbers);
    return numbers;
  };
  const width = groups === 0 ? 1 : bare === 0 ? groupSize : 0;
  return { end, numbers: { length: groups || bare, width, decode }, problem: fault };
}
