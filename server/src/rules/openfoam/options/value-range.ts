import { describeRange } from "../../../schema/openfoam/describe.ts";
import type { Part } from "../../../schema/openfoam/match-value.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { straysMeantFor } from "./strays.ts";
import { judgedEntries, mismatchesIn, outcomeOf } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const outOfRange: DiagnosticKind = {
  code: "option/range",
  severity: "error",
  summary: "A number lies outside the range that its key allows.",
  explanation:
    "The message gives the range and what the solver does outside it. It is an error where the solver stops, " +
    "and a warning where it goes on with another value or to no purpose.",
};

const largestLabel = 2 ** 31 - 1;

const overflows = ({ value, type }: Part): boolean =>
  type.kind === "label" && value.kind === "number" && Math.abs(value.value) > largestLabel;

export const valueRange: Rule<DocumentInCase> = {
  kinds: [outOfRange],
  check(subject, report) {
    for (const [bound, { expected, values }] of mismatchesIn(subject, "range")) {
      const [value] = values;
      if (value?.kind !== "number" || !("range" in expected)) continue;
      // A range that depends on a misspelt key would be judged against that key's default.
      if (
        bound.option.readWhen &&
        bound.block.rows(bound.option.key).length > 1 &&
        straysMeantFor(bound.block).length > 0
      )
        continue;
      const { severity, consequence } = outcomeOf(bound);
      const { readWhen, key } = bound.option;
      const when =
        readWhen && bound.block.rows(key).length > 1 ? ` when ${readWhen.text.replaceAll("`", "")}` : "";
      const message = `${bound.entry.key} must be ${describeRange(expected.range)}${when}. With ${value.value}, ${consequence}.`;
      report(outOfRange, value.origin, message, { severity });
    }
    const overflowing = judgedEntries(subject).filter(({ parts }) => parts.some(overflows));
    for (const { value } of overflowing.flatMap(({ parts }) => parts.filter(overflows))) {
      report(
        outOfRange,
        value.origin,
        `Integers end at ${largestLabel}, so the solver stops, unless it was built with 64-bit labels.`,
        { severity: "warning" },
      );
    }
  },
};
