import type { Rank } from "../../../case/openfoam/field-files.ts";
import type { Releases, VersionRange } from "../../../case/openfoam/releases.ts";
import { anything, optional } from "../builders.ts";
import type { Choice, Condition, Option } from "../types.ts";
import { keyDoc, keyTypes, suggestedValue } from "./condition-keys.ts";

/**
 * One boundary condition, in a short form that suits several hundred of them.
 *
 * Releases are separated by spaces: `esi`, `foundation`, `v2006-` (from), `v-2212` (up to), `f8-10`, `f13`.
 * So are keys, each written `name!:type=default`: `!` marks a required one, the type is one of `keyTypes`,
 * and a key without a type takes anything.
 */
export interface ConditionRow {
  readonly name: string;
  readonly doc: string;
  /** The ranks of field that have it; all when absent. */
  readonly ranks?: string;
  readonly releases?: string;
  /** The kind of patch that it needs: a constraint type, `wall` or `mapped`. */
  readonly patch?: string;
  readonly replacedBy?: string;
  /** It reads more keys than are listed. */
  readonly open?: boolean;
  readonly keys?: string;
  /** For keys that other keys make necessary, or can replace. */
  readonly requiredWhen?: Readonly<Record<string, Condition>>;
  /** It may do without `value`, and lives in a library that utilities do not load. */
  readonly outsideCore?: boolean;
  /** Further keys, by the releases that read them so. */
  readonly keysIn?: Readonly<Record<string, string>>;
}

export const servesRank = ({ ranks }: ConditionRow, rank: Rank): boolean =>
  ranks?.split(" ").includes(rank) ?? true;

function parseReleases(text: string): Releases {
  const ranges = text.split(" ").map((part): [string, VersionRange] => {
    if (part === "esi" || part === "foundation") return [part, [0, Infinity]];
    const [, fork, from, dash, to] = /^([vf])(\d*)(-?)(\d*)$/.exec(part)!;
    return [fork === "v" ? "esi" : "foundation", [Number(from), Number(dash ? to || Infinity : from)]];
  });
  return Object.fromEntries(ranges);
}

function parseKeys(row: ConditionRow, text: string, releases?: Releases): Option[] {
  return (text.match(/\S+/g) ?? []).map((spec) => {
    const [, key, mark, typeName = "any", fallback] = /^([^!:=]+)(!?)(?::(\w+))?(?:=(.+))?$/.exec(spec)!;
    const type = keyTypes[typeName];
    if (!key || !type) throw new Error(`${row.name} has a malformed key: ${spec}`);
    const isText = fallback === undefined || typeName === "word";
    return {
      key,
      type,
      doc: keyDoc(key, typeName) ?? `A setting of \`${row.name}\`.`,
      required: mark === "!" || (row.requiredWhen?.[key] ?? false),
      default: isText ? fallback : typeName === "switch" ? fallback === "true" : Number(fallback),
      suggested: suggestedValue(key, typeName),
      releases,
    };
  });
}

const unreadValue = optional(
  "value",
  anything,
  "Not read by this condition; post-processing tools may show it.",
);

export function choiceOf(row: ConditionRow): Choice {
  const listed = (): Option[] => [
    ...parseKeys(row, row.keys ?? ""),
    ...Object.entries(row.keysIn ?? {}).flatMap(([releases, keys]) =>
      parseKeys(row, keys, parseReleases(releases)),
    ),
  ];
  return {
    name: row.name,
    doc: row.doc,
    releases: row.releases === undefined ? undefined : parseReleases(row.releases),
    replacedBy: row.replacedBy,
    open: row.open,
    options: () => {
      const options = listed();
      return options.some(({ key }) => key === "value") ? options : [...options, unreadValue];
    },
  };
}
