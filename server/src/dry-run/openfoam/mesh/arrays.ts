type NumberArray = Uint8Array | Int16Array | Int32Array | Float64Array;

/** The array itself if it holds `length` items, otherwise a copy with room to spare. New items are zero. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  return length <= array.length ? array : resized(array, Math.max(length, 2 * array.length));
}

/**
 * As `withRoom`, for the mesh's own arrays, which grow several times over at each step. Pages that are never
 * written cost nothing, so ample room is cheaper than copying again; only the first `used` items are copied.
 */
export function withAmpleRoom<T extends NumberArray>(array: T, used: number, more: number): T {
  const length = used + more;
  if (length <= array.length) return array;
  const spare = Math.max(Math.min(24 * length, 2 ** 23), length >> 1);
  return resized(array.subarray(0, used) as T, length + spare);
}

export function resized<T extends NumberArray>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array.subarray(0, length));
  return copy;
}

/** A growing list of pairs of indices, stored one after the other. */
export class Pairs {
  #items: Int32Array;
  #length = 0;

  constructor(expected = 256) {
    this.#items = new Int32Array(2 * expected + 2);
  }

  add(first: number, second: number): void {
    if (this.#length === this.#items.length) this.#items = resized(this.#items, 2 * this.#length);
    this.#items[this.#length++] = first;
    this.#items[this.#length++] = second;
  }

  get items(): Int32Array {
    return this.#items.subarray(0, this.#length);
  }
}

/** Lists of indices: list `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function listAt({ starts, items }: Lists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1]);
}

export function listsOf(lists: readonly ArrayLike<number>[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => (starts[index + 1] = starts[index]! + list.length));
  const items = new Int32Array(starts[lists.length]!);
  lists.forEach((list, index) => items.set(list, starts[index]));
  return { starts, items };
}

/** For each key below `keyCount`, the second items of the pairs that start with it. */
export function groupPairs(pairs: Int32Array, keyCount: number): Lists {
  const starts = new Int32Array(keyCount + 2);
  for (let at = 0; at < pairs.length; at += 2) starts[pairs[at]! + 2]!++;
  for (let key = 2; key < starts.length; key++) starts[key]! += starts[key - 1]!;
  const items = new Int32Array(pairs.length / 2);
  for (let at = 0; at < pairs.length; at += 2) items[starts[pairs[at]! + 1]!++] = pairs[at + 1]!;
  return { starts: starts.subarray(0, keyCount + 1), items };
}

/** The least and the greatest of the values at these indices. */
export function rangeOver(values: NumberArray, indices: Int32Array): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < indices.length; at++) {
    const value = values[indices[at]!]!;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

/** A hash of an index, so that sums over different sets of indices differ. */
export function scrambled(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  value = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return value ^ (value >>> 16);
}
