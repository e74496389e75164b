import { oncePer, type Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { typedShapes, type Label } from "../../../schema/amr-wind/labels.ts";
import type { Section } from "../../../schema/amr-wind/section.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report } from "../../rule.ts";
import { isMeantAsLabel, slipsIn } from "../keys/slips.ts";
import { isWhole, type InputRule, type Subject } from "../subject.ts";

const unlisted: DiagnosticKind = {
  code: "tagging/unlisted",
  severity: "warning",
  summary: "A label or shape has keys, and is not listed.",
  explanation:
    "The solver reads only the labels in `tagging.labels`, and only the shapes in a label's `shapes`. " +
    "It ignores the others without a word, so they refine nothing.",
};

const undefinedName: DiagnosticKind = {
  code: "tagging/undefined",
  severity: "error",
  summary: "A label or shape is listed, and has no keys.",
  explanation:
    "The solver aborts when it finds no `type` for a name in `tagging.labels` or in a label's `shapes`. " +
    "Names are case-sensitive, and separated by spaces only.",
};

interface Member {
  readonly name: string;
  readonly at: Origin;
}

/** `tagging.labels`, or the `shapes` of one label. */
interface Roster {
  readonly noun: "label" | "shape";
  readonly section: Section;
  readonly key: string;
  readonly listed: readonly Member[];
  readonly others: readonly Member[];
}

function unlistedShapes(subject: Subject, label: Label): Member[] {
  const { section, shapes } = label;
  const listed = new Set(shapes.map(({ name }) => name));
  const start = section.prefix.length + 1;
  return typedShapes(label)
    .filter((name) => !listed.has(name) && !slipsIn(subject).has(section.definition(`${name}.type`)!))
    .map((name) => {
      const type = section.definition(`${name}.type`)!;
      return { name, at: type.inKey({ start, end: start + name.length }) ?? type.key };
    });
}

const rostersOf = oncePer((subject: Subject): Roster[] => [
  {
    noun: "label",
    section: subject.sections.get("tagging")!,
    key: "labels",
    listed: subject.labels,
    others: subject.unlisted.filter((label) => isMeantAsLabel(subject, label)),
  },
  ...subject.labels
    .filter(({ type, section }) => type === "GeometryRefinement" && section.definition("shapes"))
    .map((label): Roster => ({
      noun: "shape",
      section: label.section,
      key: "shapes",
      listed: label.shapes,
      others: unlistedShapes(subject, label),
    })),
]);

/** The prefixes of the listed names that have no key at all. */
export const misnamedMembers = oncePer((subject: Subject): ReadonlySet<string> => {
  const prefixes = new Set(
    rostersOf(subject).flatMap(({ section, listed }) =>
      listed.map(({ name }) => `${section.prefix}.${name}`),
    ),
  );
  for (const name of subject.input.inForce.keys()) {
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1))
      prefixes.delete(name.slice(0, dot));
  }
  return prefixes;
});

function listing({ section, key }: Roster, { name, at }: Member): Fix[] {
  const [list, title] = [section.definition(key), `Add ${name} to ${section.prefix}.${key}`];
  if (list)
    return [replaceWith({ file: list.file, start: list.entry.end, end: list.entry.end }, ` ${name}`, title)];
  const start = at.start - "tagging.".length;
  const isPlain =
    start >= 0 && /(?:^|\s)tagging\.$/.test(at.file.text.slice(Math.max(start - 1, 0), at.start));
  return isPlain
    ? [replaceWith({ ...at, start, end: start }, `tagging.labels = ${name}${at.file.lineEnd}`, title)]
    : [];
}

function checkRoster(subject: Subject, roster: Roster, report: Report): void {
  const { noun, section, key, listed } = roster;
  const others = new Map(roster.others.map((member) => [member.name, member]));
  for (const { name, at } of listed) {
    if (!subject.input.isComplete || !misnamedMembers(subject).has(`${section.prefix}.${name}`)) continue;
    const parts = name.split(/[,;']/).filter(Boolean);
    const near = nearest(name, others.keys()) ?? [...others.keys()].find((other) => nearest(other, [name]));
    const meant = parts.length > 0 && parts.every((part) => others.has(part)) ? parts : near ? [near] : [];
    for (const each of meant) others.delete(each);
    const advice = meant.length > 0 ? `Write ${meant.join(" ")}.` : "Define it, or take it off the list.";
    report(undefinedName, at, `There is no ${section.prefix}.${name}.type, so the solver aborts. ${advice}`, {
      severity: subject.isPartial ? "warning" : "error",
      fixes: meant.length > 0 ? [replaceWith(at, meant.join(" "))] : [],
    });
  }
  const list = `${section.prefix}.${key}`;
  if (!subject.input.isComplete || [...slipsIn(subject).values()].includes(list)) return;
  if (!section.definition(key) && !isWhole(subject)) return;
  for (const member of others.values()) {
    const message = `The ${noun} ${member.name} is not in ${list}, so the solver ignores it.`;
    report(unlisted, member.at, message, { fixes: listing(roster, member) });
  }
}

export const listingRule: InputRule = {
  kinds: [unlisted, undefinedName],
  check(subject, report) {
    for (const roster of rostersOf(subject)) checkRoster(subject, roster, report);
  },
};
