import { coarsened, lengthOf, lowOf, refined, type Box } from "../box.ts";
import type { Lattice } from "../lattice.ts";
import { limits, pastLimit } from "../limits.ts";
import { formatCount } from "../../figures.ts";
import { directions, triple, type Direction, type MeshPlan, type Triple } from "../plan.ts";

/** A range cut into pieces as equal as possible, the longer ones first, each a multiple of `unit` long. */
export function equalPieces(start: number, length: number, count: number, unit = 1): [number, number][] {
  const [size, longer] = [Math.floor(length / unit / count), (length / unit) % count];
  const startOf = (piece: number): number => (start + (piece * size + Math.min(piece, longer)) * unit) | 0;
  const pieces: [number, number][] = [];
  for (let piece = 0; piece < count; piece++) pieces.push([startOf(piece), startOf(piece + 1) - 1]);
  return pieces;
}

function piecesAlong(box: Box, direction: Direction, most: number): [number, number][] {
  const length = lengthOf(box, direction);
  let unit = 1;
  while (length % (2 * unit) === 0 && most % (2 * unit) === 0) unit *= 2;
  return equalPieces(lowOf(box, direction), length, Math.ceil(length / most), unit);
}

function split(boxes: readonly Box[], most: Triple, level: number): Box[] {
  const piecesOf = (box: Box): number => directions.reduce<number>((all, d) => all * Math.ceil(lengthOf(box, d) / most[d]), 1);
  const count = boxes.reduce((sum, box) => sum + piecesOf(box), 0);
  if (count > limits.gridsPerLevel) {
    throw pastLimit(`Level ${level} would have ${formatCount(count)} grids`, limits.gridsPerLevel);
  }
  const grids: Box[] = [];
  for (const box of boxes) {
    const [xs, ys, zs] = triple((d) => piecesAlong(box, d, most[d]));
    for (const z of zs) for (const y of ys) for (const x of xs) grids.push([x[0], y[0], z[0], x[1], y[1], z[1]]);
  }
  return grids;
}

/** Splits coarse boxes and then refines them, so that every grid starts and ends on a coarse cell. */
function splitCoarse(boxes: readonly Box[], ratio: Triple, most: Triple, level: number): Box[] {
  const coarseMost = triple((d) => Math.max(Math.floor(most[d] / ratio[d]), 1));
  return split(boxes, coarseMost, level).map((box) => refined(box, ratio));
}

/** Halves the longest allowed side until every rank has a grid, as far as the blocking factor permits. */
function splitForRanks(grids: Box[], plan: MeshPlan, { level, cells }: Lattice): Box[] {
  const { maxGridSize, blockingFactor } = plan.levels[level]!;
  const ratio = plan.levels[level - 1]?.ratio ?? [1, 1, 1];
  let most = triple((d) => Math.min(maxGridSize[d], cells[d]));
  while (grids.length < plan.ranks) {
    const halved = triple((d) => Math.floor(most[d] / 2 / ratio[d]) * ratio[d]);
    const [longest] = directions
      .filter((d) => plan.splitForRanks[d] && halved[d] > 0 && halved[d] % blockingFactor[d] === 0)
      .sort((a, b) => most[b] - most[a] || b - a);
    if (longest === undefined) break;
    most = triple((d) => (d === longest ? halved : most)[d]);
    grids = split(grids, most, level);
  }
  return grids;
}

export function baseGrids(plan: MeshPlan, lattice: Lattice): Box[] {
  const factor = triple((d) => (lattice.cells[d] % 2 === 0 ? 2 : 1));
  const grids = splitCoarse([coarsened(lattice.domain, factor)], factor, plan.levels[0]!.maxGridSize, 0);
  return splitForRanks(grids, plan, lattice);
}

/** The grids of a level, from the boxes that it covers on the level below. */
export function gridsOver(coarseBoxes: readonly Box[], plan: MeshPlan, lattice: Lattice): Box[] {
  const { level } = lattice;
  const [{ ratio }, { maxGridSize }] = [plan.levels[level - 1]!, plan.levels[level]!];
  const grids = ratio.some((factor) => factor > 1 && factor % 2 === 1)
    ? splitCoarse(coarseBoxes, ratio, maxGridSize, level)
    : split(coarseBoxes.map((box) => refined(box, ratio)), maxGridSize, level);
  return splitForRanks(grids, plan, lattice);
}
