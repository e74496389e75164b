import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import { nearest } from "../../../case/spelling.ts";
import { linearSystemsOf } from "../../../schema/openfoam/solvers/linear-systems.ts";
import { selectedIn } from "../../../schema/openfoam/solvers/setup.ts";
import { fieldsOf } from "../../../schema/openfoam/solvers/case-fields.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { ruleForRuns } from "../needs/runs.ts";
import { inWords } from "../options/subject.ts";

const unrelaxed: DiagnosticKind = {
  code: "solution/relaxation",
  severity: "warning",
  summary: "A steady solver runs without the under-relaxation that it needs.",
  explanation:
    "SIMPLE has no time derivative to steady it, so without relaxation it nearly always diverges. The pressure " +
    "is relaxed under `fields` (0.3 is usual, and none with `consistent yes`), and the other unknowns under " +
    "`equations` (0.7, or 0.9 with `consistent yes`). A factor in the other block does not count.",
};

const noSuchField: DiagnosticKind = {
  code: "solution/no-such-field",
  severity: "warning",
  summary: "A relaxation factor or residual target names no field of the case.",
  explanation:
    "The solver looks these entries up by field name, and ignores any other. foamlens reports a name only " +
    "where it is close to that of a field that has no entry.",
};

/** The solved fields whose entry in this block is misspelt. */
function reportSlips(
  block: Dictionary | undefined,
  solved: readonly string[],
  known: readonly string[],
  report: Report,
): string[] {
  const unset = solved.filter((name) => !block?.get(name));
  return (block?.entries ?? []).flatMap(({ key, keyOrigin, isPattern }) => {
    const isKnown = isPattern || known.includes(key.replace(/Final$/, ""));
    const whole = unset.find((name) => name === key.replace(/[xyz]$/, ""));
    const meant = isKnown ? undefined : (whole ?? nearest(key, unset));
    if (meant === undefined) return [];
    report(
      noSuchField,
      keyOrigin,
      `There is no field ${key}, so the solver ignores this. Did you mean ${meant}?`,
      {
        fixes: [replaceWith(keyOrigin, meant)],
      },
    );
    return meant;
  });
}

export const relaxation = ruleForRuns([unrelaxed, noSuchField], (run, report) => {
  const { setup, solver } = run;
  const solution = selectedIn(setup.system("fvSolution"));
  const entry = solution?.get("relaxationFactors");
  const factors = entry?.dictionary;
  const isSplit = factors?.get("fields") ?? factors?.get("equations");
  const [fields, equations] = ["fields", "equations"].map((key) => (isSplit ? factors?.block(key) : factors));
  const systems = linearSystemsOf(run);
  const solved = systems.map(({ name }) => name);
  const known = fieldsOf(setup.foamCase, setup.region).map(({ name }) => name);
  const slips = [fields, equations].flatMap((block) => reportSlips(block, solved, known, report));
  reportSlips(setup.controls?.block("residualControl"), solved, known, report);

  if (solver.algorithm !== "SIMPLE" || !solver.flow || !solution) return;
  if ([factors ?? solution, fields, equations].some((block) => block?.incomplete)) return;
  const strays = (factors ?? solution).entries.map(({ key }) => key);
  if (["relaxationFactors", "fields", "equations"].some((key) => nearest(key, strays))) return;
  const relaxesPressure =
    setup.control("consistent", false) === false && setup.control("transonic", false) === false;
  const lacking = systems.flatMap(({ name, stage }) => {
    const [block, key] = stage === "pressure" ? [fields, "fields"] : [equations, "equations"];
    const matters = stage === "pressure" ? relaxesPressure : name === "U" || stage === "turbulence";
    const isRelaxed = block?.get(name) ?? block?.get("default");
    return matters && !isRelaxed && !slips.includes(name) ? `${name} under ${key}` : [];
  });
  const at = (entry ?? setup.controlsEntry ?? solution.entries[0])?.keyOrigin;
  if (lacking.length === 0 || !at) return;
  report(
    unrelaxed,
    at,
    `There is no relaxation factor for ${inWords(lacking)}. Unrelaxed, ${solver.name} is likely to diverge.`,
  );
});
