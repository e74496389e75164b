import { oncePer } from "../source-file.ts";
import type { Dictionary, Entry } from "./dictionary.ts";
import type { CaseDocument, FoamCase } from "./foam-case.ts";
import {
  readBlocks,
  readEdge,
  readFace,
  readVertices,
  type FaceContext,
  type Numbering,
} from "./mesh/block-lists.ts";
import type { BlockMesh, BlockMeshProblem, BlockPatch } from "./mesh/block-mesh-model.ts";
import { ListCursor, Unreadable, withSignsJoined } from "./mesh/list-cursor.ts";
import { asName, itemsOf, nameOf, numberOf, valueOrigin, vectorOf, type Vector } from "./read-value.ts";
import { lengthInMetres } from "./dimensions.ts";

/** The dictionary that blockMesh reads for a region. */
export function blockMeshDocument(foamCase: FoamCase, region = ""): CaseDocument | undefined {
  const folder = region && `${region}/`;
  return (
    foamCase.document(`system/${folder}blockMeshDict`) ??
    foamCase.document(`constant/${folder}polyMesh/blockMeshDict`)
  );
}

/** Reads one list entry. Gives nothing where it is absent, unknown or at fault. */
type ReadList = <T>(entry: Entry | undefined, read: (items: ListCursor) => T) => T | undefined;

function listReader(problems: BlockMeshProblem[]): ReadList {
  return (entry, read) => {
    if (!entry || entry.damaged || entry.dictionary) return undefined;
    try {
      const list = new ListCursor(withSignsJoined(entry.values), entry.keyOrigin).list(
        "a list in round brackets",
      );
      return read(new ListCursor(list.items, list.origin));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (error.problem) problems.push(error.problem);
      return undefined;
    }
  };
}

function factorsOf(entry: Entry | undefined): Vector | undefined {
  const factor = entry ? numberOf(entry) : 1;
  const factors = factor === undefined ? vectorOf(entry) : [factor, factor, factor];
  const [x = 1, y = 1, z = 1] = factors?.map((each) => (each > 0 ? each : 1)) ?? [];
  return factors && [x, y, z];
}

function readScale(dictionary: Dictionary): Vector | undefined {
  const units = dictionary.literal("units");
  if (units) {
    const metres = lengthInMetres(units.values[0]);
    return metres === undefined ? undefined : [metres, metres, metres];
  }
  const scale = factorsOf(dictionary.literal("scale") ?? dictionary.literal("convertToMeters"));
  const before = factorsOf(dictionary.literal("prescale"));
  return scale && before && [scale[0] * before[0], scale[1] * before[1], scale[2] * before[2]];
}

function numbering(noun: Numbering["noun"], names: Dictionary | undefined): Numbering {
  const pairs = (names?.entries ?? []).map((entry) => [entry.key, numberOf(entry) ?? 0] as const);
  return { noun, names: new Map(pairs) };
}

function readPatches(
  dictionary: Dictionary,
  context: FaceContext,
  readList: ReadList,
): Pick<BlockMesh, "patches" | "allPatchesRead"> {
  const patches: BlockPatch[] = [];
  const addNew = (name: Pick<BlockPatch, "name" | "origin">, body: Dictionary): number => {
    const type = body.get("type");
    const faces = readList(body.get("faces"), (items) => items.rest(() => readFace(items, context)));
    const typeOrigin = type ? valueOrigin(type) : name.origin;
    return patches.push({ ...name, type: nameOf(type), typeOrigin, faces, dictionary: body });
  };
  const readNew = (items: ListCursor): void => {
    // Entries in a list may be followed by a spare semicolon.
    if (items.skip(";")) return;
    const name = items.word("a patch name");
    addNew(
      name,
      items.take("the patch's { type ...; faces (...); }", (value) =>
        value.kind === "block" ? value.dictionary : undefined,
      ),
    );
  };
  const readOld = (items: ListCursor): void => {
    const [type, name] = [items.word("a patch type"), items.word("a patch name")];
    const faces = items.each("the patch's faces", (each) => readFace(each, context));
    patches.push({ ...name, type: type.name, typeOrigin: type.origin, faces });
  };

  const old = dictionary.literal("patches");
  const entry = old ?? dictionary.literal("boundary");
  if (!entry) return { patches, allPatchesRead: !dictionary.incomplete && !!dictionary.literal("blocks") };
  if (!entry.dictionary) {
    const read = readList(entry, (items) => items.rest(old ? readOld : readNew));
    return { patches, allPatchesRead: read !== undefined };
  }
  for (const { key, keyOrigin, dictionary: body } of entry.dictionary.entries) {
    if (body) addNew({ name: key, origin: keyOrigin }, body);
  }
  return { patches, allPatchesRead: !entry.dictionary.incomplete };
}

function readMergedPatches(dictionary: Dictionary): BlockMesh["mergedPatches"] {
  return (itemsOf(dictionary.literal("mergePatchPairs")) ?? []).flatMap((pair) =>
    pair.kind === "list"
      ? [pair.items.flatMap((item) => (asName(item) ? { name: asName(item)!, origin: item.origin } : []))]
      : [],
  );
}

/** The one reader of a blockMeshDict, for the rules, the mesh facts and the dry run. */
export const readBlockMesh = oncePer((dictionary: Dictionary): BlockMesh => {
  const problems: BlockMeshProblem[] = [];
  const readList = listReader(problems);
  const vertexNumbering = numbering("vertex", dictionary.block("namedVertices"));
  const blockNumbering = numbering("block", dictionary.block("namedBlocks"));
  const vertices = readList(dictionary.literal("vertices"), (items) => readVertices(items, vertexNumbering));
  const blocks = readList(dictionary.literal("blocks"), (items) =>
    readBlocks(items, vertexNumbering, blockNumbering),
  );
  const edges = dictionary.literal("edges");
  const defaults = dictionary.literal("defaultPatch");
  const defaultName = defaults?.dictionary?.get("name");
  const name = nameOf(defaultName) ?? "defaultFaces";
  const boundary = readPatches(dictionary, { vertexNumbering, blockNumbering, blocks }, readList);
  const listed = boundary.patches.find((patch) => patch.name === name);
  const place = defaults ?? dictionary.literal("boundary") ?? dictionary.literal("blocks");
  return {
    dictionary,
    scale: readScale(dictionary),
    transformed: dictionary.block("transform") !== undefined,
    vertices,
    blocks,
    edges: edges ? readList(edges, (items) => items.rest(() => readEdge(items, vertexNumbering))) : [],
    projectedFaces: (itemsOf(dictionary.literal("faces"))?.length ?? 0) > 0,
    ...boundary,
    defaultPatch: {
      name,
      type: listed?.type ?? nameOf(defaults?.dictionary?.get("type")) ?? "empty",
      origin: defaultName ? valueOrigin(defaultName) : (place?.keyOrigin ?? dictionary.origin),
    },
    mergedPatches: readMergedPatches(dictionary),
    problems,
  };
});
