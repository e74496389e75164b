import { uniformNumbers } from "../../../case/openfoam/boundary-field.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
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

const notPositive: DiagnosticKind = {
  code: "field/not-positive",
  severity: "warning",
  summary: "A turbulence field starts at a value that it cannot have.",
  explanation:
    "The turbulent viscosity is `k` divided by `omega`, or `k` squared by `epsilon`, so a zero there usually ends " +
    "in a floating point exception. A negative `k` is clipped, which leaves the flow laminar.",
};

function isSolvedFor({ foamCase, document }: Field): boolean {
  const equations = runOf(foamCase, document.subfolder)?.demands.flatMap((demand) => demand.equations ?? []);
  return equations?.some(({ name, matrix }) => name === document.name && matrix !== "diagonal") ?? false;
}

export const solvedField = fieldRule([calculated, notPositive], (field, report) => {
  if (!isSolvedFor(field)) return;
  const { name, dictionary } = field.document;
  for (const { condition, at, patch } of assignmentsOf(field)) {
    if (condition !== "calculated" || (patch.type !== "patch" && patch.type !== "wall")) continue;
    const message = `${name} is solved for, so the solver stops on calculated. Write a condition such as fixedValue or zeroGradient.`;
    report(calculated, at, message, { severity: field.fatal });
  }
  const initial = dictionary.get("internalField");
  const [value] = uniformNumbers(initial) ?? [];
  const isDivisor = name === "epsilon" || name === "omega";
  if (value === undefined || !(isDivisor ? value <= 0 : name === "k" && value < 0)) return;
  const reason = isDivisor ? `The turbulence model divides by ${name}` : "k is an energy";
  report(notPositive, valueOrigin(initial!), `${reason}, so it must be above 0.`);
});
