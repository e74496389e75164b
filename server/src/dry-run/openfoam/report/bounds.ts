import { irregularCells, nonHexahedra } from "../engines/protection.ts";
import { leaves } from "../mesh/neighbours.ts";
import type { Prediction } from "../prediction.ts";

/** The count with every cell refined that may be, as far as `maxCells` allows. Infinite where nothing limits it. */
export function mostCells({ mesh, plan }: Prediction): number {
  const { base } = mesh;
  const barred = new Set(plan.splitsPolyhedra ? irregularCells(mesh) : nonHexahedra(mesh));
  const children = mesh.flat ? 4 : 8;
  let [all, afterOneStep] = [0, 0];
  for (const cell of mesh.derived(leaves)) {
    const splits = barred.has(cell) ? 0 : plan.maxLevel - mesh.level[cell]!;
    const points =
      cell < base.cellCount && plan.splitsPolyhedra
        ? base.cellPoints.starts[cell + 1]! - base.cellPoints.starts[cell]!
        : 8;
    const first = splits > 0 ? Math.ceil((points * children) / 8) : 1;
    afterOneStep += first;
    all += first * children ** Math.max(splits - 1, 0);
  }
  // A step that starts just under maxCells may still split every cell.
  return Math.min(all, Math.max(afterOneStep, children * (plan.maxCells - 1)));
}
