import { InputError } from "../../../case/input-error.ts";
import { areaVector, mean } from "../../../case/openfoam/mesh/block-geometry.ts";
import { hexSides, type BlockMesh, type BlockPatch } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import {
  faceKey,
  isCollapsed,
  sidesByFace,
  unlistedSides,
  type BlockSide,
} from "../../../case/openfoam/mesh/block-topology.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import { dot, minus, type Vector } from "../../../geometry/vectors.ts";
import { meshBlocks, type BlockLayout } from "../blocks/mesh-blocks.ts";
import { pairCyclic } from "../blocks/pair-cyclics.ts";
import { none, type PolyMesh } from "../mesh/base-mesh.ts";
import { Keys } from "./keys.ts";
import { checkBaseSize, partnersOf } from "./poly-mesh.ts";

function refuseWhatNeedsBlockMesh({
  dictionary,
  vertices,
  edges,
  projectedFaces,
  transformed,
  mergedPatches,
}: BlockMesh): void {
  const at = (key: string): InputError["place"] => dictionary.literal(key)?.keyOrigin;
  const projected =
    vertices?.find((vertex) => vertex.projected) ?? edges?.find(({ shape }) => shape.kind === "projected");
  const [feature, place] =
    projected || projectedFaces
      ? ["projection onto surfaces", projected?.origin ?? at("faces")]
      : mergedPatches.length > 0
        ? ["mergePatchPairs", at("mergePatchPairs")]
        : [transformed && "transform", at("transform")];
  if (!feature) return;
  throw new InputError(
    `The dry run cannot follow ${feature}, and there is no mesh yet. Run blockMesh first.`,
    place,
  );
}

function patchesOf(model: BlockMesh): BlockLayout["patches"] {
  const sides = sidesByFace(model.blocks!);
  const taken = new Set<string>();
  const sidesOf = ({ faces }: BlockPatch): BlockSide[] =>
    faces!.flatMap(({ corners, origin }) => {
      const key = faceKey(corners);
      const owners = sides.get(key) ?? [];
      if (isCollapsed(corners)) return [];
      if (owners.length !== 1 || taken.has(key)) {
        const cause =
          owners.length === 0
            ? "is no side of any block"
            : taken.has(key)
              ? "is listed twice"
              : "lies between two blocks";
        throw new InputError(`This face ${cause}, so blockMesh stops.`, origin);
      }
      taken.add(key);
      return owners;
    });
  const listed = model.patches.map((patch) => ({
    name: patch.name,
    type: patch.type ?? "patch",
    keys: patch.dictionary && new Keys(patch.dictionary),
    sides: sidesOf(patch),
  }));
  const old = model.patches.find(({ type, dictionary }) => type === "cyclic" && !dictionary);
  if (old)
    throw new InputError(
      "The dry run needs a cyclic pair as two patches under 'boundary', each with its neighbourPatch.",
      old.origin,
    );
  const patches = partnersOf(listed).map((partner, patch) => ({ ...listed[patch]!, partner }));
  const { name, type } = model.defaultPatch;
  const rest = unlistedSides(model) ?? [];
  const namesake = patches.find((patch) => patch.name === name);
  namesake?.sides.push(...rest);
  return namesake || rest.length === 0 ? patches : [...patches, { name, type, partner: none, sides: rest }];
}

function volumeOf(corners: readonly Vector[]): number {
  const faces = hexSides.map((side) => side.map((corner) => minus(corners[corner]!, corners[0]!)));
  return faces.reduce((sum, face) => sum + dot(areaVector(face), mean(face)), 0) / 3;
}

function layoutOf(model: BlockMesh): BlockLayout {
  const { dictionary, scale, vertices, blocks, edges, problems } = model;
  if (problems[0]) throw new InputError(problems[0].message, problems[0].at);
  const unknown = (...keys: [string, ...string[]]): InputError => {
    const key = new Keys(dictionary).spelling(...keys);
    const entry = dictionary.literal(key);
    return entry
      ? new InputError(
          `The dry run cannot work out '${key}', and there is no mesh yet. Run blockMesh first.`,
          valueOrigin(entry),
        )
      : new InputError(`The dry run needs '${key}' here.`, dictionary.origin.file.path);
  };
  if (!scale) throw unknown("scale", "convertToMeters", "units", "prescale");
  if (!vertices) throw unknown("vertices");
  if (!blocks?.length) throw unknown("blocks");
  if (!edges) throw unknown("edges");
  if (!model.allPatchesRead || model.patches.some(({ faces }) => !faces))
    throw unknown("boundary", "patches");
  refuseWhatNeedsBlockMesh(model);
  const ungraded = blocks.find(({ gradings }) => gradings.some((sections) => sections.length === 0));
  if (ungraded)
    throw new InputError("A grading in brackets needs at least one section.", ungraded.gradingOrigin);
  const inverted = blocks.find(
    ({ corners }) => !(volumeOf(corners.map((corner) => vertices[corner]!.point)) > 0),
  );
  if (inverted)
    throw new InputError(
      "This block is inside-out or flat, so its cells have no volume.",
      inverted.cornersOrigin,
    );
  const cells = blocks.reduce((sum, { cells: [x, y, z] }) => sum + x * y * z, 0);
  checkBaseSize(cells, dictionary.literal("blocks")!.keyOrigin);
  return { scale, vertices: vertices.map(({ point }) => point), blocks, edges, patches: patchesOf(model) };
}

/** The mesh that blockMesh would make. */
export function meshFromBlocks(model: BlockMesh, tick: () => void): PolyMesh {
  const mesh = meshBlocks(layoutOf(model), tick);
  mesh.patches.forEach((patch, at) => {
    if (patch.partner < at) return;
    const keys = new Keys(model.patches[at]!.dictionary!);
    const axis = keys.has("rotationAxis") ? keys.vector("rotationAxis") : undefined;
    if (!pairCyclic(mesh, patch, axis)) {
      throw keys.fault(
        "neighbourPatch",
        `No shift or turn lays the faces of ${patch.name} on those of this patch.`,
      );
    }
  });
  return mesh;
}

/** One for each cell of the blocks that name this zone; nothing if none does. */
export function blockZone({ blocks = [] }: BlockMesh, name: string): Uint8Array | undefined {
  if (!blocks.some(({ zone }) => zone?.name === name)) return undefined;
  const counts = blocks.map(({ cells: [x, y, z] }) => x * y * z);
  const marks = new Uint8Array(counts.reduce((sum, count) => sum + count));
  let first = 0;
  blocks.forEach(({ zone }, at) => marks.fill(Number(zone?.name === name), first, (first += counts[at]!)));
  return marks;
}
