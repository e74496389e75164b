import { uniformNumbers } from "../../../case/openfoam/boundary-field.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import { findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { assignmentsOf, fieldRule, type Field } from "./field-subject.ts";

export const outOfRange: DiagnosticKind = {
  code: "field/range",
  severity: "warning",
  summary: "A field is given a value that its quantity cannot have.",
  explanation:
    "A phase fraction lies between 0 and 1, and `k`, `epsilon` and `omega` are not negative. The models divide " +
    "by `epsilon`, `omega` and an absolute temperature, so starting one of them at 0 usually ends in a " +
    "floating point exception.",
};

/** Why no cell or face can have this value. */
export function rangeFault(name: string, value: number): string | undefined {
  if (name.startsWith("alpha.") && (value < 0 || value > 1)) return `${name} is a fraction, between 0 and 1.`;
  return /^(?:k|epsilon|omega)$/.test(name) && value < 0 ? `${name} cannot be negative.` : undefined;
}

function startsAtZeroDivisor({ foamCase, document }: Field, value: number): boolean {
  const isAbsolute =
    document.name === "T" && runOf(foamCase, document.subfolder)?.solver.material === "thermo";
  const mayBeSet = foamCase.scripts.exist || foamCase.locate("system/setFieldsDict") !== undefined;
  return value <= 0 && (/^(?:epsilon|omega)$/.test(document.name) || (isAbsolute && !mayBeSet));
}

export const physicalRanges = fieldRule([outOfRange], (field, report) => {
  const { name, subfolder, dictionary } = field.document;
  const found = findField(field.foamCase, name, subfolder);
  if (field.rank !== "scalar" || found.answer !== "yes" || !found.inMemory) return;
  const initial = dictionary.get("internalField");
  const imposed = assignmentsOf(field).map(({ body, condition }) =>
    body.get(condition === "fixedValue" ? "value" : "inletValue"),
  );
  for (const entry of [initial, ...imposed]) {
    const [value] = uniformNumbers(entry) ?? [];
    if (!entry || value === undefined || (entry !== initial && entry.values[0]?.via)) continue;
    const isDivisor = entry === initial && startsAtZeroDivisor(field, value);
    const fault = isDivisor
      ? `The solver divides by ${name}, so it must be above 0.`
      : rangeFault(name, value);
    if (fault) report(outOfRange, valueOrigin(entry), fault);
  }
});
