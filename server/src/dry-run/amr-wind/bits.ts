// A word stands for 32 cells or blocks of one column, the lowest in bit 0.

/** The bits from `first` to `last`, as far as they lie in 0 to 31. */
export function bitsBetween(first: number, last: number): number {
  if (first > last || first > 31 || last < 0) return 0;
  return (first <= 0 ? -1 : -1 << first) & (last >= 31 ? -1 : ~(-2 << last));
}

/** 32 where no bit is set. */
export const lowestBit = (word: number): number => 32 - Math.clz32(~word & ((word - 1) | 0));

/** The last bit of the unbroken run of set bits that starts at `first`. */
export const endOfRun = (word: number, first: number): number => lowestBit(~word & (-1 << first)) - 1;

export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
