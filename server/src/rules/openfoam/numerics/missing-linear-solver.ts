import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import { nearest } from "../../../case/spelling.ts";
import { linearSystemsOf, type LinearSystem } from "../../../schema/openfoam/solvers/linear-systems.ts";
import { selectedIn } from "../../../schema/openfoam/solvers/setup.ts";
import type { Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "../needs/runs.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { inWords } from "../options/subject.ts";

const missing: DiagnosticKind = {
  code: "solution/missing-solver",
  severity: "error",
  summary: "An equation has no entry in `solvers`.",
  explanation:
    "The solver looks up each field that it solves for, and stops if there is no entry. Transient solvers use " +
    '`<field>Final` for the last solution of each time step; a pattern such as `"U.*"` covers both. `pcorr` ' +
    "corrects the flux, at the start of a two-phase run and whenever the mesh changes.",
};

const soundSettings = {
  symmetric: "solver PCG; preconditioner DIC; tolerance 1e-7; relTol 0;",
  asymmetric: "solver smoothSolver; smoother symGaussSeidel; tolerance 1e-8; relTol 0;",
  diagonal: "solver diagonal;",
  any: "solver GAMG; smoother GaussSeidel; tolerance 1e-7; relTol 0;",
};

/** Each key that is looked up in vain, with an entry that would serve. */
function wantedEntries(run: Run, solvers: Dictionary | undefined): Map<string, string> {
  const entryFor = ({ name, keys, matrix }: LinearSystem): [string, string] => {
    const settings = solvers?.get(name) ? `$${name}; relTol 0;` : soundSettings[matrix ?? "any"];
    return [keys.at(-1)!, `${keys.length > 1 ? `"${name}.*"` : keys[0]} { ${settings} }`];
  };
  const wanted = new Map(
    linearSystemsOf(run)
      .filter(({ entry }) => !entry)
      .map(entryFor),
  );
  const { phases, alphaControls, fractionName } = run.setup;
  if (phases && !alphaControls && run.demands.some(({ fractionKeys }) => fractionKeys)) {
    const settings = run.demands.flatMap(({ fractionKeys = [] }) => fractionKeys.map((key) => `${key} 1;`));
    wanted.set(fractionName, `"${fractionName}.*" { ${settings.join(" ")} }`);
  }
  return wanted;
}

export const missingLinearSolvers = ruleForRuns([missing], (run, report) => {
  const { setup, solver } = run;
  const solution = selectedIn(setup.system("fvSolution"));
  const block = solution?.get("solvers");
  const solvers = block?.dictionary;
  const isMisspelt = !block && nearest("solvers", solution?.entries.map(({ key }) => key) ?? []);
  if (!solution || (solvers ?? solution).incomplete || isMisspelt || (block && !solvers)) return;
  const severity = fatalInFile(setup.foamCase, "fvSolution");
  const wanted = wantedEntries(run, solvers);
  const known = linearSystemsOf(run).flatMap(({ name }) => [name, `${name}Final`]);
  const idle = (solvers?.entries ?? []).filter(({ key, isPattern }) => !isPattern && !known.includes(key));
  for (const key of wanted.keys()) {
    const slip = solvers?.literal(
      nearest(
        key,
        idle.map((entry) => entry.key),
      ) ?? "",
    );
    if (!slip) continue;
    wanted.delete(key);
    report(
      missing,
      slip.keyOrigin,
      `${solver.name} looks for ${key}, not ${slip.key}, and stops without it.`,
      {
        severity,
        fixes: [replaceWith(slip.keyOrigin, key)],
      },
    );
  }
  if (wanted.size === 0) return;
  const [keys, texts] = [inWords([...wanted.keys()]), [...wanted.values()]];
  const at = block?.keyOrigin ?? solution.entries[0]?.keyOrigin ?? solution.origin;
  const edit = solvers
    ? appendEntries(solvers, texts)
    : appendEntries(solution, [`solvers { ${texts.join(" ")} }`]);
  report(missing, at, `solvers has no entry for ${keys}, so ${solver.name} stops.`, {
    severity,
    fixes: [{ title: `Add ${keys}`, edits: [edit] }],
  });
});
