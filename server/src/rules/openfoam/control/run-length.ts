import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { controlsOf, numberIn, runSpanOf } from "../../../schema/openfoam/control/run-span.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";
import { isAttempted } from "../options/strays.ts";
import { valueAt } from "./schedule.ts";

const noSteps: DiagnosticKind = {
  code: "control/no-steps",
  severity: "warning",
  summary: "The run ends before its first time step.",
  explanation:
    "The solver steps while the time is more than half a step short of `endTime`. If `endTime` is missing, is " +
    "not after the start, or is nearer than half of `deltaT`, it prints `End` and exits without an error. " +
    "A `deltaT` of 0 crashes it, or makes it run for ever.",
};

const stopsEarly: DiagnosticKind = {
  code: "control/stops-early",
  severity: "warning",
  summary: "`stopAt` ends the run before `endTime`.",
  explanation:
    "`writeNow`, `noWriteNow` and `nextWrite` are for stopping a solver that is running. Left in the file, they " +
    "end the next run after one step or one write. Set `stopAt endTime;` again.",
};

const earlyStops: Readonly<Record<string, string>> = {
  writeNow: "after its first step",
  noWriteNow: "after its first step, without writing",
  nextWrite: "at its first write",
};

export const runLength: Rule<FoamCase> = {
  kinds: [noSteps, stopsEarly],
  check(foamCase, report) {
    const controls = controlsOf(foamCase);
    // A case without fields only makes a mesh, and its timing is never used.
    if (!controls || foamCase.initialFolder === undefined) return;
    const step = numberIn(controls, "deltaT");
    if (step !== undefined && step <= 0) {
      report(
        noSteps,
        valueAt(controls, "deltaT"),
        "deltaT must be above 0, or the solver crashes or never reaches endTime.",
      );
    }
    const stop = controls.value("stopAt");
    if (typeof stop === "string" && Object.hasOwn(earlyStops, stop) && runOf(foamCase)?.solver.algorithm) {
      const at = valueAt(controls, "stopAt");
      report(stopsEarly, at, `The run stops ${earlyStops[stop]}, whatever endTime says.`, {
        fixes: [replaceWith(at, "endTime")],
      });
    }
    const deltaT = controls.entry("deltaT");
    if (
      deltaT &&
      !controls.entry("stopAt") &&
      !controls.entry("endTime") &&
      stop &&
      !isAttempted(controls, "endTime")
    ) {
      report(noSteps, deltaT.keyOrigin, "There is no endTime, so the run ends at 0 without taking a step.");
    }
    const run = runSpanOf(foamCase);
    if (!run || step === undefined || run.end - run.start > step / 2) return;
    if (run.end <= run.start) {
      // A start time without a folder is the likelier slip, and has its own diagnostic.
      if (run.start > 0 && !foamCase.timeFolders.some((name) => Number(name) === run.start)) return;
      report(
        noSteps,
        valueAt(controls, "endTime"),
        `The run starts at ${run.start}, so with this endTime it takes no step.`,
      );
    } else {
      report(
        noSteps,
        valueAt(controls, "deltaT"),
        `The run lasts only from ${run.start} to ${run.end}, less than half of this step, so it takes none${run.adjusted ? ", unless the initial Courant number shortens it" : ""}.`,
      );
    }
  },
};
