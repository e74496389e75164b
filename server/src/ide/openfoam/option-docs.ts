import { relative } from "node:path";
import type { Entry } from "../../case/openfoam/dictionary.ts";
import { printValues } from "../../case/openfoam/print.ts";
import { isKnown } from "../../case/openfoam/read-value.ts";
import { describeReleases, type Releases } from "../../case/openfoam/releases.ts";
import type { Origin, SourceFile } from "../../case/source-file.ts";
import type { BoundBlock } from "../../schema/openfoam/bound-block.ts";
import { itemsIn } from "../../schema/openfoam/builders.ts";
import { describeOption, describeType } from "../../schema/openfoam/describe.ts";
import { allTables } from "../../schema/openfoam/tables.ts";
import type { Choice, Option } from "../../schema/openfoam/types.ts";
import { valueInForce } from "../../schema/openfoam/value-in-force.ts";
import { code } from "../markup.ts";

export const paragraphs = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join("\n\n");

export function optionMarkdown(option: Option, dialect?: Releases): string {
  return paragraphs(
    `**${code(option.key)}**: ${describeType(option.type, dialect)}`,
    option.doc,
    describeOption(option).join(" "),
  );
}

export function choiceMarkdown(choice: Choice, noun?: string): string {
  const required = itemsIn(choice.options).filter((option) => option.required === true);
  const facts = [
    required.length > 0 && `Needs ${[...new Set(required.map(({ key }) => code(key)))].join(", ")}.`,
    choice.library && `From ${code(`lib${choice.library}.so`)}.`,
    choice.releases && `In ${describeReleases(choice.releases)}.`,
  ];
  return paragraphs(
    `**${code(choice.name)}**${noun ? `: ${noun}` : ""}`,
    choice.doc,
    facts.filter(Boolean).join(" "),
  );
}

/** "line 12", with the file's path if it is not `here`. */
export function describePlace({ file, start }: Origin, here: SourceFile): string {
  const line = `line ${file.position(start).line + 1}`;
  return file.path === here.path ? line : `${line} of ${code(relative(`${here.path}/..`, file.path))}`;
}

/** An entry's value, short enough for a hover or a hint. */
export function briefValue({ dictionary, values }: Pick<Entry, "dictionary" | "values">): string {
  if (dictionary) return `{ ${dictionary.entries.map(({ key }) => key).join(", ")} }`;
  const shown = values.slice(0, 50).map((value) => {
    const length =
      value.kind === "bulk" ? value.numbers.length : value.kind === "list" ? value.items.length : 0;
    return value.kind === "bulk" || length > 50 ? `(${length} items)` : printValues([value]);
  });
  return shown.join(" ").replace(/([([]) | ([)\]])/g, "$1$2");
}

/** "`5`, from `refineInterval` on line 20" */
export function describeValueInForce(block: BoundBlock, key: string, here: SourceFile): string | undefined {
  const inForce = valueInForce(block, key);
  if (!inForce) return undefined;
  const followed = inForce.follows.at(-1);
  if (inForce.from === "default")
    return `${inForce.text}, the default${followed ? ` of ${code(followed)}` : ""}`;
  const { entry } = inForce;
  if (entry.dictionary) return undefined;
  const source = entry.values.find(({ via }) => via)?.origin;
  const place = `${followed ? `${code(followed)} on ` : ""}${describePlace(entry.keyOrigin, here)}`;
  const value = isKnown(entry) ? code(briefValue(entry)) : "known only when the solver runs";
  return `${value}, from ${place}${source ? `, through a macro from ${describePlace(source, here)}` : ""}`;
}

/** The keys that a block leaves out and the solver still has a value for. */
export function defaultsInForce(
  block: BoundBlock,
  here: SourceFile,
  wanted: (option: Option) => boolean,
): string[] {
  return block.options
    .filter((option) => wanted(option) && !block.entry(option.key) && block.reads(option) !== false)
    .flatMap(({ key }) => {
      const value = describeValueInForce(block, key, here);
      return value ? [`- ${code(key)}: ${value}`] : [];
    });
}

/** A row that many tables share is given once, with the first few places. */
export function explainOption(name: string): string[] {
  const places = new Map<string, string[]>();
  const add = (markdown: string, path: readonly string[]): void =>
    void places.set(markdown, [...(places.get(markdown) ?? []), code(path.join(" > "))]);
  for (const { path, options } of allTables()) {
    for (const option of options) {
      const { key, type, oldNames } = option;
      if (key === name || oldNames?.some((old) => old.key === name)) add(optionMarkdown(option), path);
      if (type.kind !== "choice") continue;
      for (const choice of itemsIn(type.choices)) {
        if (choice.name === name) add(choiceMarkdown(choice, type.selects), [...path, key]);
      }
    }
  }
  return [...places].map(([markdown, paths]) =>
    paragraphs(
      markdown,
      `OpenFOAM: ${paths.slice(0, 3).join("; ")}${paths.length > 3 ? ` and ${paths.length - 3} more` : ""}.`,
    ),
  );
}
