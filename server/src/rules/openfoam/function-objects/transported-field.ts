import { fieldFiles } from "../../../case/openfoam/field-files.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { functionObjectsOf, regionOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";

const noFile: DiagnosticKind = {
  code: "function/transported-field",
  severity: "warning",
  summary: "`scalarTransport` has no file for its scalar.",
  explanation:
    "The scalar's initial and boundary values are read from the start folder. Without the file, ESI releases " +
    "warn and transport nothing, and Foundation 10 and later stop.",
};

export const transportedField: Rule<FoamCase> = {
  kinds: [noFile],
  check(foamCase, report) {
    const { initialFolder, scripts, timeFolders } = foamCase;
    // A later folder, or one that a script fills, may be the one that has it.
    if (initialFolder === undefined || timeFolders.length > 1) return;
    for (const block of functionObjectsOf(foamCase)) {
      const [name, region] = [block.value("field"), regionOf(block)];
      if (block.value("type") !== "scalarTransport" || typeof name !== "string" || region === undefined)
        continue;
      if (scripts.exist && scripts.mayMention(name)) continue;
      if (fieldFiles(foamCase, region).some((field) => field.name === name)) continue;
      report(
        noFile,
        valueAt(block, block.entry("field") ? "field" : "type"),
        `${initialFolder} has no field ${name}, so ${block.name} cannot start.`,
      );
    }
  },
};
