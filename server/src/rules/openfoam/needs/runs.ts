import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import type { Severity } from "../../../case/settings.ts";
import { solvingRun, type Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind, Report, Rule } from "../../rule.ts";

/** A rule that runs for each region whose solver is in our table, and is silent for any other. */
export function ruleForRuns(
  kinds: readonly DiagnosticKind[],
  check: (run: Run, report: Report) => void,
): Rule<FoamCase> {
  return {
    kinds,
    check(foamCase, report) {
      for (const run of foamCase.regions.flatMap((region) => solvingRun(foamCase, region) ?? []))
        check(run, report);
    },
  };
}

/** For a fault that stops the solver: an error, unless a run script may edit or replace the file first. */
export function fatalInFile({ scripts }: FoamCase, name: string): Severity {
  return scripts.exist && scripts.mayMention(name) ? "warning" : "error";
}

/** For a file that is not there: a script that names it most likely makes it, and any other might. */
export function absenceOf({ scripts }: FoamCase, ...hints: string[]): { severity: Severity; unless: string } {
  if (!scripts.exist) return { severity: "error", unless: "" };
  const severity = hints.some((hint) => scripts.mayMention(hint)) ? "info" : "warning";
  return { severity, unless: ", unless a run script supplies it" };
}
