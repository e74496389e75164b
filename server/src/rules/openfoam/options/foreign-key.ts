import { describeReleases } from "../../../case/openfoam/releases.ts";
import { hullOf } from "../../../schema/openfoam/coverage.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";
import { keysExplainedBy, straysIn } from "./strays.ts";
import { fatalIn } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const foreign: DiagnosticKind = {
  code: "version/key",
  severity: "warning",
  summary: "A key is read only by another fork or version.",
  explanation:
    "The release that the case is meant for ignores this key without a word. The best known case is " +
    "`dynamicFvMesh` in Foundation 10 and later, which leaves the mesh static. If foamlens has guessed the " +
    "release wrongly, set `openfoam`.",
};

export const foreignKey: Rule<DocumentInCase> = {
  kinds: [foreign],
  check(subject, report) {
    for (const stray of straysIn(subject)) {
      if (stray.cause !== "foreign" || (stray.block.open && !stray.meant && !stray.rows[0]?.instead))
        continue;
      const { entry, block, rows, meant } = stray;
      const isNeeded = meant !== undefined && !block.entry(meant.key);
      const advice = isNeeded
        ? `Write ${meant.key}.`
        : rows.find((row) => row.instead)?.instead?.replaceAll("`", "");
      const message = `${entry.key} is read by ${describeReleases(hullOf(rows))}, and ignored by ${describeReleases(block.dialect)}.`;
      report(foreign, entry.keyOrigin, advice ? `${message} ${advice}` : message, {
        severity: keysExplainedBy(stray).length > 0 ? fatalIn(block) : advice ? "warning" : "info",
        fixes: isNeeded ? [replaceWith(entry.keyOrigin, meant.key)] : [],
      });
    }
  },
};
