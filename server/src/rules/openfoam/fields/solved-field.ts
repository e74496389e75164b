import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { assignmentsOf, fieldRule, type Field } from "./field-subject.ts";

const calculated: DiagnosticKind = {
  code: "field/calculated",
  severity: "error",
  summary: "A field that is solved for has the condition `calculated`.",
  explanation:
    "`calculated` only stores values that the solver derives from other fields. It gives an equation nothing to " +
    "work with, so the solver stops when it builds the field's matrix. Write a real condition, such as " +
    "`fixedValue` or `zeroGradient`.",
};

function isSolvedFor({ foamCase, document }: Field): boolean {
  const equations = runOf(foamCase, document.subfolder)?.demands.flatMap((demand) => demand.equations ?? []);
  return equations?.some(({ name, matrix }) => name === document.name && matrix !== "diagonal") ?? false;
}

export const solvedField = fieldRule([calculated], (field, report) => {
  if (!isSolvedFor(field)) return;
  const { name } = field.document;
  for (const { condition, at, patch } of assignmentsOf(field)) {
    if (
      !/^(?:c|extrapolatedC)alculated$/.test(condition) ||
      (patch.type !== "patch" && patch.type !== "wall")
    )
      continue;
    const message = `${name} is solved for, so the solver stops on ${condition}. Write a condition such as fixedValue or zeroGradient.`;
    report(calculated, at, message, { severity: field.fatal });
  }
});
