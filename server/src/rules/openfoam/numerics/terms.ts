import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { asName } from "../../../case/openfoam/read-value.ts";
import { foundation } from "../../../case/openfoam/releases.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import { oncePer } from "../../../case/source-file.ts";
import { readScheme, type Slot } from "../../../schema/openfoam/numerics/read-scheme.ts";
import { gradientName } from "../../../schema/openfoam/numerics/scheme-table.ts";
import { selectedIn, type Setup } from "../../../schema/openfoam/solvers/setup.ts";
import type { Run } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { Term } from "../../../schema/openfoam/solvers/types.ts";

/** A term with the entry of fvSchemes that the solver finds for it. */
export interface TermLookup extends Term {
  readonly by: string;
  /** Its own entry or the default. Absent if there is none, or if we cannot tell which. */
  readonly entry?: Entry;
  readonly uncovered: boolean;
}

function mayServe(entry: Entry, key: string): boolean {
  const [start, end] = key.split("…") as [string, string];
  return (
    entry.key !== "default" && (entry.isPattern || (entry.key.startsWith(start) && entry.key.endsWith(end)))
  );
}

function lookUp({ key }: Term, section: Dictionary, setup: Setup): Pick<TermLookup, "entry" | "uncovered"> {
  const isGenerated = key.includes("…");
  const withoutPhase = setup.within(foundation(11)) === false ? key : key.replace(/\.[A-Za-z\d]+/g, "");
  const own = isGenerated ? undefined : (section.get(key) ?? section.get(withoutPhase));
  if (own) return { entry: own, uncovered: false };
  if (section.incomplete || (isGenerated && section.entries.some((entry) => mayServe(entry, key)))) {
    return { uncovered: false };
  }
  const fallback = section.get("default");
  const uncovered = !fallback || asName(fallback.values[0]) === "none";
  return { entry: uncovered ? undefined : fallback, uncovered };
}

function slotsOf(
  { section, entry, rank, convective = false }: TermLookup,
  { dialect }: Setup,
): readonly Slot[] {
  return entry ? readScheme(section, entry.values, { dialect, rank, convective }).slots : [];
}

/** The word after `linearUpwind` and its kin, which is a key of gradSchemes. */
export function gradientNamedBy(term: TermLookup, setup: Setup): Value | undefined {
  return slotsOf(term, setup).find(({ argument }) => argument === gradientName)?.value;
}

/** The gradients that a term's scheme takes in its turn. */
function gradientsOf(term: TermLookup, setup: Setup): Term[] {
  const isCorrected =
    term.section === "laplacian" && slotsOf(term, setup).some(({ scheme }) => scheme?.name === "corrected");
  const field = /,([\w.]+)\)$/.exec(term.key)?.[1];
  // A tensor's correction takes the gradient of each component, under names of their own.
  const key = isCorrected && field !== "R" ? `grad(${field})` : asName(gradientNamedBy(term, setup));
  return key === undefined ? [] : [{ section: "grad", key }];
}

export const termsOf = oncePer(({ setup, demands }: Run): TermLookup[] => {
  const schemes = selectedIn(setup.system("fvSchemes"));
  const withEntry = (term: Term, by: string): TermLookup[] => {
    const section = schemes?.block(`${term.section}Schemes`);
    // A section that is absent is either reported as such, or has a default of its own.
    return section ? [{ ...term, by, ...lookUp(term, section, setup) }] : [];
  };
  const direct = demands.flatMap(({ terms = [], by }) => terms.flatMap((term) => withEntry(term, by)));
  const implied = direct.flatMap((term) =>
    gradientsOf(term, setup).flatMap((each) => withEntry(each, term.by)),
  );
  return [...direct, ...implied.filter(({ key }) => !direct.some((term) => term.key === key))];
});
