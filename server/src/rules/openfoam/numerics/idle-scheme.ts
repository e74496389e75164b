import { asName } from "../../../case/openfoam/read-value.ts";
import { findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { nearest } from "../../../case/spelling.ts";
import { selectedIn } from "../../../schema/openfoam/solvers/setup.ts";
import type { Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { ruleForRuns } from "../needs/runs.ts";
import { gradientNamedBy, termsOf, type TermLookup } from "./terms.ts";

const fallsBack: DiagnosticKind = {
  code: "scheme/falls-back",
  severity: "warning",
  summary: "A term gets the default scheme, although another was meant.",
  explanation:
    "Where a section has a default, a slip in a key goes unnoticed: `grad(u)` is not `grad(U)`. Likewise the " +
    "word after `linearUpwind` is a key of `gradSchemes`, and one that is not there selects the default.",
};

function checkKey({ key, section, entry }: TermLookup, { setup }: Run, report: Report): void {
  const entries = selectedIn(setup.system("fvSchemes"))?.block(`${section}Schemes`)?.entries ?? [];
  const slip =
    entry?.key === "default" && entries.find((each) => each.key.toLowerCase() === key.toLowerCase());
  if (!slip || slip === entry) return;
  // `div(phi,K)` and `div(phi,k)` are both terms of a compressible solver.
  const [typed, meant] = [slip.key, key].map((text) => /([\w.]+)\)$/.exec(text)?.[1] ?? "");
  if (typed !== meant && findField(setup.foamCase, typed!, setup.region).answer !== "no") return;
  report(
    fallsBack,
    slip.keyOrigin,
    `The term is spelt ${key}, so it gets the default and this entry is never read.`,
    {
      fixes: [replaceWith(slip.keyOrigin, key)],
    },
  );
}

function checkGradient(term: TermLookup, { setup }: Run, report: Report): void {
  const value = gradientNamedBy(term, setup);
  const name = asName(value);
  const gradients = selectedIn(setup.system("fvSchemes"))?.block("gradSchemes");
  if (
    !name ||
    !gradients ||
    gradients.incomplete ||
    gradients.get(name) ||
    /^(?:grad\(.*\)|default|grad|unlimited)$/.test(name)
  )
    return;
  if (asName(gradients.get("default")?.values[0]) === "none" || !gradients.get("default")) return;
  const meant = nearest(
    name,
    gradients.entries.map(({ key }) => key),
  );
  report(
    fallsBack,
    value!.origin,
    `gradSchemes has no ${name}, so the default gradient is used.${meant ? ` Did you mean ${meant}?` : ""}`,
    {
      fixes: meant ? [replaceWith(value!.origin, meant)] : [],
    },
  );
}

export const idleSchemes = ruleForRuns([fallsBack], (run, report) => {
  for (const term of termsOf(run)) {
    checkKey(term, run, report);
    checkGradient(term, run, report);
  }
});
