import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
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

function refiningInMeshDict(dictionary: Dictionary): RefiningEntry[] {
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

/** The function objects of controlDict that have this type and are not switched off. */
export function functionObjects(foamCase: FoamCase, type: string): Entry[] {
  const controlDict = foamCase.document("system/controlDict")?.dictionary;
  return (controlDict?.block("functions")?.entries ?? []).filter(
    ({ dictionary }) =>
      nameOf(dictionary?.get("type")) === type && switchOf(dictionary?.get("enabled")) !== false,
  );
}

export function refiningEntries(foamCase: FoamCase): RefiningEntry[] {
  const meshDict = foamCase.document("constant/dynamicMeshDict")?.dictionary;
  return [
    ...(meshDict ? refiningInMeshDict(meshDict) : []),
    ...functionObjects(foamCase, "loadBalancedAMR").map((entry) => ({
      type: "loadBalancedAMR" as const,
      entry,
      options: entry.dictionary!,
    })),
  ];
}
