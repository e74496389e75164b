import type { Fault } from "../../../case/amr-wind/fault.ts";
import { placeOf } from "../../../schema/amr-wind/section.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { misnamedMembers } from "../tagging/listing.ts";
import type { InputRule, Subject } from "../subject.ts";
import { slipsIn } from "./slips.ts";

const missing: DiagnosticKind = {
  code: "amr-wind/missing-key",
  severity: "error",
  summary: "A key that the solver requires is missing.",
  explanation:
    "The solver aborts without `amr.n_cell`, `amr.max_level`, one of `geometry.prob_hi` and " +
    "`geometry.prob_extent`, and the keys that each label's and shape's type requires. A file that a nearby " +
    "input includes is checked as a part of that input.",
};

const partial: DiagnosticKind = {
  code: "amr-wind/partial-input",
  severity: "info",
  summary: "The file describes no domain, and no input nearby includes it.",
  explanation:
    "Without `amr.n_cell` and the `geometry` keys, the file cannot run alone. foamlens takes it for a piece " +
    "of a larger set-up: it checks what is there, polygons included, and calls nothing that is absent an error.",
};

/** The key, or the name of its label or shape, is misspelt, and has a diagnostic for that. */
function isReportedElsewhere(subject: Subject, { key }: Fault): boolean {
  const stands = key === "geometry.prob_hi" ? [key, "geometry.prob_extent"] : [key];
  if ([...slipsIn(subject).values()].some((meant) => stands.includes(meant))) return true;
  return key.endsWith(".type") && misnamedMembers(subject).has(key.slice(0, -".type".length));
}

export const missingRule: InputRule = {
  kinds: [missing, partial],
  check(subject, report) {
    const { input, faults, isPartial } = subject;
    if (isPartial && input.isComplete && input.definitions.length > 0) {
      const message =
        "This file has no amr.n_cell and no domain, so it is checked as a piece of a larger input.";
      report(partial, input.definitions[0]!.key, message);
    }
    for (const fault of faults) {
      if (fault.kind !== "missing" || (isPartial && !fault.key.startsWith("tagging."))) continue;
      if (isReportedElsewhere(subject, fault)) continue;
      const choices = placeOf(subject, fault.key)?.option?.choices;
      const advice = choices
        ? ` Set it to one of ${Object.keys(choices).join(", ")}, or take the name off the list.`
        : "";
      report(missing, fault.at, fault.message + advice, { severity: isPartial ? "warning" : "error" });
    }
  },
};
