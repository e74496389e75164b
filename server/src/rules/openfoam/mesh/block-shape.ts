import { areaVector, mean, pointsAt } from "../../../case/openfoam/mesh/block-geometry.ts";
import { cross, dot, length, minus } from "../../../geometry/vectors.ts";
import { hexSides, type Block, type BlockMesh } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import { switchOf, type Vector } from "../../../case/openfoam/read-value.ts";
import { oncePer, textOf } from "../../../case/source-file.ts";
import { replaceWith, type DiagnosticKind, type Fix } from "../../rule.ts";
import { inWords } from "../options/subject.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const orientation: DiagnosticKind = {
  code: "mesh/inside-out",
  severity: "error",
  summary: "A block is inside-out, twisted or flat.",
  explanation:
    "The first four vertices of a `hex` go round one face, anticlockwise as seen from inside the block, and the " +
    "other four lie opposite them in the same order. Then the directions from the first vertex to the second, " +
    "fourth and fifth make a right-handed set. Otherwise blockMesh stops, or makes cells of negative volume.",
};

/** blockMesh weighs the centres a little differently, so a side must face inward by a clear margin. */
const inwardCosine = -0.02;

/** A face whose outline crosses itself turns one way at two corners, and the other way at the other two. */
function isCrossed(face: readonly Vector[]): boolean {
  const turns = face.map((point, index) =>
    cross(minus(point, face.at(index - 1)!), minus(face[(index + 1) % 4]!, point)),
  );
  const agreements = turns.map((turn) => dot(turn, turns[0]!) / (length(turn) * length(turns[0]!)));
  return agreements.filter((cosine) => cosine < -0.9).length === 2;
}

type ShapeFault = { kind: "insideOut" | "flat" } | { kind: "twisted"; sides: number[][] };

function shapeFault(mesh: BlockMesh, { corners }: Block): ShapeFault | undefined {
  const points = pointsAt(mesh, corners);
  if (!points || switchOf(mesh.dictionary.get("checkBlockFaceOrientation")) === false) return undefined;
  const crossed = hexSides.filter((side) => isCrossed(side.map((position) => points[position]!)));
  if (crossed.length > 0)
    return { kind: "twisted", sides: crossed.map((side) => side.map((position) => corners[position]!)) };
  const centre = mean(points);
  const sides = hexSides.flatMap((side) => {
    const face = side.map((position) => points[position]!);
    const [normal, outward] = [areaVector(face), minus(mean(face), centre)];
    const cosine = dot(normal, outward) / (length(normal) * length(outward) || 1);
    return length(normal) > 1e-15 ? { corners: side.map((position) => corners[position]!), cosine } : [];
  });
  const inward = sides.filter(({ cosine }) => cosine < inwardCosine);
  if (sides.every(({ cosine }) => Math.abs(cosine) < 1e-12)) return { kind: "flat" };
  if (inward.length === sides.length) return { kind: "insideOut" };
  const faulty = sides.filter(({ cosine }) => cosine < inwardCosine || cosine === 0);
  return faulty.length > 0 ? { kind: "twisted", sides: faulty.map((side) => side.corners) } : undefined;
}

const faultyBlocks = oncePer((mesh: BlockMesh) =>
  (mesh.blocks ?? [])
    .map((block) => ({ block, fault: shapeFault(mesh, block) }))
    .filter(({ fault }) => fault),
);

/** A fault in a block's vertices would show again in each check of its faces. */
export const hasShapeFault = (mesh: BlockMesh): boolean => faultyBlocks(mesh).length > 0;

function mirroring({ cornersOrigin }: Block): Fix[] {
  const labels = textOf(cornersOrigin)
    .match(/^\(([\w\s]+)\)$/)?.[1]
    ?.match(/\w+/g);
  if (labels?.length !== 8) return [];
  const swapped = `(${[...labels.slice(4), ...labels.slice(0, 4)].join(" ")})`;
  return [replaceWith(cornersOrigin, swapped, `Swap the two faces: ${swapped}`)];
}

export const blockShapes = blockMeshRule([orientation], (mesh, report) => {
  for (const { block, fault } of faultyBlocks(mesh)) {
    const at = block.cornersOrigin;
    if (fault?.kind === "insideOut") {
      const message =
        "This block is inside-out, so blockMesh stops. Swap the first four vertices with the last four.";
      report(orientation, at, message, { fixes: mirroring(block) });
    } else if (fault?.kind === "twisted") {
      const faces = inWords(fault.sides.map((side) => `(${side.join(" ")})`));
      report(
        orientation,
        at,
        `This block is twisted at ${faces}, so blockMesh stops or makes cells of negative volume. Check the order and the positions of its vertices.`,
      );
    } else if (fault) {
      report(
        orientation,
        at,
        "This block has no volume, so blockMesh stops. Check the order and the positions of its vertices.",
      );
    }
  }
});
