import type { BlockMeshProblem } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import { itemsOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { certainly, foundation } from "../../../case/openfoam/releases.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const kinds: Readonly<Record<Exclude<BlockMeshProblem["kind"], "zeroRatio">, DiagnosticKind>> = {
  layout: {
    code: "mesh/layout",
    severity: "error",
    summary: "A list in blockMeshDict does not have the form that blockMesh reads.",
    explanation:
      "A vertex is `(x y z)`. A block is `hex (8 vertices) (3 cell counts) simpleGrading (3 ratios)`. An edge " +
      "is its type, two vertices and its points. Each face of a patch stands in brackets of its own, inside " +
      "those of `faces`. The unit of the vertices is given once, by `scale`, `convertToMeters` or `units`.",
  },
  index: {
    code: "mesh/index",
    severity: "error",
    summary: "A block, edge or face uses a vertex that does not exist.",
    explanation:
      "Vertices are numbered from 0, in the order of `vertices`, so the last of eight is number 7.",
  },
  divisions: {
    code: "mesh/cells",
    severity: "error",
    summary: "A block's numbers of cells are not three positive whole numbers.",
    explanation: "A block has at least one cell in each of its three directions, also in a 2-D mesh.",
  },
  grading: {
    code: "mesh/grading",
    severity: "error",
    summary: "A block's grading is not valid.",
    explanation:
      "`simpleGrading` takes three expansion ratios and `edgeGrading` twelve. A ratio is the width of the last " +
      "cell over that of the first, so equal cells have 1. In place of a ratio may stand a list of sections, each " +
      "`(share of the length, share of the cells, ratio)` without the commas.",
  },
};

export const blockLists = blockMeshRule(Object.values(kinds), (mesh, report, { foamCase }) => {
  const { problems, dictionary } = mesh;
  for (const { kind, at, message } of problems) {
    if (kind === "zeroRatio") report(kinds.grading, at, message, { severity: "warning" });
    else report(kinds[kind], at, message);
  }
  for (const at of mesh.blocks?.flatMap((block) => block.surplusCorner ?? []) ?? []) {
    report(kinds.layout, at, "A hex has 8 vertices. blockMesh uses only the first eight.", {
      severity: "warning",
    });
  }
  const blocks = dictionary.literal("blocks");
  if (blocks && itemsOf(blocks)?.length === 0) {
    report(kinds.layout, valueOrigin(blocks), "There is no block, so blockMesh makes no cells.");
  }
  const [first, second] = ["convertToMeters", "scale", "units"].flatMap(
    (key) => dictionary.literal(key) ?? [],
  );
  if (first && second && certainly(foamCase.dialect, foundation(14))) {
    report(
      kinds.layout,
      second.keyOrigin,
      `${first.key} is given too, so blockMesh stops. Keep one of them.`,
    );
  }
});
