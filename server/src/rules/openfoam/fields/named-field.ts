import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import { ownLibrary } from "../../../schema/openfoam/libraries.ts";
import { fieldsOf, findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { replaceWith, type DiagnosticKind } from "../../rule.ts";
import { assignmentsOf, fieldRule } from "./field-subject.ts";

const unknownField: DiagnosticKind = {
  code: "field/unknown-field",
  severity: "warning",
  summary: "A boundary condition names a field that the solver does not hold.",
  explanation:
    "Conditions look up the flux, the velocity and `k` by the names in their keys `phi`, `U` and `k`. The " +
    "solver stops when a condition first needs one that does not exist. The defaults are right for most cases.",
};

export const namedFields = fieldRule([unknownField], (field, report) => {
  const { foamCase, document } = field;
  for (const { body } of assignmentsOf(field)) {
    for (const entry of ["phi", "U", "k"].flatMap((key) => body.literal(key) ?? [])) {
      const name =
        bindingOf(foamCase, document).block(body)?.option(entry.key)?.type.kind === "word" && nameOf(entry);
      if (!name || name === "none" || ownLibrary(foamCase)) continue;
      if (findField(foamCase, name, document.subfolder).answer !== "no") continue;
      const meant =
        nearest(
          name,
          fieldsOf(foamCase, document.subfolder).map((each) => each.name),
        ) ?? entry.key;
      const at = valueOrigin(entry);
      report(
        unknownField,
        at,
        `The solver has no field ${name}, and stops when this condition looks for it.`,
        {
          fixes: meant === name ? [] : [replaceWith(at, meant)],
        },
      );
    }
  }
});
