import { cellCondition } from "../../../schema/openfoam/fields/condition-tables.ts";
import { isWallType } from "../../../case/openfoam/mesh/patch.ts";
import { findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { assignmentsOf, fieldOf, fieldRule, type Assignment, type Field } from "./field-subject.ts";

const wallFunction: DiagnosticKind = {
  code: "field/wall-function",
  severity: "error",
  summary: "The wall functions of the turbulence fields do not go together.",
  explanation:
    "`epsilonWallFunction` and `omegaWallFunction` take their constants from the wall function of `nut` on the " +
    "same patch, and the solver stops with `Attempt to cast type ... to type nutWallFunction` if `nut` has " +
    "another condition there. For a resolved wall, give `nut` `nutLowReWallFunction`. A wall function that is " +
    "meant for another field runs, but sets values of the wrong quantity: that is a warning.",
};

const fieldMeantBy = (condition: string): string | undefined =>
  /^(epsilon|omega|nut)\w*WallFunction$/.exec(condition)?.[1];

function viscosityAssignments({ foamCase, document }: Field): Assignment[] {
  const name = document.name.replace(/^\w+/, "nut");
  const nut = foamCase.document([foamCase.initialFolder, document.subfolder, name].filter(Boolean).join("/"));
  const field = nut && fieldOf({ foamCase, document: nut });
  return field ? assignmentsOf(field) : [];
}

export const wallFunctions = fieldRule([wallFunction], (field, report) => {
  const { name, subfolder } = field.document;
  const stem = /^(?:k|epsilon|omega|nut)(?=$|\.)/.exec(name)?.[0];
  if (!stem) return;
  const found = findField(field.foamCase, name, subfolder);
  const viscosity = found.answer === "yes" && found.inMemory ? viscosityAssignments(field) : [];
  for (const { patch, condition, at } of assignmentsOf(field)) {
    const meant = cellCondition(condition) && fieldMeantBy(condition);
    if (meant && meant !== stem) {
      report(wallFunction, at, `${condition} computes ${meant}, not ${stem}.`, { severity: "warning" });
    }
    const nut = viscosity.find((each) => each.patch === patch);
    const row = cellCondition(nut?.condition);
    if (meant !== stem || stem === "nut" || !nut || !row || row.patch) continue;
    const isWall = isWallType(patch.type!);
    const message = isWall
      ? `${name} has ${condition} here, which needs a wall function for nut too, such as nutkWallFunction. On ${nut.condition} the solver stops.`
      : `${condition} needs a wall, and ${patch.name} is of type ${patch.type}, so the solver stops.`;
    report(wallFunction, isWall ? nut.at : at, message, { severity: field.fatal });
  }
});
