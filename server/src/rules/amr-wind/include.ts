import type { DiagnosticKind } from "../rule.ts";
import { similarFileFixes } from "./file-name.ts";
import type { InputRule } from "./subject.ts";

const include: DiagnosticKind = {
  code: "parmparse/include",
  severity: "error",
  summary: "A `FILE =` include cannot be read.",
  explanation:
    "The solver aborts if an included file is missing, and crashes if a file includes itself. It looks for " +
    "the name in its working directory, which foamlens takes to be the folder of the main input, and not " +
    "beside the including file. With more than one value, `FILE` is an ordinary key and includes nothing.",
};

export const includeRule: InputRule = {
  kinds: [include],
  check({ input }, report) {
    for (const { at, path, failure } of input.includes) {
      if (!failure) continue;
      const fixes = similarFileFixes(path, at, input.files);
      report(include, at, `The solver cannot include this file. ${failure}`, { fixes });
    }
    for (const definition of input.definitions) {
      if (definition.name !== "FILE" || definition.values.count < 2) continue;
      const message =
        "With more than one value, FILE includes nothing. Write one FILE entry a file, and quote a name with spaces.";
      report(include, definition.allValues, message, { severity: "warning" });
    }
  },
};
