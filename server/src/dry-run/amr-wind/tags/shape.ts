import { bitsBetween } from "../bits.ts";
import { intersection, volumeOf, type Box } from "../box.ts";
import type { Coverage } from "../plan.ts";

/** Grids are tagged in bricks of at most this many cells a side, so that a column of one fits a word. */
export const brickSize = 32;

/** The cells of a brick as one word a column, at `(j - j0) * brickSize + (i - i0)`. */
export type Columns = Int32Array;

export const newColumns = (): Columns => new Int32Array(brickSize * brickSize);

/** A region on the cells of one level. */
export interface Shape {
  /** It tags no cell outside. */
  readonly bounds: Box;
  /** The solver does not visit the grids that miss this range, whatever the operator. */
  readonly visits?: Box;
  /** Which cells it tags of a brick that overlaps `bounds`. `columns` is filled only for `some`. */
  paint(brick: Box, grid: Box, columns: Columns): Coverage;
}

/** Calls `visit` for each brick of a box, until it returns true. */
export function someBrick(box: Box, visit: (brick: Box) => boolean | void): boolean {
  const last = (first: number, end: number): number => Math.min(first + brickSize - 1, end);
  for (let j = box[1]; j <= box[4]; j += brickSize) {
    for (let i = box[0]; i <= box[3]; i += brickSize) {
      for (let k = box[2]; k <= box[5]; k += brickSize) {
        if (visit([i, j, k, last(i, box[3]), last(j, box[4]), last(k, box[5])])) return true;
      }
    }
  }
  return false;
}

/** Sets the cells of `part`, which lies in the brick. */
export function fillPart(columns: Columns, brick: Box, part: Box): void {
  const word = bitsBetween(part[2] - brick[2], part[5] - brick[2]);
  for (let j = part[1]; j <= part[4]; j++) {
    const row = (j - brick[1]) * brickSize - brick[0];
    for (let i = part[0]; i <= part[3]; i++) columns[row + i]! |= word;
  }
}

export function indexBoxShape(bounds: Box): Shape {
  return {
    bounds,
    paint(brick, _grid, columns) {
      const part = intersection(brick, bounds);
      if (volumeOf(part) === volumeOf(brick)) return "all";
      fillPart(columns.fill(0), brick, part);
      return "some";
    },
  };
}
