const realLiteral = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const powersOfTen = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** The number in C notation that fills this span, or NaN. */
export function realAt(text: string, start: number, end: number): number {
  // Up to 15 digits and their power of ten are both exact, so one division rounds correctly.
  const negative = text.charCodeAt(start) === 45;
  let [whole, digits, beforePoint] = [0, 0, -1];
  let index = negative ? start + 1 : start;
  for (; index < end && digits < 15; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      digits++;
    } else if (digit === -2 && beforePoint < 0) beforePoint = digits;
    else break;
  }
  if (index === end && digits > 0) {
    return (negative ? -whole : whole) / powersOfTen[beforePoint < 0 ? 0 : digits - beforePoint]!;
  }
  const word = text.slice(start, end);
  return realLiteral.test(word) ? Number(word) : NaN;
}
