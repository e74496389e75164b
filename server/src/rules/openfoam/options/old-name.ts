import { certainly, describeReleases, possibly } from "../../../case/openfoam/releases.ts";
import { covers } from "../../../schema/openfoam/coverage.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";
import { fatalIn, judgedEntries } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

export const oldKey: DiagnosticKind = {
  code: "version/old-key",
  severity: "info",
  summary: "A key has been renamed.",
  explanation:
    "While the release still reads the old name, this is only a note, and `--fix` renames the key. Where it no " +
    "longer does, the entry is ignored: a warning, or an error if the key is required.",
};

export const oldName: Rule<DocumentInCase> = {
  kinds: [oldKey],
  check(subject, report) {
    for (const { entry, block, option, oldName: old } of judgedEntries(subject)) {
      // Where a release of the dialect lacks the new name, the old one is the safe one to write.
      if (!old || !covers(block.dialect, block.rows(option.key))) continue;
      const renamed = `${entry.key} is the old name of ${option.key}`;
      if (block.dictionary.get(option.key)) {
        report(oldKey, entry.keyOrigin, `${renamed}, which is given too. Keep one of them.`);
        continue;
      }
      const isMechanical =
        certainly(block.dialect, old.readIn) && !entry.via && !subject.document.feedsMacro(entry);
      const fixes = [{ ...replaceWith(entry.keyOrigin, option.key), safe: isMechanical }];
      if (possibly(block.dialect, old.readIn)) {
        report(oldKey, entry.keyOrigin, `${renamed}.`, { fixes });
        continue;
      }
      const isFatal = block.requires(option.key);
      const message = `${renamed}, and is ignored by ${describeReleases(block.dialect)}${isFatal ? ", so the solver stops" : ""}.`;
      report(oldKey, entry.keyOrigin, message, { severity: isFatal ? fatalIn(block) : "warning", fixes });
    }
  },
};
