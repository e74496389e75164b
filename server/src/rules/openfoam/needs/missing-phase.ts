import { asName, isKnown, itemsOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { files } from "../../../schema/openfoam/solvers/parts.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { inWords } from "../options/subject.ts";
import { fatalInFile, ruleForRuns } from "./runs.ts";

const missing: DiagnosticKind = {
  code: "solver/missing-phase",
  severity: "error",
  summary: "`phases` does not name two phases that have properties.",
  explanation:
    "A two-phase solver reads two names. Each name in `phases` needs a block of the same name, with the phase's viscosity and density.",
};

export const missingPhases = ruleForRuns([missing], ({ setup, solver }, report) => {
  const document = solver.material === "twoPhases" ? setup.properties(files.phases) : undefined;
  const entry = document?.dictionary.get("phases");
  if (!document || !entry || !setup.phases) return;
  const severity = fatalInFile(setup.foamCase, document.name);
  if (setup.phases.length !== 2) {
    const isShort = setup.phases.length < 2;
    const message = `${solver.name} takes two phases, and ${isShort ? "stops on fewer" : "ignores the rest"}.`;
    report(missing, valueOrigin(entry), message, { severity: isShort ? severity : "warning" });
  }
  if (document.name !== "transportProperties" || document.dictionary.incomplete) return;
  const { dictionary } = document;
  const spare = dictionary.entries.filter((entry) => entry.dictionary && !setup.phases?.includes(entry.key));
  for (const item of itemsOf(entry)!.slice(0, 2)) {
    const phase = asName(item);
    if (phase === undefined || dictionary.block(phase)) continue;
    const meant = nearest(
      phase,
      spare.map(({ key }) => key),
    );
    const advice = meant ? ` The block ${meant} is spelt differently.` : "";
    report(
      missing,
      item.origin,
      `There is no block ${phase} with this phase's properties, so ${solver.name} stops.${advice}`,
      {
        severity,
      },
    );
  }
});

const missingPair: DiagnosticKind = {
  code: "solver/missing-interface",
  severity: "error",
  summary: "A pair of phases has no surface tension.",
  explanation:
    "A multiphase volume-of-fluid solver looks up every pair of phases in `sigmas`, in either order, and stops on one that is not there.",
};

export const missingInterfaces = ruleForRuns([missingPair], ({ setup, solver }, report) => {
  const document = solver.material === "phases" ? setup.properties(files.phases) : undefined;
  const entry = document?.dictionary.get("sigmas");
  if (!document || !entry || !isKnown(entry) || !itemsOf(entry)) return;
  const pairs = itemsOf(entry)!.flatMap((item) => (item.kind === "list" ? [item.items.map(asName)] : []));
  const lacking = (setup.phases ?? []).flatMap((first, index, phases) =>
    phases
      .slice(index + 1)
      .filter((second) => !pairs.some((pair) => pair.includes(first) && pair.includes(second)))
      .map((second) => `(${first} ${second})`),
  );
  if (lacking.length === 0) return;
  report(
    missingPair,
    entry.keyOrigin,
    `sigmas has no value for ${inWords(lacking)}, so ${solver.name} stops.`,
    {
      severity: fatalInFile(setup.foamCase, document.name),
    },
  );
});
