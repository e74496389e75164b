import { formatCount } from "../figures.ts";
import { limits, pastLimit } from "./limits.ts";
import type { MeshPlan, Triple } from "./plan.ts";

/** With fewer tags than this, a region may be a sliver that finer cells miss. */
const manyTags = 100_000;
/** How far past a limit the estimate must lie to be trusted. */
const margin = 2;

const product = ([x, y, z]: Triple): number => x * y * z;

/**
 * Stops at once a mesh that is heading far past the limits, as when `amr.max_level` has a digit too many.
 * A region keeps at least its footprint on every finer level that it tags, which gives a low estimate.
 */
export function checkOutlook(
  { taggers, levels }: MeshPlan,
  level: number,
  countByTagger: readonly number[],
): void {
  if (taggers.some(({ operator }) => operator !== "or")) return;
  taggers.forEach(({ maxLevel, regions }, at) => {
    let tags = countByTagger[at]!;
    if (tags < manyTags || regions.some(({ kind }) => kind === "static")) return;
    for (let tagged = level; tagged <= maxLevel && tagged < levels.length - 1; tagged++) {
      const { ratio } = levels[tagged]!;
      const cells = tags * product(ratio);
      const grids = cells / product(levels[tagged + 1]!.maxGridSize);
      const [count, limit, what] =
        grids / limits.gridsPerLevel > cells / limits.cellsPerLevel
          ? [grids, limits.gridsPerLevel, "grids"]
          : [cells, limits.cellsPerLevel, "cells"];
      if (count > margin * limit)
        throw pastLimit(
          `Level ${tagged + 1} would have over ${formatCount(Number((count / margin).toPrecision(2)))} ${what}`,
          limit,
        );
      tags *= ratio[0] * ratio[1];
    }
  });
}
