import type {
  Block,
  BlockMesh,
  BlockPatch,
  PatchFace,
} from "../../../case/openfoam/mesh/block-mesh-model.ts";
import {
  faceKey,
  isCollapsed,
  sidesByFace,
  type BlockSide,
} from "../../../case/openfoam/mesh/block-topology.ts";
import { esi, possibly } from "../../../case/openfoam/releases.ts";
import { replaceWith, type DiagnosticKind } from "../../rule.ts";
import { hasShapeFault } from "./block-shape.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const face: DiagnosticKind = {
  code: "mesh/face",
  severity: "error",
  summary: "A patch lists a face that is no free outer face of a block.",
  explanation:
    "Each face of a patch is four vertices that make one side of a block. It cannot lie between two blocks, " +
    "and belongs to one patch only.",
};

/** These put a copy of the face in each patch, as `cyclicACMI` needs. */
const copiesSharedFaces = esi(2006);

/** The one free outer side that shares three vertices with a face. */
function likelySide({ blocks, patches }: BlockMesh, { corners }: PatchFace): BlockSide | undefined {
  const listed = new Set(patches.flatMap(({ faces }) => faces ?? []).map((each) => faceKey(each.corners)));
  const near = [...sidesByFace(blocks!)]
    .flatMap(([key, sides]) => (sides.length === 1 && !listed.has(key) ? sides : []))
    .filter((side) => side.corners.filter((corner) => corners.includes(corner)).length >= 3);
  return near.length === 1 ? near[0] : undefined;
}

/** One wrong vertex in a block spoils three faces, and the block is then the place to edit. */
function blockWithRepeatedVertex({ patches }: BlockMesh, blocks: readonly Block[]): Block | undefined {
  const strays = patches
    .flatMap(({ faces }) => faces ?? [])
    .filter(({ corners }) => !sidesByFace(blocks).has(faceKey(corners)));
  const isNear = (block: Block, { corners }: PatchFace): boolean =>
    corners.filter((corner) => block.corners.includes(corner)).length >= 3;
  return blocks.find(
    (block) => new Set(block.corners).size === 7 && strays.filter((stray) => isNear(block, stray)).length > 1,
  );
}

export const patchFaces = blockMeshRule([face], (mesh, report, { foamCase }) => {
  const { blocks, patches } = mesh;
  if (!blocks?.length || hasShapeFault(mesh)) return;
  const mistyped = blockWithRepeatedVertex(mesh, blocks);
  if (mistyped) {
    return report(
      face,
      mistyped.cornersOrigin,
      "This block lists one vertex twice, so it lacks faces that the patches list, and blockMesh stops.",
    );
  }
  const mayCopy = possibly(foamCase.dialect, copiesSharedFaces);
  const owners = new Map<string, BlockPatch>();
  for (const patch of patches) {
    for (const each of patch.faces ?? []) {
      const key = faceKey(each.corners);
      const [sides, owner] = [sidesByFace(blocks).get(key), owners.get(key)];
      owners.set(key, owner ?? patch);
      if (!sides || each.corners.length > 4) {
        const meant = likelySide(mesh, each);
        const text = meant && `(${meant.corners.join(" ")})`;
        report(
          face,
          each.origin,
          `No block has this face, so blockMesh stops.${text ? ` Did you mean ${text}?` : ""}`,
          {
            fixes: text ? [replaceWith(each.origin, text)] : [],
          },
        );
      } else if (isCollapsed(each.corners)) continue;
      else if (sides.length > 1)
        report(face, each.origin, "This face lies between two blocks, so blockMesh stops.");
      else if (owner && (owner === patch || !mayCopy))
        report(face, each.origin, `This face is already in ${owner.name}, so blockMesh stops.`);
      else if (owner && owner.type !== "cyclicACMI" && patch.type !== "cyclicACMI") {
        const message = `This face is already in ${owner.name}. blockMesh stops or, from ESI v2006, makes two faces in one place.`;
        report(face, each.origin, message, { severity: "warning" });
      }
    }
  }
});
