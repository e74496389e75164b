import { asName, switchWords } from "../../../case/openfoam/read-value.ts";
import { certainly, esi, foundation, possibly } from "../../../case/openfoam/releases.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import { textOf, type Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import type { BoundEntry } from "../../../schema/openfoam/binder.ts";
import { describeType } from "../../../schema/openfoam/describe.ts";
import type { Mismatch } from "../../../schema/openfoam/match-value.ts";
import type { ValueType } from "../../../schema/openfoam/types.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report, type Rule } from "../../rule.ts";
import { semicolon } from "../reading/kinds.ts";
import { excerpt, fatalIn, mismatchesIn, originOf, stopping, withArticle } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const wrongType: DiagnosticKind = {
  code: "option/type",
  severity: "error",
  summary: "A value is not of the type that its key takes.",
  explanation:
    "The solver stops when it reads a word in place of a number, a number in place of a vector, a fraction in " +
    "place of an integer, and so on. Switches are lower case (`true`, `on`, `yes`, `false`, `off`, `no`). " +
    "Lists stand in round brackets, without commas, and there is no `=` after a key. Before ESI v2006, and in " +
    "every Foundation release, `2e5` and `1.0` are not integers.",
};

const surplus: DiagnosticKind = {
  code: "option/surplus",
  severity: "error",
  summary: "More follows a value than its key takes.",
  explanation:
    "ESI releases stop on tokens that follow a number, switch or word. Foundation releases read the first and " +
    "drop the rest without a word, so `endTime 2 * 5;` ends at 2. Arithmetic needs `#eval` or `#calc`, and a " +
    "remark needs `//`.",
};

/** What the user evidently meant, where only the spelling of the value is wrong. */
function respelt(expected: ValueType, value: Value, entry: BoundEntry["entry"]): string | undefined {
  const isAlone = entry.values.length === 1 && entry.values[0] === value;
  if (expected.kind === "label" && value.kind === "number") {
    return Number.isSafeInteger(value.value) ? String(value.value) : undefined;
  }
  if (expected.kind === "fieldValue" && isAlone && (value.kind === "number" || value.kind === "list")) {
    return `uniform ${textOf(value.origin)}`;
  }
  if (value.kind === "list" && value.bracket === "[") return `(${textOf(value.origin).slice(1, -1)})`;
  if (value.kind !== "word" && value.kind !== "string") return undefined;
  switch (expected.kind) {
    case "switch":
      return switchWords.has(value.text) ? value.text : nearest(value.text, switchWords.keys());
    case "scalar":
    case "label":
      return /^-?\d+(?:\.\d*)?(?:e-?\d+)?$/.test(value.text) ? value.text : undefined;
    case "fieldValue":
      return nearest(value.text, ["uniform", "nonuniform"]);
    case "list":
      return isAlone && expected.item.kind === "word" ? `(${textOf(value.origin)})` : undefined;
    default:
      return undefined;
  }
}

const withBlank = (at: Origin): Origin => (at.file.text[at.end] === " " ? { ...at, end: at.end + 1 } : at);

function adviceFor({ entry }: BoundEntry, { expected, values: [value] }: Mismatch): [string, Fix[]] {
  if (!value) return ["", []];
  if (value.kind === "punctuation" && "=:".includes(value.text))
    return [
      " A key and its value have only a space between them.",
      [replaceWith(withBlank(value.origin), "", `Remove the ${textOf(value.origin)}`)],
    ];
  if (value.kind === "punctuation" && value.text === "+")
    return [" A number has no + before it.", [replaceWith(value.origin, "", "Remove the +")]];
  const text = respelt(expected, value, entry);
  const isComputed = /^[#$]/.test(textOf(value.origin));
  return text === undefined || isComputed ? ["", []] : [` Write ${text}.`, [replaceWith(value.origin, text)]];
}

function describeFault({ entry, block, option }: BoundEntry, { kind, expected, values }: Mismatch): string {
  const wanted = withArticle(describeType(expected, block.dialect));
  const [value] = values;
  if (!value) return `${entry.key} needs ${wanted}${entry.values.length > 0 ? " before the ;" : ""}`;
  const found = value.kind === "block" ? "a block" : excerpt(value.origin);
  if (kind === "length" && expected.kind === "list")
    return `The list of ${entry.key} does not have ${found} items`;
  return `${entry.key} takes ${wanted}${expected === option.type ? "" : " here"}, not ${found}`;
}

function reportSurplus({ entry, block }: BoundEntry, { expected, values }: Mismatch, report: Report): void {
  const at = originOf(values)!;
  const isChecked =
    ["scalar", "label", "switch", "word", "choice"].includes(expected.kind) &&
    certainly(block.dialect, esi());
  const consequence = isChecked ? "The solver stops on" : "The solver either stops on, or ignores,";
  const swallowed = asName(values[0]) ?? "";
  const last = entry.values[entry.values.indexOf(values[0]!) - 1];
  if (last && values.length > 1 && block.option(swallowed)) {
    const end = last.via ?? last.origin;
    const message = `There is no ; after ${entry.key}, so OpenFOAM reads ${swallowed} as part of its value.`;
    return report(semicolon, end, message, {
      severity: isChecked || block.requires(swallowed) ? fatalIn(block) : "warning",
      fixes: [replaceWith({ ...end, start: end.end }, ";", "Insert ;")],
    });
  }
  report(
    surplus,
    at,
    `${entry.key} takes one ${describeType(expected, block.dialect)}. ${consequence} the ${excerpt(at)} after it.`,
    { severity: isChecked ? fatalIn(block) : "warning" },
  );
}

function isTakenAsUniform({ block }: BoundEntry, { expected, values: [value] }: Mismatch): boolean {
  const isBare = expected.kind === "fieldValue" && (value?.kind === "number" || value?.kind === "list");
  return isBare && possibly(block.dialect, { ...esi(0, 1912), ...foundation(0, 8) });
}

/** A word in place of numbers that a run script names along with the file, as `sed` would to fill it in. */
function isPlaceholder({ block }: BoundEntry, { expected, values: [value] }: Mismatch): boolean {
  const { scripts } = block.foamCase;
  const wantsNumbers = ["scalar", "label", "tuple"].includes(expected.kind);
  return (
    wantsNumbers &&
    value?.kind === "word" &&
    scripts.mayMention(value.text) &&
    scripts.mayMention(block.document.name)
  );
}

export const valueType: Rule<DocumentInCase> = {
  kinds: [wrongType, surplus],
  check(subject, report) {
    for (const [bound, mismatch] of mismatchesIn(subject, "surplus")) reportSurplus(bound, mismatch, report);
    const reported = new Set<BoundEntry>();
    for (const [bound, mismatch] of mismatchesIn(subject, "type", "length", "absent")) {
      if (reported.has(bound)) continue;
      reported.add(bound);
      const { entry, block, option } = bound;
      const [advice, fixes] = adviceFor(bound, mismatch);
      const { severity, consequence } = isTakenAsUniform(bound, mismatch)
        ? {
            severity: "warning" as const,
            consequence: "old releases warn and take it as uniform, and newer ones stop",
          }
        : stopping(block, block.reads(option) === true);
      const via = mismatch.values[0]?.via;
      report(
        wrongType,
        originOf(mismatch.values) ?? entry.keyOrigin,
        `${describeFault(bound, mismatch)}, so ${consequence}.${advice}`,
        {
          severity: isPlaceholder(bound, mismatch) ? "info" : severity,
          fixes,
          related: via ? [{ at: via, message: `${entry.key} takes its value from here.` }] : [],
        },
      );
    }
  },
};
