import type { Dictionary } from "../../case/openfoam/dictionary.ts";
import { nameOf } from "../../case/openfoam/read-value.ts";
import { esi, foundation, type Releases } from "../../case/openfoam/releases.ts";

// Renames that no option table holds: files, applications, and keys that occur in many kinds of dictionary.

export interface Rename {
  readonly old: string;
  /** The new name, or where nothing takes its place one for one, a description. */
  readonly now: string;
  /** The releases that have the new form. */
  readonly releases: Releases;
  /** Those of them that still read the old form. All when absent. */
  readonly readIn?: Releases;
}

export interface FileRename extends Rename {
  /** The paths that replace it. */
  readonly successors: readonly string[];
}

const file = (old: string, successors: string[], releases: Releases, readIn?: Releases): FileRename => ({
  old,
  successors,
  now: successors.join(" and "),
  releases,
  readIn,
});

const splitOptions = ["constant/fvModels", "system/fvConstraints"];

export const fileRenames: readonly FileRename[] = [
  file("constant/turbulenceProperties", ["constant/momentumTransport"], foundation(8)),
  file("constant/transportProperties", ["constant/physicalProperties"], foundation(10)),
  file("constant/thermophysicalProperties", ["constant/physicalProperties"], foundation(10)),
  file("constant/fvOptions", splitOptions, foundation(9)),
  file("system/fvOptions", splitOptions, foundation(9)),
  file("system/surfaceFeatureExtractDict", ["system/surfaceFeaturesDict"], foundation(6), foundation(6, 7)),
  file("system/topoSetDict", ["system/createZonesDict"], foundation(13)),
  {
    ...file("constant/SRFProperties", [], foundation(11), {}),
    now: "constant/MRFProperties with all cells in its zone",
  },
];

const modules: Readonly<Record<string, string>> = {
  incompressibleFluid: "simpleFoam pimpleFoam pisoFoam SRFSimpleFoam SRFPimpleFoam pimpleDyMFoam",
  incompressibleVoF: "interFoam interDyMFoam",
  incompressibleMultiphaseVoF: "multiphaseInterFoam multiphaseInterDyMFoam",
  incompressibleDriftFlux: "driftFluxFoam",
  incompressibleDenseParticleFluid: "denseParticleFoam",
  compressibleVoF: "compressibleInterFoam cavitatingFoam",
  compressibleMultiphaseVoF: "compressibleMultiphaseInterFoam",
  fluid: "rhoSimpleFoam rhoPimpleFoam rhoPimpleDyMFoam buoyantFoam buoyantSimpleFoam buoyantPimpleFoam",
  isothermalFluid: "potentialFreeSurfaceFoam",
  multicomponentFluid: "reactingFoam buoyantReactingFoam",
  multiphaseEuler: "multiphaseEulerFoam",
  shockFluid: "rhoCentralFoam",
  solidDisplacement: "solidDisplacementFoam solidEquilibriumDisplacementFoam",
  XiFluid: "XiFoam",
  movingMesh: "moveMesh moveDynamicMesh",
  functions: "scalarTransportFoam particleFoam rhoParticleFoam",
};

/** Applications that became modules of foamRun. A script of the old name forwards to it, for those that version 10 had. */
export const moduleRenames: readonly Rename[] = Object.entries(modules).flatMap(([now, names]) =>
  names.split(" ").map((old) => {
    const isForwarded = !/DyM|buoyant(?:Simple|Pimple)/.test(old);
    return { old, now, releases: foundation(11), readIn: isForwarded ? undefined : {} };
  }),
);

export const applicationRenames: readonly Rename[] = [
  ...["pimple", "inter", "multiphaseInter", "rhoPimple"].map((name) => ({
    old: `${name}DyMFoam`,
    now: `${name}Foam`,
    releases: { ...esi(1806), ...foundation(6, 10) },
    readIn: {},
  })),
  ...["buoyantSimpleFoam", "buoyantPimpleFoam"].map((old) => ({
    old,
    now: "buoyantFoam",
    releases: foundation(10, 10),
    readIn: {},
  })),
];

export interface KeyRename extends Rename {
  /** Whether this block, in a file of this name, is one that the rename concerns. */
  applies?(block: Dictionary, fileName: string): boolean;
  /** The values change too, so that renaming the key is not enough. */
  readonly advice?: string;
  /** The old form stops the releases that do not read it. */
  readonly fatal?: boolean;
}

const typeIs =
  (pattern: RegExp) =>
  (block: Dictionary): boolean =>
    pattern.test(nameOf(block.get("type")) ?? "");
const isMapped = typeIs(/mapped/i);
const inBaffles = (_: Dictionary, fileName: string): boolean => fileName.startsWith("createBafflesDict");
const selectsCells =
  (key: string) =>
  (block: Dictionary): boolean =>
    /^(?:all|cellZone|cellSet|points)$/.test(nameOf(block.get(key)) ?? "");
const isFieldValue = typeIs(/^(?:vol|surface)FieldValue$/);
const endsOuterLoop = (block: Dictionary, fileName: string): boolean =>
  fileName === "fvSolution" &&
  block.parent?.block("PIMPLE") === block &&
  (block.block("residualControl")?.entries.some(({ dictionary }) => dictionary) ?? false);
const bothForks = { ...esi(1706), ...foundation(5) };
const byZone = "Write cellZone with the zone's name, or cellZone all.";

// prettier-ignore
export const keyRenames: readonly KeyRename[] = [
  { old: "selectionMode", now: "select", releases: foundation(11, 12), applies: selectsCells("selectionMode") },
  { old: "selectionMode", now: "cellZone", releases: foundation(13), readIn: {}, applies: selectsCells("selectionMode"), advice: byZone },
  { old: "select", now: "cellZone", releases: foundation(13), applies: selectsCells("select"), advice: byZone },
  { old: "regionType", now: "select", releases: foundation(11, 12), applies: isFieldValue, advice: "Name the place with patch, faceZone or cellZone, not with name." },
  { old: "source", now: "regionType", releases: { ...esi(1612), ...foundation(5, 10) }, readIn: {}, applies: isFieldValue },
  { old: "sourceName", now: "name", releases: { ...esi(1612), ...foundation(5, 10) }, readIn: {}, applies: isFieldValue },
  { old: "trackForward", now: "direction", releases: { ...esi(2212), ...foundation(7) }, readIn: { ...esi(), ...foundation(7, 9) }, advice: "It takes forward or backward." },
  { old: "residualControl", now: "outerCorrectorResidualControl", releases: foundation(6), readIn: {}, applies: endsOuterLoop, fatal: true },
  { old: "defaultFieldValues", now: "defaultValues", releases: foundation(13), advice: "It is a block of fields and values, and zones takes the place of regions." },
  { old: "sampleMode", now: "method", releases: foundation(11), applies: isMapped, advice: "It takes nearest, matching or intersection, and may be left out." },
  { old: "samplePatch", now: "neighbourPatch", releases: foundation(11), applies: isMapped },
  { old: "sampleRegion", now: "neighbourRegion", releases: foundation(11), applies: isMapped },
  { old: "basePoint", now: "point", releases: bothForks },
  { old: "normalVector", now: "normal", releases: bothForks },
  { old: "e3", now: "axis", releases: { ...esi(1812), ...foundation(11) }, applies: (block) => typeIs(/^cylindrical$/)(block) && !block.get("e1") && !block.get("e2") },
  { old: "redirectType", now: "name", releases: bothForks, readIn: { ...esi(), ...foundation(0, 8) } },
  { old: "coordinateRotation", now: "rotation", releases: esi(1812) },
  { old: "master", now: "owner", releases: foundation(10), applies: inBaffles },
  { old: "slave", now: "neighbour", releases: foundation(10), applies: inBaffles },
  { old: "patchPairs", now: "patches", releases: foundation(10), readIn: {}, applies: inBaffles, advice: "Give it an owner and a neighbour block." },
  { old: "Qs", now: "qs", releases: foundation(10), readIn: foundation(10, 11), applies: typeIs(/thermalBaffle1D/) },
];
