import { firstWhere, type Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { Footprint } from "../plan.ts";

/** A centre is on an edge where the solver's cross product is no larger than this. */
const onEdge = 1e-12;

/** A step in some count along a row: it changes by `change` from this column on. */
type Step = readonly [column: number, change: number];

/** The columns where the running count passes a test, as start and end (exclusive) in turn. */
function runsWhere(steps: Step[], passes: (count: number) => boolean): number[] {
  steps.sort((a, b) => a[0] - b[0]);
  const ends: number[] = [];
  let count = 0;
  steps.forEach(([column, change], at) => {
    count += change;
    if (steps[at + 1]?.[0] !== column && passes(count) !== (ends.length % 2 === 1)) ends.push(column);
  });
  return ends;
}

/** The starts, as offsets into the ring, of the edges that reach into a range of y. */
function edgesWithin(ring: Float64Array, bottom: number, top: number): number[] {
  const edges: number[] = [];
  for (let at = 0; at < ring.length; at += 2) {
    const [from, to] = [ring[at + 1]!, ring[(at + 3) % ring.length]!];
    if ((from >= bottom || to >= bottom) && (from <= top || to <= top)) edges.push(at);
  }
  return edges;
}

/**
 * The columns of a row that a ring winds around. Those on its edges are taken out of `score`.
 * The cross product falls steadily along a row, rounding included, so a search finds the solver's own verdicts.
 */
function scanRing(
  ring: Float64Array,
  edges: readonly number[],
  y: number,
  lattice: Lattice,
  score: Step[],
): number[] {
  const winding: Step[] = [];
  for (const at of edges) {
    const next = (at + 2) % ring.length;
    const [py, qy] = [ring[at + 1]!, ring[next + 1]!];
    if (y < Math.min(py, qy) || y > Math.max(py, qy)) continue;
    const [px, qx] = [ring[at]!, ring[next]!];
    const [left, right] = [Math.min(px, qx), Math.max(px, qx)];
    const sense = qy < py ? -1 : 1;
    const side = (i: number): number =>
      sense * ((qx - px) * (y - py) - (lattice.centre(0, i) - px) * (qy - py));
    const start = Math.floor(lattice.inCells(0, left)) - 1;
    const end = Math.ceil(lattice.inCells(0, right)) + 1;
    if (y < Math.max(py, qy)) winding.push([firstWhere(start, end, (i) => !(side(i) > 0)), sense]);
    const firstOn = firstWhere(start, end, (i) => side(i) <= onEdge && lattice.centre(0, i) >= left);
    const pastOn = firstWhere(firstOn, end, (i) => side(i) < -onEdge || lattice.centre(0, i) > right);
    if (firstOn < pastOn) score.push([firstOn, -1], [pastOn, 1]);
  }
  return runsWhere(winding, (count) => count !== 0);
}

/** For each of some rows, the columns inside a footprint, as start and end (exclusive) in turn. */
export function scanRows(
  { exterior, holes }: Footprint,
  lattice: Lattice,
  firstRow: number,
  rowCount: number,
  meter: Meter,
): number[][] {
  const rings = [exterior, ...holes];
  const isEverywhere = rings.every((ring) => ring.length === 0);
  if (exterior.length < 6)
    return Array.from({ length: rowCount }, () => (isEverywhere ? [0, lattice.cells[0]] : []));
  const [bottom, top] = [lattice.centre(1, firstRow), lattice.centre(1, firstRow + rowCount - 1)];
  const nearby = rings
    .map((ring, at) => ({ ring, edges: edgesWithin(ring, bottom, top), sign: at === 0 ? 1 : -1 }))
    .filter(({ edges }) => edges.length > 0);
  meter.spend(rings.reduce((sum, ring) => sum + ring.length, 0));
  return Array.from({ length: rowCount }, (_, row) => {
    // The exterior scores 1, and every hole and edge -1.
    const score: Step[] = [];
    for (const { ring, edges, sign } of nearby) {
      meter.spend(20 * edges.length);
      const ends = scanRing(ring, edges, lattice.centre(1, firstRow + row), lattice, score);
      ends.forEach((column, at) => score.push([column, at % 2 === 0 ? sign : -sign]));
    }
    return runsWhere(score, (count) => count === 1);
  });
}
