import { AdaptiveMesh } from "./adaptive-mesh.ts";
import { BaseMesh, none } from "./base-mesh.ts";
import { coarsen, type Coarsening } from "./coarsen.ts";
import { geometryOf } from "./geometry.ts";
import { rootCell } from "./root-cell.ts";
import { length, minus, vectorAt } from "../../../geometry/vectors.ts";

export interface Forest {
  readonly mesh: AdaptiveMesh;
  /** Our number for each cell of the mesh as it was given. */
  readonly numbers: Int32Array;
}

function upTo(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let at = 0; at < count; at++) numbers[at] = at;
  return numbers;
}

/** Leaves out the families whose parent would not split back into them, as on a snapped surface. */
function reversibleCoarsening(
  fine: BaseMesh,
  level: number,
  flat: boolean,
  merges: Uint8Array,
): (Coarsening & { base: BaseMesh }) | undefined {
  const allowed = merges.slice();
  for (;;) {
    const round = coarsen(fine, level, flat, (cell) => allowed[cell]! > 0);
    if (!round) return undefined;
    const base = new BaseMesh(round.mesh);
    const children = new Int32Array(base.cellCount);
    round.coarseCell.forEach(
      (coarse, cell) => (children[coarse]! += Number(round.outerCorner[cell] !== none)),
    );
    const isSound = children.map((count, coarse) =>
      Number(count === 0 || count === rootCell(base, coarse, flat)?.shape.pattern.children.length),
    );
    if (!isSound.includes(0)) return { ...round, base };
    round.coarseCell.forEach((coarse, cell) => (allowed[cell]! *= isSound[coarse]!));
  }
}

/** Splits again what one coarsening merged. Gives the finer cells' numbers, or nothing if they do not come out the same. */
function redo({ mesh, numbers }: Forest, { coarseCell, outerCorner }: Coarsening): Int32Array | undefined {
  const parents = new Int32Array(
    new Set(coarseCell.filter((_, cell) => outerCorner[cell] !== none).map((coarse) => numbers[coarse]!)),
  );
  mesh.split(parents);
  const { positions } = geometryOf(mesh);
  const finer = coarseCell.map((coarse, cell) => {
    const parent = numbers[coarse]!;
    if (outerCorner[cell] === none) return parent;
    const corner = vectorAt(positions, 3 * outerCorner[cell]!);
    const distances = Array.from({ length: mesh.childCount(parent) }, (_, child) =>
      Math.min(
        ...Array.from(mesh.cornersOfChild(parent, child), (point) =>
          length(minus(vectorAt(positions, 3 * point), corner)),
        ),
      ),
    );
    return mesh.firstChild(parent) + distances.indexOf(Math.min(...distances));
  });
  return new Set(finer).size === finer.length ? finer : undefined;
}

/**
 * The forest for a mesh. Where earlier refinement may be undone, `merges` says how often for each cell: the
 * trees then grow from the coarsest cells that could result, and are split back to the mesh that was given.
 */
export function plant(
  base: BaseMesh,
  flat: boolean,
  merges: Uint8Array | undefined,
  tick: () => void,
): Forest {
  const rounds: Coarsening[] = [];
  let coarsest = base;
  for (
    let level = merges ? base.cellLevel.reduce((a, b) => Math.max(a, b)) : 0, left = merges!;
    level > 0;
    level--
  ) {
    tick();
    const round = reversibleCoarsening(coarsest, level, flat, left);
    if (!round) continue;
    const leftAfter = new Uint8Array(round.mesh.cellCount);
    round.coarseCell.forEach(
      (coarse, cell) => (leftAfter[coarse] = left[cell]! - Number(round.outerCorner[cell] !== none)),
    );
    [coarsest, left] = [round.base, leftAfter];
    rounds.unshift(round);
  }
  const mesh = new AdaptiveMesh(coarsest, flat);
  let numbers: Int32Array | undefined = upTo(coarsest.cellCount);
  for (const round of rounds) numbers &&= redo({ mesh, numbers }, round);
  return numbers ? { mesh, numbers } : plant(base, flat, undefined, tick);
}
