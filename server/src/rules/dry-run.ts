import type { Settings } from "../case/settings.ts";
import type { RunWarning } from "../dry-run/report.ts";
import type { DiagnosticKind, Finding } from "./rule.ts";

export const labelTagsNothing: DiagnosticKind = {
  code: "tagging/no-cells",
  severity: "warning",
  summary: "A tagging label tags no cell.",
  explanation:
    "The dry run built the mesh, and this label tagged no cell on any level. AMR-Wind says nothing and " +
    "runs without the refinement. The message gives the cause: most often the region holds no cell " +
    "centre, or the level that it tags has no grids there.\n\n" +
    "Finding this takes a dry run, so the editor and `foamlens dry-run` report it, and `foamlens check` does not.",
};

/** The kinds that come from a dry run and not from a rule. */
export const dryRunKinds: readonly DiagnosticKind[] = [labelTagsNothing];

/** At the severities that the user has set. */
export function findingsOf(warnings: readonly RunWarning[], settings: Settings): Finding[] {
  return warnings.flatMap(({ code, at, message }) => {
    const severity = settings.rules[code] ?? "warning";
    return severity === "off" ? [] : { code, severity, at, message, fixes: [], related: [] };
  });
}
