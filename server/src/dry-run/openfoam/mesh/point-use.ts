import { Split, State, type AdaptiveMesh } from "./adaptive-mesh.ts";
import { groupPairs, listAt, Pairs } from "./arrays.ts";
import { depthOfPoints, hangingPoints } from "./hanging-points.ts";

// A cell uses its corners and the hanging points that finer cells have put on its faces and edges.
// Each long loop has a function to itself, which the runtime then compiles once and early.

type Sums = Float64Array | Uint16Array;

function holdsOnlyZerosAndOnes(values: Float64Array, length: number): boolean {
  let cell = 0;
  while (cell < length && (values[cell] === 0 || values[cell] === 1)) cell++;
  return cell === length;
}

function sumOverRoots(
  { base, state }: AdaptiveMesh,
  values: Float64Array,
  sums: Sums,
  counts: Uint16Array,
): void {
  const { starts, items } = base.cellPoints;
  for (let cell = 0; cell < base.cellCount; cell++) {
    if (state[cell] !== State.leaf) continue;
    for (let at = starts[cell]!; at < starts[cell + 1]!; at++) {
      sums[items[at]!]! += values[cell]!;
      counts[items[at]!]!++;
    }
  }
}

function sumOverSplit(
  mesh: AdaptiveMesh,
  split: number,
  values: Float64Array,
  sums: Sums,
  counts: Uint16Array,
): void {
  const { splits, lattices, state } = mesh;
  const { children, uses } = mesh.patterns[split]!;
  const first = splits[Split.size * split + Split.children]!;
  const lattice = splits[Split.size * split + Split.lattice]!;
  const shared = values[first]!;
  let alike = 0;
  while (alike < children.length && state[first + alike] === State.leaf && values[first + alike] === shared)
    alike++;
  // A short fraction such as 0 or 1 multiplies to just what the solver gets by adding.
  if (alike === children.length && Math.fround(shared) === shared) {
    for (let at = 0; at < uses.length; at++) {
      const point = lattices[lattice + at]!;
      sums[point]! += shared * uses[at]!;
      counts[point]! += uses[at]!;
    }
    return;
  }
  for (let child = 0; child < children.length; child++) {
    if (state[first + child] !== State.leaf) continue;
    const { corners } = children[child]!;
    for (let at = 0; at < corners.length; at++) {
      const point = lattices[lattice + corners[at]!]!;
      sums[point]! += values[first + child]!;
      counts[point]!++;
    }
  }
}

function sumOverPairs(pairs: Int32Array, values: Float64Array, sums: Sums, counts: Uint16Array): void {
  for (let at = 0; at < pairs.length; at += 2) {
    sums[pairs[at + 1]!]! += values[pairs[at]!]!;
    counts[pairs[at + 1]!]!++;
  }
}

function meansBetween(sums: Sums, counts: Uint16Array, lower: number, upper: number): Uint8Array {
  const marks = new Uint8Array(sums.length);
  for (let point = 0; point < sums.length; point++) {
    const mean = sums[point]! / counts[point]!;
    if (mean > lower && mean < upper) marks[point] = 1;
  }
  return marks;
}

/** One for each point where the plain mean over the cells that use it lies strictly between the limits. */
export function pointsBetween(
  mesh: AdaptiveMesh,
  values: Float64Array,
  lower: number,
  upper: number,
): Uint8Array {
  const counts = new Uint16Array(mesh.points.count);
  // Fresh memory is the dearest part, and a field from setFields needs only a quarter of it.
  const sums = new (holdsOnlyZerosAndOnes(values, mesh.size) ? Uint16Array : Float64Array)(counts.length);
  sumOverRoots(mesh, values, sums, counts);
  for (let split = 0; split < mesh.patterns.length; split++) sumOverSplit(mesh, split, values, sums, counts);
  sumOverPairs(mesh.derived(hangingPoints), values, sums, counts);
  return meansBetween(sums, counts, lower, upper);
}

function markRoots({ base }: AdaptiveMesh, points: Uint8Array, marks: Uint8Array): void {
  const { starts, items } = base.cellPoints;
  for (let cell = 0; cell < base.cellCount; cell++) {
    for (let at = starts[cell]!; at < starts[cell + 1]!; at++) marks[cell]! |= points[items[at]!]!;
  }
}

function markChildren(
  { splits, patterns, lattices }: AdaptiveMesh,
  split: number,
  points: Uint8Array,
  marks: Uint8Array,
): void {
  const { children, latticeSize } = patterns[split]!;
  const first = splits[Split.size * split + Split.children]!;
  const lattice = splits[Split.size * split + Split.lattice]!;
  let any = 0;
  for (let at = lattice; at < lattice + latticeSize && any === 0; at++) any = points[lattices[at]!]!;
  for (let child = 0; any === 1 && child < children.length; child++) {
    const { corners } = children[child]!;
    let mark = 0;
    for (let at = 0; at < corners.length && mark === 0; at++)
      mark = points[lattices[lattice + corners[at]!]!]!;
    marks[first + child] = mark;
  }
}

function markPairs(pairs: Int32Array, points: Uint8Array, marks: Uint8Array): void {
  for (let at = 0; at < pairs.length; at += 2) marks[pairs[at]!]! |= points[pairs[at + 1]!]!;
}

/** One for each cell that uses a marked point. Only what it says of leaves has meaning. */
export function cellsAtPoints(mesh: AdaptiveMesh, points: Uint8Array): Uint8Array {
  const marks = new Uint8Array(mesh.size);
  markRoots(mesh, points, marks);
  for (let split = 0; split < mesh.patterns.length; split++) markChildren(mesh, split, points, marks);
  markPairs(mesh.derived(hangingPoints), points, marks);
  return marks;
}

/** Calls `visit` with every cell and each of its corners. A base cell's include its listed hanging points. */
function forEachCorner(mesh: AdaptiveMesh, visit: (cell: number, point: number) => void): void {
  const { base, splits, lattices, state } = mesh;
  for (let cell = 0; cell < base.cellCount; cell++) {
    if (state[cell] === State.leaf) for (const point of listAt(base.cellPoints, cell)) visit(cell, point);
  }
  mesh.patterns.forEach(({ children }, split) => {
    const first = splits[Split.size * split + Split.children]!;
    const lattice = splits[Split.size * split + Split.lattice]!;
    for (let child = 0; child < children.length; child++) {
      if (state[first + child] !== State.leaf) continue;
      const { corners } = children[child]!;
      for (let at = 0; at < corners.length; at++) visit(first + child, lattices[lattice + corners[at]!]!);
    }
  });
}

/** Cells of different levels that share an edge, each pair as the finer and then the coarser. */
export function edgeJumps(mesh: AdaptiveMesh): Int32Array {
  const { base, level } = mesh;
  const depth = mesh.derived(depthOfPoints);
  // A finer cell at an edge has a corner in its middle. In a flat mesh every corner is an edge from front to back.
  const coarseUses = new Pairs();
  const hanging = mesh.derived(hangingPoints);
  for (let at = 0; at < hanging.length; at += 2) coarseUses.add(hanging[at + 1]!, hanging[at]!);
  forEachCorner(mesh, (cell, point) => {
    const isHanging = point < base.pointCount && base.pointLevel[point]! > level[cell]!;
    const meetsFiner = mesh.flat && (depth[point]! > level[cell]! || point < base.pointCount);
    if (isHanging || meetsFiner) coarseUses.add(point, cell);
  });
  const { starts, items } = groupPairs(coarseUses.items, mesh.points.count);
  const pairs = new Pairs();
  forEachCorner(mesh, (cell, point) => {
    for (let at = starts[point]!; at < starts[point + 1]!; at++) {
      if (level[items[at]!]! < level[cell]!) pairs.add(cell, items[at]!);
    }
  });
  return pairs.items;
}
