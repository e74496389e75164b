import { join } from "node:path";
import type { Span } from "../../../../../grammar/span.ts";
import type { Definition } from "../../../case/amr-wind/definition.ts";
import { integerOperations, realOperations } from "../../../case/amr-wind/functions.ts";
import { textOf } from "../../../case/source-file.ts";
import { typedShapes } from "../../../schema/amr-wind/labels.ts";
import type { Option } from "../../../schema/amr-wind/option.ts";
import { placeOf } from "../../../schema/amr-wind/section.ts";
import type { Setup } from "../../../schema/amr-wind/setup.ts";
import type { Completion } from "../../features.ts";
import { printValue } from "../describe-option.ts";

type Offer = Omit<Completion, "replace">;

const usualFields = ["density", "velocity", "temperature", "p", "vof", "levelset", "tke", "terrain_blank"];
const maxFiles = 500;

function fileNames({ input }: Setup, typed: string, word: Span): Completion[] {
  const folderName = typed.slice(0, typed.lastIndexOf("/") + 1);
  const folder = input.resolve(folderName);
  const replace = { start: word.start + folderName.length, end: word.end };
  const names = input.files
    .list(folder)
    .filter((name) => !name.startsWith(".") && join(folder, name) !== input.file.path);
  const begun = typed.slice(folderName.length);
  const shown =
    names.length > maxFiles ? names.filter((name) => name.startsWith(begun)).slice(0, maxFiles) : names;
  return shown.map((name) => ({
    label: input.files.kind(join(folder, name)) === "directory" ? `${name}/` : name,
    kind: "file",
    replace,
  }));
}

/** The labels or shapes that have keys, and are not elsewhere in this list. */
function memberNames(setup: Setup, definition: Definition, word: Span): Offer[] {
  const parent = definition.name.slice(0, definition.name.lastIndexOf("."));
  const others = Array.from({ length: definition.values.count }, (_, index) => definition.within(index));
  const listed = new Set(others.filter(({ start }) => start !== word.start).map(textOf));
  const labels = [...setup.labels, ...setup.unlisted].filter(({ keys }) => keys.length > 0);
  const owner = labels.find(({ section }) => section.prefix === parent);
  const names = new Set(
    owner ? typedShapes(owner) : parent === "tagging" ? labels.map(({ name }) => name) : [],
  );
  return [...names]
    .filter((name) => !listed.has(name))
    .map((label) => {
      const type = setup.input.get(`${parent}.${label}.type`);
      return { label, kind: "name", detail: type?.values.count ? type.values.text(0) : undefined };
    });
}

function functionNames(integer: boolean): Offer[] {
  const names = [...(integer ? integerOperations : realOperations).keys()].filter((name) =>
    /^(?!and$|or$)\w+$/.test(name),
  );
  return names.map((label) => ({
    label,
    kind: "macro",
    snippet: `${label}($1)`,
    detail: "function",
    rank: 2,
  }));
}

/** The user's own constants: keys of one number outside the solver's sections. */
function constants({ input }: Setup, own: Definition): Offer[] {
  return [...input.inForce.values()]
    .filter(
      ({ name, values }) =>
        name !== own.name && values.count === 1 && /^(?:my_constants\.)?[A-Za-z_]\w*$/.test(name),
    )
    .map(({ name, values }) => ({ label: name, kind: "macro", detail: values.text(0) }));
}

function numbers(setup: Setup, definition: Definition, option: Option, typed: string): Offer[] {
  // A list that pops up while a number is typed would take the next Enter.
  if (/^[.\d]/.test(typed)) return [];
  if (typed !== "")
    return [...constants(setup, definition), ...functionNames(/^(?:integer|counts)/.test(option.type))];
  if (/^tagging\..*level$/.test(definition.name)) {
    return Array.from({ length: setup.maxLevel ?? 0 }, (_, level) => ({
      label: String(level),
      kind: "value",
      detail: `makes level ${level + 1}`,
    }));
  }
  const isBlank = definition.values.count === 0 && option.default !== undefined;
  const usual: Offer[] = isBlank
    ? [{ label: printValue(option.default), kind: "value", detail: "default", rank: 0 }]
    : [];
  return [...usual, ...constants(setup, definition)];
}

function words(setup: Setup, definition: Definition, option: Option, word: Span): Offer[] {
  if (option.type === "words") return memberNames(setup, definition, word);
  if (option.type === "boolean") return ["true", "false"].map((label) => ({ label, kind: "value" }));
  if (definition.name.endsWith(".field_name")) return usualFields.map((label) => ({ label, kind: "name" }));
  return Object.entries(option.choices ?? {}).map(([label, documentation]) => ({
    label,
    kind: "value",
    documentation,
  }));
}

/** `word` is the run of characters at the cursor, without quotes. */
export function completeValue(
  setup: Setup,
  definition: Definition,
  word: Span,
  offset: number,
): Completion[] {
  const { text } = definition.file;
  const option = placeOf(setup, definition.name)?.option;
  if (definition.name === "FILE" || option?.type === "file")
    return fileNames(setup, text.slice(word.start, offset), word);
  if (!option) return [];
  if (["word", "words", "boolean"].includes(option.type)) {
    return words(setup, definition, option, word).map((offer) => ({ ...offer, replace: word }));
  }
  const typed = /[\w.]{0,200}$/.exec(text.slice(word.start, offset))![0];
  const replace = {
    start: offset - typed.length,
    end: offset + /^[\w.]*/.exec(text.slice(offset, word.end))![0].length,
  };
  const variables = ["x", "y", "z", "t"].map((label): Offer => ({ label, kind: "macro", rank: 0 }));
  const inUdf = /^[.\d]/.test(typed) ? [] : [...variables, ...functionNames(false)];
  return (option.type === "udf" ? inUdf : numbers(setup, definition, option, typed)).map((offer) => ({
    ...offer,
    replace,
  }));
}
