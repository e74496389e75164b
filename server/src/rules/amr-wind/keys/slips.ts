import { distance } from "fastest-levenshtein";
import type { Definition } from "../../../case/amr-wind/definition.ts";
import { oncePer } from "../../../case/source-file.ts";
import { isSwapOfNeighbours, nearest } from "../../../case/spelling.ts";
import type { Label } from "../../../schema/amr-wind/labels.ts";
import { placeOf, type Section } from "../../../schema/amr-wind/section.ts";
import { replaceWith, type Fix } from "../../rule.ts";
import { namesInValues, type Subject } from "../subject.ts";

const maxSlips = 200;

function unsetKeys(section: Section): string[] {
  const keys = Object.keys(section.options).filter((key) => !key.endsWith("_N"));
  return keys.filter((key) => !section.definition(key));
}

/** A slip in the last part of a key. */
function meantKey(section: Section, key: string): string | undefined {
  const hole = "poly_hole_N" in section.options && /^(?:poly_?)?holes?_?0*(\d+)$/.exec(key);
  const meant = hole ? `poly_hole_${hole[1]}` : nearest(key, unsetKeys(section));
  return meant && !section.definition(meant) ? `${section.prefix}.${meant}` : undefined;
}

/** The sections that the solver reads, by the keys of their tables. */
const sectionsWithKey = oncePer((subject: Subject): ReadonlyMap<string, Section[]> => {
  const found = new Map<string, Section[]>();
  for (const section of subject.sections.values()) {
    for (const key of ignoredSections(subject).has(section) ? [] : Object.keys(section.options)) {
      if (!found.get(key)?.push(section)) found.set(key, [section]);
    }
  }
  return found;
});

/** Those of the labels that are not listed, and of their shapes. */
export const ignoredSections = oncePer(
  ({ unlisted }: Subject): ReadonlySet<Section> =>
    new Set(unlisted.flatMap(({ section, shapes }) => [section, ...shapes.map((shape) => shape.section)])),
);

/** `amg` is another section, and not a slip for `amr`. A label of one letter may be a slip for any other. */
function isSlipFor(typed: string, meant: string): boolean {
  if (meant === "amr.") return /^(?:amr\.*|(?:arm|mar|mr|am|ar)\.)$/i.test(typed);
  return (
    Math.abs(typed.length - meant.length) < 2 &&
    (distance(typed, meant) === 1 ||
      isSwapOfNeighbours(typed, meant) ||
      typed.toLowerCase() === meant.toLowerCase())
  );
}

/** What is listed, or has a type and other keys too, is a label or a shape in its own right. */
function standsByItself(subject: Subject, prefix: string, name: string): boolean {
  const { input, sections } = subject;
  const section = sections.get(prefix.slice(0, -1));
  if (section && !ignoredSections(subject).has(section)) return true;
  if (!input.get(`${prefix}type`)) return false;
  return (
    name !== `${prefix}type` ||
    input.definitions.some((other) => other.name !== name && other.name.startsWith(prefix))
  );
}

/** A slip before the last part: in a section, a label or a shape, or a lost dot. */
function meantPrefix(subject: Subject, name: string): string | undefined {
  const row = name.replace(/_\d+$/, "_N");
  for (const [known, sections] of sectionsWithKey(subject)) {
    if (!row.endsWith(known)) continue;
    const typed = row.slice(0, -known.length);
    const key = name.slice(typed.length);
    const section = sections.find((each) => isSlipFor(typed, `${each.prefix}.`) && !each.definition(key));
    if (section && !standsByItself(subject, typed, name)) return `${section.prefix}.${key}`;
  }
  return undefined;
}

/** The keys that nothing reads and that nearly spell one that is not set, with that one's full name. */
export const slipsIn = oncePer((subject: Subject): ReadonlyMap<Definition, string> => {
  const slips = new Map<Definition, string>();
  const taken = new Set<string>();
  for (const [name, definition] of subject.input.inForce) {
    const place = placeOf(subject, name);
    const isIgnored = place && ignoredSections(subject).has(place.section);
    if ((!isIgnored && (place?.option || subject.values.has(name))) || isOwnKey(subject, name)) continue;
    const meant =
      meantPrefix(subject, name) ??
      (place && !place.option && !subject.values.has(name) ? meantKey(place.section, place.key) : undefined);
    if (!meant || taken.has(meant)) continue;
    slips.set(definition, meant);
    if (taken.add(meant).size >= maxSlips) break;
  }
  return slips;
});

/** An expression names it, or the user has said that their own code reads it. */
export function isOwnKey(subject: Subject, name: string): boolean {
  const { knownKeys } = subject.settings;
  if (knownKeys.includes(name) || knownKeys.includes(name.slice(name.lastIndexOf(".") + 1))) return true;
  return namesInValues(subject).has(name);
}

/** The edit that gives a definition another name; none where a `[table]` header holds the difference. */
export function renaming(definition: Definition, name: string): Fix[] {
  let start = 0;
  while (start < name.length && name[start] === definition.name[start]) start++;
  const at = definition.inKey({ start, end: definition.name.length });
  return at ? [replaceWith(at, name.slice(start), `Change to ${name}`)] : [];
}

/** A stray key or two that are slips, or that expressions use, do not make a label. */
export function isMeantAsLabel(subject: Subject, { section, keys }: Label): boolean {
  const definitions = keys.map((key) => section.definition(key)!);
  return definitions.some((each) => !slipsIn(subject).has(each) && !isOwnKey(subject, each.name));
}
