import { firstWhere } from "../../../geometry/first-where.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { Footprint } from "../plan.ts";

/** A centre is on an edge where the solver's cross product is no larger than this. */
const onEdge = 1e-12;

/** A change of 1 or -1 in some count along a row, from a column on, packed into a number that sorts by column. */
type Step = number;

const stepAt = (column: number, change: number): Step => 2 * column + (change > 0 ? 1 : 0);

/** The columns where the running count passes a test, as start and end (exclusive) in turn. */
function runsWhere(steps: Step[], passes: (count: number) => boolean): number[] {
  steps.sort((a, b) => a - b);
  const ends: number[] = [];
  for (let at = 0, count = 0; at < steps.length; at++) {
    const column = steps[at]! >> 1;
    count += steps[at]! & 1 ? 1 : -1;
    const isLastHere = at === steps.length - 1 || steps[at + 1]! >> 1 !== column;
    if (isLastHere && passes(count) !== (ends.length % 2 === 1)) ends.push(column);
  }
  return ends;
}

/**
 * Adds where one edge changes the winding number along a row, and takes the centres on it out of `score`.
 * The cross product falls steadily along a row, rounding included, so a search finds the solver's own verdicts.
 */
function crossEdge(
  ring: Float64Array,
  at: number,
  y: number,
  lattice: Lattice,
  winding: Step[],
  score: Step[],
): void {
  const px = ring[at]!;
  const py = ring[at + 1]!;
  const qx = ring[(at + 2) % ring.length]!;
  const qy = ring[(at + 3) % ring.length]!;
  const sense = qy < py ? -1 : 1;
  const side = (i: number): number =>
    sense * ((qx - px) * (y - py) - (lattice.centre(0, i) - px) * (qy - py));
  const start = Math.floor(lattice.inCells(0, Math.min(px, qx))) - 1;
  const end = Math.ceil(lattice.inCells(0, Math.max(px, qx))) + 1;
  const near = firstWhere(start, end, (i) => !(side(i) > onEdge));
  let crossing = near;
  if (side(near) >= -onEdge) {
    crossing = firstWhere(near, end, (i) => !(side(i) > 0));
    const firstOn = firstWhere(near, end, (i) => lattice.centre(0, i) >= Math.min(px, qx));
    const pastOn = firstWhere(
      firstOn,
      end,
      (i) => side(i) < -onEdge || lattice.centre(0, i) > Math.max(px, qx),
    );
    if (firstOn < pastOn) score.push(stepAt(firstOn, -1), stepAt(pastOn, 1));
  }
  if (y < Math.max(py, qy)) winding.push(stepAt(crossing, sense));
}

const spans = (ring: Float64Array, at: number, bottom: number, top: number): boolean =>
  Math.max(ring[at + 1]!, ring[(at + 3) % ring.length]!) >= bottom &&
  Math.min(ring[at + 1]!, ring[(at + 3) % ring.length]!) <= top;

/** The starts, as offsets into the ring, of the edges that reach into a range of y. */
function edgesWithin(ring: Float64Array, bottom: number, top: number): number[] {
  const edges: number[] = [];
  for (let at = 0; at < ring.length; at += 2) if (spans(ring, at, bottom, top)) edges.push(at);
  return edges;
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
  const bottom = lattice.centre(1, firstRow);
  const top = lattice.centre(1, firstRow + rowCount - 1);
  const nearby = rings
    .map((ring, at) => ({ ring, edges: edgesWithin(ring, bottom, top), sign: at === 0 ? 1 : -1 }))
    .filter(({ edges }) => edges.length > 0);
  meter.spend(rings.reduce((sum, ring) => sum + ring.length, 0));
  return Array.from({ length: rowCount }, (_, row) => {
    // The exterior scores 1, and every hole and edge -1.
    const score: Step[] = [];
    const y = lattice.centre(1, firstRow + row);
    nearby.forEach(({ ring, edges, sign }) => {
      meter.spend(20 * edges.length);
      const winding: Step[] = [];
      edges.forEach((at) => spans(ring, at, y, y) && crossEdge(ring, at, y, lattice, winding, score));
      const ends = runsWhere(winding, (count) => count !== 0);
      ends.forEach((column, at) => score.push(stepAt(column, at % 2 === 0 ? sign : -sign)));
    });
    return runsWhere(score, (count) => count === 1);
  });
}
