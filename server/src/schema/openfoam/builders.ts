import { oncePer } from "../../case/source-file.ts";
import type { Releases } from "../../case/openfoam/releases.ts";
import type {
  BlockType,
  Choice,
  ChoiceType,
  Lazy,
  NameKind,
  Option,
  OptionDetails,
  Range,
  ValueType,
  WordType,
} from "./types.ts";

const made = new WeakMap<() => readonly unknown[], readonly unknown[]>();

export function itemsIn<Item>(list: Lazy<Item> = []): readonly Item[] {
  if (typeof list !== "function") return list;
  if (!made.has(list)) made.set(list, list());
  return made.get(list) as readonly Item[];
}

const indexedByName = oncePer((items: readonly { readonly name: string }[]) => {
  const index = new Map<string, (typeof items)[number][]>();
  for (const item of items) index.set(item.name, [...(index.get(item.name) ?? []), item]);
  return index;
});

export function itemsNamed<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
): readonly Item[] {
  return (indexedByName(items).get(name) ?? []) as Item[];
}

// Rows

export function optional(key: string, type: ValueType, doc: string, details?: OptionDetails): Option {
  return { key, type, doc, ...details };
}

export function required(key: string, type: ValueType, doc: string, details?: OptionDetails): Option {
  return { key, type, doc, required: true, ...details };
}

/** Entries whose keys the user chooses: `userNamed("<patch>", block(...), doc, { refersTo: "patch" })`. */
export function userNamed(key: string, type: ValueType, doc: string, keys: Option["userNamed"] = {}): Option {
  return { key, type, doc, userNamed: keys };
}

/** The rows or choices, limited to these releases unless they name their own. */
export function onlyIn<Row extends Option | Choice>(releases: Releases, rows: readonly Row[]): Row[] {
  return rows.map((row) => ({ releases, ...row }));
}

export function choice(
  name: string,
  doc: string,
  options?: Lazy<Option>,
  details?: Omit<Choice, "name" | "doc" | "options">,
): Choice {
  return { name, doc, options, ...details };
}

/** Choices that we know by name only, from names separated by white space. */
export function namesOnly(names: string, details?: Omit<Choice, "name">): Choice[] {
  return (names.match(/\S+/g) ?? []).map((name) => ({ name, ...details }));
}

// Types

export const scalar: ValueType = { kind: "scalar" };
export const label: ValueType = { kind: "label" };
export const scalarIn = (range: Range): ValueType => ({ kind: "scalar", range });
export const labelIn = (range: Range): ValueType => ({ kind: "label", range });
export const onOff: ValueType = { kind: "switch" };
export const word: WordType = { kind: "word" };
export const text: ValueType = { kind: "string" };
export const dimensions: ValueType = { kind: "dimensions" };
export const fieldElement: ValueType = { kind: "fieldElement" };
export const anything: ValueType = { kind: "any" };

export const nameOfA = (refersTo: NameKind, ...suggestions: string[]): WordType => ({
  kind: "word",
  refersTo,
  suggestions,
});
export const patternOfA = (refersTo: NameKind): WordType => ({ kind: "word", refersTo, patterns: true });
export const wordLike = (...suggestions: string[]): WordType => ({ kind: "word", suggestions });

export const tuple = (...items: ValueType[]): ValueType => ({ kind: "tuple", items });
export const list = (item: ValueType): ValueType => ({ kind: "list", item });
export const sequence = (...items: ValueType[]): ValueType => ({ kind: "sequence", items });
export const oneOf = (...alternatives: ValueType[]): ValueType => ({ kind: "oneOf", alternatives });

function numbers(name: string, count: number): ValueType {
  return { kind: "tuple", name, items: Array<ValueType>(count).fill(scalar) };
}

export const vector = numbers("vector", 3);
export const symmTensor = numbers("symmetric tensor", 6);
export const tensor = numbers("tensor", 9);

/** A constant, or a function of time or another variable: `5`, `table (...)`, `{ type sine; ... }`. */
export const function1 = (of: ValueType): ValueType => ({ kind: "function1", of });
/** A value that a name and dimensions may precede: `nu [0 2 -1 0 0 0 0] 1e-5`. */
export const dimensioned = (of: ValueType): ValueType => ({ kind: "dimensioned", of });
/** `uniform X` or `nonuniform List<T> N(...)`. */
export const fieldValue = (of: ValueType = fieldElement): ValueType => ({ kind: "fieldValue", of });

export const block = (options: Lazy<Option>): BlockType => ({ kind: "block", options });
export const openBlock = (options: Lazy<Option> = []): BlockType => ({ kind: "block", options, open: true });
/** `( first { ... } second { ... } )` */
export const namedBlockList = (body: BlockType): ValueType => list(sequence(word, body));

/** A fixed set of words, given as choices or as each word with its doc. */
export function enumeration(words: Readonly<Record<string, string>>, ...more: Choice[]): ChoiceType {
  return {
    kind: "choice",
    choices: [...Object.entries(words).map(([name, doc]) => ({ name, doc })), ...more],
  };
}

/** A class chosen by name, which brings its own keys. Libraries can add names. */
export function selector(
  selects: string,
  choices: Lazy<Choice>,
  details?: Pick<ChoiceType, "coeffs" | "partial">,
): ChoiceType {
  return { kind: "choice", selects, choices, ...details };
}

/** Names that bring no keys, from a list that may lack some: only near misses are reported. */
export function oneOfNames(selects: string, names: string): ChoiceType {
  return selector(selects, () => namesOnly(names, { options: [] }), { partial: true });
}
