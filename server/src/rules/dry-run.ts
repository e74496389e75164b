import type { Settings } from "../case/settings.ts";
import type { Origin } from "../case/source-file.ts";
import type { RunWarning } from "../dry-run/report.ts";
import type { Scene } from "../preview/scene.ts";
import type { DiagnosticKind, Finding } from "./rule.ts";
import { familyOf, isSuppressed } from "./suppression.ts";

const labelTagsNothing: DiagnosticKind = {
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

/** The rules that find, without a dry run, why a label tags nothing. */
const knownCause =
  /^(?:tagging\/(?:outside-domain|empty-shape|left-handed-box|box-file|level-out-of-range|level-gap)|polygon\/(?:no-exterior|invalid-too-few-points))$/;

const meet = (a: Origin, b: Origin): boolean =>
  a.file.path === b.file.path && a.start <= b.end && b.start <= a.end;

/** At the severities that the user has set. One mistake gives one diagnostic, so what `linted` explains is left out. */
export function findingsOf(
  warnings: readonly RunWarning[],
  { rules }: Settings,
  linted: readonly Finding[] = [],
): Finding[] {
  const causes = linted.filter(({ code }) => knownCause.test(code));
  return warnings.flatMap(({ code, at, message, about = [] }) => {
    const severity = rules[code] ?? rules[familyOf(code)] ?? "warning";
    const isExplained = causes.some((cause) => about.some((place) => meet(place, cause.at)));
    if (severity === "off" || isExplained || isSuppressed(code, at)) return [];
    return { code, severity, at, message, fixes: [], related: [] };
  });
}

/** The scene without the warnings that the user has switched off or silenced by a comment. */
export function withoutSilenced(scene: Scene, settings: Settings): Scene {
  const { report } = scene;
  if (!report) return scene;
  const warnings = report.warnings.filter((warning) => findingsOf([warning], settings).length > 0);
  return { ...scene, report: { ...report, warnings } };
}
