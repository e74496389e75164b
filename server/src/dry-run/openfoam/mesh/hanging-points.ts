import { Split, State, type AdaptiveMesh } from "./adaptive-mesh.ts";
import { Pairs } from "./arrays.ts";
import { none, unsigned } from "./base-mesh.ts";
import { standing } from "./neighbours.ts";

function raiseDepths({ splits, patterns, lattices, state, level }: AdaptiveMesh, depth: Uint8Array): void {
  for (let split = 0; split < patterns.length; split++) {
    const cell = splits[Split.size * split + Split.cell]!;
    if (state[cell] !== State.divided) continue;
    const finer = level[cell]! + 1;
    const start = splits[Split.size * split + Split.lattice]!;
    const end = start + patterns[split]!.latticeSize;
    for (let at = start; at < end; at++) if (depth[lattices[at]!]! < finer) depth[lattices[at]!] = finer;
  }
}

/** For each point, the finest level that a split has brought to it; zero where none has. */
export function depthOfPoints(mesh: AdaptiveMesh): Uint8Array {
  const depth = new Uint8Array(mesh.points.count);
  raiseDepths(mesh, depth);
  mesh.points.shareGreatest(depth);
  return depth;
}

class Search {
  readonly pairs: Pairs;
  readonly #depth: Uint8Array;
  /** The base mesh has one level and no hanging points of its own. */
  readonly #startsEven: boolean;

  constructor(private readonly mesh: AdaptiveMesh) {
    this.#depth = mesh.derived(depthOfPoints);
    this.#startsEven = mesh.base.isOnOneLevel && !mesh.points.hasAdopted;
    this.pairs = new Pairs(8 * mesh.patterns.length);
  }

  #along(cell: number, from: number, to: number): void {
    const middle = this.mesh.points.findMiddle(from, to);
    if (middle === none || (this.#depth[middle] === 0 && middle >= this.mesh.base.pointCount)) return;
    this.pairs.add(cell, middle);
    // Only a split two levels down halves the halves.
    if (this.#startsEven && this.#depth[middle]! <= this.mesh.level[cell]! + 1) return;
    this.#along(cell, from, middle);
    this.#along(cell, middle, to);
  }

  #reachesBelow(level: number, points: Int32Array, start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.#depth[points[at]!]! > level) return true;
    return false;
  }

  onEdgesOfRoot(cell: number): void {
    const { cellFaces, cellPoints, faces } = this.mesh.base;
    if (!this.#reachesBelow(0, cellPoints.items, cellPoints.starts[cell]!, cellPoints.starts[cell + 1]!))
      return;
    for (let side = cellFaces.starts[cell]!; side < cellFaces.starts[cell + 1]!; side++) {
      const face = cellFaces.items[side]!;
      const end = faces.starts[unsigned(face) + 1]!;
      for (let at = faces.starts[unsigned(face)]!, from = faces.items[end - 1]!; at < end; at++) {
        const to = faces.items[at]!;
        // Seen from outside, the two faces at an edge run along it in opposite directions.
        if (from < to === face < 0) this.#along(cell, from, to);
        from = to;
      }
    }
  }

  /** The middles of a split's sides hang on the neighbours that have not split. */
  onSidesOf(split: number): void {
    const { mesh } = this;
    const { splits, facetCell, state } = mesh;
    const { quarteredSides, facetStarts, firstSideMiddle } = mesh.patterns[split]!;
    const level = mesh.level[splits[Split.size * split + Split.cell]!]!;
    for (let side = 0; side < quarteredSides; side++) {
      const facet = splits[Split.size * split + Split.facets]! + facetStarts[side]!;
      let other = facetCell[facet]!;
      if (other === none) continue;
      if (state[other] === State.dormant) other = standing(mesh, other);
      if (mesh.level[other]! > level) continue;
      const middle = mesh.lattices[splits[Split.size * split + Split.lattice]! + firstSideMiddle + side]!;
      if (middle >= mesh.base.pointCount)
        this.pairs.add(other, mesh.points.imageOf(middle, mesh.patchAt(split, facetStarts[side]!)));
    }
  }

  onEdgesOfChildren(split: number): void {
    const { splits, lattices, state, level, points } = this.mesh;
    const { children, latticeSize } = this.mesh.patterns[split]!;
    const first = splits[Split.size * split + Split.children]!;
    const lattice = splits[Split.size * split + Split.lattice]!;
    // Both ends of a halved edge are corners of finer cells, unless the base mesh came with its middle.
    const floor = points.hasAdopted ? -1 : level[first]!;
    if (!this.#reachesBelow(floor, lattices, lattice, lattice + latticeSize)) return;
    for (let child = 0; child < children.length; child++) {
      if (state[first + child] !== State.leaf) continue;
      const { corners, shape } = children[child]!;
      for (let at = 0; at < shape.edges.length; at += 2) {
        const from = lattices[lattice + corners[shape.edges[at]!]!]!;
        const to = lattices[lattice + corners[shape.edges[at + 1]!]!]!;
        if (this.#depth[from]! > floor && this.#depth[to]! > floor) this.#along(first + child, from, to);
      }
    }
  }
}

/** Pairs of a cell and one of its hanging points, without those that the base mesh lists for its own cells. */
export function hangingPoints(mesh: AdaptiveMesh): Int32Array {
  const { base, splits, patterns, state, level, finestLevel } = mesh;
  if (mesh.leafCount === base.cellCount) return new Int32Array(0);
  const search = new Search(mesh);
  for (let cell = 0; cell < base.cellCount; cell++)
    if (state[cell] === State.leaf) search.onEdgesOfRoot(cell);
  for (let split = 0; split < patterns.length; split++) {
    const parent = splits[Split.size * split + Split.cell]!;
    if (state[parent] !== State.divided) continue;
    search.onSidesOf(split);
    if (level[parent]! + 1 < finestLevel || mesh.points.hasAdopted) search.onEdgesOfChildren(split);
  }
  return search.pairs.items;
}
