import type { Definition } from "../../../case/amr-wind/definition.ts";
import { amrWindOptionGroups } from "../../../schema/amr-wind/catalogue.ts";
import { optionIn } from "../../../schema/amr-wind/option.ts";
import { placeOf, type Section } from "../../../schema/amr-wind/section.ts";
import { removal, type DiagnosticKind, type Report } from "../../rule.ts";
import { spelling, type InputRule, type Subject } from "../subject.ts";
import { ignoredSections, isOwnKey, renaming, slipsIn } from "./slips.ts";

const misspelt: DiagnosticKind = {
  code: "amr-wind/misspelt-key",
  severity: "warning",
  summary: "A key nearly spells one that the solver reads.",
  explanation:
    "The solver ignores keys that it does not know, so the setting has no effect. Keys are case-sensitive. " +
    "This is an error where the key that was meant is required.",
};

const misplaced: DiagnosticKind = {
  code: "amr-wind/misplaced-key",
  severity: "warning",
  summary: "A key belongs to another type of label or shape, or to another AMReX code.",
  explanation:
    "Each type of label and shape reads only its own keys: a polygon on a GeometryRefinement is ignored, and " +
    "so is a `level` on a shape. Keys such as `amr.plot_int` work in other AMReX codes and not in AMR-Wind.",
};

const unread: DiagnosticKind = {
  code: "amr-wind/unread-key",
  severity: "hint",
  summary: "Nothing reads this key.",
  explanation:
    "No part of the solver that foamlens knows reads this `amr`, `geometry` or `tagging` key, and no " +
    "expression names it. If your own code reads it, add it to `knownKeys`. Other sections are left alone.",
};

const fromOtherCodes = new Map([
  ["amr.regrid_int", "time.regrid_interval"],
  ["amr.plot_int", "time.plot_interval"],
  ["amr.check_int", "time.checkpoint_interval"],
  ["amr.plot_file", "io.plot_file"],
  ["amr.check_file", "io.check_file"],
  ["amr.restart", "io.restart_file"],
]);

function checkSlips(subject: Subject, report: Report): void {
  const absent = subject.isPartial ? [] : subject.faults.filter(({ kind }) => kind === "missing");
  for (const [definition, meant] of slipsIn(subject)) {
    if (isPolygonDraft(definition)) continue;
    const aborts = absent.some(({ key }) => key === meant.replace("prob_extent", "prob_hi"));
    const outcome = aborts ? `and aborts for want of ${meant}` : `and ignores it. Write ${meant}`;
    report(misspelt, definition.key, `The solver does not know ${definition.name}, ${outcome}.`, {
      severity: aborts ? "error" : "warning",
      fixes: renaming(definition, meant),
    });
  }
}

/** It has a rule of its own. */
const isPolygonDraft = ({ name }: Definition): boolean => name.endsWith(".poly_outer");

/** Why a key under a label or a shape is ignored, if some other type would read it. */
function otherReaders(section: Section, key: string): string | undefined {
  const types = amrWindOptionGroups.flatMap(({ type, options }) =>
    type && optionIn(options, key) ? type : [],
  );
  const ownType = section.readAny("type") as string;
  return types.length > 0 ? `${ownType} ignores ${key}, which is a key of ${types.join(", ")}.` : undefined;
}

function checkUnknown(
  subject: Subject,
  definition: Definition,
  section: Section,
  key: string,
  report: Report,
): void {
  const { name, file, entry } = definition;
  const fixes = [removal(file.at(entry), "Remove the entry")];
  const ownName = fromOtherCodes.get(name);
  const hasType = "type" in section.options;
  const readers = hasType && otherReaders(section, key);
  if (ownName && !subject.input.get(ownName)) {
    const message = `AMR-Wind ignores ${name}, which belongs to other AMReX codes. Its own key is ${ownName}.`;
    report(misplaced, definition.key, message, { fixes: renaming(definition, ownName) });
  } else if (readers) report(misplaced, definition.key, readers, { fixes });
  else if (name.startsWith("tagging.static_refinement")) {
    const toggle = subject.input.get("tagging.static_refinement");
    const isOff = toggle && /^(?:f|0)/i.test(spelling(toggle));
    const isWanted =
      name.endsWith("_def") && !isOff && !subject.labels.some(({ type }) => type === "CartBoxRefinement");
    const message = `Nothing has read ${name} since 2020. Static boxes need a label of type CartBoxRefinement.`;
    report(isWanted ? misplaced : unread, definition.key, message, { fixes });
  } else report(unread, definition.key, `Nothing reads ${name}.`, { fixes });
}

export const unreadRule: InputRule = {
  kinds: [misspelt, misplaced, unread],
  check(subject, report) {
    checkSlips(subject, report);
    for (const [name, definition] of subject.input.inForce) {
      const { section, key = "", option } = placeOf(subject, name) ?? {};
      if (!section || option || section.prefix === "TerrainDrag" || isPolygonDraft(definition)) continue;
      const hasType = "type" in section.options;
      // The keys of what is not listed, or has no sound type, are covered by one diagnostic for that.
      if (hasType && (ignoredSections(subject).has(section) || section.readAny("type") === undefined))
        continue;
      if (hasType && key.includes(".") && section.definition(key.replace(/[^.]*$/, "type"))) continue;
      if (!slipsIn(subject).has(definition) && !isOwnKey(subject, name))
        checkUnknown(subject, definition, section, key, report);
    }
  },
};
