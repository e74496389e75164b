import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { functionObjectsOf, regionOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import { findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { isAttempted } from "../options/strays.ts";
import { fatalIn } from "../options/subject.ts";

const noDensity: DiagnosticKind = {
  code: "function/density",
  severity: "error",
  summary: "Forces are asked of an incompressible solver, without a density.",
  explanation:
    "`forces` and `forceCoeffs` look for the field `rho`, which an incompressible solver does not have, and the " +
    "run stops at the first step. Write `rho rhoInf;` and give the density as `rhoInf`.",
};

export const density: Rule<FoamCase> = {
  kinds: [noDensity],
  check(foamCase, report) {
    for (const forces of functionObjectsOf(foamCase)) {
      const region = regionOf(forces);
      if (forces.value("directForceDensity") !== false || forces.entry("rho") || forces.entry("phase"))
        continue;
      if (region === undefined || findField(foamCase, "rho", region).answer !== "no") continue;
      if (isAttempted(forces, "rho")) continue;
      const hasValue = forces.entry("rhoInf") !== undefined;
      report(
        noDensity,
        valueAt(forces, "type"),
        `The solver has no field rho, so it stops. Write rho rhoInf;${hasValue ? "" : " and give the density as rhoInf."}`,
        {
          severity: fatalIn(forces),
          fixes: hasValue
            ? [{ title: "Add rho rhoInf;", edits: [appendEntries(forces.dictionary, ["rho rhoInf;"])] }]
            : [],
        },
      );
    }
  },
};
