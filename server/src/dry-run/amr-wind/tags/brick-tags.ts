import { bitsBetween, countBits, endOfRun, lowestBit } from "../bits.ts";
import { coarsened, floorDivide, grown, lengthOf, volumeOf, type Box } from "../box.ts";
import type { BlockSet } from "../grids/block-set.ts";
import type { Coverage, Operator, Triple } from "../plan.ts";
import { brickSize, fillPart, newColumns, type Columns } from "./shape.ts";

const mergedRow = new Int32Array(brickSize);

/** Unites some rows of columns in `mergedRow`, and returns the union of that. */
function mergeRows(columns: Columns, from: number, to: number, width: number): number {
  let all = 0;
  for (let i = 0; i < width; i++) {
    let word = 0;
    for (let j = from; j < to; j++) word |= columns[j * brickSize + i]!;
    all |= mergedRow[i] = word;
  }
  return all;
}

/** The tagged cells of one brick. A brick that is empty or full costs nothing per column. */
export class BrickTags {
  coverage: Coverage = "none";
  readonly columns: Columns = newColumns();

  combine(operator: Operator, other: BrickTags, brick: Box): void {
    const isUnion = operator === "or" || operator === "or_not";
    const isNegated = operator === "or_not" || operator === "and_not";
    const decisive = isUnion ? "all" : "none";
    if (this.coverage === decisive) return;
    if (other.coverage !== "some") {
      const isFull = (other.coverage === "all") !== isNegated;
      if (isFull === isUnion) this.coverage = decisive;
      return;
    }
    const { columns } = this;
    const wasEmpty = this.coverage === "none";
    const wasFull = this.coverage === "all";
    this.coverage = "some";
    if (wasEmpty && !isNegated) return columns.set(other.columns);
    if (wasEmpty || wasFull) columns.fill(0);
    if (wasFull) fillPart(columns, brick, brick);
    const flip = isNegated ? bitsBetween(0, lengthOf(brick, 2) - 1) : 0;
    const width = lengthOf(brick, 0);
    for (let row = 0; row < lengthOf(brick, 1) * brickSize; row += brickSize) {
      for (let at = row; at < row + width; at++) {
        const word = other.columns[at]! ^ flip;
        columns[at] = isUnion ? columns[at]! | word : columns[at]! & word;
      }
    }
  }

  count(brick: Box): number {
    if (this.coverage !== "some") return this.coverage === "all" ? volumeOf(brick) : 0;
    const { columns } = this;
    const width = lengthOf(brick, 0);
    let count = 0;
    for (let row = 0; row < lengthOf(brick, 1) * brickSize; row += brickSize) {
      for (let at = row; at < row + width; at++) count += countBits(columns[at]!);
    }
    return count;
  }

  /** Marks every block that has a cell within `buffer` cells of a tag. */
  markBlocks(marks: BlockSet, brick: Box, buffer: Triple, block: Triple): void {
    if (this.coverage === "none") return;
    const reach = coarsened(grown(brick, buffer), block);
    if (this.coverage === "all") return marks.add(reach);
    for (let blockJ = reach[1]; blockJ <= reach[4]; blockJ++) {
      const firstJ = blockJ * block[1] - brick[1];
      const endJ = Math.min(firstJ + block[1] + buffer[1], lengthOf(brick, 1));
      if (mergeRows(this.columns, Math.max(firstJ - buffer[1], 0), endJ, lengthOf(brick, 0)) === 0) continue;
      for (let blockI = reach[0]; blockI <= reach[3]; blockI++) {
        const firstI = blockI * block[0] - brick[0];
        const endI = Math.min(firstI + block[0] + buffer[0], lengthOf(brick, 0));
        let word = 0;
        for (let i = Math.max(firstI - buffer[0], 0); i < endI; i++) word |= mergedRow[i]!;
        while (word !== 0) {
          const first = lowestBit(word);
          const last = endOfRun(word, first);
          word &= ~bitsBetween(first, last);
          const bottom = floorDivide(brick[2] + first - buffer[2], block[2]);
          marks.addRun(blockI, blockJ, bottom, floorDivide(brick[2] + last + buffer[2], block[2]));
        }
      }
    }
  }
}
