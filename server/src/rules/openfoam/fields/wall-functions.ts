import { pathIn } from "../../../case/openfoam/case-files.ts";
import { isOverruled } from "../../../case/openfoam/boundary-field.ts";
import { cellCondition } from "../../../schema/openfoam/fields/condition-tables.ts";
import { isWallType } from "../../../case/openfoam/mesh/patch.ts";
import { findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind, Report } from "../../rule.ts";
import { assignmentsOf, fieldOf, fieldRule, type Assignment, type Field } from "./field-subject.ts";

const wallFunction: DiagnosticKind = {
  code: "field/wall-function",
  severity: "error",
  summary: "The wall functions of the turbulence fields do not go together.",
  explanation:
    "`epsilonWallFunction` and `omegaWallFunction` take their constants from the wall function of `nut` on the " +
    "same patch, and the solver stops with `Attempt to cast type ... to type nutWallFunction` if `nut` has " +
    "another condition there. For a resolved wall, give `nut` `nutLowReWallFunction`. A wall function that is " +
    "meant for another field may run, but sets values of the wrong quantity: that is a warning. Those whose " +
    "names begin with `compressible::` need a compressible solver.",
};

const fieldMeantBy = (condition: string): string | undefined =>
  /^(?:compressible::)?(epsilon|omega|nut|alphat)\w*WallFunction$/.exec(condition)?.[1];

function viscosityAssignments({ foamCase, document }: Field): readonly Assignment[] {
  const name = document.name.replace(/^\w+/, "nut");
  const nut = foamCase.document(pathIn(foamCase.initialFolder, document.subfolder, name));
  const field = nut && fieldOf({ foamCase, document: nut });
  return field ? assignmentsOf(field) : [];
}

function checkViscosity(field: Field, { patch, condition, at }: Assignment, report: Report): void {
  const { name, subfolder } = field.document;
  const found = findField(field.foamCase, name, subfolder);
  if (found.answer !== "yes" || !found.inMemory) return;
  const nut = viscosityAssignments(field).find((each) => each.patch === patch);
  const row = cellCondition(nut?.condition);
  if (!nut || !row || row.patch) return;
  const isWall = isWallType(patch.type!);
  const message = isWall
    ? `${name} has ${condition} here, which needs a wall function for nut too, such as nutkWallFunction. On ${nut.condition} the solver stops.`
    : `${condition} needs a wall, and ${patch.name} is of type ${patch.type}, so the solver stops.`;
  report(wallFunction, isWall ? nut.at : at, message, { severity: field.fatal });
}

export const wallFunctions = fieldRule([wallFunction], (field, report) => {
  const { name, subfolder } = field.document;
  const flow = runOf(field.foamCase, subfolder)?.solver.flow;
  for (const assignment of field.rank === "scalar" ? assignmentsOf(field) : []) {
    const { patch, body, condition, at } = assignment;
    const meant = cellCondition(condition) && fieldMeantBy(condition);
    if (!meant || isOverruled(patch, body)) continue;
    if (!name.startsWith(meant)) {
      report(wallFunction, at, `${condition} computes ${meant}, not ${name}.`, { severity: "warning" });
    } else if (condition.startsWith("compressible::") && flow && !flow.thermal && !flow.density) {
      const message = `${condition} needs a compressible turbulence model, which this solver does not have, so it stops.`;
      report(wallFunction, at, message, { severity: field.fatal });
    } else if (meant === "epsilon" || meant === "omega") checkViscosity(field, assignment, report);
  }
});
