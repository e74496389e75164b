import { asName, itemsOf } from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { files } from "../../../schema/openfoam/solvers/parts.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "./runs.ts";

const missing: DiagnosticKind = {
  code: "solver/missing-phase",
  severity: "error",
  summary: "A phase has no block of properties.",
  explanation:
    "Each name in `phases` needs a block of the same name, with the phase's viscosity and density.",
};

export const missingPhases = ruleForRuns([missing], ({ setup, solver }, report) => {
  const document = solver.material === "twoPhases" ? setup.properties(files.phases) : undefined;
  if (document?.name !== "transportProperties" || document.dictionary.incomplete) return;
  const { dictionary } = document;
  const spare = dictionary.entries.filter((entry) => entry.dictionary && !setup.phases?.includes(entry.key));
  for (const item of itemsOf(dictionary.get("phases")) ?? []) {
    const phase = asName(item);
    if (phase === undefined || dictionary.block(phase)) continue;
    const meant = nearest(
      phase,
      spare.map(({ key }) => key),
    );
    const advice = meant ? ` The block ${meant} is spelt differently.` : "";
    report(
      missing,
      item.origin,
      `There is no block ${phase} with this phase's properties, so ${solver.name} stops.${advice}`,
      {
        severity: fatalInFile(setup.foamCase, document.name),
      },
    );
  }
});
