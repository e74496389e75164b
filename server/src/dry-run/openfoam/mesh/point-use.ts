import {
  divided,
  leaf,
  splitCell,
  splitChildren,
  splitFacets,
  splitLattice,
  splitSize,
  type AdaptiveMesh,
} from "./adaptive-mesh.ts";
import { groupPairs, listAt, Pairs } from "./arrays.ts";
import { none, unsigned } from "./base-mesh.ts";
import { standing } from "./neighbours.ts";

// A cell uses its corners and the hanging points that finer cells have put on its faces and edges.

/** For each point, the finest level that a split has brought to it; zero where none has. */
function depthOfPoints(mesh: AdaptiveMesh): Uint8Array {
  const { splits, patterns, lattices, state, level } = mesh;
  const depth = new Uint8Array(mesh.points.count);
  for (let split = 0; split < patterns.length; split++) {
    const cell = splits[splitSize * split + splitCell]!;
    if (state[cell] !== divided) continue;
    const finer = level[cell]! + 1;
    const start = splits[splitSize * split + splitLattice]!;
    const end = start + patterns[split]!.latticeSize;
    for (let at = start; at < end; at++) if (depth[lattices[at]!]! < finer) depth[lattices[at]!] = finer;
  }
  // Where cyclic patches meet, a point has images of images.
  for (let changed = true; changed;) {
    changed = false;
    for (const images of mesh.points.images.values()) {
      for (const [point, image] of images) {
        if (depth[image]! >= depth[point]!) continue;
        depth[image] = depth[point]!;
        changed = true;
      }
    }
  }
  return depth;
}

/** Pairs of a cell and one of its hanging points, without those that the base mesh lists for its own cells. */
function hangingPoints(mesh: AdaptiveMesh): Int32Array {
  const { base, points, splits, patterns, lattices, state, level, facetCell, facetPatch } = mesh;
  const pairs = new Pairs();
  if (mesh.leafCount === base.cellCount) return pairs.items;
  const depth = mesh.derived(depthOfPoints);
  const addAlong = (cell: number, from: number, to: number): void => {
    const middle = points.findMiddle(from, to);
    if (middle === none || (depth[middle] === 0 && middle >= base.pointCount)) return;
    pairs.add(cell, middle);
    addAlong(cell, from, middle);
    addAlong(cell, middle, to);
  };

  const { cellFaces, cellPoints, faces } = base;
  for (let cell = 0; cell < base.cellCount; cell++) {
    if (state[cell] !== leaf) continue;
    let touched = 0;
    for (let at = cellPoints.starts[cell]!; at < cellPoints.starts[cell + 1]!; at++) {
      touched |= depth[cellPoints.items[at]!]!;
    }
    for (let side = cellFaces.starts[cell]!; touched && side < cellFaces.starts[cell + 1]!; side++) {
      const face = cellFaces.items[side]!;
      const end = faces.starts[unsigned(face) + 1]!;
      for (let at = faces.starts[unsigned(face)]!, from = faces.items[end - 1]!; at < end; at++) {
        const to = faces.items[at]!;
        // Seen from outside, the two faces at an edge run along it in opposite directions.
        if (from < to === face < 0) addAlong(cell, from, to);
        from = to;
      }
    }
  }

  const finest = Math.max(greatest(depth), greatest(base.pointLevel));
  for (let split = 0; split < patterns.length; split++) {
    const record = splitSize * split;
    const parent = splits[record + splitCell]!;
    if (state[parent] !== divided) continue;
    const pattern = patterns[split]!;
    const lattice = splits[record + splitLattice]!;
    for (let side = 0; side < pattern.quarteredSides; side++) {
      const facet = splits[record + splitFacets]! + pattern.facetStarts[side]!;
      const other = facetCell[facet] === none ? none : standing(mesh, facetCell[facet]!);
      if (other === none || level[other]! > level[parent]!) continue;
      const middle = lattices[lattice + pattern.firstSideMiddle + side]!;
      if (middle >= base.pointCount) pairs.add(other, points.imageOf(middle, facetPatch[facet]!));
    }
    if (level[parent]! + 1 >= finest) continue;
    for (let child = 0; child < pattern.children.length; child++) {
      const cell = splits[record + splitChildren]! + child;
      if (state[cell] !== leaf) continue;
      const { corners, shape } = pattern.children[child]!;
      const { edges } = shape;
      for (let at = 0; at < edges.length; at += 2) {
        addAlong(
          cell,
          lattices[lattice + corners[edges[at]!]!]!,
          lattices[lattice + corners[edges[at + 1]!]!]!,
        );
      }
    }
  }
  return pairs.items;
}

function greatest(levels: Uint8Array): number {
  let most = 0;
  for (let at = 0; at < levels.length; at++) if (levels[at]! > most) most = levels[at]!;
  return most;
}

/** For each point, the plain mean over the cells that use it; NaN where none does. */
export function pointMeans(mesh: AdaptiveMesh, values: Float64Array | Uint8Array): Float64Array {
  const { splits, patterns, lattices, state } = mesh;
  const { starts, items } = mesh.base.cellPoints;
  const sums = new Float64Array(mesh.points.count);
  const counts = new Int32Array(mesh.points.count);
  for (let cell = 0; cell < mesh.base.cellCount; cell++) {
    if (state[cell] !== leaf) continue;
    for (let at = starts[cell]!; at < starts[cell + 1]!; at++) {
      sums[items[at]!]! += values[cell]!;
      counts[items[at]!]!++;
    }
  }
  for (let split = 0; split < patterns.length; split++) {
    const { children } = patterns[split]!;
    const first = splits[splitSize * split + splitChildren]!;
    const lattice = splits[splitSize * split + splitLattice]!;
    for (let child = 0; child < children.length; child++) {
      if (state[first + child] !== leaf) continue;
      const { corners } = children[child]!;
      const value = values[first + child]!;
      for (let at = 0; at < corners.length; at++) {
        const point = lattices[lattice + corners[at]!]!;
        sums[point]! += value;
        counts[point]!++;
      }
    }
  }
  const hanging = mesh.derived(hangingPoints);
  for (let at = 0; at < hanging.length; at += 2) {
    sums[hanging[at + 1]!]! += values[hanging[at]!]!;
    counts[hanging[at + 1]!]!++;
  }
  for (let point = 0; point < sums.length; point++) sums[point]! /= counts[point]!;
  return sums;
}

/** One for each cell that uses a point whose value lies strictly between the limits. */
export function cellsAtPoints(
  mesh: AdaptiveMesh,
  values: Float64Array,
  lower: number,
  upper: number,
): Uint8Array {
  const { splits, patterns, lattices, state } = mesh;
  const { starts, items } = mesh.base.cellPoints;
  const inside = new Uint8Array(values.length);
  for (let point = 0; point < values.length; point++) {
    if (values[point]! > lower && values[point]! < upper) inside[point] = 1;
  }
  const marks = new Uint8Array(mesh.size);
  for (let cell = 0; cell < mesh.base.cellCount; cell++) {
    if (state[cell] !== leaf) continue;
    for (let at = starts[cell]!; at < starts[cell + 1]!; at++) marks[cell]! |= inside[items[at]!]!;
  }
  for (let split = 0; split < patterns.length; split++) {
    const { children } = patterns[split]!;
    const first = splits[splitSize * split + splitChildren]!;
    const lattice = splits[splitSize * split + splitLattice]!;
    for (let child = 0; child < children.length; child++) {
      if (state[first + child] !== leaf) continue;
      const { corners } = children[child]!;
      let at = 0;
      while (at < corners.length && inside[lattices[lattice + corners[at]!]!] === 0) at++;
      if (at < corners.length) marks[first + child] = 1;
    }
  }
  const hanging = mesh.derived(hangingPoints);
  for (let at = 0; at < hanging.length; at += 2) marks[hanging[at]!]! |= inside[hanging[at + 1]!]!;
  return marks;
}

/** Calls `visit` with every cell and each of its corners. A base cell's include its listed hanging points. */
function forEachCorner(mesh: AdaptiveMesh, visit: (cell: number, point: number) => void): void {
  const { base, splits, lattices, state } = mesh;
  for (let cell = 0; cell < base.cellCount; cell++) {
    if (state[cell] === leaf) for (const point of listAt(base.cellPoints, cell)) visit(cell, point);
  }
  mesh.patterns.forEach(({ children }, split) => {
    const first = splits[splitSize * split + splitChildren]!;
    const lattice = splits[splitSize * split + splitLattice]!;
    for (let child = 0; child < children.length; child++) {
      if (state[first + child] !== leaf) continue;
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
