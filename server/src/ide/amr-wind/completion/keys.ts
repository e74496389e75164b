import type { Span } from "../../../../../grammar/span.ts";
import type { Option } from "../../../schema/amr-wind/option.ts";
import type { Section } from "../../../schema/amr-wind/section.ts";
import type { Setup } from "../../../schema/amr-wind/setup.ts";
import type { Completion } from "../../features.ts";
import { snippetText } from "../../markup.ts";
import { describeOption, printValue, typeNames } from "../describe-option.ts";

const excluding = new Map([
  ["prob_hi", "prob_extent"],
  ["prob_extent", "prob_hi"],
  ["ref_ratio", "ref_ratio_vect"],
  ["ref_ratio_vect", "ref_ratio"],
]);

function placeholder(option: Option): string {
  const words = option.type === "boolean" ? ["true", "false"] : option.choices && Object.keys(option.choices);
  if (words) return `\${1|${words.join(",")}|}`;
  if (option.default !== undefined) return `\${1:${printValue(option.default)}}`;
  if (option.type === "vector" || option.type === "counts") return "${1:x} ${2:y} ${3:z}";
  return option.type === "udf" ? '"$1"' : "$1";
}

/** The options of a section that are still free, but for the key that is being edited. */
function freeOptions(section: Section, edited: string): [string, Option][] {
  const isTaken = (key: string): boolean =>
    `${section.prefix}.${key}` !== edited && Boolean(section.definition(key));
  return Object.entries(section.options).flatMap(([row, option]): [string, Option][] => {
    let number = 0;
    while (row.endsWith("_N") && isTaken(row.replace(/N$/, String(number)))) number++;
    const key = row.replace(/_N$/, `_${number}`);
    return isTaken(key) || isTaken(excluding.get(key) ?? key) ? [] : [[key, option]];
  });
}

export interface KeyPlace {
  readonly replace: Span;
  readonly typed: string;
  /** The prefix that a `[table]` header gives, with its dot. */
  readonly table: string;
  readonly hasEquals: boolean;
}

export function completeKey(
  { sections }: Setup,
  { replace, typed, table, hasEquals }: KeyPlace,
): Completion[] {
  const options = [...sections.values()].flatMap((section) =>
    freeOptions(section, hasEquals ? table + typed : "").flatMap(([key, option]): Completion[] => {
      const name = `${section.prefix}.${key}`;
      if (!name.startsWith(table)) return [];
      const label = name.slice(table.length);
      const snippet = hasEquals ? undefined : `${snippetText(label)} = ${placeholder(option)}`;
      const rank = option.required ? 0 : option.availability || /_[xyz]$|^v$/.test(key) ? 2 : 1;
      return [
        {
          label,
          kind: "key",
          replace,
          snippet,
          rank,
          detail: typeNames[option.type],
          documentation: describeOption(option),
        },
      ];
    }),
  );
  const include: Completion = {
    label: "FILE",
    kind: "directive",
    replace,
    snippet: hasEquals ? undefined : "FILE = $1",
    detail: "include a file",
    rank: 2,
  };
  return table ? options : [...options, include];
}
