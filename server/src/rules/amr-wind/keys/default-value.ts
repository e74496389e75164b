import { placeOf } from "../../../schema/amr-wind/section.ts";
import { removal, type DiagnosticKind } from "../../rule.ts";
import type { InputRule } from "../subject.ts";
import { isOwnKey } from "./slips.ts";

const defaultValue: DiagnosticKind = {
  code: "amr-wind/default-value",
  severity: "hint",
  optIn: true,
  summary: "A key is set to its default.",
  explanation: "The entry changes nothing. Many people keep such entries to show what is in force.",
};

export const defaultValueRule: InputRule = {
  kinds: [defaultValue],
  check(subject, report) {
    const { input, values, settings } = subject;
    if (!settings.rules[defaultValue.code]) return;
    for (const [name, value] of values) {
      const usual = placeOf(subject, name)?.option?.default;
      if (usual === undefined || String(usual) !== String(value) || isOwnKey(subject, name)) continue;
      // It matters if it replaces another value.
      if (input.definitions.filter((definition) => definition.name === name).length > 1) continue;
      const { file, entry, key } = input.get(name)!;
      report(defaultValue, key, `${name} is set to its default.`, {
        fixes: [removal(file.at(entry), "Remove the entry")],
      });
    }
  },
};
