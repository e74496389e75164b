import { InputError } from "../../../case/input-error.ts";
import { blockMeshDocument, readBlockMesh } from "../../../case/openfoam/block-mesh.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import { outlineOfBlocks } from "../../../case/openfoam/mesh/mesh-sources.ts";
import { portablePath } from "../../../case/paths.ts";
import { formatCount } from "../../figures.ts";
import type { Marks } from "../engines/marks.ts";
import { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { BaseMesh, type PolyMesh } from "../mesh/base-mesh.ts";
import { subset } from "../mesh/subset.ts";
import { blockZone, meshFromBlocks } from "./block-layout.ts";
import { CellSources, type StoredCells } from "./cell-sources.ts";
import { Keys, sound, soundDocument, Unpredictable } from "./keys.ts";
import { readHistory } from "./refinement-history.ts";
import { furtherSteps, noMeshYet, scriptText, subsetCommand } from "./meshing-steps.ts";
import { indicesIn, listsIn } from "./number-lists.ts";
import { blocksOfFile, listsOfFile, readPolyMesh } from "./poly-mesh.ts";

interface StartingMesh {
  readonly mesh: PolyMesh;
  /** Where it comes from, in a few words. */
  readonly source: string;
  readonly stored: StoredCells;
  /** For each cell, how many merges its refinementHistory can undo. */
  readonly history?: Uint8Array;
  readonly notes: readonly string[];
}

function storedIn(foamCase: FoamCase, folder: string, cellCount: number): StoredCells {
  return (kind, name) => {
    const document = soundDocument(
      foamCase,
      kind === "set" ? `${folder}/sets/${name}` : `${folder}/cellZones`,
    );
    if (!document) return undefined;
    const labels = blocksOfFile(document)
      .find((zone) => zone.name === name)
      ?.dictionary.get("cellLabels");
    const [list] =
      kind === "set" ? listsOfFile(document, cellCount) : listsIn(labels?.values ?? [], cellCount);
    if (!list) return undefined;
    const marks = new Uint8Array(cellCount);
    for (const cell of indicesIn(list, cellCount, "cell")) marks[cell] = 1;
    return marks;
  };
}

function fromFiles(foamCase: FoamCase, folder: string, pointsFolder: string, tick: () => void): StartingMesh {
  const mesh = readPolyMesh(foamCase, folder, pointsFolder, tick);
  const notes: string[] = [];
  const blocks = folder.startsWith("constant") && !mesh.cellLevel ? blockMeshDocument(foamCase) : undefined;
  const planned = blocks && outlineOfBlocks(readBlockMesh(blocks.dictionary)).cells?.count;
  if (
    planned !== undefined &&
    planned !== mesh.cellCount &&
    furtherSteps(foamCase).length === 0 &&
    !subsetCommand(foamCase)
  ) {
    notes.push(
      `blockMeshDict makes ${formatCount(planned)} cells, so ${folder} may be out of date. Remove it to start from blockMeshDict.`,
    );
  }
  return {
    mesh,
    source: folder,
    stored: storedIn(foamCase, folder, mesh.cellCount),
    history: readHistory(foamCase, folder, mesh),
    notes,
  };
}

/** The cells that subsetMesh keeps, and the patch for the faces it lays bare; nothing if the case does not use it. */
function subsetOf(
  foamCase: FoamCase,
  { mesh, stored }: StartingMesh,
): { keep: Marks; patch: string } | undefined {
  const command = subsetCommand(foamCase);
  const document = soundDocument(foamCase, "system/subsetMeshDict");
  if (!command && !document) return undefined;
  const whole = new AdaptiveMesh(new BaseMesh(mesh), false);
  const sources = new CellSources(foamCase, whole, stored);
  const keys = document && new Keys(document.dictionary);
  const patch = command?.patch ?? keys?.name("patch", "oldInternalFaces") ?? "oldInternalFaces";
  try {
    if (command?.set) return { keep: sources.named("set", command.set), patch };
    const zone = keys?.block("zone");
    if (zone) return { keep: sources.zone("zone", zone)(whole), patch };
  } catch (error) {
    if (!(error instanceof Unpredictable)) throw error;
  }
  throw noMeshYet(foamCase, ["subsetMesh"]);
}

function fromBlocks(foamCase: FoamCase, document: CaseDocument, tick: () => void): StartingMesh {
  const model = readBlockMesh(document.dictionary);
  const mayBeCut =
    foamCase.locate("system/topoSetDict") !== undefined && !scriptText(foamCase).includes("blockMesh");
  const whole: StartingMesh = {
    mesh: meshFromBlocks(model, tick),
    source: portablePath(foamCase.root, document.file.path),
    stored: (kind, name) => (kind === "zone" ? blockZone(model, name) : undefined),
    notes: mayBeCut
      ? [
          "No run script says what topoSetDict is for. If subsetMesh cuts cells out with it, make the mesh first.",
        ]
      : [],
  };
  const cut = subsetOf(foamCase, whole);
  if (!cut) return whole;
  if (!cut.keep.includes(1))
    throw new InputError("subsetMesh would keep no cell of the mesh.", foamCase.root);
  return {
    mesh: subset(whole.mesh, cut.keep, cut.patch),
    source: `${whole.source} and subsetMesh`,
    stored: (kind, name) => whole.stored(kind, name)?.filter((_, cell) => cut.keep[cell] === 1),
    notes: [],
  };
}

/** The mesh that the solver would read at this time, or else the one that the case's dictionaries make. */
export function startingMesh(foamCase: FoamCase, time: number, tick: () => void): StartingMesh {
  const folders = [...foamCase.timeFolders.filter((name) => Number(name) <= time).reverse(), "constant"].map(
    (name) => `${name}/polyMesh`,
  );
  const newest = (file: string): string | undefined =>
    folders.find((folder) => foamCase.locate(`${folder}/${file}`));
  const folder = newest("faces") ?? newest("owner");
  if (folder) return fromFiles(foamCase, folder, newest("points") ?? folder, tick);
  const document = sound(blockMeshDocument(foamCase));
  const steps = furtherSteps(foamCase);
  if (!document || steps.length > 0) throw noMeshYet(foamCase, steps);
  return fromBlocks(foamCase, document, tick);
}
