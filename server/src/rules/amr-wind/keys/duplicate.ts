import type { Definition } from "../../../case/amr-wind/definition.ts";
import { removal, type DiagnosticKind } from "../../rule.ts";
import { spelling, type InputRule, type Subject } from "../subject.ts";

const duplicate: DiagnosticKind = {
  code: "parmparse/duplicate",
  severity: "warning",
  summary: "A later definition of the same key replaces this one.",
  explanation:
    "The last definition of a key wins whole, without a word from the solver; lists are not joined. " +
    "Replacing a value from an included file is what includes are for, and draws nothing. This is a warning " +
    "where a mesh or tagging key gets a different value, and a hint otherwise.",
};

function isOverridden({ input }: Subject, earlier: Definition, winner: Definition): boolean {
  return earlier.file !== winner.file && earlier.file !== input.file;
}

export const duplicateRule: InputRule = {
  kinds: [duplicate],
  check(subject, report) {
    for (const earlier of subject.input.definitions) {
      const { name, file, entry } = earlier;
      const winner = subject.input.get(name);
      if (!winner || winner.entry === entry || name === "FILE" || isOverridden(subject, earlier, winner))
        continue;
      if (earlier.values.count === 0 || winner.values.count === 0) continue;
      const line = winner.file.position(winner.entry.start).line + 1;
      const where = winner.file === file ? `on line ${line}` : "in a file that is included later";
      const differs = spelling(earlier) !== spelling(winner);
      const outcome = differs ? "and the solver takes that value instead" : "with the same value";
      report(duplicate, earlier.key, `${name} is defined again ${where}, ${outcome}.`, {
        severity: differs && subject.values.has(name) ? "warning" : "hint",
        related: [{ at: winner.key, message: "The definition in force" }],
        fixes: [removal(file.at(entry), "Remove this definition")],
      });
    }
  },
};
