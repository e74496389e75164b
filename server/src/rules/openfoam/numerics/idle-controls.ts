import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import { numberOf } from "../../../case/openfoam/read-value.ts";
import { esi } from "../../../case/openfoam/releases.ts";
import { selectedIn } from "../../../schema/openfoam/solvers/setup.ts";
import type { Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { ruleForRuns } from "../needs/runs.ts";

const idle: DiagnosticKind = {
  code: "solution/idle-control",
  severity: "warning",
  summary: "A setting stands where this solver does not look for it.",
  explanation:
    "Each solver reads one of the blocks `SIMPLE`, `PISO` and `PIMPLE`, and ESI runs on defaults if that block is " +
    "absent. Only PIMPLE has outer correctors. Courant limits belong in controlDict, unless the time scheme is " +
    "`localEuler`, and the controls of a volume fraction in its entry of `solvers`.",
};

function checkBlockName({ solver, setup }: Run, solution: Dictionary, report: Report): void {
  const other = ["SIMPLE", "PISO", "PIMPLE"].map((key) => solution.literal(key)).find(Boolean);
  // Foundation stops without the block, which has its own diagnostic.
  if (!other || setup.controlsEntry || solution.incomplete || !setup.within(esi())) return;
  report(
    idle,
    other.keyOrigin,
    `${solver.name} reads ${solver.algorithm}, not ${other.key}, so it runs without these settings.`,
    {
      fixes: [replaceWith(other.keyOrigin, solver.algorithm!)],
    },
  );
}

/** Where each key that is idle in the algorithm's block is read. */
function homes({ solver, setup }: Run): [key: string, home: string][] {
  const repeats = (key: string): boolean => (numberOf(setup.controls?.get(key)) ?? 1) > 1;
  const adjustsStep =
    solver.algorithm === "PIMPLE" && setup.localTimeStep === false && setup.steady === false;
  const controls = setup.foamCase.document("system/controlDict")?.dictionary;
  const limits = adjustsStep ? ["maxCo", "maxAlphaCo"] : [];
  const differs = (key: string): boolean =>
    numberOf(controls?.get(key)) !== numberOf(setup.controls?.get(key));
  const fractionKeys = solver.material === "twoPhases" ? ["nAlphaCorr", "nAlphaSubCycles", "cAlpha"] : [];
  return [
    ...(solver.algorithm !== "PIMPLE" && repeats("nOuterCorrectors")
      ? [["nOuterCorrectors", "by PIMPLE solvers only"]]
      : []),
    ...limits.filter(differs).map((key) => [key, "from controlDict"]),
    ...fractionKeys.map((key) => [key, "from the volume fraction's entry in solvers"]),
  ] as [string, string][];
}

export const idleControls = ruleForRuns([idle], (run, report) => {
  const { solver, setup } = run;
  const document = setup.system("fvSolution");
  const solution = selectedIn(document);
  if (!document || !solution || !solver.algorithm || !(solver.flow ?? solver.reference)) return;
  checkBlockName(run, solution, report);
  const targets = setup.controls?.get("residualControl");
  if (targets && numberOf(targets) !== undefined) {
    report(
      idle,
      targets.keyOrigin,
      "A single number sets no target. Write a block with a value for each field: residualControl { p 1e-3; }.",
    );
  }
  const misplaced = [
    ...homes(run).map(([key, home]) => [setup.controls?.literal(key), home] as const),
    [
      solution.literal("residualControl"),
      `from the ${setup.controlsEntry?.key ?? solver.algorithm} block`,
    ] as const,
  ];
  for (const [entry, home] of misplaced) {
    if (!entry || document.feedsMacro(entry)) continue;
    report(idle, entry.keyOrigin, `${solver.name} ignores ${entry.key} here. It is read ${home}.`);
  }
});
