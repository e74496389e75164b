import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { certainly, foundation } from "../../../case/openfoam/releases.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { controlsOf } from "../../../schema/openfoam/control/run-span.ts";
import { functionListsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import type { DiagnosticKind, Report, Rule } from "../../rule.ts";
import { straysIn } from "../options/strays.ts";

const misplaced: DiagnosticKind = {
  code: "function/misplaced",
  severity: "warning",
  summary: "A function object, or one of its keys, stands where it is not read.",
  explanation:
    "Each function object is a block directly inside `functions`. One outside it, or inside another function " +
    "object, never runs; a brace in the wrong place is the usual cause. From Foundation 12, the file " +
    "`system/functions` replaces the block in controlDict, which is then ignored.",
};

function checkList(list: BoundBlock, report: Report): void {
  for (const { entry, option } of bindingOf(list.foamCase, list.document).entriesIn(list)) {
    if (!option.userNamed || entry.dictionary || entry.damaged || entry.via) continue;
    if (list.document.feedsMacro(entry)) continue;
    report(
      misplaced,
      entry.keyOrigin,
      `${entry.key} belongs to no function object, so the solver warns and ignores it. Move it into the block that it is meant for.`,
    );
  }
}

export const placement: Rule<FoamCase> = {
  kinds: [misplaced],
  check(foamCase, report) {
    const { inControls, inFile } = functionListsOf(foamCase);
    if (inControls?.nameOrigin && inFile && certainly(foamCase.dialect, foundation(12))) {
      report(
        misplaced,
        inControls.nameOrigin,
        "system/functions exists, so the solver warns and ignores this block. Move its function objects there.",
      );
    }
    for (const list of [inControls, inFile]) if (list) checkList(list, report);
    const documents = [controlsOf(foamCase), inFile].flatMap((block) => block ?? []);
    for (const { entry, cause } of documents.flatMap(straysIn)) {
      if (cause !== "lostFunction") continue;
      report(misplaced, entry.keyOrigin, `${entry.key} is not directly inside functions, so it never runs.`);
    }
  },
};
