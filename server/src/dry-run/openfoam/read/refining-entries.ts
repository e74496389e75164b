import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { nameOf, switchOf } from "../../../case/openfoam/read-value.ts";

/** Where a case switches refinement on. */
export interface RefiningEntry {
  readonly type:
    | "dynamicRefineFvMesh"
    | "dynamicRefineBalancedFvMesh"
    | "refiner"
    | "adaptiveFvMesh"
    | "adaptiveOversetFvMesh"
    | "loadBalancedAMR";
  readonly entry: Entry;
  /** The block that holds its options. */
  readonly options: Dictionary;
}

const meshClasses = [
  "dynamicRefineFvMesh",
  "dynamicRefineBalancedFvMesh",
  "adaptiveFvMesh",
  "adaptiveOversetFvMesh",
] as const;

export function refiningInMeshDict(dictionary: Dictionary): RefiningEntry[] {
  const found: RefiningEntry[] = [];
  const changer = dictionary.literal("topoChanger");
  if (changer?.dictionary && nameOf(changer.dictionary.get("type")) === "refiner") {
    found.push({ type: "refiner", entry: changer, options: changer.dictionary });
  }
  const entry = dictionary.literal("dynamicFvMesh");
  const type = meshClasses.find((name) => name === nameOf(entry));
  if (entry && type)
    found.push({
      type,
      entry,
      options: dictionary.block(`${type.replace("Balanced", "")}Coeffs`) ?? dictionary,
    });
  return found;
}

/** The function objects of a controlDict that have this type and are not switched off. */
export function functionObjects(controlDict: Dictionary | undefined, type: string): Entry[] {
  return (controlDict?.block("functions")?.entries ?? []).filter(
    ({ dictionary }) =>
      nameOf(dictionary?.get("type")) === type && switchOf(dictionary?.get("enabled")) !== false,
  );
}

export function refiningInControlDict(dictionary: Dictionary | undefined): RefiningEntry[] {
  return functionObjects(dictionary, "loadBalancedAMR").map((entry) => ({
    type: "loadBalancedAMR",
    entry,
    options: entry.dictionary!,
  }));
}
