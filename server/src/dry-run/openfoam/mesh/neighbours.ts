import { Split, State, type AdaptiveMesh } from "./adaptive-mesh.ts";
import { Pairs } from "./arrays.ts";
import { none } from "./base-mesh.ts";

// Each of these is meant for `AdaptiveMesh.derived`. Pairs of cells are stored one after the other.

/** The cells of the mesh, in ascending order. */
export function leaves({ state, size, leafCount }: AdaptiveMesh): Int32Array {
  const cells = new Int32Array(leafCount);
  for (let cell = 0, count = 0; cell < size; cell++) if (state[cell] === State.leaf) cells[count++] = cell;
  return cells;
}

/** The cell that takes a cell's place at present: itself, or the ancestor that it was merged into. */
export function standing(mesh: AdaptiveMesh, cell: number): number {
  while (mesh.state[cell] === State.dormant) cell = mesh.parentOf(cell);
  return cell;
}

function pairsAcrossFaces(mesh: AdaptiveMesh, wanted: "all" | "jumps" | "cyclic"): Int32Array {
  const { state, level, splits, patterns, facetCell } = mesh;
  const { owner, neighbour, facePatch } = mesh.base;
  const [jumpsOnly, cyclicOnly] = [wanted === "jumps", wanted === "cyclic"];
  const pairs = new Pairs(wanted === "all" ? 4 * mesh.leafCount : 8 * patterns.length);
  const baseFaces = jumpsOnly && mesh.base.isOnOneLevel ? 0 : owner.length;
  for (let face = 0; face < baseFaces; face++) {
    const cell = owner[face]!;
    const other = neighbour[face]!;
    if (other === none || state[cell] !== State.leaf || state[other] !== State.leaf) continue;
    if (facePatch[face] === none ? cyclicOnly : cell >= other) continue;
    if (level[cell]! < level[other]!) pairs.add(other, cell);
    else if (!jumpsOnly || level[cell]! > level[other]!) pairs.add(cell, other);
  }
  for (let split = 0; split < patterns.length; split++) {
    if (state[splits[Split.size * split + Split.cell]!] !== State.divided) continue;
    const { siblings, facetChild } = patterns[split]!;
    const first = splits[Split.size * split + Split.children]!;
    const facets = splits[Split.size * split + Split.facets]!;
    for (let at = 0; wanted === "all" && at < siblings.length; at += 2) {
      const cell = first + siblings[at]!;
      const other = first + siblings[at + 1]!;
      if (state[cell] === State.leaf && state[other] === State.leaf) pairs.add(cell, other);
    }
    for (let facet = 0; facet < facetChild.length; facet++) {
      const cell = first + facetChild[facet]!;
      let other = facetCell[facets + facet]!;
      if (other === none || state[cell] !== State.leaf || (cyclicOnly && mesh.patchAt(split, facet) === none))
        continue;
      if (state[other] === State.dormant) other = standing(mesh, other);
      if (state[other] !== State.leaf) continue;
      if (level[other]! < level[cell]! || (other < cell && !jumpsOnly)) pairs.add(cell, other);
    }
  }
  return pairs.items;
}

/** The two cells of every inner or cyclic face. */
export const facePairs = (mesh: AdaptiveMesh): Int32Array => pairsAcrossFaces(mesh, "all");

/** The faces between levels, each as its finer cell and then its coarser. */
export const faceJumps = (mesh: AdaptiveMesh): Int32Array => pairsAcrossFaces(mesh, "jumps");

export const cyclicPairs = (mesh: AdaptiveMesh): Int32Array => pairsAcrossFaces(mesh, "cyclic");

/** One for each cell with a face on one of the patches. */
export function cellsOnPatches(mesh: AdaptiveMesh, patches: readonly number[]): Uint8Array {
  const { base, splits, patterns } = mesh;
  const marks = new Uint8Array(mesh.size);
  if (patches.length === 0) return marks;
  const isWanted = base.patches.map((_, patch) => patches.includes(patch));
  for (const patch of patches) {
    const { start, count } = base.patches[patch]!;
    for (let face = start; face < start + count; face++) marks[base.owner[face]!] = 1;
  }
  patterns.forEach(({ facetChild }, split) => {
    const first = splits[Split.size * split + Split.children]!;
    for (let facet = 0; facet < facetChild.length; facet++) {
      const patch = mesh.patchAt(split, facet);
      if (patch !== none && isWanted[patch]) marks[first + facetChild[facet]!] = 1;
    }
  });
  return marks;
}
