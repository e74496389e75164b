import { firstWhere } from "./first-where.ts";

const blockSize = 256;

/** The edges that a vertical line meets, from the bottom up. Kept in blocks, so that changes stay cheap. */
export class SweepLine {
  readonly #blocks: number[][] = [[]];
  #block = 0;
  #index = 0;

  /** Puts the cursor before the first edge that is not below a point. */
  seek(isBelow: (edge: number) => boolean): void {
    const blocks = this.#blocks;
    this.#block = firstWhere(0, blocks.length - 1, (block) => !isBelow(blocks[block]!.at(-1)!));
    const edges = blocks[this.#block]!;
    this.#index = firstWhere(0, edges.length, (index) => !isBelow(edges[index]!));
  }

  get below(): number | undefined {
    return this.#index > 0
      ? this.#blocks[this.#block]![this.#index - 1]
      : this.#blocks[this.#block - 1]?.at(-1);
  }

  get above(): number | undefined {
    return this.#blocks[this.#block]![this.#index] ?? this.#blocks[this.#block + 1]?.[0];
  }

  removeAbove(): void {
    if (this.#index === this.#blocks[this.#block]!.length) [this.#block, this.#index] = [this.#block + 1, 0];
    const edges = this.#blocks[this.#block]!;
    edges.splice(this.#index, 1);
    // Only the last block may be empty.
    if (edges.length === 0 && this.#block < this.#blocks.length - 1) this.#blocks.splice(this.#block, 1);
  }

  /** The edge becomes the one below the cursor. */
  insert(edge: number): void {
    const edges = this.#blocks[this.#block]!;
    edges.splice(this.#index++, 0, edge);
    if (edges.length < 2 * blockSize) return;
    this.#blocks.splice(this.#block + 1, 0, edges.splice(blockSize));
    if (this.#index > blockSize) [this.#block, this.#index] = [this.#block + 1, this.#index - blockSize];
  }
}
