import { Split, State, type AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { rangeOver } from "../mesh/arrays.ts";
import { faceJumps, leaves } from "../mesh/neighbours.ts";
import { countMarks, members, type Marks } from "./marks.ts";

/** Pairs of cells, the finer first, that must stay within one level of each other. */
export type Jumps = (mesh: AdaptiveMesh) => Int32Array;

export interface Limits {
  /** The level from which a cell no longer splits: one for all, or one for each cell. */
  readonly maxLevel: number | Uint8Array;
  /** Absent where there is no budget. */
  readonly maxCells?: number;
  /** Base cells that never split. */
  readonly protectedCells: Int32Array;
  readonly jumps?: Jumps;
}

export const maxLevelOf = (maxLevel: number | Uint8Array, cell: number): number =>
  typeof maxLevel === "number" ? maxLevel : maxLevel[cell]!;

/** Adds the `to` end (0 or 1) of each pair whose other end is a member, until there is none to add. */
function closeOver(marks: Marks, pairs: Int32Array, to: 0 | 1): void {
  for (let changed = true; changed;) {
    changed = false;
    for (let at = 0; at < pairs.length; at += 2) {
      if (marks[pairs[at + 1 - to]!]! <= marks[pairs[at + to]!]!) continue;
      marks[pairs[at + to]!] = 1;
      changed = true;
    }
  }
}

/** Chooses the wanted cells that may split. Gives their number on each level. */
function chooseBelow(
  { state, level }: AdaptiveMesh,
  limit: Limits["maxLevel"],
  wanted: Marks,
  barred: Marks,
  chosen: Marks,
): Int32Array {
  const perLevel = new Int32Array(256);
  for (let cell = 0; cell < chosen.length; cell++) {
    if (level[cell]! >= maxLevelOf(limit, cell) || wanted[cell] === 0) continue;
    if (state[cell] !== State.leaf || barred[cell] === 1) continue;
    chosen[cell] = 1;
    perLevel[level[cell]!]!++;
  }
  return perLevel;
}

/** The cells to split, given those that are wanted: within the limits, and then whatever 2:1 balance adds. */
export function cellsToSplit(mesh: AdaptiveMesh, wanted: Marks, limits: Limits): Int32Array {
  const { maxLevel, maxCells, protectedCells, jumps = faceJumps } = limits;
  const { level } = mesh;
  const barred = new Uint8Array(mesh.size);
  for (const cell of protectedCells) barred[cell] = 1;
  // A finer neighbour of a protected cell could only split by forcing that cell to.
  if (protectedCells.length > 0) closeOver(barred, mesh.derived(jumps), 0);

  // The solver reckons seven more cells to a split, even in two dimensions.
  const budget = maxCells === undefined ? Infinity : Math.trunc((maxCells - mesh.leafCount) / 7);
  // Short of budget, it goes by whole levels, and the highest limit of any cell then holds for all.
  const isShort = typeof maxLevel !== "number" && countMarks(mesh, wanted) >= budget;
  const limit = isShort ? rangeOver(maxLevel, mesh.derived(leaves))[1] : maxLevel;
  const chosen = new Uint8Array(mesh.size);
  const perLevel = chooseBelow(mesh, limit, wanted, barred, chosen);
  if (jumps === faceJumps && perLevel.every((count) => count === 0)) return new Int32Array(0);
  let total = 0;
  const lastLevel = perLevel.findIndex((count) => (total += count) > budget);
  for (let cell = 0; lastLevel >= 0 && cell < chosen.length; cell++)
    if (level[cell]! > lastLevel) chosen[cell] = 0;
  const pairs = mesh.derived(jumps);
  // Another tool's mesh may start out two levels apart across an edge.
  for (let at = 0; at < pairs.length; at += 2) {
    if (level[pairs[at]!]! > level[pairs[at + 1]!]! + 1 && barred[pairs[at + 1]!] === 0)
      chosen[pairs[at + 1]!] = 1;
  }
  closeOver(chosen, pairs, 1);
  return members(chosen);
}

/** Of the parents given, or of all, those whose children are all leaves that pass the test. */
export function parentsWhere(
  mesh: AdaptiveMesh,
  mayMerge: (child: number) => boolean,
  among?: Int32Array,
): Int32Array {
  const { splits, patterns, state } = mesh;
  const parents = new Int32Array(among?.length ?? patterns.length);
  let count = 0;
  for (let at = 0; at < parents.length; at++) {
    const split = among ? mesh.splitOf(among[at]!) : at;
    const parent = splits[Split.size * split + Split.cell]!;
    if (state[parent] !== State.divided) continue;
    let child = splits[Split.size * split + Split.children]!;
    const end = child + patterns[split]!.children.length;
    while (child < end && state[child] === State.leaf && mayMerge(child)) child++;
    if (child === end) parents[count++] = parent;
  }
  return parents.subarray(0, count);
}

/** Of the parents that want to merge, those that can without leaving a neighbour two levels finer. */
export function parentsToMerge(
  mesh: AdaptiveMesh,
  wanting: Int32Array,
  jumps: Jumps = faceJumps,
): Int32Array {
  if (wanting.length === 0) return wanting;
  const merging = new Uint8Array(mesh.size);
  for (const parent of wanting) merging[parent] = 1;
  const isMerging = (cell: number): boolean =>
    cell >= mesh.base.cellCount && merging[mesh.parentOf(cell)] === 1;
  const pairs = mesh.derived(jumps);
  for (let changed = true; changed;) {
    changed = false;
    for (let at = 0; at < pairs.length; at += 2) {
      if (!isMerging(pairs[at + 1]!) || isMerging(pairs[at]!)) continue;
      merging[mesh.parentOf(pairs[at + 1]!)] = 0;
      changed = true;
    }
  }
  return wanting.filter((parent) => merging[parent] === 1);
}
