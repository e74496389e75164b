import { includersOf } from "../../case/amr-wind/includers.ts";
import { Input } from "../../case/amr-wind/input.ts";
import type { Settings } from "../../case/settings.ts";
import { readSetup, standsAlone } from "../../schema/amr-wind/setup.ts";
import type { Linter } from "../linter.ts";
import { closureRule } from "../polygon/closure.ts";
import { exteriorRule } from "../polygon/exterior.ts";
import { holeCountRule } from "../polygon/hole-count.ts";
import { orientationRule } from "../polygon/orientation.ts";
import { validityRule } from "../polygon/validity.ts";
import type { Report } from "../rule.ts";
import { runRules } from "../run-rules.ts";
import { boundaryRule } from "./boundaries.ts";
import { includeRule } from "./include.ts";
import { defaultValueRule } from "./keys/default-value.ts";
import { duplicateRule } from "./keys/duplicate.ts";
import { missingRule } from "./keys/missing.ts";
import { surplusRule } from "./keys/surplus.ts";
import { unreadRule } from "./keys/unread.ts";
import { valueRule } from "./keys/values.ts";
import { subjectOf, type InputRule } from "./subject.ts";
import { syntaxRule } from "./syntax.ts";
import { boxFileRule } from "./tagging/box-file.ts";
import { levelRule } from "./tagging/levels.ts";
import { listingRule } from "./tagging/listing.ts";
import { shapeRule } from "./tagging/shapes.ts";
import { terrainRule } from "./tagging/terrain.ts";

const rules: readonly InputRule[] = [
  ...[syntaxRule, includeRule, duplicateRule],
  ...[missingRule, valueRule, surplusRule, unreadRule, defaultValueRule, boundaryRule],
  ...[listingRule, levelRule, shapeRule, terrainRule, boxFileRule],
  ...[closureRule, orientationRule, validityRule, holeCountRule, exteriorRule],
];

type Reported = Parameters<Report>;

function findingsIn(input: Input, settings: Settings): Reported[] {
  const found: Reported[] = [];
  const home = input.file.at({ start: 0, end: 0 });
  runRules(rules, subjectOf(readSetup(input), settings), home, (...finding) => found.push(finding));
  return found;
}

const identityOf = ([{ code }, at]: Reported): string => `${code} ${at.file.path} ${at.start}`;

/** What holds for an included file however it is used: in each input that includes it, and alone if it can run so. */
function findingsInFragment(fragment: Input, uses: readonly Reported[][]): Reported[] {
  const [first = [], ...others] = uses;
  const identities = others.map((findings) => new Set(findings.map(identityOf)));
  return first.filter((finding) => {
    const [{ code }, { file }] = finding;
    // What is missing from the whole is the including file's to add.
    if (code === "amr-wind/missing-key" || !fragment.sources.has(file)) return false;
    return identities.every((each) => each.has(identityOf(finding)));
  });
}

export const linter: Linter = {
  kinds: rules.flatMap(({ kinds }) => kinds),
  check(path, { files, settings }, report) {
    const input = new Input(files.read(path), files);
    const alone = findingsIn(input, settings);
    const uses = (alone.length > 0 ? includersOf(input.file, files) : []).map((each) =>
      findingsIn(each, settings),
    );
    const findings =
      uses.length === 0
        ? alone
        : findingsInFragment(input, standsAlone(readSetup(input)) ? [alone, ...uses] : uses);
    for (const finding of findings) report(...finding);
  },
};
