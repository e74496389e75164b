import { pointsAt } from "../../../case/openfoam/mesh/block-geometry.ts";
import { cross, length, minus } from "../../../geometry/vectors.ts";
import { hexEdges, type BlockMesh, type CurvedEdge } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import { faceKey } from "../../../case/openfoam/mesh/block-topology.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const edge: DiagnosticKind = {
  code: "mesh/edge",
  severity: "error",
  summary: "A curved edge cannot be used.",
  explanation:
    "An entry of `edges` must join two vertices that are neighbours in a block, and only one entry may join " +
    "them. The point of an `arc` lies on the arc, not at its centre, and so not in line with the two ends.",
};

function isStraightArc(mesh: BlockMesh, { from, to, shape }: CurvedEdge): boolean {
  const [start, end] = pointsAt(mesh, [from, to]) ?? [];
  if (shape.kind !== "arc" || !start || !end) return false;
  const [chord, side] = [minus(end, start), minus(shape.through, start)];
  return length(cross(chord, side)) <= 1e-14 * length(chord) * length(side);
}

export const curvedEdges = blockMeshRule([edge], (mesh, report) => {
  const { blocks, edges } = mesh;
  if (!blocks || !edges) return;
  const blockEdges = new Set(
    blocks.flatMap(({ corners }) => hexEdges.map(([a, b]) => faceKey([corners[a]!, corners[b]!]))),
  );
  const seen = new Set<string>();
  for (const curved of edges) {
    const { from, to, origin } = curved;
    const key = faceKey([from, to]);
    if (!blockEdges.has(key))
      report(edge, origin, `No block has an edge from vertex ${from} to ${to}, so blockMesh stops.`);
    else if (seen.has(key))
      report(edge, origin, `The edge from vertex ${from} to ${to} is already curved, so blockMesh stops.`);
    else if (isStraightArc(mesh, curved))
      report(
        edge,
        origin,
        "The arc's point is in line with its ends, so blockMesh stops. Give a point on the arc.",
      );
    seen.add(key);
  }
});
