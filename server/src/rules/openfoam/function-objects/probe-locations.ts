import { blockMeshDocument, readBlockMesh } from "../../../case/openfoam/block-mesh.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { mayHappen, meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { asVector, itemsOf } from "../../../case/openfoam/read-value.ts";
import { dynamicMeshesOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { functionObjectsOf, regionOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";

const outside: DiagnosticKind = {
  code: "function/probe-outside",
  severity: "warning",
  summary: "A probe lies outside the mesh.",
  explanation:
    "The solver warns once and records nothing useful for it. Probe locations are in metres, whatever `scale` " +
    "the vertices of blockMeshDict have, and in a 2-D case they must lie between the front and the back. " +
    "foamlens checks them against the box around the blocks, where the edges are straight and the mesh does not move.",
};

type Extent = readonly [from: number, to: number];

function extentsOf(foamCase: FoamCase, region: string): Extent[] | undefined {
  const facts = meshFacts(foamCase, region);
  const document = blockMeshDocument(foamCase, region);
  const moves = dynamicMeshesOf(foamCase).some(({ blocks }) =>
    blocks.some((block) => block.entry("motionSolver") ?? block.entry("mover")),
  );
  if (!document || facts.source !== "blockMeshDict" || moves || mayHappen(facts.steps, "movesPoints"))
    return undefined;
  const { vertices, scale, edges, transformed, projectedFaces } = readBlockMesh(document.dictionary);
  if (!vertices?.length || !scale || edges?.length !== 0 || transformed || projectedFaces) return undefined;
  if (vertices.some(({ projected }) => projected)) return undefined;
  return scale.map((factor, axis) => {
    const values = vertices
      .map(({ point }) => Number((point[axis]! * factor).toPrecision(12)))
      .sort((a, b) => a - b);
    return [values[0]!, values.at(-1)!];
  });
}

export const probeLocations: Rule<FoamCase> = {
  kinds: [outside],
  check(foamCase, report) {
    for (const probes of functionObjectsOf(foamCase)) {
      const region = regionOf(probes);
      const extents =
        probes.value("type") === "probes" && region !== undefined && extentsOf(foamCase, region);
      if (!extents) continue;
      for (const item of itemsOf(probes.entry("probeLocations")) ?? []) {
        const axis =
          asVector(item)?.findIndex(
            (value, index) => value < extents[index]![0] || value > extents[index]![1],
          ) ?? -1;
        if (axis < 0) continue;
        report(
          outside,
          item.origin,
          `The mesh reaches from ${extents[axis]!.join(" to ")} in ${"xyz"[axis]}, so this probe is outside it and records nothing.`,
        );
      }
    }
  },
};
