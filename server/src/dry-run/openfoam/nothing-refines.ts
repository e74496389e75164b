import { counted, formatCount } from "../figures.ts";
import type { AdaptiveMesh } from "./mesh/adaptive-mesh.ts";
import type { Plan } from "./read/plan.ts";
import type { History } from "./simulate.ts";

/** Why a run split no cell, as a clause; nothing if it did split one, or had no chance to. */
export function whyNothingRefines(
  { switchedOff, maxCells, maxLevel }: Plan,
  { engine, explanations }: ReturnType<Plan["build"]>,
  mesh: AdaptiveMesh,
  { steps, ending }: History,
): string | undefined {
  if (steps.length === 0 || ending.kind === "stopped" || steps.some(({ split }) => split.length > 0))
    return undefined;
  if (switchedOff) return switchedOff;
  if (maxLevel === 0) return "maxRefinement is 0";
  const searches = engine.search(mesh);
  const picked = searches.reduce((most, { picked }) => Math.max(most, picked), 0);
  if (picked === 0) {
    if (!searches.every(({ range }) => range.every(Number.isFinite)))
      return "the field holds values so large that the error estimate overflows";
    return searches.map((search, at) => explanations[at]!(search)).join("; ") || "errorEstimators is empty";
  }
  if (!steps.some(({ wasDue }) => wasDue))
    return `no refinement is due in the first ${counted(steps.length, "step")}; see refineInterval`;
  if (mesh.leafCount >= maxCells)
    return `the mesh starts with ${formatCount(mesh.leafCount)} cells, which is not below maxCells ${maxCells}`;
  const limit = Number.isFinite(maxLevel) ? `maxRefinement ${maxLevel}` : "its size limit";
  return `the thresholds pick ${counted(picked, "cell")}, but each is at ${limit} already, or is protected by its shape or by protectedPatches`;
}
