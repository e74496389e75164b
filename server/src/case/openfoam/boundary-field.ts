import { oncePer } from "../source-file.ts";
import type { Dictionary, Entry } from "./dictionary.ts";
import type { FoamDocument } from "./document.ts";
import { componentCount, fieldClassOf } from "./field-files.ts";
import type { CaseDocument, FoamCase } from "./foam-case.ts";
import { meshFacts } from "./mesh-facts.ts";
import { constraintTypes, type Patch } from "./mesh/patch.ts";
import { asName, asNumbers, nameOf } from "./read-value.ts";

/**
 * The entry of `boundaryField` that a patch takes: that of its name, else the last of its groups, else the
 * last pattern that matches. An empty patch needs none, and patterns pass it by.
 */
export function entryForPatch(boundaryField: Dictionary, patch: Patch): Entry | undefined {
  const isNamedBlock = (entry: Entry | undefined): boolean => !!entry?.dictionary && !entry.isPattern;
  const own = boundaryField.literal(patch.name);
  if (isNamedBlock(own)) return own;
  const group = boundaryField.entries.findLast(
    (entry) => isNamedBlock(entry) && patch.groups.includes(entry.key),
  );
  return group ?? (patch.type === "empty" ? undefined : boundaryField.get(patch.name));
}

interface PatchBlock {
  readonly foamCase: FoamCase;
  readonly document: CaseDocument;
  readonly dictionary: Dictionary;
}

/** Whether the patch's type demands a condition of its own name, which this block neither has nor waives. */
export function isOverruled({ type = "", certain }: Patch, body: Dictionary): boolean {
  // This one type takes the condition of its parent, cyclicAMI.
  const dictates = certain && constraintTypes.has(type) && type !== "cyclicPeriodicAMI";
  const [condition, waived] = [nameOf(body.get("type")), nameOf(body.get("patchType"))];
  return dictates && condition !== undefined && condition !== type && waived !== type;
}

/** The patches that take each block of a field's `boundaryField`. */
const takersIn = oncePer((document: CaseDocument) =>
  oncePer((patches: readonly Patch[]) => {
    const boundaryField = document.dictionary.block("boundaryField")!;
    const takers = new Map<Dictionary | undefined, Patch[]>();
    for (const patch of patches) {
      const block = entryForPatch(boundaryField, patch)?.dictionary;
      if (!takers.get(block)?.push(patch)) takers.set(block, [patch]);
    }
    return takers;
  }),
);

/** Whether the solver never gets to read this block's keys: no patch takes it, or its patch overrules it. */
export function isPassedOver({ foamCase, document, dictionary }: PatchBlock): boolean {
  const { known, complete } = meshFacts(foamCase, document.subfolder).patches;
  if (!document.dictionary.block("boundaryField")) return false;
  const takers = takersIn(document)(known).get(dictionary) ?? [];
  if (takers.length === 0) return complete && known.every((patch) => patch.type !== undefined);
  return (
    fieldClassOf(document)?.location === "vol" && takers.every((patch) => isOverruled(patch, dictionary))
  );
}

/** The numbers of the one value in `uniform 0` or `uniform (1 0 0)`. */
export function uniformNumbers(entry: Entry | undefined): number[] | undefined {
  const [form, value, surplus] = entry?.damaged ? [] : (entry?.values ?? []);
  if (asName(form) !== "uniform" || surplus) return undefined;
  return value?.kind === "number" ? [value.value] : asNumbers(value);
}

/** The number of components that all values have, where several agree with each other and not with the class. */
export function undeclaredComponents(document: FoamDocument): number | undefined {
  const { dictionary } = document;
  const internal = uniformNumbers(dictionary.get("internalField"))?.length;
  const rank = fieldClassOf(document)?.rank;
  if (!rank || internal === undefined || internal === componentCount[rank]) return undefined;
  const others = (dictionary.block("boundaryField")?.entries ?? [])
    .flatMap((patch) => ["value", "inletValue"].flatMap((key) => patch.dictionary?.get(key) ?? []))
    .filter((entry) => !entry.values.some((value) => value.via))
    .flatMap((entry) => uniformNumbers(entry)?.length ?? []);
  return others.length > 0 && others.every((count) => count === internal) ? internal : undefined;
}
