import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { itemsOf } from "../../../case/openfoam/read-value.ts";
import { functionObjectsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";

const empty: DiagnosticKind = {
  code: "function/empty-list",
  severity: "warning",
  summary: "A function object has nothing to work on.",
  explanation:
    "With an empty list of fields, patches or probe locations it runs, and records nothing. To keep it in the " +
    "file without running it, write `enabled false;`.",
};

/** Those that do something else without fields, such as write a surface or its area, are not among them. */
const needsFields = ["probes", "patchProbes", "fieldMinMax", "fieldAverage", "residuals", "solverInfo"];

export const emptyList: Rule<FoamCase> = {
  kinds: [empty],
  check(foamCase, report) {
    for (const block of functionObjectsOf(foamCase)) {
      if (foamCase.scripts.exist && foamCase.scripts.mayMention(block.name)) continue;
      const keys = [
        "patches",
        "probeLocations",
        ...(needsFields.includes(String(block.value("type"))) ? ["fields"] : []),
      ];
      const key = keys.find((each) => block.requires(each) && itemsOf(block.entry(each))?.length === 0);
      if (key) report(empty, valueAt(block, key), `${key} is empty, so ${block.name} records nothing.`);
    }
  },
};
