import { valueInForce } from "../../../schema/openfoam/value-in-force.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Rule } from "../../rule.ts";
import { keysExplainedBy, straysIn, type Intent, type Stray } from "./strays.ts";
import { fatalIn, stopping } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const misspelt: DiagnosticKind = {
  code: "option/misspelt",
  severity: "warning",
  summary: "A key is not read, and looks like a slip for one that is.",
  explanation:
    "OpenFOAM never reports a key that it does not know, and keys are case-sensitive. A misspelt optional key " +
    "leaves its default in force: `allowableBalance 0.1` balances at 0.2. A misspelt required key stops the " +
    "solver, and is an error. If a library of your own reads the key, list it under `knownKeys`.",
};

function consequenceOf({ block, key }: Intent): string {
  const inForce = valueInForce(block, key);
  if (!inForce) return "it has no effect";
  if (inForce.from === "default") return `${key} keeps its default, ${inForce.text.replaceAll("`", "")}`;
  return `the value of ${inForce.entry.key} applies`;
}

function renaming({ entry }: Stray, { block, key }: Intent): Fix[] {
  if (block.entry(key)) return [];
  const joined = new RegExp(`^${key.replace(/\W/g, "\\$&")}([=:]|(?=\\())`).exec(entry.key);
  if (!joined) return [replaceWith(entry.keyOrigin, key)];
  const rest = entry.key.slice(joined[0].length);
  return [replaceWith(entry.keyOrigin, `${key} ${rest}`.trim())];
}

export const misspeltKey: Rule<DocumentInCase> = {
  kinds: [misspelt],
  check(subject, report) {
    for (const stray of straysIn(subject)) {
      if (stray.cause !== "misspelt") continue;
      const { entry, meant } = stray;
      const isFatal = keysExplainedBy(stray).length > 0;
      const consequence = isFatal ? stopping(meant.block).consequence : consequenceOf(meant);
      report(
        misspelt,
        entry.keyOrigin,
        `${entry.key} is never read. The key is ${meant.key}; as it stands, ${consequence}.`,
        {
          severity: isFatal ? fatalIn(meant.block) : "warning",
          fixes: renaming(stray, meant),
        },
      );
    }
  },
};
