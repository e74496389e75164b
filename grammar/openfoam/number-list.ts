/** A long or binary list of numbers, kept as one token. */
export interface NumberList {
  /** How many items it holds; a vector is one item. */
  readonly length: number;
  /** Numbers in each item: 1 for bare numbers, 3 for vectors, 0 where they differ, as in a list of faces. */
  readonly width: number;
  /** All numbers in order. Where `width` is 0, each item's numbers follow its count, as in `4(0 1 2 3)`. */
  decode(): Float64Array;
}
