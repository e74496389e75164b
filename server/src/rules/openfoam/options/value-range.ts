import { describeRange } from "../../../schema/openfoam/describe.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { mismatchesIn, outcomeOf } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const outOfRange: DiagnosticKind = {
  code: "option/range",
  severity: "error",
  summary: "A number lies outside the range that its key allows.",
  explanation:
    "The message gives the range and what the solver does outside it. It is an error where the solver stops, " +
    "and a warning where it goes on with another value or to no purpose.",
};

export const valueRange: Rule<DocumentInCase> = {
  kinds: [outOfRange],
  check(subject, report) {
    for (const [bound, { expected, values }] of mismatchesIn(subject, "range")) {
      const [value] = values;
      if (value?.kind !== "number" || !("range" in expected)) continue;
      const { severity, consequence } = outcomeOf(bound);
      const { readWhen, key } = bound.option;
      const when =
        readWhen && bound.block.rows(key).length > 1 ? ` when ${readWhen.text.replaceAll("`", "")}` : "";
      const message = `${bound.entry.key} must be ${describeRange(expected.range)}${when}. With ${value.value}, ${consequence}.`;
      report(outOfRange, value.origin, message, { severity });
    }
  },
};
