import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { nameOf, numberOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { oneSidedNames } from "../../../schema/openfoam/numerics/linear-solvers.ts";
import { linearSystemsOf, type LinearSystem } from "../../../schema/openfoam/solvers/linear-systems.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "../needs/runs.ts";

const unsuited: DiagnosticKind = {
  code: "solution/unsuited-solver",
  severity: "error",
  summary: "A linear solver, preconditioner or smoother cannot work on its matrix.",
  explanation:
    "A pressure equation gives a symmetric matrix, and convection an asymmetric one. `PCG` and `DIC` exist " +
    "only for the first, `PBiCG` and `DILU` only for the second, and the solver stops on the wrong kind. " +
    "`PBiCGStab`, `GAMG`, `smoothSolver` and the Gauss-Seidel smoothers take both.",
};

const neverSolves: DiagnosticKind = {
  code: "solution/never-solves",
  severity: "warning",
  summary: "The settings let a linear solver stop before it has done any work.",
  explanation:
    "Residuals are scaled so that they start at 1 or below. A `tolerance` of 1 or more is met at once, " +
    "and `maxIter 0` skips the solution, so the field stays as it is. `1e6` for `1e-6` is the usual cause.",
};

type Role = keyof typeof oneSidedNames.symmetric;

/** The entries that name the solver and its parts, outermost first. */
function partsOf(settings: Dictionary): [Role, Entry][] {
  const inner = (within: Dictionary, role: Role): [Role, Entry][] => {
    const entry = within.get(role);
    const named = entry?.dictionary ? entry.dictionary.get(role) : entry;
    if (!named) return [];
    const isMultigrid = role === "preconditioner" && nameOf(named) === "GAMG" && entry?.dictionary;
    return [[role, named], ...(isMultigrid ? inner(isMultigrid, "smoother") : [])];
  };
  const solver = nameOf(settings.get("solver")) ?? "";
  const role = /^(?:GAMG|smoothSolver)$/.test(solver) ? "smoother" : "preconditioner";
  return [...inner(settings, "solver"), ...inner(settings, role)];
}

function checkMatrix({ name, matrix }: LinearSystem, settings: Dictionary, report: Report): void {
  if (matrix !== "symmetric" && matrix !== "asymmetric") return;
  const other = matrix === "symmetric" ? "asymmetric" : "symmetric";
  const wrong = partsOf(settings).flatMap(([role, entry]) => {
    const instead = oneSidedNames[other][role].get(nameOf(entry) ?? "");
    return instead ? { entry, instead, at: valueOrigin(entry) } : [];
  });
  const [first] = wrong;
  if (!first) return;
  const advice = wrong.map(({ instead }) => instead).join(" with ");
  const edits = wrong.map(({ at, instead }) => ({ ...at, text: instead }));
  const message = `${nameOf(first.entry)} is for ${other} matrices, and that of ${name} is ${matrix}, so the solver stops. Use ${advice}.`;
  report(unsuited, first.at, message, { fixes: [{ title: `Change to ${advice}`, edits }] });
}

function checkForm({ name }: LinearSystem, settings: Dictionary, report: Report): void {
  const [solver, preconditioner] = [settings.get("solver"), settings.get("preconditioner")];
  if (solver && nameOf(solver) === "diagonal") {
    report(
      unsuited,
      valueOrigin(solver),
      `The matrix of ${name} is more than a diagonal, so the solver stops on diagonal.`,
    );
  }
  if (preconditioner && nameOf(preconditioner) === "GAMG" && /CG|PCR/.test(nameOf(solver) ?? "")) {
    const text = "preconditioner { preconditioner GAMG; smoother GaussSeidel; }";
    const message =
      "As a preconditioner, GAMG reads its smoother from a block of its own, and stops without one.";
    report(unsuited, valueOrigin(preconditioner), message, {
      fixes: [replaceWith(preconditioner.origin, text, "Write it as a block")],
    });
  }
}

function checkEffort({ name, stage }: LinearSystem, settings: Dictionary, report: Report): void {
  // Users switch the flux correction off in this way.
  if (stage === "fluxCorrection" || (numberOf(settings.get("minIter")) ?? 0) > 0) return;
  const [tolerance, maxIter] = [settings.get("tolerance"), settings.get("maxIter")];
  if (numberOf(maxIter) === 0) {
    report(neverSolves, valueOrigin(maxIter!), `With maxIter 0, ${name} is never solved for.`);
  }
  if ((numberOf(tolerance) ?? 0) >= 1) {
    report(
      neverSolves,
      valueOrigin(tolerance!),
      `Residuals start at 1 or below, so with this tolerance ${name} is never solved for.`,
    );
  }
}

export const unsuitedLinearSolvers = ruleForRuns([unsuited, neverSolves], (run, report) => {
  const severity = fatalInFile(run.setup.foamCase, "fvSolution");
  const reported = new Set<unknown>();
  // One entry may serve several equations.
  const once: Report = (kind, at, message, details) => {
    if (!reported.has(at)) report(kind, at, message, kind === unsuited ? { severity, ...details } : details);
    reported.add(at);
  };
  for (const system of linearSystemsOf(run)) {
    const settings = system.entry?.dictionary;
    if (!settings || system.matrix === "diagonal" || nameOf(settings.get("type")) === "coupled") continue;
    for (const check of [checkMatrix, checkForm, checkEffort]) check(system, settings, once);
  }
});
