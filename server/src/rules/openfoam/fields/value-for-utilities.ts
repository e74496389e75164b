import { isOverruled } from "../../../case/openfoam/boundary-field.ts";
import { certainly, esi, foundation } from "../../../case/openfoam/releases.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import { cellCondition } from "../../../schema/openfoam/fields/condition-tables.ts";
import { librariesIn } from "../../../schema/openfoam/libraries.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { assignmentsOf, fieldRule } from "./field-subject.ts";

const valueNeeded: DiagnosticKind = {
  code: "field/value-for-utilities",
  severity: "warning",
  summary: "decomposePar needs a `value` that the solver could do without.",
  explanation:
    "decomposePar does not load the libraries of turbulence and other models. It copies their conditions " +
    "without understanding them, and stops with `Essential entry 'value' missing` if one has no `value`.",
};

const needsValueToCopy = { ...esi(), ...foundation(0, 10) };

export const valuesForUtilities = fieldRule([valueNeeded], (field, report) => {
  const { foamCase, document } = field;
  const control = foamCase.document("system/controlDict")?.dictionary;
  const mayLoadIt = !control || librariesIn(control).listed.length > 0;
  if (
    mayLoadIt ||
    !foamCase.locate("system/decomposeParDict") ||
    !certainly(foamCase.dialect, needsValueToCopy)
  )
    return;
  for (const { patch, body, condition, at } of assignmentsOf(field)) {
    if (!cellCondition(condition)?.outsideCore || body.get("value") || isOverruled(patch, body)) continue;
    if (bindingOf(foamCase, document).block(body)?.requires("value")) continue;
    const text = "value $internalField;";
    report(valueNeeded, at, `decomposePar does not know ${condition}, and stops on it without a value.`, {
      fixes: [{ title: `Add ${text}`, edits: [appendEntries(body, [text])] }],
    });
  }
});
