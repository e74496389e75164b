/** The first index from `start` at which a test holds that then keeps holding; `end` if it never does. */
export function firstWhere(start: number, end: number, holds: (index: number) => boolean): number {
  while (start < end) {
    const middle = (start + end) >> 1;
    if (holds(middle)) end = middle;
    else start = middle + 1;
  }
  return start;
}
