import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { refinementsOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { beyondLastStep, plannedRun, valueAt, windowFault } from "../control/schedule.ts";

const neverDue: DiagnosticKind = {
  code: "refinement/never-due",
  severity: "warning",
  summary: "Refinement, merging or balancing never comes round.",
  explanation:
    "Each acts at every so many steps and, in blastAMR, only between its `begin...` and `end...` times. If the " +
    "window is empty or outside the run, or the interval is longer than the run, it never acts, and the solver " +
    "says nothing. blastAMR refines at its first step in any case. `refineInterval 0`, which turns OpenFOAM's " +
    "own refinement off, gets a note.",
};

const blastActions = [
  ["refine", "Refine", "nothing is refined after the first step"],
  ["unrefine", "Unrefine", "cells never merge"],
  ["balance", "Balance", "the load is never balanced"],
] as const;

export const refinementTiming: Rule<FoamCase> = {
  kinds: [neverDue],
  check(foamCase, report) {
    for (const { engine, settings } of refinementsOf(foamCase)) {
      const checkInterval = (key: string, consequence: string): void => {
        const reason = settings.entry(key) && beyondLastStep(numberIn(settings, key), plannedRun(foamCase));
        if (reason) report(neverDue, valueAt(settings, key), `With this ${key}, ${consequence}: ${reason}.`);
      };
      if (engine !== "blastAMR") {
        checkInterval("refineInterval", "nothing is refined");
        if (settings.value("refineInterval") !== 0) continue;
        report(neverDue, valueAt(settings, "refineInterval"), "0 turns refinement off.", {
          severity: "info",
        });
        continue;
      }
      for (const [action, name, consequence] of blastActions) {
        if (settings.value(action) !== true) continue;
        const fault = windowFault(settings, `begin${name}`, `end${name}`);
        if (fault) report(neverDue, fault[0], `${fault[1]}, so ${consequence}.`);
        checkInterval(`${action}Interval`, consequence);
      }
    }
  },
};
