import { regionOf } from "../../../case/openfoam/foam-case.ts";
import { blockMeshDocument, readBlockMesh } from "../../../case/openfoam/block-mesh.ts";
import { mayHappen, meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { blockExtents, boxAround, type BlockExtent } from "../../../case/openfoam/mesh/block-geometry.ts";
import type { BlockMesh } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import type { Vector } from "../../../case/openfoam/read-value.ts";
import type { DiagnosticKind, Report, Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";

/** A rule for blockMeshDict. */
export function blockMeshRule(
  kinds: readonly DiagnosticKind[],
  check: (mesh: BlockMesh, report: Report, subject: DocumentInCase) => void,
): Rule<DocumentInCase> {
  return {
    kinds,
    check(subject, report) {
      const { name, dictionary } = subject.document;
      if (name === "blockMeshDict") check(readBlockMesh(dictionary), report, subject);
    },
  };
}

/** Where the mesh lies, if blockMesh makes it and no later step moves or extends it. */
export function meshExtents(subject: DocumentInCase): BlockExtent[] | undefined {
  const region = regionOf(subject);
  const { steps, source, cells } = meshFacts(subject.foamCase, region);
  const document = blockMeshDocument(subject.foamCase, region);
  if (!document || mayHappen(steps, "movesPoints")) return undefined;
  const mesh = readBlockMesh(document.dictionary);
  const count = mesh.blocks?.reduce((sum, { cells: [x, y, z] }) => sum + x * y * z, 0);
  // A mesh on disk may have come from elsewhere.
  if (source === "polyMesh" && cells?.count !== count) return undefined;
  return blockExtents(mesh)?.map((extent) => (cells?.exact ? extent : { ...extent, cells: undefined }));
}

const writePoint = (point: Vector): string =>
  `(${point.map((value) => Number(value.toPrecision(4))).join(" ")})`;

export function describeExtents(extents: readonly BlockExtent[]): string {
  const { min, max } = boxAround(extents.flatMap((extent) => [extent.min, extent.max]));
  return `The mesh lies within ${writePoint(min)} and ${writePoint(max)}, in metres.`;
}
