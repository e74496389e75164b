import {
  hexEdges,
  hexSides,
  type Block,
  type Grading,
} from "../../../case/openfoam/mesh/block-mesh-model.ts";
import { isCollapsed, sidesByFace, type BlockSide } from "../../../case/openfoam/mesh/block-topology.ts";
import { switchOf } from "../../../case/openfoam/read-value.ts";
import { textOf } from "../../../case/source-file.ts";
import { replaceWith, type DiagnosticKind, type RelatedPlace, type Report } from "../../rule.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const joint: DiagnosticKind = {
  code: "mesh/block-joint",
  severity: "error",
  summary: "Two blocks divide their shared face differently.",
  explanation:
    "Blocks that share a face must have the same number of cells along each of its edges, or blockMesh stops " +
    "with `Inconsistent number of faces`. They should have the same grading there too: otherwise blockMesh " +
    "stops with `Inconsistent point locations`, or distorts the cells at the joint. To join blocks that differ, " +
    "give each its own vertices and list the two patches in `mergePatchPairs`.",
};

interface SideEdge {
  readonly from: number;
  readonly to: number;
  readonly axis: number;
  readonly grading: Grading;
}

function edgesOf({ block, side }: BlockSide): SideEdge[] {
  return hexEdges.flatMap(([start, end], index) => {
    const [from, to] = [block.corners[start]!, block.corners[end]!];
    const isOnSide = hexSides[side]!.includes(start) && hexSides[side]!.includes(end);
    return isOnSide && from !== to ? { from, to, axis: index >> 2, grading: block.gradings[index]! } : [];
  });
}

/** Only gradings of one section are compared: those of several can be written in many equal ways. */
function gradedAlike(ours: SideEdge, theirs: SideEdge): boolean {
  if (ours.grading.length !== 1 || theirs.grading.length !== 1) return true;
  const ratio =
    ours.grading[0]!.expansion / theirs.grading[0]!.expansion ** (ours.from === theirs.from ? 1 : -1);
  return Math.abs(Math.log(ratio)) < 0.1;
}

function compare(earlier: BlockSide, later: BlockSide, done: Set<unknown>, report: Report): void {
  const related = (block: Block, axis: number): RelatedPlace[] => [
    { at: block.cellOrigins[axis]!, message: "The other block." },
  ];
  for (const edge of edgesOf(later)) {
    const other = edgesOf(earlier).find(
      ({ from, to }) => [from, to].includes(edge.from) && [from, to].includes(edge.to),
    );
    const at = later.block.cellOrigins[edge.axis]!;
    if (!other || done.has(at)) continue;
    const [ours, theirs] = [later.block.cells[edge.axis]!, earlier.block.cells[other.axis]!];
    const where = `from vertex ${edge.from} to ${edge.to}`;
    if (ours !== theirs) {
      report(
        joint,
        at,
        `This block has ${ours} cells ${where}, and its neighbour ${theirs}, so blockMesh stops.`,
        {
          related: related(earlier.block, other.axis),
          fixes: textOf(at) === String(ours) ? [replaceWith(at, String(theirs))] : [],
        },
      );
    } else if (ours > 1 && !gradedAlike(edge, other)) {
      const message = `The grading ${where} differs from the neighbour's, so blockMesh stops or distorts the cells at the joint.`;
      report(joint, later.block.gradingOrigin, message, {
        severity: "warning",
        related: related(earlier.block, other.axis),
      });
    } else continue;
    done.add(at);
  }
}

export const blockJoints = blockMeshRule([joint], ({ blocks, dictionary }, report) => {
  if (!blocks || switchOf(dictionary.get("checkFaceCorrespondence")) === false) return;
  const done = new Set<unknown>();
  for (const [earlier, later] of sidesByFace(blocks).values()) {
    if (!earlier || !later || isCollapsed(later.corners) || earlier.block === later.block) continue;
    if (earlier.block.corners.join() !== later.block.corners.join()) compare(earlier, later, done, report);
    else
      report(joint, later.block.cornersOrigin, "An earlier block has the same vertices, so the two overlap.");
  }
});
