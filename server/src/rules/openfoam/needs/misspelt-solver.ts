import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { solvers } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";

const misspelt: DiagnosticKind = {
  code: "solver/misspelt",
  severity: "warning",
  summary: "`application` looks like a slip for a stock solver.",
  explanation:
    "Run scripts start the program of this name. foamlens also takes the solver from it, and cannot check the " +
    "case against one that it does not know. If it is a solver of your own, list it under `knownTypes`.",
};

/** Users' own solvers are often a stock name with something added, so only other slips count. */
function isSlip(typed: string, meant: string): boolean {
  const sorted = (text: string): string => [...text.toLowerCase()].sort().join("");
  const shortened = [...meant].map((_, at) => meant.slice(0, at) + meant.slice(at + 1));
  return sorted(typed) === sorted(meant) || shortened.includes(typed);
}

export const misspeltSolver: Rule<FoamCase> = {
  kinds: [misspelt],
  check(foamCase, report) {
    const entry = foamCase.document("system/controlDict")?.dictionary.get("application");
    const name = nameOf(entry);
    const known = [...solvers.filter(({ module }) => !module).map((each) => each.name), "foamRun"];
    if (!name || known.includes(name) || foamCase.settings.knownTypes.includes(name)) return;
    const [meant, at] = [nearest(name, known), valueOrigin(entry!)];
    if (!meant || !isSlip(name, meant)) return;
    report(misspelt, at, `OpenFOAM has no ${name}. Did you mean ${meant}?`, {
      fixes: [replaceWith(at, meant)],
    });
  },
};
