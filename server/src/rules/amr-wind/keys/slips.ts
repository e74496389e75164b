import type { Definition } from "../../../case/amr-wind/definition.ts";
import { oncePer } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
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

/** For each key, the sections that the solver reads and that do not set it. */
const sectionsLacking = oncePer(({ sections, unlisted }: Subject): ReadonlyMap<string, Section[]> => {
  const ignored = new Set(
    unlisted.flatMap(({ section, shapes }) => [section, ...shapes.map((shape) => shape.section)]),
  );
  const lacking = new Map<string, Section[]>();
  for (const section of sections.values()) {
    for (const key of ignored.has(section) ? [] : unsetKeys(section)) {
      if (!lacking.get(key)?.push(section)) lacking.set(key, [section]);
    }
  }
  return lacking;
});

/** A slip before the last part: in a section, a label or a shape. */
function meantPrefix(subject: Subject, name: string): string | undefined {
  const dot = name.lastIndexOf(".");
  const [prefix, key] = [name.slice(0, dot), name.slice(dot + 1)];
  // What has a type of its own is a label or a shape in its own right.
  if (dot < 0 || subject.input.get(`${prefix}.type`)) return undefined;
  const parts = prefix.split(".");
  for (const section of sectionsLacking(subject).get(key) ?? []) {
    const known = section.prefix.split(".");
    const differing = parts.flatMap((part, index) => (part === known[index] ? [] : index));
    if (known.length !== parts.length || differing.length !== 1) continue;
    const [typed, meant] = [parts[differing[0]!]!, known[differing[0]!]!];
    // Short names are too close to each other to tell a slip from another name, unless the key is required.
    if (
      nearest(typed, [meant]) ||
      (section.options[key]!.required && nearest(prefix, [section.prefix]) && parts.length > 1)
    ) {
      return `${section.prefix}.${key}`;
    }
  }
  return undefined;
}

/** The keys that nothing reads and that nearly spell one that is not set, with that one's full name. */
export const slipsIn = oncePer((subject: Subject): ReadonlyMap<Definition, string> => {
  const slips = new Map<Definition, string>();
  const taken = new Set<string>();
  for (const [name, definition] of subject.input.inForce) {
    const place = placeOf(subject, name);
    if (place?.option || subject.values.has(name) || isOwnKey(subject, name)) continue;
    const meant = (place && meantKey(place.section, place.key)) ?? meantPrefix(subject, name);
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
