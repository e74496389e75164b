import type { Origin } from "../../../case/source-file.ts";
import type { Label, LevelRange } from "../../../schema/amr-wind/labels.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { slipsIn } from "../keys/slips.ts";
import { isRestart, isWhole, type InputRule, type Subject } from "../subject.ts";
import { staticBoxesOf } from "./box-file.ts";

const neverActs: DiagnosticKind = {
  code: "tagging/level-out-of-range",
  severity: "warning",
  summary: "A label tags no level below `amr.max_level`.",
  explanation:
    "`level` names the level whose cells are tagged, not the one that results: `level = 0` creates level 1. " +
    "So a label at `amr.max_level` or above does nothing. Nor does one whose `min_level` is above its " +
    "`max_level`, or a GeometryRefinement whose `level` lies outside the two.",
};

const gap: DiagnosticKind = {
  code: "tagging/level-gap",
  severity: "warning",
  summary: "A label tags a level that never comes into being.",
  explanation:
    "Level 1 exists only if some label tags level 0, level 2 only if some label tags level 1, and so on. " +
    "Above a level that nothing tags, every label is idle. The example in pull request 1633 has this fault: " +
    "it starts at `level = 1`.",
};

const unusedLevels: DiagnosticKind = {
  code: "tagging/unused-levels",
  severity: "info",
  summary: "`amr.max_level` allows levels that no label makes.",
  explanation:
    "`amr.max_level` only allows refinement; the labels make it. The mesh ends one level above the finest " +
    "that is tagged. With no label at all this is a warning, since nothing is refined.",
};

const overridden: DiagnosticKind = {
  code: "tagging/level-overridden",
  severity: "warning",
  summary: "`level` makes a TerrainRefinement ignore its `min_level` and `max_level`.",
  explanation: "With `level` at 0 or above, that one level is tagged. Remove it to tag a range of levels.",
};

const rangeOf = ({ tagger }: Label): LevelRange | undefined =>
  tagger && "levels" in tagger ? tagger.levels : undefined;

function levelKeyOf({ section }: Label): "level" | "min_level" {
  return "level" in section.options && Number(section.readAny("level")) >= 0 ? "level" : "min_level";
}

const levelPlace = (label: Label): Origin => label.section.at(levelKeyOf(label));

/** Whether a label tags a level; nothing if that cannot be known. */
function tags(subject: Subject, label: Label, level: number): boolean | undefined {
  if (label.tagger?.kind === "static-boxes") {
    const boxes = staticBoxesOf(subject, label);
    return boxes && Boolean(boxes.levels[level]?.places.length);
  }
  const range = label.operator === "or_not" ? undefined : rangeOf(label);
  return range && range.first <= level && level <= range.last;
}

function checkRange(label: Label, maxLevel: number | undefined, report: Report): void {
  const { first = 0, last = 0 } = rangeOf(label) ?? {};
  const at = levelPlace(label);
  if (first > last) {
    const cause =
      levelKeyOf(label) === "level"
        ? "its level lies outside min_level to max_level"
        : "its min_level is above its max_level";
    report(neverActs, at, `${label.name} tags no level: ${cause}.`);
  } else if (maxLevel && first >= maxLevel) {
    const advice = `Write ${maxLevel - 1} to make level ${maxLevel}, or raise amr.max_level to ${first + 1}.`;
    const message = `Tagging level ${first} would make level ${first + 1}, past amr.max_level = ${maxLevel}, so ${label.name} does nothing. ${advice}`;
    report(neverActs, at, message, { fixes: [replaceWith(at, String(maxLevel - 1))] });
  }
}

function checkOverride(label: Label, report: Report): void {
  if (label.tagger?.kind !== "terrain" || levelKeyOf(label) !== "level") return;
  const ignored = ["min_level", "max_level"].flatMap((key) => label.section.definition(key) ?? []);
  const message = `level is set, so ${label.name} tags level ${label.tagger.levels.first} only and ignores min_level and max_level.`;
  if (ignored[0]) report(overridden, ignored[0].key, message);
}

function checkCoverage(subject: Subject, maxLevel: number, report: Report): void {
  const { labels } = subject;
  const limit = subject.sections.get("amr")!.at("max_level");
  let untagged = 0;
  while (untagged < maxLevel && labels.some((label) => tags(subject, label, untagged) !== false)) untagged++;
  if (untagged === maxLevel) return;
  for (let level = untagged + 1; level < maxLevel; level++) {
    const idle = labels.find((label) => tags(subject, label, level));
    if (!idle) continue;
    const at = idle.dataFile && idle.type === "CartBoxRefinement" ? idle.dataFile.at : levelPlace(idle);
    const cause = `No label tags level ${untagged}, so level ${untagged + 1} never exists and nothing is tagged from there up.`;
    return report(gap, at, `${cause} A label's level is the one it tags: level = 0 makes level 1.`);
  }
  const isExplained =
    subject.unlisted.length > 0 ||
    labels.some(
      (label) => (rangeOf(label)?.first ?? 0) >= Math.min(maxLevel, (rangeOf(label)?.last ?? Infinity) + 1),
    );
  if (isExplained || !isWhole(subject)) return;
  if (labels.length > 0)
    report(unusedLevels, limit, `No label tags level ${untagged}, so the mesh ends at that level.`);
  else if (!subject.input.get("tagging.static_refinement_def") && slipsIn(subject).size === 0) {
    report(unusedLevels, limit, "There is no tagging.labels, so nothing is refined.", {
      severity: "warning",
    });
  }
}

export const levelRule: InputRule = {
  kinds: [neverActs, gap, unusedLevels, overridden],
  check(subject, report) {
    const { labels, maxLevel, input } = subject;
    for (const label of labels) {
      checkRange(label, maxLevel, report);
      checkOverride(label, report);
    }
    if (maxLevel === 0 && labels.length > 0) {
      const message = "amr.max_level is 0, so the labels in tagging.labels refine nothing.";
      report(neverActs, input.get("amr.max_level")!.at(0), message);
    }
    if (maxLevel && input.isComplete && !isRestart(subject)) checkCoverage(subject, maxLevel, report);
  },
};
