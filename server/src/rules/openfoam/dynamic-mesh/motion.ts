import { pathIn } from "../../../case/openfoam/case-files.ts";
import { fieldFiles } from "../../../case/openfoam/field-files.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { valueOrigin, vectorOf } from "../../../case/openfoam/read-value.ts";
import { foundation, possibly } from "../../../case/openfoam/releases.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { dynamicMeshesOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import type { DiagnosticKind, Report, Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";
import { fatalIn } from "../options/subject.ts";

const noPointField: DiagnosticKind = {
  code: "motion/point-field",
  severity: "error",
  summary: "A motion solver lacks the field that holds its boundary motion.",
  explanation:
    "Displacement solvers and the rigid-body solvers read `pointDisplacement` from the start folder, and " +
    "`velocityLaplacian` reads `pointMotionU`. Its boundary conditions say how each patch moves.",
};

const noCellSet: DiagnosticKind = {
  code: "motion/cell-set",
  severity: "warning",
  summary: "The moving cells are a set that nothing makes.",
  explanation:
    "A cell set is a file in `constant/polyMesh/sets`, which `topoSet` writes. Without it the solver stops.",
};

const degenerate: DiagnosticKind = {
  code: "motion/degenerate",
  severity: "warning",
  summary: "A motion is nil or cannot be computed.",
  explanation:
    "An amplitude, frequency or velocity of zero leaves the mesh still, at the cost of a moving one. An axis " +
    "needs a direction, and the mesh is morphed between `innerDistance` and a larger `outerDistance`.",
};

const pointFields: ReadonlyMap<string, string> = new Map([
  ["displacementLaplacian", "pointDisplacement"],
  ["displacementSBRStress", "pointDisplacement"],
  ["sixDoFRigidBodyMotion", "pointDisplacement"],
  ["velocityLaplacian", "pointMotionU"],
]);

function checkPointField(block: BoundBlock, region: string, report: Report): void {
  const { foamCase } = block;
  for (const { name, entry } of block.selections) {
    const field = pointFields.get(name);
    // Foundation 14 moves rigid bodies without the field.
    const isOptional = name === "sixDoFRigidBodyMotion" && possibly(block.dialect, foundation(14));
    if (!field || !entry || isOptional || foamCase.initialFolder === undefined || foamCase.scripts.exist)
      continue;
    if (fieldFiles(foamCase, region).some((each) => each.name === field)) continue;
    report(
      noPointField,
      valueOrigin(entry),
      `${name} reads the field ${field}, which ${foamCase.initialFolder} lacks, so the solver stops.`,
      { severity: fatalIn(block) },
    );
  }
}

function checkCellSet(block: BoundBlock, region: string, report: Report): void {
  const { foamCase } = block;
  const name = block.option("cellSet") && block.value("cellSet");
  if (
    typeof name !== "string" ||
    name === "none" ||
    foamCase.scripts.exist ||
    meshFacts(foamCase, region).steps.length > 0
  )
    return;
  if (foamCase.locate(pathIn("constant", region, `polyMesh/sets/${name}`))) return;
  report(
    noCellSet,
    valueAt(block, "cellSet"),
    `The mesh has no cell set ${name}, and nothing in the case makes it, so the solver stops.`,
  );
}

function checkValues(block: BoundBlock, report: Report): void {
  const isZero = (key: string): boolean =>
    block.requires(key) &&
    (numberIn(block, key) === 0 || vectorOf(block.entry(key))?.every((part) => part === 0) === true);
  const still = ["amplitude", "omega", "velocity", "radialVelocity"].find(isZero);
  // In a list of solvers, a still one marks the zone that stays put.
  const isListed = block.document.dictionary.get("solvers") !== undefined;
  if (still && !isListed)
    report(degenerate, valueAt(block, still), `With ${still} zero, this motion leaves the mesh still.`);
  if (isZero("axis"))
    report(
      degenerate,
      valueAt(block, "axis"),
      "The axis has no direction, so the mesh cannot turn about it.",
    );
  const [inner, outer] = [numberIn(block, "innerDistance"), numberIn(block, "outerDistance")];
  if (block.option("outerDistance") && inner !== undefined && outer !== undefined && outer <= inner) {
    report(
      degenerate,
      valueAt(block, "outerDistance"),
      `outerDistance is not above innerDistance, ${inner}, so no cells are left to absorb the motion.`,
    );
  }
}

export const motion: Rule<FoamCase> = {
  kinds: [noPointField, noCellSet, degenerate],
  check(foamCase, report) {
    for (const { blocks, region } of dynamicMeshesOf(foamCase)) {
      for (const block of blocks) {
        checkPointField(block, region, report);
        checkCellSet(block, region, report);
        checkValues(block, report);
      }
    }
  },
};
