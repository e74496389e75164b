import { describeReleases, possibly, type Releases } from "../../case/openfoam/releases.ts";
import { itemsIn } from "./builders.ts";
import type { ChoiceType, Default, NameKind, Option, Range, ValueType } from "./types.ts";

const nameKinds: Readonly<Record<NameKind, string>> = {
  field: "field name",
  scalarField: "scalar field name",
  vectorField: "vector field name",
  flux: "flux name",
  patch: "patch name",
  cellZone: "cell zone name",
  faceZone: "face zone name",
  pointZone: "point zone name",
  region: "region name",
  library: "library name",
  file: "file name",
};

export function describeRange({ min, max, above, below }: Range = {}): string {
  if (min !== undefined && max !== undefined) return `from ${min} to ${max}`;
  const limits = { "at least": min, above, "at most": max, below };
  const stated = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  return stated.map((limit) => limit.join(" ")).join(" and ");
}

/** Each name once; with a dialect, only those that it may have. */
export function choiceNames(type: ChoiceType, dialect?: Releases): string[] {
  const choices = itemsIn(type.choices).filter(({ releases }) => !dialect || possibly(dialect, releases));
  return [...new Set(choices.map(({ name }) => name))];
}

/** A noun phrase without an article, in plain text: "list of patch names". */
export function describeType(type: ValueType, dialect?: Releases): string {
  const describe = (inner: ValueType): string => describeType(inner, dialect);
  switch (type.kind) {
    case "scalar":
    case "label":
      return [type.kind === "label" ? "integer" : "number", describeRange(type.range)]
        .filter(Boolean)
        .join(", ");
    case "switch":
    case "string":
    case "block":
      return type.kind;
    case "dimensions":
      return "dimension set";
    case "fieldElement":
      return "value of the field's type";
    case "word":
      return type.refersTo ? nameKinds[type.refersTo] : "word";
    case "choice":
      return type.selects ? `${type.selects} name` : `word (${choiceNames(type, dialect).join(", ")})`;
    case "tuple":
      return (
        type.name ?? `${type.items.length === 2 ? "pair" : "tuple"} (${type.items.map(describe).join(", ")})`
      );
    case "list":
      return `list of ${plural(describe(type.item))}`;
    case "sequence":
      return type.items.map(describe).join(" followed by ");
    case "oneOf":
      return type.alternatives.map(describe).join(" or ");
    case "function1":
      return `${describe(type.of)}, or a function that gives one`;
    case "dimensioned":
      return `${describe(type.of)}, with or without dimensions`;
    case "fieldValue":
      return `field value (uniform and a ${describe(type.of)}, or nonuniform and a list)`;
    case "any":
      return type.name ?? "value";
  }
}

function plural(phrase: string): string {
  return phrase.replace(
    /^(.*?)(?=$|,| \(| of | or | followed )/,
    (head) => head + (/ch$/.test(head) ? "es" : "s"),
  );
}

function describeDefault(fallback: Default): string {
  if (typeof fallback !== "object") return `\`${fallback}\``;
  return "follows" in fallback ? `the value of \`${fallback.follows}\`` : fallback.described;
}

/** The facts of a row other than its type and doc, as Markdown sentences. */
export function describeOption(option: Option): string[] {
  const { required, readWhen, unit, releases, oldNames = [], otherwise, manual } = option;
  const facts = [
    required && (required === true ? "Required." : `Required when ${required.text}.`),
    option.default !== undefined && `Default: ${describeDefault(option.default)}.`,
    readWhen && `Read only when ${readWhen.text}.`,
    unit && `Unit: ${unit}.`,
    releases && `In ${describeReleases(releases)}.`,
    ...oldNames.map(({ key }) => `Formerly \`${key}\`.`),
    otherwise && `With any other value the solver ${otherwise}.`,
    manual,
  ];
  return facts.filter((fact) => typeof fact === "string");
}
