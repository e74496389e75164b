import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { switchOf } from "../../../case/openfoam/read-value.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { controlsOf, numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { functionObjectsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { intervalNeverDue, plannedRun, valueAt } from "./schedule.ts";

const neverWrites: DiagnosticKind = {
  code: "control/never-writes",
  severity: "warning",
  summary: "The run ends before its first write.",
  explanation:
    "The solver does not write at `endTime` unless the write interval falls on it. With an interval longer than " +
    "the run, it computes everything and keeps nothing. The usual cause is a count of steps given with " +
    "`writeControl runTime`. A steady solver that converges writes in any case.",
};

const writeSetting: DiagnosticKind = {
  code: "control/write-setting",
  severity: "warning",
  summary: "The solver replaces an output setting.",
  explanation:
    "Binary files are never compressed, an interval in steps loses its fraction, and an interval of time that " +
    "is not above zero is of no use.",
};

/** Convergence and some function objects end the run with a write. */
function writesAtEnd(foamCase: FoamCase): boolean {
  const stoppers = ["runTimeControl", "stopAtClockTime", "writeObjects", "setWriteInterval"];
  const isStopped = functionObjectsOf(foamCase).some((each) => stoppers.includes(String(each.value("type"))));
  return (
    isStopped ||
    Boolean(
      runOf(foamCase)?.setup.steady &&
      runOf(foamCase)?.setup.controls?.block("residualControl")?.entries.length,
    )
  );
}

function checkInterval(controls: BoundBlock, report: Report): void {
  const [control, interval] = [controls.value("writeControl"), numberIn(controls, "writeInterval")];
  if (control === "none") {
    return report(
      neverWrites,
      valueAt(controls, "writeControl"),
      "With none, the solver writes no results.",
      { severity: runOf(controls.foamCase)?.solver.algorithm ? "warning" : "info" },
    );
  }
  if (interval === undefined || control === undefined) return;
  const at = valueAt(controls, "writeInterval");
  const reason = intervalNeverDue(controls, "write", plannedRun(controls.foamCase));
  if (reason) {
    const unless = writesAtEnd(controls.foamCase)
      ? ", unless the run converges or a function object writes"
      : "";
    report(neverWrites, at, `No result is written${unless}: ${reason}.`);
  } else if (control === "timeStep" && interval > 1 && !Number.isInteger(interval)) {
    report(
      writeSetting,
      at,
      `With writeControl timeStep this counts steps, and is cut to ${Math.trunc(interval)}.`,
    );
  } else if (control !== "timeStep" && interval <= 0) {
    report(
      writeSetting,
      at,
      `writeInterval must be above 0. With ${interval}, the solver ${interval === 0 ? "divides by zero" : "crashes or never writes"}.`,
    );
  }
}

export const writing: Rule<FoamCase> = {
  kinds: [neverWrites, writeSetting],
  check(foamCase, report) {
    const controls = controlsOf(foamCase);
    if (!controls) return;
    checkInterval(controls, report);
    const compresses =
      switchOf(controls.entry("writeCompression")) || controls.value("writeCompression") === "compressed";
    if (compresses && controls.value("writeFormat") === "binary") {
      const at = valueAt(controls, "writeCompression");
      report(writeSetting, at, "Binary output is never compressed: the solver warns and turns this off.", {
        fixes: [replaceWith(at, "off")],
      });
    }
  },
};
