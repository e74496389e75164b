import type { Dictionary, Entry } from "../dictionary.ts";
import type { FoamCase } from "../foam-case.ts";
import { itemsOf, nameOf, valueOrigin } from "../read-value.ts";
import { patchFrom, type MeshPart, type Patch } from "./patch.ts";

/** What a utility may do to the mesh, beyond the patches and zones that we can read from its dictionary. */
export type Effect =
  | "addsPatches"
  | "removesPatches"
  | "retypesPatches"
  | "addsZones"
  | "changesCells"
  | "movesPoints"
  | "editsFields";

export interface Additions {
  readonly patches?: readonly Patch[];
  readonly cellZones?: readonly MeshPart[];
  readonly faceZones?: readonly MeshPart[];
}

export interface MeshingStep extends Additions {
  readonly program: string;
  readonly effects: readonly Effect[];
}

interface Utility {
  readonly programs: readonly string[];
  /** The names of its dictionaries, where the programs' names followed by `Dict` do not cover them. */
  readonly dictionaries?: RegExp;
  readonly effects: readonly Effect[];
  readonly needsScript?: boolean;
  readonly read?: (dictionary: Dictionary) => Additions;
}

const blocksIn = (dictionary: Dictionary | undefined): Entry[] =>
  dictionary?.entries.filter((entry) => entry.dictionary) ?? [];

/** The blocks of a list or of a block, named or not. */
function bodiesOf(entry: Entry | undefined): Dictionary[] {
  const listed = (itemsOf(entry) ?? []).flatMap((item) => (item.kind === "block" ? item.dictionary : []));
  return [...listed, ...blocksIn(entry?.dictionary).map((each) => each.dictionary!)];
}

const partOfKey = (entry: Entry): MeshPart => ({ name: entry.key, origin: entry.keyOrigin, certain: false });

function partOfValue(entry: Entry | undefined): MeshPart[] {
  const name = nameOf(entry);
  return entry && name !== undefined ? [{ name, origin: valueOrigin(entry), certain: false }] : [];
}

function readSnappy(dictionary: Dictionary): Additions {
  const controls = dictionary.block("castellatedMeshControls");
  const surfaces = controls?.block("refinementSurfaces");
  const patches = blocksIn(dictionary.block("geometry")).flatMap((shape) => {
    const whole = partOfValue(shape.dictionary!.get("name"))[0] ?? partOfKey(shape);
    const settings = surfaces?.block(whole.name);
    if (!settings || settings.get("faceZone")) return [];
    const patchOf = (part: MeshPart, info = settings.block("patchInfo")): Patch =>
      info ? patchFrom(part, info) : patchFrom(part, undefined, "wall");
    const regions = blocksIn(shape.dictionary!.block("regions")).flatMap((region) =>
      partOfValue(region.dictionary!.get("name")).map((part) =>
        patchOf(part, settings.block("regions")?.block(region.key)?.block("patchInfo")),
      ),
    );
    return [patchOf(whole), ...regions];
  });
  const zones = (key: string): MeshPart[] =>
    blocksIn(surfaces).flatMap((surface) => partOfValue(surface.dictionary!.get(key)));
  return { patches, cellZones: zones("cellZone"), faceZones: zones("faceZone") };
}

function readCreatePatch(dictionary: Dictionary): Additions {
  const entry = dictionary.get("patches");
  const named = blocksIn(entry?.dictionary).map((each) =>
    patchFrom(
      partOfValue(each.dictionary!.get("name"))[0] ?? partOfKey(each),
      each.dictionary!.block("patchInfo"),
    ),
  );
  const listed = bodiesOf(entry).flatMap((body) =>
    partOfValue(body.get("name")).map((part) => patchFrom(part, body.block("patchInfo"))),
  );
  return { patches: entry?.dictionary ? named : listed };
}

function readCreateBaffles(dictionary: Dictionary): Additions {
  const sides = bodiesOf(dictionary.get("baffles")).flatMap((baffle) =>
    blocksIn(baffle.block("patches") ?? baffle).map((side) => side.dictionary!),
  );
  return {
    patches: sides.flatMap((side) => partOfValue(side.get("name")).map((part) => patchFrom(part, side))),
  };
}

function readTopoSet(dictionary: Dictionary): Additions {
  const zones = (type: string): MeshPart[] =>
    bodiesOf(dictionary.get("actions")).flatMap((action) =>
      nameOf(action.get("type")) === type ? partOfValue(action.get("name")) : [],
    );
  return { cellZones: zones("cellZoneSet"), faceZones: zones("faceZoneSet") };
}

/** A generator's kind of zone often follows from its type alone, so each counts for both. */
function readCreateZones(dictionary: Dictionary): Additions {
  const zones = blocksIn(dictionary).map(
    (zone) => partOfValue(zone.dictionary!.get("name"))[0] ?? partOfKey(zone),
  );
  return { cellZones: zones, faceZones: zones };
}

const anything: readonly Effect[] = [
  "addsPatches",
  "removesPatches",
  "retypesPatches",
  "addsZones",
  "changesCells",
  "movesPoints",
];

const utilities: readonly Utility[] = [
  // Cases often keep its dictionary as an alternative to blockMeshDict, so only a script tells that it is used.
  { programs: ["PDRblockMesh"], effects: anything, needsScript: true },
  {
    programs: ["snappyHexMesh"],
    effects: ["addsPatches", "removesPatches", "addsZones", "changesCells"],
    read: readSnappy,
  },
  { programs: ["createPatch"], effects: ["addsPatches", "removesPatches"], read: readCreatePatch },
  { programs: ["createBaffles"], effects: ["addsPatches", "removesPatches"], read: readCreateBaffles },
  { programs: ["topoSet"], dictionaries: /topoSet/i, effects: [], read: readTopoSet },
  {
    programs: ["createZones"],
    dictionaries: /^(?:createZones|zonesGenerator)/,
    effects: ["addsZones"],
    read: readCreateZones,
  },
  { programs: ["setSet", "setsToZones"], effects: ["addsZones"] },
  {
    programs: ["createNonConformalCouples", "splitBaffles", "mergeOrSplitBaffles"],
    effects: ["addsPatches"],
  },
  {
    programs: ["autoPatch", "surfaceToPatch", "stitchMesh"],
    effects: ["addsPatches", "removesPatches", "addsZones"],
  },
  { programs: ["changeDictionary"], effects: ["retypesPatches", "editsFields"] },
  { programs: ["polyMesh/boundary"], effects: ["retypesPatches"] },
  {
    programs: ["refineMesh", "refineHexMesh", "refineWallLayer", "collapseEdges"],
    dictionaries: /^(?:refine|collapse)/,
    effects: ["changesCells"],
  },
  { programs: ["transformPoints", "rotateMesh", "moveMesh", "moveDynamicMesh"], effects: ["movesPoints"] },
  {
    programs: [
      ...["extrudeMesh", "extrude2DMesh", "extrudeToRegionMesh", "mirrorMesh", "mergeMeshes", "subsetMesh"],
      ...["splitMeshRegions", "polyDualMesh", "foamyHexMesh", "foamyQuadMesh", "PDRMesh"],
      ...["cartesianMesh", "cartesian2DMesh", "tetMesh", "pMesh", "makeAxialMesh", "zeroDimensionalMesh"],
      ...[
        "gmshToFoam",
        "fluentMeshToFoam",
        "fluent3DMeshToFoam",
        "ideasUnvToFoam",
        "star4ToFoam",
        "ccmToFoam",
      ],
      ...["ansysToFoam", "cfx4ToFoam", "gambitToFoam", "kivaToFoam", "plot3dToFoam", "netgenNeutralToFoam"],
      ...["tetgenToFoam", "vtkUnstructuredToFoam", "datToFoam", "mshToFoam", "fireToFoam"],
      // The blocks may then be others than those that we read.
      ...["blockMesh -dict", "-createBlockMesh", "blockMeshDict"],
    ],
    dictionaries: /^(?:meshDict|extrude|blockMeshDict.)/,
    effects: anything,
  },
];

/** The utilities besides blockMesh that the case has a dictionary for, or that its scripts may call. */
export function meshingSteps(foamCase: FoamCase, region: string): MeshingStep[] {
  const documents = foamCase.documents.filter(
    ({ folder, subfolder }) =>
      (folder === "system" || folder === "constant") &&
      (subfolder === region || subfolder === "" || !foamCase.regions.includes(subfolder)),
  );
  return utilities.flatMap(({ programs, dictionaries, effects, needsScript, read }): MeshingStep[] => {
    const steps = documents.flatMap(({ name, dictionary }) => {
      const program = programs.find((each) => name.startsWith(each) && name.startsWith("Dict", each.length));
      if (needsScript || (!program && !dictionaries?.test(name))) return [];
      const isOpaque = dictionary.incomplete && effects.length === 0;
      return {
        program: program ?? name,
        effects: isOpaque ? ["addsZones" as const] : effects,
        ...read?.(dictionary),
      };
    });
    const called = foamCase.scripts.exist && programs.find((program) => foamCase.scripts.mayMention(program));
    if (steps.length > 0 || !called) return steps;
    return [{ program: called, effects: effects.length > 0 ? effects : ["addsZones"] }];
  });
}
