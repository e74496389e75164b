import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { geometryOf } from "../mesh/geometry.ts";
import { leaves } from "../mesh/neighbours.ts";
import { curlMagnitudes, gradientMagnitudes, type Field } from "./field.ts";
import type { Region } from "./regions.ts";

/** The `refinementControls` of `dynamicRefineBalancedFvMesh`. */
export interface RefinementControls {
  /** The gradient of a scalar field, or the curl of a vector field. */
  readonly terms: readonly { readonly field: Field; readonly weight: number; readonly maxLevel: number }[];
  readonly regions: readonly { readonly region: Region; readonly minLevel: number }[];
  readonly lowerRefineLevel: number;
  readonly unrefineLevel: number;
}

/** The field that the class calls `internalRefinementField`. */
export function controlField(mesh: AdaptiveMesh, controls: RefinementControls): Float64Array {
  const { terms, regions, lowerRefineLevel, unrefineLevel } = controls;
  // A value that neither refines a cell nor lets it merge.
  const holding = (lowerRefineLevel + unrefineLevel) / 2;
  const values = new Float64Array(mesh.size);
  const raise = (valueOf: (cell: number) => number): void => {
    for (const cell of mesh.derived(leaves)) values[cell] = Math.max(values[cell]!, valueOf(cell));
  };
  for (const { field, weight, maxLevel } of terms) {
    const sizes = field.length === 1 ? gradientMagnitudes(mesh, field[0]!) : curlMagnitudes(mesh, field);
    const { cells } = geometryOf(mesh);
    raise((cell) => {
      const value = weight * sizes[cell]! * Math.cbrt(cells[4 * cell + 3]!);
      return mesh.level[cell]! >= maxLevel ? Math.min(value, holding) : value;
    });
  }
  for (const { region, minLevel } of regions) {
    const inside = region(mesh);
    raise((cell) => {
      if (inside[cell] === 0 || mesh.level[cell]! > minLevel) return 0;
      return mesh.level[cell] === minLevel ? holding : lowerRefineLevel + 1;
    });
  }
  return values;
}
