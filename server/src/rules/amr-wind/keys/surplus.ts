import type { Definition } from "../../../case/amr-wind/definition.ts";
import { textOf } from "../../../case/source-file.ts";
import type { Option } from "../../../schema/amr-wind/option.ts";
import { placeOf } from "../../../schema/amr-wind/section.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report } from "../../rule.ts";
import { spelling, valueTexts, type InputRule, type Subject } from "../subject.ts";

const surplus: DiagnosticKind = {
  code: "amr-wind/surplus-values",
  severity: "warning",
  summary: "The solver reads only the first values of this entry.",
  explanation:
    "Extra values are ignored without a word. `radius = 2 * 63` is 2, since an expression with spaces must be " +
    "quoted. `level = 0 1` is level 0. `amr.blocking_factor = 8 8 16` holds one value a level, not a direction.",
};

function valuesRead({ type }: Option): number {
  if (type === "vector" || type === "counts") return 3;
  return ["integers", "reals", "words", "ring"].includes(type) ? Infinity : 1;
}

function checkScalar(definition: Definition, option: Option, read: number, report: Report): void {
  const rest = definition.at(read, definition.values.count - 1);
  const text = textOf(rest);
  const first = read === 1 ? "first value" : `first ${read} values`;
  const lead = `The solver reads only the ${first} of ${definition.name}, and ignores these.`;
  const comment = /^(?:\/\/|!|%)/.exec(text)?.[0];
  if (comment) {
    const fixes = [
      replaceWith({ ...rest, end: rest.start + comment.length }, "#", "Start the comment with #"),
    ];
    return report(surplus, rest, `${lead} Comments start with #.`, { severity: "info", fixes });
  }
  const isExpression =
    option.type === "udf" || (read === 1 && /^[-+*/^<>]/.test(text) && option.type !== "word");
  const quotable = (isExpression || option.type === "file") && !textOf(definition.allValues).includes('"');
  const fix: Fix = quotable
    ? replaceWith(definition.allValues, `"${spelling(definition)}"`, "Quote the whole value")
    : replaceWith({ ...rest, start: definition.values.span(read - 1).end }, "", "Remove the ignored values");
  report(surplus, rest, quotable ? `${lead} Quote a value that has spaces.` : lead, { fixes: [fix] });
}

/** Three values where there are fewer levels were meant as x, y and z. */
function checkPerLevel({ maxLevel = Infinity }: Subject, definition: Definition, report: Report): void {
  const key = /^amr\.(blocking_factor|max_grid_size|n_error_buf|ref_ratio)$/.exec(definition.name)?.[1];
  const read = key === "ref_ratio" ? maxLevel : maxLevel + 1;
  if (!key || definition.values.count !== 3 || read >= 3) return;
  const texts = valueTexts(definition);
  if (new Set(texts).size === 1) return;
  const directed = key === "ref_ratio" ? "amr.ref_ratio_vect" : `amr.${key}_x, _y and _z`;
  const message = `${definition.name} holds one value a level, so with amr.max_level = ${maxLevel} these are ignored. For directions, use ${directed}.`;
  report(surplus, definition.at(read, 2), message);
}

export const surplusRule: InputRule = {
  kinds: [surplus],
  check(subject, report) {
    for (const [name, value] of subject.values) {
      const [definition, option] = [subject.input.get(name)!, placeOf(subject, name)?.option];
      if (!option || value === undefined) continue;
      const read = name === "geometry.is_periodic" ? 3 : valuesRead(option);
      if (definition.values.count > read) checkScalar(definition, option, read, report);
      else checkPerLevel(subject, definition, report);
    }
  },
};
