import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { selectedIn } from "../../../schema/openfoam/solvers/setup.ts";
import type { Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "../needs/runs.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { inWords } from "../options/subject.ts";
import { termsOf, type TermLookup } from "./terms.ts";

const missing: DiagnosticKind = {
  code: "scheme/missing",
  severity: "error",
  summary: "A term of the solver's equations has no scheme.",
  explanation:
    "With `default none`, or no default, each term needs an entry spelt exactly as the solver spells it, or a " +
    "pattern that matches it. The solver stops at the first term that has none. Which terms there are depends " +
    "on the solver and the turbulence model. The fix adds a robust scheme, which you may want to refine.",
};

function soundScheme({ section, key, convective }: TermLookup, { setup }: Run): string {
  const isSteady = setup.solver.algorithm === "SIMPLE";
  if (section === "ddt") return isSteady ? "steadyState" : "Euler";
  if (section === "interpolation") return convective ? "upwind" : "linear";
  if (section === "snGrad") return "corrected";
  if (section === "laplacian") return "Gauss linear corrected";
  if (key === "div(phi,alpha)") return "Gauss vanLeer";
  if (!convective || key === "div(phirb,alpha)") return "Gauss linear";
  return isSteady ? "bounded Gauss upwind" : "Gauss upwind";
}

/** An entry that no term uses, and whose key is a slip for `key`. */
function slipFor(key: string, section: Dictionary, run: Run): Entry | undefined {
  const unused = section.entries.filter(
    (entry) => !entry.isPattern && !termsOf(run).some((term) => term.entry === entry),
  );
  const meant = nearest(
    key,
    unused.map((entry) => entry.key),
  );
  // `div(phi,k)` and `div(phi,U)` differ little, but each is a term in its own right.
  const fieldOf = (text: string): string | undefined => /,(\w+)\)$/.exec(text)?.[1]?.toLowerCase();
  const [ours, theirs] = [fieldOf(key), fieldOf(meant ?? "")];
  const isOtherField = ours && theirs && ours !== theirs && nearest(ours, [theirs]) === undefined;
  return meant === undefined || isOtherField ? undefined : section.literal(meant);
}

function covering(terms: readonly TermLookup[], section: Dictionary, run: Run): Fix {
  if (terms[0]!.section === "div" || terms.every(({ convective }) => convective)) {
    const texts = terms.map((term) => `${term.key} ${soundScheme(term, run)};`);
    return { title: `Add ${inWords(terms.map(({ key }) => key))}`, edits: [appendEntries(section, texts)] };
  }
  const [scheme, fallback] = [soundScheme(terms[0]!, run), section.literal("default")];
  const title = `Make ${scheme} the default`;
  return fallback
    ? replaceWith(valueOrigin(fallback), scheme, title)
    : { title, edits: [appendEntries(section, [`default ${scheme};`])] };
}

function checkSection(name: string, terms: readonly TermLookup[], run: Run, report: Report): void {
  const { setup, solver } = run;
  const severity = fatalInFile(setup.foamCase, "fvSchemes");
  const { keyOrigin, dictionary } = selectedIn(setup.system("fvSchemes"))!.get(name)!;
  const section = dictionary!;
  const reportSlip = (key: string): boolean => {
    const slip = section.get(key) ? undefined : slipFor(key, section, run);
    if (!slip) return false;
    const message = `${solver.name} looks for ${key}, not ${slip.key}, and stops without it.`;
    report(missing, slip.keyOrigin, message, { severity, fixes: [replaceWith(slip.keyOrigin, key)] });
    return true;
  };
  if (reportSlip("default")) return;
  const absent = terms.filter(({ key }) => key.includes("…") || !reportSlip(key));
  if (absent.length === 0) return;
  const keys = inWords(absent.map(({ key }) => key));
  const owners = inWords([...new Set(absent.map(({ by }) => by))]);
  report(
    missing,
    keyOrigin,
    `${name} has no default and no scheme for ${keys}, used by ${owners}. The solver stops.`,
    {
      severity,
      fixes: [covering(absent, section, run)],
    },
  );
}

export const missingSchemes = ruleForRuns([missing], (run, report) => {
  const uncovered = [
    ...new Map(
      termsOf(run)
        .filter((term) => term.uncovered)
        .map((term) => [term.key, term]),
    ).values(),
  ];
  for (const section of new Set(uncovered.map((term) => term.section))) {
    checkSection(
      `${section}Schemes`,
      uncovered.filter((term) => term.section === section),
      run,
      report,
    );
  }
});
