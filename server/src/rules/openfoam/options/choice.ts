import { asName } from "../../../case/openfoam/read-value.ts";
import {
  certainly,
  describeReleases,
  esi,
  foundation,
  newestKnown,
  possibly,
  type Releases,
} from "../../../case/openfoam/releases.ts";
import type { Severity } from "../../../case/settings.ts";
import type { Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import type { BoundEntry } from "../../../schema/openfoam/binder.ts";
import { itemsIn } from "../../../schema/openfoam/builders.ts";
import { hullOf } from "../../../schema/openfoam/coverage.ts";
import { choiceNames } from "../../../schema/openfoam/describe.ts";
import { ownLibrary } from "../../../schema/openfoam/libraries.ts";
import type { Choice, ChoiceType } from "../../../schema/openfoam/types.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { inWords, mismatchesIn, outcomeOf } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const unknownChoice: DiagnosticKind = {
  code: "option/unknown-choice",
  severity: "error",
  summary: "A word is none of those that its key takes.",
  explanation:
    "Names are case-sensitive, and the solver usually stops on one that it does not know. Where the case loads " +
    "a library that is no part of OpenFOAM, or may be meant for a release newer than those that foamlens knows, " +
    "the name of a class may be right after all, and the diagnostic is milder. List your own classes under " +
    "`knownTypes` to silence it.",
};

const foreignChoice: DiagnosticKind = {
  code: "version/choice",
  severity: "error",
  summary: "A name exists only in another fork or version.",
  explanation:
    "The release that the case is meant for does not know this name. If foamlens has guessed the release " +
    "wrongly, set `openfoam`.",
};

const maxListedChoices = 10;
export const newerThanTables: Releases = {
  ...esi(newestKnown.esi + 1),
  ...foundation(newestKnown.foundation + 1),
};

interface Unknown {
  readonly bound: BoundEntry;
  /** The key's types in every release of the dialect. */
  readonly types: readonly ChoiceType[];
  readonly name: string;
  readonly at: Origin;
}

function reportForeign({ bound, types, name, at }: Unknown, rows: readonly Choice[], report: Report): void {
  const { block } = bound;
  const here = types
    .flatMap((type) => itemsIn(type.choices))
    .filter(({ releases }) => possibly(block.dialect, releases));
  const replacement = here.find(
    (each) => each.replacedBy === name || rows.some((row) => row.replacedBy === each.name),
  )?.name;
  const { severity, consequence } = outcomeOf(bound);
  report(
    foreignChoice,
    at,
    `${name} exists in ${describeReleases(hullOf(rows))}. In ${describeReleases(block.dialect)}, ${consequence}.` +
      (replacement ? ` Write ${replacement}.` : ""),
    {
      severity: types[0]!.selects && ownLibrary(block.foamCase, block) ? "warning" : severity,
      fixes: replacement ? [replaceWith(at, replacement)] : [],
    },
  );
}

/** Why a class that we do not know may exist all the same, and how much that softens the finding. */
function doubtAbout({ block }: BoundEntry, isNearMiss: boolean): [Severity, string] | undefined {
  const library = ownLibrary(block.foamCase, block);
  if (library) return [isNearMiss ? "warning" : "info", `${library.written} supplies it`];
  const mayBeNewer = (isNearMiss ? certainly : possibly)(block.dialect, newerThanTables);
  return mayBeNewer ? ["warning", "a recent release has added it"] : undefined;
}

function reportUnknown({ bound, types, name, at }: Unknown, report: Report): void {
  const { selects, partial } = types[0]!;
  const names = [...new Set(types.flatMap((type) => choiceNames(type, bound.block.dialect)))];
  const meant = nearest(name, names);
  if (partial && meant === undefined) return;
  const { severity, consequence } = outcomeOf(bound);
  const [doubtful, unless] = (selects && doubtAbout(bound, meant !== undefined)) || [];
  const fault = selects ? `${name} is no known ${selects}` : `${bound.entry.key} does not take ${name}`;
  const listing = names.length <= maxListedChoices ? ` Write ${inWords(names, "or")}.` : "";
  report(
    unknownChoice,
    at,
    `${fault}${unless ? `. Unless ${unless},` : ", so"} ${consequence}.${meant ? ` Did you mean ${meant}?` : listing}`,
    { severity: doubtful ?? (partial ? "warning" : severity), fixes: meant ? [replaceWith(at, meant)] : [] },
  );
}

export const choiceName: Rule<DocumentInCase> = {
  kinds: [unknownChoice, foreignChoice],
  check(subject, report) {
    for (const [bound, { expected, values }] of mismatchesIn(subject, "choice")) {
      const name = asName(values[0])!;
      if (expected.kind !== "choice" || subject.foamCase.settings.knownTypes.includes(name)) continue;
      const siblings = expected === bound.option.type ? bound.block.rows(bound.option.key) : [];
      const types = [expected, ...siblings.flatMap(({ type }) => (type.kind === "choice" ? type : []))];
      const unknown = { bound, types, name, at: values[0]!.origin };
      const elsewhere = itemsIn(expected.choices).filter((each) => each.name === name);
      if (elsewhere.length > 0) reportForeign(unknown, elsewhere, report);
      else reportUnknown(unknown, report);
    }
  },
};
