import { evenly, grown, highOf, lowOf, overlap, withRange, type Box } from "../box.ts";
import type { Meter } from "../limits.ts";
import { directions } from "../plan.ts";
import type { BoxIndex } from "./box-index.ts";

function without(box: Box, hole: Box): Box[] {
  if (!overlap(box, hole)) return [box];
  const parts: Box[] = [];
  for (const d of directions) {
    const [low, high] = [Math.max(lowOf(box, d), lowOf(hole, d)), Math.min(highOf(box, d), highOf(hole, d))];
    if (lowOf(box, d) < low) parts.push(withRange(box, d, lowOf(box, d), low - 1));
    if (highOf(box, d) > high) parts.push(withRange(box, d, high + 1, highOf(box, d)));
    box = withRange(box, d, low, high);
  }
  return parts;
}

function isCovered(box: Box, grids: BoxIndex, growth: number, meter: Meter): boolean {
  const by = evenly(growth);
  let left = [box];
  for (const grid of grids.overlapping(grown(box, by))) {
    const cover = grown(grid, by);
    meter.spend(20 * left.length);
    left = left.flatMap((part) => without(part, cover));
  }
  return left.length === 0;
}

/** The fewest cells, from `least` up, by which all the grids must grow to cover the boxes. */
export function growthToCover(boxes: readonly Box[], grids: BoxIndex, least: number, meter: Meter): number {
  let growth = least;
  for (const box of boxes) while (!isCovered(box, grids, growth, meter)) growth++;
  return growth;
}
