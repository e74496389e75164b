import { oncePer } from "../../source-file.ts";
import { hexSides, type Block, type BlockMesh, type BlockPatch, type PatchFace } from "./block-mesh-model.ts";

export interface BlockSide {
  readonly block: Block;
  /** Index into `hexSides`. */
  readonly side: number;
  readonly corners: readonly number[];
}

/** The same for every order of a face's vertices. */
export function faceKey(corners: readonly number[]): string {
  // They are few, and picking the next lowest is several times quicker than a set and a sort.
  let key = "";
  for (let last = -Infinity; ;) {
    let next = Infinity;
    for (const corner of corners) if (corner > last && corner < next) next = corner;
    if (next === Infinity) return key;
    key += key ? ` ${next}` : next;
    last = next;
  }
}

/** A side drawn together into a line or a point, as on the axis of a wedge. */
export const isCollapsed = (corners: readonly number[]): boolean => new Set(corners).size < 3;

/** The blocks' sides by `faceKey`: two for a face between blocks, one for an outer face. */
export const sidesByFace = oncePer((blocks: readonly Block[]): ReadonlyMap<string, readonly BlockSide[]> => {
  const sides = new Map<string, BlockSide[]>();
  for (const block of blocks) {
    hexSides.forEach((positions, side) => {
      const corners = positions.map((position) => block.corners[position]!);
      const key = faceKey(corners);
      sides.set(key, [...(sides.get(key) ?? []), { block, side, corners }]);
    });
  }
  return sides;
});

/** The block sides that a patch lists, without the collapsed ones. */
export function sidesOfPatch({ blocks = [] }: BlockMesh, { faces = [] }: BlockPatch): BlockSide[] {
  return faces.flatMap(({ corners }) =>
    isCollapsed(corners) ? [] : (sidesByFace(blocks).get(faceKey(corners)) ?? []),
  );
}

/** How many faces of cells these faces of blocks are divided into. */
export function cellFaceCount(blocks: readonly Block[], faces: readonly PatchFace[]): number | undefined {
  let count = 0;
  for (const { corners } of faces) {
    const owner = sidesByFace(blocks).get(faceKey(corners))?.[0];
    if (!owner) return undefined;
    const { cells } = owner.block;
    if (!isCollapsed(corners)) count += (cells[0] * cells[1] * cells[2]) / cells[owner.side >> 1]!;
  }
  return count;
}

/** The outer sides that no patch lists, which go to the default patch. Nothing where we cannot know. */
export function unlistedSides({ blocks, patches, allPatchesRead }: BlockMesh): BlockSide[] | undefined {
  if (!blocks || !allPatchesRead || patches.some((patch) => !patch.faces)) return undefined;
  const sides = sidesByFace(blocks);
  const listed = new Set(patches.flatMap((patch) => patch.faces!.map((face) => faceKey(face.corners))));
  if ([...listed].some((key) => !sides.has(key))) return undefined;
  return [...sides].flatMap(([key, owners]) => (owners.length === 1 && !listed.has(key) ? owners : []));
}
