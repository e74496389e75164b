import { asName, numberOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { esi } from "../../../case/openfoam/releases.ts";
import { schemes } from "../../../schema/openfoam/numerics/scheme-table.ts";
import type { Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "../needs/runs.ts";
import { termsOf, type TermLookup } from "./terms.ts";

const unsuited: DiagnosticKind = {
  code: "scheme/time",
  severity: "error",
  summary: "The time scheme does not suit the solver.",
  explanation:
    "Volume-of-fluid solvers take only `Euler`, `localEuler`, or `CrankNicolson` without sub-cycles. " +
    "`localEuler` needs a solver that computes local steps. A steady solver stays steady whatever the scheme, " +
    "and a transient solver given `steadyState` loses the term that keeps it stable; those two are warnings.",
};

interface Objection {
  readonly message: string;
  readonly fatal: boolean;
  readonly instead: string;
}

function objectionTo(scheme: string, { key }: TermLookup, { solver, setup }: Run): Objection | undefined {
  const { name, algorithm } = solver;
  const fatal = (message: string, instead = "Euler"): Objection => ({ message, fatal: true, instead });
  if (key === "ddt(alpha)") {
    if (!/^(?:Euler|localEuler|CrankNicolson)$/.test(scheme)) {
      return fatal(
        `${name} stops on ${scheme}: the volume fraction takes only Euler, localEuler or CrankNicolson.`,
      );
    }
    const subCycles = numberOf(setup.alphaControls?.dictionary?.get("nAlphaSubCycles")) ?? 1;
    const message = `${name} stops on CrankNicolson while nAlphaSubCycles is ${subCycles}. Set that to 1, or use Euler.`;
    return scheme === "CrankNicolson" && subCycles > 1 ? fatal(message) : undefined;
  }
  const isSteady = algorithm === "SIMPLE" && solver.flow !== undefined;
  if (scheme === "localEuler" && (isSteady || algorithm === "PISO")) {
    return fatal(
      `${name} computes no local time steps, so it stops on localEuler.`,
      isSteady ? "steadyState" : "Euler",
    );
  }
  if (isSteady && scheme !== "steadyState" && scheme !== "bounded") {
    const message = `${name} is steady: ${scheme} reaches only the turbulence equations, and does not make the flow transient.`;
    return { message, fatal: false, instead: "steadyState" };
  }
  const isTransient = algorithm === "PISO" || (algorithm === "PIMPLE" && setup.within(esi()));
  if (scheme !== "steadyState" || !isTransient || key !== "ddt(U)") return undefined;
  const message = `${name} is transient, but steadyState drops the time derivative: the results are no time history, and may diverge.`;
  return { message, fatal: false, instead: "Euler" };
}

export const timeScheme = ruleForRuns([unsuited], (run, report) => {
  for (const term of termsOf(run)) {
    const value = term.section === "ddt" ? term.entry?.values[0] : undefined;
    const scheme = schemes.ddt.find(({ name }) => name === asName(value));
    const objection = scheme && objectionTo(scheme.name, term, run);
    if (!objection) continue;
    report(unsuited, value!.origin, objection.message, {
      severity: objection.fatal ? fatalInFile(run.setup.foamCase, "fvSchemes") : "warning",
      fixes: [replaceWith(valueOrigin(term.entry!), objection.instead)],
    });
  }
});
