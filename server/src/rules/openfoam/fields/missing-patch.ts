import { entryForPatch } from "../../../case/openfoam/boundary-field.ts";
import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { lacksOnlyConstraintTypes } from "../../../case/openfoam/document.ts";
import { fieldFiles } from "../../../case/openfoam/field-files.ts";
import { selectPatches } from "../../../case/openfoam/mesh-facts.ts";
import { constraintTypes, isWallType, type Patch } from "../../../case/openfoam/mesh/patch.ts";
import { matchesPattern } from "../../../case/openfoam/pattern.ts";
import { nameOf } from "../../../case/openfoam/read-value.ts";
import { textOf } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report } from "../../rule.ts";
import { appendEntries, removeEntry } from "../options/entry-edits.ts";
import { inWords } from "../options/subject.ts";
import { fieldRule, type Field } from "./field-subject.ts";

const missing: DiagnosticKind = {
  code: "field/missing-patch",
  severity: "error",
  summary: "A patch of the mesh has no boundary condition.",
  explanation:
    "The solver stops with `Cannot find patchField entry`. Every patch needs an entry in `boundaryField`: by its " +
    "name, by one of its groups (a wall is in the group `wall`), or by a quoted pattern. Only `empty` patches " +
    "need none. Where a meshing step may still make or remove the patch, this is a warning, and only given if " +
    "the other fields name the patch.",
};

const unknown: DiagnosticKind = {
  code: "field/unknown-patch",
  severity: "hint",
  summary: "An entry of `boundaryField` is for no patch of the mesh.",
  explanation:
    "The solver ignores it without a word. That is harmless for a leftover. It is a warning where the name " +
    "looks like a slip for a patch that now takes the condition of a group or pattern instead.",
};

/** Whether we know every entry, those of the standard include aside. */
function isFullyKnown(field: Field, entries: Dictionary): boolean {
  const isStandard = lacksOnlyConstraintTypes(field.document);
  const hasOtherGaps =
    /#(?:code|calc|if)/.test(textOf(entries.origin)) || field.document.macros.some(({ target }) => !target);
  return !field.document.firstFault && (!entries.incomplete || (isStandard && !hasOtherGaps));
}

/** Whether every other field of the region has an entry of this very name. */
function isNamedByOthers({ foamCase, document }: Field, name: string): boolean {
  const others = fieldFiles(foamCase, document.subfolder)
    .filter((each) => each.name !== document.name && each.location === "vol" && !each.internalOnly)
    .map(({ path }) => foamCase.document(path)?.dictionary.block("boundaryField")?.literal(name)?.dictionary);
  const needsEntry = (body?: Dictionary): boolean => !!body && nameOf(body.get("type")) !== "empty";
  return others.length > 0 && others.every(needsEntry);
}

function uncoveredPatches(field: Field, entries: Dictionary): Patch[] {
  const isCoveredUnseen = (patch: Patch): boolean =>
    entries.incomplete && patch.groups.some((group) => constraintTypes.has(group));
  return field.mesh.patches.known.filter(
    (patch) =>
      !entryForPatch(entries, patch)?.dictionary &&
      !patch.groups.includes("empty") &&
      !isCoveredUnseen(patch) &&
      ((patch.certain && patch.type !== undefined) || isNamedByOthers(field, patch.name)),
  );
}

/** A sound start: the condition that the patch dictates, that of another wall, or one that runs. */
function startingEntry(field: Field, entries: Dictionary, patch: Patch): string[] {
  const { type = "patch" } = patch;
  if (constraintTypes.has(type)) return [`type ${type};`];
  const isWall = (each: Patch): boolean => isWallType(each.type ?? "");
  const sibling = isWall(patch)
    ? field.mesh.patches.known
        .filter(isWall)
        .flatMap((each) => entryForPatch(entries, each)?.dictionary ?? [])
    : [];
  const wallFunction = sibling
    .map((body) => nameOf(body.get("type")))
    .find((name) => /^(?:kqR|epsilon|omega|nut(?:k|U|USpalding|LowRe))WallFunction$/.test(name ?? ""));
  const withValue = (name: string): string[] => [`type ${name};`, "value $internalField;"];
  if (wallFunction) return withValue(wallFunction);
  if (field.location === "point") return withValue("fixedValue");
  if (field.location !== "vol" || /^(?:nut|alphat)\b/.test(field.document.name))
    return withValue("calculated");
  return isWall(patch) && /^U\b/.test(field.document.name) ? ["type noSlip;"] : ["type zeroGradient;"];
}

function adding(field: Field, entries: Dictionary, patches: readonly Patch[]): Fix {
  const lines = patches.flatMap((patch) => {
    const body = startingEntry(field, entries, patch).map(
      (line) => `    ${line.replace(/^\w+ /, (key) => key.padEnd(16))}`,
    );
    return [patch.name, "{", ...body, "}"];
  });
  return { title: `Add ${inWords(patches.map(({ name }) => name))}`, edits: [appendEntries(entries, lines)] };
}

/** The patch that a key was meant for: one of nearly its name, or one that it would match in quotes. */
function intendedPatches({ key, isPattern }: Entry, patches: readonly Patch[]): Patch[] {
  if (isPattern) return [];
  const meant = nearest(
    key,
    patches.map(({ name }) => name),
  );
  return patches.filter(({ name }) => matchesPattern(key, name) || name === meant);
}

function respelling({ key, keyOrigin }: Entry, meant: Patch): [advice: string, fix: Fix] {
  return matchesPattern(key, meant.name)
    ? ["A pattern needs double quotes.", replaceWith(keyOrigin, `"${key}"`)]
    : [`Did you mean ${meant.name}?`, replaceWith(keyOrigin, meant.name)];
}

function orphansIn({ mesh, document }: Field, entries: Dictionary): Entry[] {
  if (!mesh.patches.complete) return [];
  return entries.entries.filter(
    (entry) =>
      entry.dictionary &&
      !entry.via &&
      !/^proc/.test(entry.key) &&
      !constraintTypes.has(entry.key) &&
      selectPatches(mesh, entry.key, entry.isPattern).length === 0 &&
      !document.feedsMacro(entry),
  );
}

/** Returns the uncovered patches that the entry accounts for. */
function reportOrphan(field: Field, entry: Entry, uncovered: readonly Patch[], report: Report): Patch[] {
  const subject = entry.isPattern ? `"${entry.key}" matches no patch` : `The mesh has no patch ${entry.key}`;
  const lacking = intendedPatches(entry, uncovered);
  const unnamed = field.mesh.patches.known.filter(({ name }) => !field.boundary!.dictionary.literal(name));
  const [meant] = lacking.length > 0 ? lacking : intendedPatches(entry, unnamed);
  const taken = meant && entryForPatch(field.boundary!.dictionary, meant);
  if (!meant || (lacking.length === 0 && !taken)) {
    report(unknown, entry.keyOrigin, `${subject}, so this entry has no effect.`, {
      fixes: [{ title: `Remove ${entry.key}`, edits: [removeEntry(entry)] }],
    });
    return [];
  }
  const [advice, fix] = respelling(entry, meant);
  const outcome =
    lacking.length > 0 ? "has no entry, so the solver stops" : `takes the entry ${textOf(taken!.keyOrigin)}`;
  report(
    lacking.length > 0 ? missing : unknown,
    entry.keyOrigin,
    `${subject}, and ${meant.name} ${outcome}. ${advice}`,
    {
      severity: lacking.length > 0 ? field.fatal : "warning",
      fixes: [fix],
    },
  );
  return lacking;
}

export const patchCoverage = fieldRule([missing, unknown], (field, report) => {
  const { boundary, location } = field;
  if (!boundary || location === "area" || location === "edge" || !isFullyKnown(field, boundary.dictionary))
    return;
  const entries = boundary.dictionary;
  const uncovered = uncoveredPatches(field, entries);
  const orphans = orphansIn(field, entries);
  const explained = orphans.flatMap((entry) => reportOrphan(field, entry, uncovered, report));
  const patches = uncovered.filter((patch) => !explained.includes(patch));
  if (patches.length === 0) return;
  const names = `${patches.length > 1 ? "patches" : "patch"} ${inWords(patches.map(({ name }) => name))}`;
  const isCertain = patches.some((patch) => patch.certain && patch.type !== undefined);
  const outcome = isCertain
    ? ", so the solver stops"
    : ", unlike the other fields. If the mesh has it, the solver stops";
  const renames = (patches.length === 1 ? orphans : []).map(({ key, keyOrigin }) =>
    replaceWith(keyOrigin, patches[0]!.name, `Rename ${key} to ${patches[0]!.name}`),
  );
  report(missing, boundary.keyOrigin, `${field.document.name} has no condition for the ${names}${outcome}.`, {
    severity: isCertain ? field.fatal : "warning",
    fixes: [adding(field, entries, patches), ...renames],
    related: patches.map(({ name, origin }) => ({ at: origin, message: `${name} is defined here.` })),
  });
});
