import { InputError } from "../case/input-error.ts";
import type { Origin } from "../case/source-file.ts";
import type { DiagnosticKind, Report, Rule } from "./rule.ts";

export const ruleFailed: DiagnosticKind = {
  code: "internal/rule-failed",
  severity: "info",
  summary: "A check could not finish.",
  explanation:
    "One check stopped on this input, so its findings are missing. The others ran as usual. " +
    "Unless the message names a fault in a file, this is a bug in foamlens: please report it.",
};

/** A rule that throws costs only itself, and is reported at `home`. */
export function runRules<Subject>(
  rules: readonly Rule<Subject>[],
  subject: Subject,
  home: Origin,
  report: Report,
): void {
  for (const rule of rules) {
    try {
      rule.check(subject, report);
    } catch (error) {
      const cause = error instanceof InputError ? error.describe() : String(error);
      report(ruleFailed, home, `The check for ${rule.kinds[0]?.code} could not finish: ${cause}`);
    }
  }
}
