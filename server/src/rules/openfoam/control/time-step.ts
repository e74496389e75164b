import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { controlsOf } from "../../../schema/openfoam/control/run-span.ts";
import { functionObjectsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { isAttempted } from "../options/strays.ts";
import { valueAt } from "./schedule.ts";

const fixedStep: DiagnosticKind = {
  code: "control/fixed-step",
  severity: "warning",
  summary: "The time step stays fixed, although the case asks for a Courant limit.",
  explanation:
    "`maxCo` and `maxDeltaT` act only with `adjustTimeStep yes;`, and only in solvers that can adjust their " +
    "step: `pimpleFoam` can, while `icoFoam`, `pisoFoam` and the steady solvers cannot. To keep the limits in " +
    "the file for later, write `adjustTimeStep no;`.",
};

export const timeStep: Rule<FoamCase> = {
  kinds: [fixedStep],
  check(foamCase, report) {
    const [controls, run] = [controlsOf(foamCase), runOf(foamCase)];
    const algorithm = run?.solver.algorithm;
    if (!controls || !run || !algorithm) return;
    const adjusts = controls.value("adjustTimeStep");
    const isSetByFunction = functionObjectsOf(foamCase).some((each) => each.value("type") === "setTimeStep");
    if (adjusts === true && algorithm !== "PIMPLE" && !isSetByFunction) {
      report(
        fixedStep,
        valueAt(controls, "adjustTimeStep"),
        `${run.solver.name} cannot adjust its time step, which stays at deltaT.`,
      );
    }
    const limit = controls.entry("maxCo") ?? controls.entry("maxDeltaT");
    const isTransient =
      algorithm === "PIMPLE" && run.setup.steady === false && run.setup.localTimeStep === false;
    if (!limit || !isTransient || adjusts !== false || controls.entry("adjustTimeStep")) return;
    if (isAttempted(controls, "adjustTimeStep")) return;
    report(
      fixedStep,
      limit.keyOrigin,
      `${limit.key} has no effect without adjustTimeStep yes: the step stays at deltaT.`,
      {
        fixes: [
          {
            title: "Add adjustTimeStep yes;",
            edits: [appendEntries(controls.dictionary, ["adjustTimeStep yes;"])],
          },
        ],
      },
    );
  },
};
