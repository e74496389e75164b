import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { certainly, esi } from "../../../case/openfoam/releases.ts";
import { textOf } from "../../../case/source-file.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { functionObjectsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { intervalNeverDue, plannedRun, valueAt, windowFault } from "../control/schedule.ts";
import { isAttempted } from "../options/strays.ts";

const neverRuns: DiagnosticKind = {
  code: "function/never-runs",
  severity: "warning",
  summary: "A function object's window or interval lies outside the run.",
  explanation:
    "A function object is active from `timeStart` to `timeEnd` (Foundation: `startTime` and `endTime`), and acts " +
    "when its interval comes round. If the window is empty, or the run ends first, it does nothing and says nothing.",
};

const noControl: DiagnosticKind = {
  code: "function/no-control",
  severity: "warning",
  summary: "A function object's interval or window is ignored for want of `writeControl`.",
  explanation:
    "The solver looks at a function object's timing only if it has `writeControl` or `executeControl` (or, in " +
    "ESI releases, a window). Otherwise it runs and writes at every step, whatever `writeInterval` says.",
};

const esiWindow = ["timeStart", "timeEnd", "triggerStart", "triggerEnd"];

function checkControl(block: BoundBlock, report: Report): boolean {
  const controls = ["writeControl", "executeControl", ...(block.dialect.esi ? esiWindow : [])];
  if (block.dictionary.incomplete || controls.some((key) => block.entry(key))) return true;
  const timings = [
    "writeInterval",
    "executeInterval",
    ...(certainly(block.dialect, esi()) ? [] : ["startTime", "endTime"]),
  ];
  const entry = timings
    .map((key) => (block.value(key) === 1 && key.endsWith("Interval") ? undefined : block.entry(key)))
    .find(Boolean);
  if (entry && !isAttempted(block, ...controls)) {
    const added = "writeControl timeStep;";
    report(
      noControl,
      entry.keyOrigin,
      `${entry.key} is ignored without writeControl, so ${block.name} runs at every step.`,
      {
        fixes: entry.via
          ? []
          : [replaceWith(entry.keyOrigin, `${added} ${textOf(entry.keyOrigin)}`, `Add ${added}`)],
      },
    );
  }
  return false;
}

export const timing: Rule<FoamCase> = {
  kinds: [neverRuns, noControl],
  check(foamCase, report) {
    for (const block of functionObjectsOf(foamCase)) {
      if (!checkControl(block, report)) continue;
      const fault =
        (block.option("timeStart") && block.entry("timeStart")) ||
        (block.option("timeEnd") && block.entry("timeEnd"))
          ? windowFault(block, "timeStart", "timeEnd")
          : block.option("startTime") && windowFault(block, "startTime", "endTime");
      if (fault && (block.value("controlMode") ?? "time") === "time")
        report(neverRuns, fault[0], `${fault[1]}, so ${block.name} never runs.`);
      for (const prefix of ["write", "execute"]) {
        const reason = intervalNeverDue(block, prefix, plannedRun(foamCase));
        if (reason)
          report(
            neverRuns,
            valueAt(block, `${prefix}Interval`),
            `This interval never comes round: ${reason}.`,
          );
      }
    }
  },
};
