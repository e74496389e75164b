import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { ownLibrary } from "../../../schema/openfoam/libraries.ts";
import { specialModels } from "../../../schema/openfoam/solvers/turbulence-models.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "./runs.ts";

const unavailable: DiagnosticKind = {
  code: "solver/model",
  severity: "error",
  summary: "A turbulence model exists, but not for this solver.",
  explanation:
    "Each solver links one family of models. `buoyantKEpsilon` is for compressible solvers only, several " +
    "low-Reynolds models for incompressible ones only, and the models of dispersed phases for Euler solvers.",
};

export const unavailableModel = ruleForRuns([unavailable], ({ setup, solver }, report) => {
  const document = setup.turbulenceFile;
  if (!solver.flow || !document || ownLibrary(setup.foamCase)) return;
  const { type, model, entry } = setup.turbulence;
  const simulationType = document.dictionary.get("simulationType");
  const family = solver.flow.thermal ? "compressible" : "incompressible";
  const isSinglePhase = solver.material === "viscosity" || solver.material === "thermo";
  const isOfOtherFamily = isSinglePhase && (model?.only ?? family) !== family;
  const isSpecial = isSinglePhase && type && specialModels[type].includes(nameOf(entry) ?? "");
  const lacksPhases = isSinglePhase && nameOf(simulationType) === "twoPhaseTransport";
  const culprit = lacksPhases ? simulationType : (isOfOtherFamily || isSpecial) && entry;
  if (!culprit) return;
  report(
    unavailable,
    valueOrigin(culprit),
    `${nameOf(culprit)} is for other solvers. ${solver.name} does not have it, and stops.`,
    {
      severity: fatalInFile(setup.foamCase, document.name),
    },
  );
});
