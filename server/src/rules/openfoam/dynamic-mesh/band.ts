import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { refinementsOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";

const emptyBand: DiagnosticKind = {
  code: "refinement/empty-band",
  severity: "warning",
  summary: "No value can lie in the band, so no cell is refined.",
  explanation:
    "A cell is split where its value is strictly between `lowerRefineLevel` and `upperRefineLevel`. The solver " +
    "runs on in silence when the lower is not below the upper, when the band lies outside 0 to 1 for a phase " +
    "fraction, or when it starts at 0.5 or more for blastAMR's `delta`, whose estimate is clipped to 0.5.",
};

const overridden: DiagnosticKind = {
  code: "refinement/unrefine-level",
  severity: "warning",
  summary: "In blastAMR, the merging thresholds cut into the band.",
  explanation:
    "blastAMR tests for merging first, and never splits a cell whose estimate is below `unrefineLevel` or above " +
    "`upperUnrefineLevel`. So `unrefineLevel 10`, which is usual with `dynamicRefineFvMesh`, blocks all " +
    "refinement. Keep `unrefineLevel` at or below `lowerRefineLevel`.",
};

const deltaCeiling = 0.5;

/** The greatest value that is compared with the band, and why, where we know one. The least is then 0. */
function ceilingOf(block: BoundBlock): [number, string] | undefined {
  const estimator = block.value("errorEstimator");
  if (estimator === "delta")
    return [deltaCeiling, `The estimate of delta lies between 0 and ${deltaCeiling}`];
  const field = block.value(estimator === "fieldValue" ? "fieldName" : "field");
  return typeof field === "string" && field.startsWith("alpha.")
    ? [1, `${field} lies between 0 and 1`]
    : undefined;
}

/** The key to edit and the reason, where no cell can be selected. */
function emptiness(block: BoundBlock, lowerKey: string, upperKey: string): [string, string] | undefined {
  const [lower, upper] = [numberIn(block, lowerKey), numberIn(block, upperKey)];
  const ceiling = ceilingOf(block);
  if (ceiling && lower !== undefined && lower >= ceiling[0]) return [lowerKey, ceiling[1]];
  if (lower !== undefined && upper !== undefined && upper <= lower)
    return [upperKey, `${upperKey} is not above ${lowerKey}, ${lower}`];
  return ceiling && upper !== undefined && upper <= 0 ? [upperKey, ceiling[1]] : undefined;
}

export const band: Rule<FoamCase> = {
  kinds: [emptyBand, overridden],
  check(foamCase, report) {
    for (const { engine, criteria } of refinementsOf(foamCase)) {
      for (const block of criteria) {
        const isRelative = block.value("errorEstimator") === "gradientRange";
        const fault = isRelative ? undefined : emptiness(block, "lowerRefineLevel", "upperRefineLevel");
        if (fault) report(emptyBand, valueAt(block, fault[0]), `${fault[1]}, so no cell is refined.`);
        if (fault || engine !== "blastAMR") continue;

        const [splitKey, mergeKey] = isRelative
          ? ["refineThreshold", "unrefineThreshold"]
          : ["lowerRefineLevel", "unrefineLevel"];
        const [split, merge] = [numberIn(block, splitKey), numberIn(block, mergeKey)];
        const upperMerge = isRelative ? undefined : numberIn(block, "upperUnrefineLevel");
        if (split === undefined || block.value("errorEstimator") === "coded") continue;
        if (merge !== undefined && merge > split && block.entry(mergeKey)) {
          const top = Math.min(
            ceilingOf(block)?.[0] ?? Infinity,
            isRelative ? 1 : (numberIn(block, "upperRefineLevel") ?? Infinity),
          );
          const at = valueAt(block, mergeKey);
          const consequence =
            merge > top ? "no cell is refined" : `refinement starts at ${merge}, not at ${split}`;
          report(
            overridden,
            at,
            `blastAMR never splits a cell below ${mergeKey}, so ${consequence}. Keep it at or below ${splitKey}.`,
            { fixes: [replaceWith(at, String(split))] },
          );
        } else if (upperMerge !== undefined && upperMerge <= split) {
          report(
            overridden,
            valueAt(block, "upperUnrefineLevel"),
            `blastAMR never splits a cell above upperUnrefineLevel, and the band starts at ${split}, so no cell is refined.`,
          );
        }
      }
    }
  },
};
