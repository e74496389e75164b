import { lowestBit } from "../bits.ts";
import { coarsened, lengthOf, lowOf, refined, wholeTriple, type Box } from "../box.ts";
import type { Lattice } from "../lattice.ts";
import { limits, pastLimit } from "../limits.ts";
import { formatCount } from "../../figures.ts";
import { directions, type Direction, type MeshPlan, type Triple } from "../plan.ts";

/**
 * Cuts a range into pieces as equal as possible, the longer ones first, each a multiple of `unit` long.
 * Returns the start of each, and last the index after the range.
 */
export function equalPieces(start: number, length: number, count: number, unit = 1): number[] {
  const size = Math.floor(length / unit / count);
  const longer = (length / unit) % count;
  const starts: number[] = [];
  for (let piece = 0; piece <= count; piece++)
    starts.push((start + (piece * size + Math.min(piece, longer)) * unit) | 0);
  return starts;
}

const pieceCount = (box: Box, direction: Direction, most: Triple): number =>
  Math.ceil(lengthOf(box, direction) / most[direction]);

function piecesAlong(box: Box, direction: Direction, most: Triple): number[] {
  const length = lengthOf(box, direction);
  // The largest power of two that divides both.
  const unit = 1 << lowestBit(length | most[direction]);
  return equalPieces(lowOf(box, direction), length, pieceCount(box, direction, most), unit);
}

function addPieces(grids: Box[], xs: readonly number[], ys: readonly number[], zs: readonly number[]): void {
  for (let k = 1; k < zs.length; k++) {
    for (let j = 1; j < ys.length; j++) {
      for (let i = 1; i < xs.length; i++)
        grids.push([xs[i - 1]!, ys[j - 1]!, zs[k - 1]!, xs[i]! - 1, ys[j]! - 1, zs[k]! - 1]);
    }
  }
}

function split(boxes: readonly Box[], most: Triple, level: number): Box[] {
  const count = boxes.reduce(
    (sum, box) => sum + pieceCount(box, 0, most) * pieceCount(box, 1, most) * pieceCount(box, 2, most),
    0,
  );
  if (count > limits.gridsPerLevel) {
    throw pastLimit(`Level ${level} would have ${formatCount(count)} grids`, limits.gridsPerLevel);
  }
  const grids: Box[] = [];
  for (const box of boxes)
    addPieces(grids, piecesAlong(box, 0, most), piecesAlong(box, 1, most), piecesAlong(box, 2, most));
  return grids;
}

/** Splits coarse boxes and then refines them, so that every grid starts and ends on a coarse cell. */
function splitCoarse(boxes: readonly Box[], ratio: Triple, most: Triple, level: number): Box[] {
  const coarseMost = wholeTriple((d) => Math.max(Math.floor(most[d] / ratio[d]), 1));
  return split(boxes, coarseMost, level).map((box) => refined(box, ratio));
}

/** Halves the longest allowed side until every rank has a grid, as far as the blocking factor permits. */
function splitForRanks(grids: Box[], plan: MeshPlan, { level, cells }: Lattice): Box[] {
  const { maxGridSize, blockingFactor } = plan.levels[level]!;
  const ratio = plan.levels[level - 1]?.ratio ?? [1, 1, 1];
  let most = wholeTriple((d) => Math.min(maxGridSize[d], cells[d]));
  while (grids.length < plan.ranks) {
    const halved = wholeTriple((d) => Math.floor(most[d] / 2 / ratio[d]) * ratio[d]);
    const [longest] = directions
      .filter((d) => plan.splitForRanks[d] && halved[d] > 0 && halved[d] % blockingFactor[d] === 0)
      .sort((a, b) => most[b] - most[a] || b - a);
    if (longest === undefined) break;
    most = wholeTriple((d) => (d === longest ? halved : most)[d]);
    grids = split(grids, most, level);
  }
  return grids;
}

export function baseGrids(plan: MeshPlan, lattice: Lattice): Box[] {
  const factor = wholeTriple((d) => (lattice.cells[d] % 2 === 0 ? 2 : 1));
  const grids = splitCoarse([coarsened(lattice.domain, factor)], factor, plan.levels[0]!.maxGridSize, 0);
  return splitForRanks(grids, plan, lattice);
}

/** The grids of a level, from the boxes that it covers on the level below. */
export function gridsOver(coarseBoxes: readonly Box[], plan: MeshPlan, lattice: Lattice): Box[] {
  const { level } = lattice;
  const { ratio } = plan.levels[level - 1]!;
  const { maxGridSize } = plan.levels[level]!;
  const grids = ratio.some((factor) => factor > 1 && factor % 2 === 1)
    ? splitCoarse(coarseBoxes, ratio, maxGridSize, level)
    : split(
        coarseBoxes.map((box) => refined(box, ratio)),
        maxGridSize,
        level,
      );
  return splitForRanks(grids, plan, lattice);
}
