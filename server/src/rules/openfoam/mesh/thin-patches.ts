import { regionOf } from "../../../case/openfoam/foam-case.ts";
import { mayHappen, meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { areaVector, pointsAt } from "../../../case/openfoam/mesh/block-geometry.ts";
import { dot, length } from "../../../geometry/vectors.ts";
import type { BlockMesh, BlockPatch } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import {
  isCollapsed,
  sidesOfPatch,
  unlistedSides,
  type BlockSide,
} from "../../../case/openfoam/mesh/block-topology.ts";
import { textOf } from "../../../case/source-file.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { hasShapeFault } from "./block-shape.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const emptyDirection: DiagnosticKind = {
  code: "mesh/empty-direction",
  severity: "warning",
  summary: "An `empty` or `wedge` patch does not bound a direction that is one cell thick.",
  explanation:
    "These patches come in opposite pairs, with one cell between them. The solver drops the velocity component " +
    "normal to any empty face in the whole mesh, so a stray one gives wrong results, often without a message. " +
    "Outer faces that no patch lists go to `defaultFaces`, which is `empty` unless `defaultPatch` says otherwise.",
};

const notFlat: DiagnosticKind = {
  code: "mesh/not-flat",
  severity: "error",
  summary: "The faces of a `symmetryPlane` or `wedge` patch face different ways.",
  explanation:
    "Such a patch is one plane, and the mesh cannot be used otherwise. Make a patch for each plane, or use the " +
    "type `symmetry`, which need not be flat.",
};

function checkFlat(mesh: BlockMesh, patch: BlockPatch, report: Report): void {
  const normals = sidesOfPatch(mesh, patch)
    .map(({ corners }) => pointsAt(mesh, corners))
    .flatMap((points) => (points ? [areaVector(points)] : []));
  const [first] = normals;
  if (!first || normals.every((normal) => dot(first, normal) >= 0.99 * length(first) * length(normal)))
    return;
  const isMirror = patch.type === "symmetryPlane";
  const message = `The faces of ${patch.name} face different ways, and a ${patch.type} is one plane. Make a patch for each side.`;
  report(notFlat, patch.typeOrigin, message, {
    fixes: isMirror ? [replaceWith(patch.typeOrigin, "symmetry")] : [],
  });
}

function checkThickness(mesh: BlockMesh, unlisted: readonly BlockSide[], report: Report): void {
  const isThin = (type: string | undefined): boolean => type === "empty" || type === "wedge";
  const thin: { side: BlockSide; patch?: BlockPatch }[] = [
    ...mesh.patches
      .filter(({ type }) => isThin(type))
      .flatMap((patch) => sidesOfPatch(mesh, patch).map((side) => ({ side, patch }))),
    ...unlisted
      .filter(({ corners }) => isThin(mesh.defaultPatch.type) && !isCollapsed(corners))
      .map((side) => ({ side })),
  ];
  const told = new Set<unknown>();
  for (const { side, patch } of thin) {
    const points = pointsAt(mesh, side.corners);
    if (!points || length(areaVector(points)) === 0) continue;
    const { block, corners } = side;
    const axis = side.side >> 1;
    const isPaired = thin.some((other) => other.side.block === block && other.side.side === (side.side ^ 1));
    const key = isPaired ? block : patch;
    if ((isPaired && block.cells[axis] === 1) || told.has(key)) continue;
    told.add(key);
    const [face, at] = [`(${corners.join(" ")})`, block.cellOrigins[axis]!];
    const { name, type } = patch ?? mesh.defaultPatch;
    if (isPaired) {
      const message = `There must be 1 cell between the ${type} faces of ${name}, not ${block.cells[axis]}.`;
      report(emptyDirection, at, message, { fixes: /^\d+$/.test(textOf(at)) ? [replaceWith(at, "1")] : [] });
    } else if (patch) {
      report(
        emptyDirection,
        patch.typeOrigin,
        `The face opposite ${face} is not ${type} too, so the solver gives wrong results or stops.`,
      );
    } else {
      report(
        emptyDirection,
        mesh.defaultPatch.origin,
        `No patch lists the face ${face}, so it goes to ${name} and is ${type}. Add it to a patch.`,
      );
    }
  }
}

export const thinPatches = blockMeshRule([emptyDirection, notFlat], (mesh, report, subject) => {
  const unlisted = unlistedSides(mesh);
  if (!unlisted || hasShapeFault(mesh)) return;
  for (const patch of mesh.patches) {
    if (patch.type === "symmetryPlane" || patch.type === "wedge") checkFlat(mesh, patch, report);
  }
  const { steps } = meshFacts(subject.foamCase, regionOf(subject));
  const isFinal = !mayHappen(steps, "removesPatches") && !mayHappen(steps, "retypesPatches");
  // A film is one cell thick between its wall and an empty patch.
  const isFilm = mesh.patches.some(({ type }) => /film/i.test(type ?? ""));
  if (isFinal && !isFilm && mesh.mergedPatches.length === 0) checkThickness(mesh, unlisted, report);
});
