import { pathIn } from "../case-files.ts";
import type { Origin } from "../../source-file.ts";
import type { FoamCase } from "../foam-case.ts";
import { namedBlocks, numberOf, type NamedBlock } from "../read-value.ts";
import type { BlockMesh } from "./block-mesh-model.ts";
import { cellFaceCount, isCollapsed, unlistedSides } from "./block-topology.ts";
import { patchFrom, type MeshPart, type Patch } from "./patch.ts";

export interface Inventory<Part extends MeshPart> {
  readonly known: readonly Part[];
  /** The mesh can have no others. Only then may a rule say that a name does not exist. */
  readonly complete: boolean;
}

/** A mesh as one source describes it, before any further meshing step. */
export interface MeshOutline {
  readonly patches: Inventory<Patch>;
  readonly cellZones: Inventory<MeshPart>;
  readonly faceZones: Inventory<MeshPart>;
  readonly cells: { readonly count: number; readonly origin: Origin } | undefined;
}

/** Zone files list every cell, so larger ones are not opened. */
const maxListBytes = 1024 * 1024;

function blocksInFile(foamCase: FoamCase, path: string): NamedBlock[] | undefined {
  const location = foamCase.locate(path);
  if (location === undefined) return [];
  const limit = location.endsWith(".gz") ? maxListBytes / 8 : maxListBytes;
  const document = foamCase.files.size(location) <= limit ? foamCase.document(path) : undefined;
  const list = document?.content.find((value) => value.kind === "list");
  return list?.kind === "list" && !document?.firstFault ? namedBlocks(list.items) : undefined;
}

const partOf = ({ name, nameOrigin }: NamedBlock): MeshPart => ({ name, origin: nameOrigin, certain: true });

export function outlineOfPolyMesh(foamCase: FoamCase, region: string): MeshOutline | undefined {
  const folder = pathIn("constant", region, "polyMesh");
  const patches = blocksInFile(foamCase, `${folder}/boundary`);
  if (!patches?.[0]) return undefined;
  const owner = foamCase.locate(`${folder}/owner`);
  const count = owner && /\bnCells:\s*(\d+)/.exec(foamCase.files.head(owner))?.[1];
  const zones = (name: string): Inventory<MeshPart> => {
    const blocks = blocksInFile(foamCase, `${folder}/${name}`);
    return { known: blocks?.map(partOf) ?? [], complete: blocks !== undefined && owner !== undefined };
  };
  return {
    patches: {
      known: patches.map((patch) => ({
        ...patchFrom(partOf(patch), patch.dictionary),
        faceCount: numberOf(patch.dictionary.get("nFaces")),
      })),
      complete: true,
    },
    cellZones: zones("cellZones"),
    faceZones: zones("faceZones"),
    cells: count ? { count: Number(count), origin: patches[0].nameOrigin } : undefined,
  };
}

export function outlineOfBlocks(mesh: BlockMesh): MeshOutline {
  const { blocks, defaultPatch, dictionary } = mesh;
  // Newer versions drop the patches that merging leaves without faces.
  const merged = new Set(mesh.mergedPatches.flat().map(({ name }) => name));
  const patches = mesh.patches.map((patch): Patch => ({
    ...patchFrom({ ...patch, certain: !merged.has(patch.name) }, patch.dictionary, patch.type),
    faceCount:
      blocks && patch.faces && !merged.has(patch.name) && patch.name !== defaultPatch.name
        ? cellFaceCount(blocks, patch.faces)
        : undefined,
  }));
  const unlisted = unlistedSides(mesh);
  if (unlisted?.length !== 0) {
    const certain = unlisted?.some((side) => !isCollapsed(side.corners)) ?? false;
    patches.push(
      patchFrom({ ...defaultPatch, certain }, dictionary.block("defaultPatch"), defaultPatch.type),
    );
  }
  const zones = blocks?.flatMap(({ zone }) => (zone ? { ...zone, certain: true } : [])) ?? [];
  return {
    patches: { known: patches, complete: mesh.allPatchesRead },
    cellZones: { known: zones, complete: blocks !== undefined },
    faceZones: { known: [], complete: merged.size === 0 },
    cells: blocks && {
      count: blocks.reduce((sum, { cells: [x, y, z] }) => sum + x * y * z, 0),
      origin: dictionary.literal("blocks")!.keyOrigin,
    },
  };
}
