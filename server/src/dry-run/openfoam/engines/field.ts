import type { AdaptiveMesh, CellValues } from "../mesh/adaptive-mesh.ts";
import { none } from "../mesh/base-mesh.ts";
import { geometryOf } from "../mesh/geometry.ts";
import { forEachFace } from "../mesh/measures.ts";

/** One component of a field. */
export interface Component {
  readonly cells: CellValues;
  /** By patch: the value that its condition fixes. Elsewhere a face takes the value of its cell. */
  readonly fixed: readonly (number | undefined)[];
}

export type Field = readonly Component[];

/** The components of a symmetric tensor that stand for two entries each. */
const offDiagonal = [1, 2, 4];

export function magnitudes(mesh: AdaptiveMesh, field: Field): Float64Array {
  if (field.length === 1) return field[0]!.cells.values.subarray(0, mesh.size).map(Math.abs);
  const squares = new Float64Array(mesh.size);
  field.forEach(({ cells: { values } }, component) => {
    const count = field.length === 6 && offDiagonal.includes(component) ? 2 : 1;
    for (let cell = 0; cell < squares.length; cell++) squares[cell]! += count * values[cell]! ** 2;
  });
  return squares.map(Math.sqrt);
}

/** The `Gauss linear` gradient: three numbers for each cell. */
export function gradient(mesh: AdaptiveMesh, { cells: { values }, fixed }: Component): Float64Array {
  const { cells } = geometryOf(mesh);
  const sums = new Float64Array(3 * mesh.size);
  // A cell's area vectors sum to zero, so its own value may be left out, which keeps a uniform field exact.
  forEachFace(mesh, ({ cell, other, patch, area, otherArea, weight }) => {
    const step = (other === none ? (fixed[patch] ?? values[cell]!) : values[other]!) - values[cell]!;
    for (let axis = 0; axis < 3; axis++) {
      sums[3 * cell + axis]! +=
        (area[axis]! * step * (other === none ? 1 : 1 - weight)) / cells[4 * cell + 3]!;
      if (other !== none)
        sums[3 * other + axis]! -= (otherArea[axis]! * step * weight) / cells[4 * other + 3]!;
    }
  });
  return sums;
}

export function gradientMagnitudes(mesh: AdaptiveMesh, component: Component): Float64Array {
  const slopes = gradient(mesh, component);
  return new Float64Array(mesh.size).map((_, cell) =>
    Math.hypot(slopes[3 * cell]!, slopes[3 * cell + 1]!, slopes[3 * cell + 2]!),
  );
}

export function curlMagnitudes(mesh: AdaptiveMesh, field: Field): Float64Array {
  const slopes = field.map((component) => gradient(mesh, component));
  const swirl = (cell: number, a: number, b: number): number =>
    slopes[b]![3 * cell + a]! - slopes[a]![3 * cell + b]!;
  return new Float64Array(mesh.size).map((_, cell) =>
    Math.hypot(swirl(cell, 1, 2), swirl(cell, 2, 0), swirl(cell, 0, 1)),
  );
}
