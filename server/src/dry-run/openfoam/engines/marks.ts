import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { resized } from "../mesh/arrays.ts";
import { facePairs, leaves } from "../mesh/neighbours.ts";
import { cellsAtPoints, pointsBetween } from "../mesh/point-use.ts";

/** A set of cells: one for a member, zero otherwise. Only what it says of leaves has meaning. */
export type Marks = Uint8Array;

export function marksWhere(mesh: AdaptiveMesh, isMember: (cell: number) => boolean): Marks {
  const marks = new Uint8Array(mesh.size);
  const cells = mesh.derived(leaves);
  for (let at = 0; at < cells.length; at++) if (isMember(cells[at]!)) marks[cells[at]!] = 1;
  return marks;
}

export function countMarks(mesh: AdaptiveMesh, marks: Marks): number {
  const cells = mesh.derived(leaves);
  let count = 0;
  for (let at = 0; at < cells.length; at++) count += marks[cells[at]!]!;
  return count;
}

/** The indices that hold a one. */
export function members(marks: Marks): Int32Array {
  const cells = new Int32Array(marks.length);
  let count = 0;
  for (let cell = 0; cell < marks.length; cell++) if (marks[cell] === 1) cells[count++] = cell;
  return cells.subarray(0, count);
}

export function union(a: Marks, b: Marks): Marks {
  const both = a.slice();
  for (let cell = 0; cell < both.length; cell++) both[cell]! |= b[cell]!;
  return both;
}

/** Applies `grow` so many times, or until it adds nothing. */
function repeated(mesh: AdaptiveMesh, marks: Marks, layers: number, grow: (marks: Marks) => Marks): Marks {
  for (let layer = 0, count = -1; layer < layers; layer++) {
    const before = count;
    count = layers > 4 ? countMarks(mesh, marks) : layer;
    if (count === before) break;
    marks = grow(marks);
  }
  return marks;
}

export function grownAcrossFaces(mesh: AdaptiveMesh, marks: Marks, layers: number): Marks {
  return repeated(mesh, marks, layers, (inner) => {
    const pairs = mesh.derived(facePairs);
    const outer = inner.slice();
    for (let at = 0; at < pairs.length; at += 2) {
      if (inner[pairs[at]!] !== inner[pairs[at + 1]!]) outer[pairs[at]!] = outer[pairs[at + 1]!] = 1;
    }
    return outer;
  });
}

export function grownAcrossPoints(mesh: AdaptiveMesh, marks: Marks, layers: number): Marks {
  return repeated(mesh, marks, layers, (inner) => {
    const points = pointsBetween(mesh, new Float64Array(inner), 0, Infinity);
    mesh.points.shareGreatest(points);
    return cellsAtPoints(mesh, points);
  });
}

/** The marks after a split. Every child is marked, except that a cell's heir keeps the cell's own mark. */
export function withChildren(mesh: AdaptiveMesh, marks: Marks, split: Int32Array): Marks {
  const after = resized(marks, mesh.size);
  for (let at = 0; at < split.length; at++) {
    const cell = split[at]!;
    const first = mesh.firstChild(cell);
    for (let child = first + mesh.childCount(cell) - 1; child >= first; child--) after[child] = 1;
    if (marks[cell] === 0) after[mesh.heir(cell)] = 0;
  }
  return after;
}
