import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { blockIn, refinementsOf, type Refinement } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";
import { isAttempted } from "../options/strays.ts";
import { fatalIn, inWords } from "../options/subject.ts";

const ignoredCriterion: DiagnosticKind = {
  code: "refinement/ignored-criterion",
  severity: "warning",
  summary: "A refinement criterion is set up, but another is used.",
  explanation:
    "With `refinementRegions`, the `field` and levels beside it are not read. In meshBalancing, " +
    "`refinementControls` builds the field `internalRefinementField`, which acts only if `field` names it, and " +
    "exists only if `enableRefinementControl` is on. In blastAMR, `minDx` is read only without `maxRefinement`.",
};

const brokenEstimator: DiagnosticKind = {
  code: "refinement/estimator",
  severity: "warning",
  summary: "An error estimator cannot start in the published blastAMR.",
  explanation:
    "`scaledDelta` and `multicomponent` try to read their own scratch field from disk and stop with a " +
    "missing-file error; no corrected revision is known. `cellSize` needs a key `type`, which in a " +
    "`loadBalancedAMR` entry is taken by the function object. If your copy is patched, turn this rule off.",
};

const ownField = "internalRefinementField";

function checkControls({ owner, settings }: Refinement, report: Report): void {
  const controls = blockIn(owner, "refinementControls");
  const [isOn, field] = [
    controls ? controls.value("enableRefinementControl") : false,
    settings.value("field"),
  ];
  const isMisspelt = isAttempted(owner, "refinementControls");
  if (field === undefined || isOn === undefined || isMisspelt || owner.dictionary.incomplete) return;
  const at = valueAt(settings, "field");
  if (isOn && field !== ownField) {
    report(ignoredCriterion, at, `refinementControls has no effect unless field is ${ownField}.`, {
      fixes: [replaceWith(at, ownField)],
    });
  } else if (!isOn && field === ownField) {
    report(
      ignoredCriterion,
      at,
      `${ownField} exists only with enableRefinementControl on in refinementControls, so the solver stops.`,
      { severity: fatalIn(settings) },
    );
  }
}

function checkEstimators({ owner, settings, criteria }: Refinement, report: Report): void {
  for (const block of new Set([settings, ...criteria])) {
    const name = block.selections.find(({ entry }) => entry?.key === "errorEstimator")?.name;
    if (name === "scaledDelta" || name === "multicomponent") {
      report(
        brokenEstimator,
        valueAt(block, "errorEstimator"),
        `In the published blastAMR, ${name} stops at the first step with a missing-file error.`,
      );
    } else if (name === "cellSize" && block === owner && owner.value("type") === "loadBalancedAMR") {
      report(
        brokenEstimator,
        valueAt(block, "errorEstimator"),
        "cellSize reads the key type, which here names the function object, so it cannot start. Use adaptiveFvMesh.",
      );
    }
    const minDx = name !== "cellSize" && block.entry("maxRefinement") && block.entry("minDx");
    if (minDx) report(ignoredCriterion, minDx.keyOrigin, "minDx is not read while maxRefinement is given.");
  }
}

export const ineffective: Rule<FoamCase> = {
  kinds: [ignoredCriterion, brokenEstimator],
  check(foamCase, report) {
    for (const refinement of refinementsOf(foamCase)) {
      const { engine, settings, criteria } = refinement;
      if (engine === "blastAMR") checkEstimators(refinement, report);
      if (engine === "dynamicRefineBalancedFvMesh") checkControls(refinement, report);
      if (!blockIn(settings, "refinementRegions") || criteria.includes(settings)) continue;
      const outer = ["field", "lowerRefineLevel", "upperRefineLevel", "maxRefinement", "cellZone"]
        .flatMap((key) => settings.dictionary.literal(key) ?? [])
        .filter((entry) => !settings.document.feedsMacro(entry));
      if (outer[0])
        report(
          ignoredCriterion,
          outer[0].keyOrigin,
          `refinementRegions replaces the ${inWords(outer.map(({ key }) => key))} beside it.`,
        );
    }
  },
};
