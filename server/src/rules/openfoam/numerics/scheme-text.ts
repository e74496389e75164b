import type { Entry } from "../../../case/openfoam/dictionary.ts";
import { printValues } from "../../../case/openfoam/print.ts";
import { asName } from "../../../case/openfoam/read-value.ts";
import { certainly, describeReleases } from "../../../case/openfoam/releases.ts";
import type { Severity } from "../../../case/settings.ts";
import { nearest } from "../../../case/spelling.ts";
import { hullOf } from "../../../schema/openfoam/coverage.ts";
import { describeRange } from "../../../schema/openfoam/describe.ts";
import { ownLibrary } from "../../../schema/openfoam/libraries.ts";
import {
  bestOf,
  describeArgument,
  likelyUses,
  readScheme,
  schemesFor,
  type SchemeReading,
  type Slot,
  type Use,
} from "../../../schema/openfoam/numerics/read-scheme.ts";
import {
  familyNouns,
  familyOf,
  schemes,
  type Family,
} from "../../../schema/openfoam/numerics/scheme-table.ts";
import { selectedIn } from "../../../schema/openfoam/solvers/setup.ts";
import { runIn } from "../../../schema/openfoam/solvers/solver-table.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report, type Rule } from "../../rule.ts";
import { fatalInFile } from "../needs/runs.ts";
import { newerThanTables } from "../options/choice.ts";
import { originOf, withArticle } from "../options/subject.ts";
import type { DocumentInCase } from "../subject.ts";
import { termsOf } from "./terms.ts";

const unknown: DiagnosticKind = {
  code: "scheme/unknown",
  severity: "error",
  summary: "A scheme's name is unknown, or does not suit its term.",
  explanation:
    "Each place in a scheme takes names from one family: `Gauss` is followed by an interpolation scheme such as " +
    "`linear`. Names that end in `V` exist for vectors only, and those that end in `01` for scalars only. The " +
    "solver reads an entry only when it needs the term, so a fault in an entry that may be idle is a warning.",
};

const badArguments: DiagnosticKind = {
  code: "scheme/arguments",
  severity: "error",
  summary: "A scheme lacks an argument, or has a wrong one.",
  explanation:
    "Many schemes read further tokens: `limitedLinear 1`, `linearUpwind grad(U)`, `cellLimited Gauss linear 1`. " +
    "Where a term carries no flux, as the viscous stress does not, an upwind scheme needs the name of one.",
};

const surplus: DiagnosticKind = {
  code: "scheme/surplus",
  severity: "warning",
  summary: "Tokens follow a complete scheme.",
  explanation:
    "The solver reads as many tokens as the scheme needs and ignores the rest without a word. " +
    "`corrected 0.33` is plain `corrected`; the limited form is `limited corrected 0.33`. A leftover name, as in " +
    "`upwind grad(U)`, is only noted.",
};

interface Judged extends DocumentInCase {
  readonly entry: Entry;
  readonly use: Use;
  readonly reading: SchemeReading;
  /** The term for which the solver certainly reads the entry. */
  readonly term?: string;
}

const outcome = ({ term }: Judged): string =>
  term ? "the solver stops" : "the solver stops if it needs this entry";
const severityOf = ({ term, foamCase }: Judged): Severity =>
  term ? fatalInFile(foamCase, "fvSchemes") : "warning";

function unknownName(judged: Judged, family: Family, name: string, { value }: Slot): [string, Fix[]] {
  const { reading, use, term, entry } = judged;
  const at = value!.origin;
  const names = schemesFor(family, use).map((each) => each.name);
  const suggesting = (fault: string, meant: string | undefined): [string, Fix[]] =>
    meant ? [`${fault} Did you mean ${meant}?`, [replaceWith(at, meant)]] : [fault, []];
  if (reading.fault === "release") {
    const where = describeReleases(hullOf(schemes[family].filter((each) => each.name === name)));
    return [`${name} exists in ${where}. In ${describeReleases(use.dialect)}, ${outcome(judged)}.`, []];
  }
  if (reading.fault === "rank") {
    const plain = name.replace(/V$|01$/, "");
    const fault = `${name} does not exist for the ${use.rank} field of ${term}, so ${outcome(judged)}.`;
    return suggesting(fault, names.includes(plain) ? plain : undefined);
  }
  if (reading.fault === "notConvective")
    return [`${name} needs a flux, and ${term} has none, so ${outcome(judged)}.`, []];
  const fault = `${name} is no ${familyNouns[family]}, so ${outcome(judged)}.`;
  const lacksGauss =
    value === entry.values[0] &&
    names.includes("Gauss") &&
    schemes.interpolation.some((each) => each.name === name);
  if (lacksGauss) return [`${fault} Write Gauss before it.`, [replaceWith(at, `Gauss ${name}`)]];
  return suggesting(fault, nearest(name, names));
}

function reportName(judged: Judged, slot: Slot, family: Family, report: Report): void {
  const { foamCase, reading } = judged;
  const name = asName(slot.value)!;
  if (foamCase.settings.knownTypes.includes(name)) return;
  const [message, fixes] = unknownName(judged, family, name, slot);
  const library = ownLibrary(foamCase);
  const mayExist = reading.fault === "name" && (library || certainly(foamCase.dialect, newerThanTables));
  const doubt = library ? ` It may come from ${library.written}.` : " A recent release may have added it.";
  report(unknown, slot.value!.origin, mayExist ? message + doubt : message, {
    severity: !mayExist ? severityOf(judged) : library && fixes.length === 0 ? "info" : "warning",
    fixes,
  });
}

function reportArgument(judged: Judged, { argument, owner, value }: Slot, report: Report): void {
  const { entry, reading, term } = judged;
  const wanted = withArticle(describeArgument(argument));
  const range = argument.kind === "number" && argument.range ? ` (${describeRange(argument.range)})` : "";
  const who = owner?.name ?? entry.key;
  const why = argument.kind === "flux" && term ? `, as ${term} carries none` : "";
  const found = entry.dictionary
    ? "With a block"
    : reading.fault === "absent"
      ? "Without it"
      : `With ${printValues([value!])}`;
  const at = (value ?? entry.values.at(-1))?.origin ?? entry.keyOrigin;
  report(badArguments, at, `${who} needs ${wanted}${range}${why}. ${found}, ${outcome(judged)}.`, {
    severity: severityOf(judged),
  });
}

function reportSurplus({ entry, reading }: Judged, report: Report): void {
  const at = originOf(reading.surplus)!;
  const used = entry.values.slice(0, entry.values.length - reading.surplus.length);
  const isLeftoverName = reading.surplus.every((value) =>
    /^(?:phi\w*|grad\(.*\)|limited|default)$/.test(asName(value) ?? ""),
  );
  const last = used.at(-1)!.origin;
  const edits =
    last.file === at.file && last.end <= at.start && !reading.surplus[0]!.via
      ? [{ ...at, start: last.end, text: "" }]
      : [];
  report(
    surplus,
    at,
    `The scheme ends after ${printValues(used)}. The solver ignores ${printValues(reading.surplus)}.`,
    {
      severity: isLeftoverName ? "info" : "warning",
      fixes: edits.length > 0 ? [{ title: "Remove what is ignored", edits }] : [],
    },
  );
}

/** The first use that fails, or else the reading that suits the entry best. */
function judge(subject: DocumentInCase, family: Family, entry: Entry): Judged {
  const run = runIn(subject);
  const dialect = run?.setup.dialect ?? subject.foamCase.dialect;
  const reading = (use: Use, term?: string): Judged => ({
    foamCase: subject.foamCase,
    document: subject.document,
    entry,
    use,
    term,
    reading: readScheme(family, entry.values, use),
  });
  const certain = (run ? termsOf(run) : [])
    .filter((term) => term.entry === entry && term.section === family)
    .map(({ key, rank, convective = false }) => reading({ dialect, rank, convective }, key));
  const candidates = certain.length > 0 ? certain : likelyUses(family, dialect).map((use) => reading(use));
  const best = bestOf(candidates.map((each) => each.reading));
  return certain.find((each) => each.reading.fault) ?? candidates.find((each) => each.reading === best)!;
}

export const schemeText: Rule<DocumentInCase> = {
  kinds: [unknown, badArguments, surplus],
  check(subject, report) {
    const { document } = subject;
    if (document.name !== "fvSchemes") return;
    for (const { key, dictionary } of selectedIn(document)?.entries ?? []) {
      const family = familyOf(key);
      if (!family || !dictionary) continue;
      for (const entry of dictionary.entries) {
        const isNone = entry.key === "default" && asName(entry.values[0]) === "none";
        if (isNone || entry.damaged) continue;
        const judged = judge(subject, family, entry);
        const { fault, slots, surplus } = judged.reading;
        const slot = slots.at(-1)!;
        // A helper for macros may hold only a part of a scheme.
        if (!judged.term && (entry.dictionary || document.feedsMacro(entry))) continue;
        if (fault === "absent" || fault === "type" || fault === "range") reportArgument(judged, slot, report);
        else if (fault && slot.argument.kind === "scheme")
          reportName(judged, slot, slot.argument.family, report);
        else if (surplus.length > 0 && surplus.every(({ kind }) => kind !== "unknown"))
          reportSurplus(judged, report);
      }
    }
  },
};
