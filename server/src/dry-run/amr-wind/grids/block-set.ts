import { bitsBetween, endOfRun, lowestBit } from "../bits.ts";
import { hull, intersection, lengthOf, volumeOf, type Box } from "../box.ts";
import { limits, pastLimit, type Meter } from "../limits.ts";

/** 16 by 16 columns of 32 blocks. */
interface Page {
  readonly box: Box;
  readonly words: Int32Array;
}

const wordsPerPage = 256;
const pagesPerSlab = 64;
const wordAt = (i: number, j: number): number => ((j & 15) << 4) | (i & 15);
const wordOf = (part: Box): number => bitsBetween(part[2] & 31, part[5] & 31);

// Small integers make the quickest keys, and these stay small for all but the deepest meshes.
function keyOf(pageI: number, pageJ: number, pageK: number): number | string {
  const i = pageI + 8;
  const j = pageJ + 8;
  const k = pageK + 8;
  return (i | j) >>> 11 === 0 && k >>> 8 === 0 ? (k << 22) | (j << 11) | i : `${i} ${j} ${k}`;
}

/** A sparse set of blocks, one bit each. Indices may be negative. */
export class BlockSet {
  readonly #pages = new Map<number | string, Page>();
  #recent: Page | undefined;
  #slab = new Int32Array();

  constructor(
    private readonly meter: Meter,
    boxes: Iterable<Box> = [],
  ) {
    for (const box of boxes) this.add(box);
  }

  copy(): BlockSet {
    const copy = new BlockSet(this.meter);
    for (const { box, words } of this.#pages.values()) copy.#pageFor(box[0], box[1], box[2]).words.set(words);
    return copy;
  }

  /** Adds the blocks from `bottom` to `top` of one column. */
  addRun(i: number, j: number, bottom: number, top: number): void {
    for (let floor = bottom & ~31; floor <= top; floor += 32) {
      this.#pageFor(i, j, floor).words[wordAt(i, j)]! |= bitsBetween(bottom - floor, top - floor);
    }
  }

  add(box: Box): void {
    this.#eachPart(box, true, (words, part) => {
      const word = wordOf(part);
      for (let j = part[1]; j <= part[4]; j++)
        for (let i = part[0]; i <= part[3]; i++) words[wordAt(i, j)]! |= word;
    });
  }

  /** With every block that is within `width` of one of its own. */
  grown(width: number): BlockSet {
    const inY = new BlockSet(this.meter);
    const inAll = new BlockSet(this.meter);
    this.eachRun((i, j, bottom, top) => {
      this.meter.spend(4 * width);
      for (let near = j - width; near <= j + width; near++) inY.addRun(i, near, bottom - width, top + width);
    });
    inY.eachRun((i, j, bottom, top) => {
      this.meter.spend(4 * width);
      for (let near = i - width; near <= i + width; near++) inAll.addRun(near, j, bottom, top);
    });
    return inAll;
  }

  remove(other: BlockSet): void {
    for (const [key, { words }] of this.#pages) {
      other.#pages.get(key)?.words.forEach((word, at) => (words[at]! &= ~word));
    }
  }

  /** The blocks of this set that lie in any of the boxes. */
  within(boxes: Iterable<Box>): BlockSet {
    const result = new BlockSet(this.meter);
    for (const box of boxes) {
      this.#eachPart(box, false, (words, part) => {
        const word = wordOf(part);
        const kept = result.#pageFor(part[0], part[1], part[2]).words;
        for (let j = part[1]; j <= part[4]; j++) {
          for (let i = part[0]; i <= part[3]; i++) kept[wordAt(i, j)]! |= words[wordAt(i, j)]! & word;
        }
      });
    }
    return result;
  }

  containsAll(box: Box): boolean {
    let missing = volumeOf(box);
    this.#eachPart(box, false, (words, part) => {
      const word = wordOf(part);
      const height = lengthOf(part, 2);
      for (let j = part[1]; j <= part[4]; j++) {
        for (let i = part[0]; i <= part[3]; i++)
          if ((words[wordAt(i, j)]! & word) === word) missing -= height;
      }
    });
    return missing === 0;
  }

  /** The smallest box around the blocks of this set that lie in a box. */
  boundsWithin(box: Box): Box | undefined {
    let bounds: Box | undefined;
    this.eachRun((i, j, bottom, top) => {
      const run: Box = [i, j, bottom, i, j, top];
      bounds = bounds ? hull(bounds, run) : run;
    }, box);
    return bounds;
  }

  /** Visits the runs along z, in no order. A run is broken at every multiple of 32. */
  eachRun(visit: (i: number, j: number, bottom: number, top: number) => void, within?: Box): void {
    const visitPart = (words: Int32Array, part: Box): void => {
      const mask = wordOf(part);
      const floor = part[2] & ~31;
      for (let j = part[1]; j <= part[4]; j++) {
        for (let i = part[0]; i <= part[3]; i++) {
          for (let word = words[wordAt(i, j)]! & mask; word !== 0;) {
            const first = lowestBit(word);
            const last = endOfRun(word, first);
            word &= ~bitsBetween(first, last);
            visit(i, j, floor + first, floor + last);
          }
        }
      }
    };
    if (within) return this.#eachPart(within, false, visitPart);
    for (const { words, box } of this.#pages.values()) {
      this.meter.spend(wordsPerPage);
      visitPart(words, box);
    }
  }

  #eachPart(box: Box, create: boolean, visit: (words: Int32Array, part: Box) => void): void {
    for (let k = box[2] & ~31; k <= box[5]; k += 32) {
      for (let j = box[1] & ~15; j <= box[4]; j += 16) {
        for (let i = box[0] & ~15; i <= box[3]; i += 16) {
          const page = create ? this.#pageFor(i, j, k) : this.#pages.get(keyOf(i >> 4, j >> 4, k >> 5));
          this.meter.spend(page ? 50 : 10);
          if (page) visit(page.words, intersection(box, page.box));
        }
      }
    }
  }

  #pageFor(i: number, j: number, k: number): Page {
    const recent = this.#recent;
    if (recent && recent.box[0] === (i & ~15) && recent.box[1] === (j & ~15) && recent.box[2] === (k & ~31)) {
      return recent;
    }
    const key = keyOf(i >> 4, j >> 4, k >> 5);
    return (this.#recent = this.#pages.get(key) ?? this.#newPage(key, i & ~15, j & ~15, k & ~31));
  }

  #newPage(key: number | string, i: number, j: number, k: number): Page {
    if (this.#pages.size * wordsPerPage * 4 >= limits.blockMegabytes * 1e6) {
      throw pastLimit("The blocks marked on one level take too many megabytes", limits.blockMegabytes);
    }
    const slot = this.#pages.size % pagesPerSlab;
    if (slot === 0) this.#slab = new Int32Array(pagesPerSlab * wordsPerPage);
    const words = this.#slab.subarray(slot * wordsPerPage, (slot + 1) * wordsPerPage);
    const page: Page = { box: [i, j, k, i + 15, j + 15, k + 31], words };
    this.#pages.set(key, page);
    return page;
  }
}
