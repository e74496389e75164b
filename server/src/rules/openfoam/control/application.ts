import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { controlsOf } from "../../../schema/openfoam/control/run-span.ts";
import { solvers } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";
import { valueAt } from "./schedule.ts";

const wrongCase: DiagnosticKind = {
  code: "control/application",
  severity: "warning",
  summary: "The name of the solver has a letter in the wrong case.",
  explanation:
    "Run scripts start the program that `application` names, and will not find it. Nor can foamlens tell which " +
    "fields, schemes and files the case needs.",
};

export const application: Rule<FoamCase> = {
  kinds: [wrongCase],
  check(foamCase, report) {
    const controls = controlsOf(foamCase);
    const written = controls?.value("application");
    if (!controls || typeof written !== "string") return;
    const meant = solvers.find(
      ({ name, module }) => !module && name.toLowerCase() === written.toLowerCase(),
    )?.name;
    if (meant === undefined || meant === written) return;
    const at = valueAt(controls, "application");
    report(wrongCase, at, `The solver is called ${meant}, so a run script will not find this one.`, {
      fixes: [replaceWith(at, meant)],
    });
  },
};
