import { undeclaredComponents } from "../../../case/openfoam/boundary-field.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { replaceWith, type DiagnosticKind } from "../../rule.ts";
import { fieldRule } from "./field-subject.ts";

const classAgainstValues: DiagnosticKind = {
  code: "field/class",
  severity: "error",
  summary: "A field's values are of another kind than its header declares.",
  explanation:
    "`class` in the header fixes how many numbers make one value: one in a `volScalarField`, three in a " +
    "`volVectorField`, six in a `volSymmTensorField`. A file copied from another field often keeps the wrong one.",
};

const rankByComponents: Readonly<Record<number, string>> = {
  1: "Scalar",
  3: "Vector",
  6: "SymmTensor",
  9: "Tensor",
};

export const fieldClass = fieldRule(
  [classAgainstValues],
  ({ foamCase, document, location, fatal }, report) => {
    const components = undeclaredComponents(document);
    if (components === undefined) return;
    const entry = document.header!.get("class")!;
    const needed = findField(foamCase, document.name, document.subfolder);
    // Where the solver needs another class, the rule for its needs says so.
    if (needed.answer === "yes" && needed.inMemory && needed.className !== nameOf(entry)) return;
    const rank = rankByComponents[components];
    const numbers = components === 1 ? "are single numbers" : `have ${components} components`;
    const at = valueOrigin(entry);
    report(
      classAgainstValues,
      at,
      `The values ${numbers}, so the solver stops when it reads them as a ${nameOf(entry)}.`,
      {
        severity: fatal,
        fixes: rank ? [replaceWith(at, `${location}${rank}Field`)] : [],
      },
    );
  },
);
