import type { Dictionary, Entry } from "../../case/openfoam/dictionary.ts";
import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";
import { asName, nameOf } from "../../case/openfoam/read-value.ts";
import type { Value } from "../../case/openfoam/value.ts";
import { oncePer } from "../../case/source-file.ts";
import { BoundBlock } from "./bound-block.ts";
import { anything, scalar, symmTensor, tensor, tuple, vector } from "./builders.ts";
import { matchValues, type Match, type MatchContext, type Part } from "./match-value.ts";
import { schemaOf } from "./registry.ts";
import type { OldName, Option, ValueType } from "./types.ts";

/** An entry with the row that describes it, and its values paired with their types. */
export interface BoundEntry extends Match {
  readonly entry: Entry;
  readonly block: BoundBlock;
  readonly option: Option;
  /** Present where the entry stands under an old name of the option. */
  readonly oldName?: OldName;
}

const elementTypes: readonly [RegExp, ValueType][] = [
  [/ScalarField/, scalar],
  [/VectorField/, vector],
  [/SymmTensorField/, symmTensor],
  [/SphericalTensorField/, tuple(scalar)],
  [/TensorField/, tensor],
];

/** The rows that could describe an entry: by its key, by an old name, by its pattern, or as the user's own name. */
function rowsFor(entry: Entry, block: BoundBlock): readonly Option[] {
  const rows = block.rows(entry.key);
  const exact = rows.every(hasOwnKey) ? rows : rows.filter(hasOwnKey);
  return exact.length > 0 ? exact : rowsOfOtherKeys(entry, block);
}

const hasOwnKey = (row: Option): boolean => !row.userNamed;

function rowsOfOtherKeys(entry: Entry, block: BoundBlock): readonly Option[] {
  const rows = block.table.loose;
  const renamed = rows.filter((row) => row.oldNames?.some(({ key }) => key === entry.key));
  if (renamed.length > 0) return renamed;
  const named = rows.filter(({ userNamed }) => userNamed && (userNamed.matching?.test(entry.key) ?? true));
  if (named.length > 0 || !entry.isPattern) return named;
  return block.options.flatMap(({ key }) => (block.dictionary.get(key) === entry ? block.rows(key) : []));
}

function bind(
  entry: Entry,
  block: BoundBlock,
  option: Option,
  values: readonly Value[],
  context: MatchContext,
): BoundEntry {
  const { parts, mismatches } = matchValues(option.type, values, context);
  const oldName = option.oldNames?.find(({ key }) => key === entry.key);
  return { entry, block, option, oldName, parts, mismatches };
}

/** Every block and entry of one document that its schema describes. */
export class Binding {
  readonly #blocks = new Map<Dictionary, BoundBlock>();
  readonly #entries = new Map<BoundBlock, Map<Entry, BoundEntry>>();
  readonly #element: ValueType;
  #all?: readonly BoundEntry[];

  constructor(foamCase: FoamCase, document: CaseDocument) {
    const className = nameOf(document.header?.get("class")) ?? "";
    this.#element = elementTypes.find(([pattern]) => pattern.test(className))?.[1] ?? anything;
    const schema = schemaOf(document, foamCase);
    if (!schema) return;
    const place = { foamCase, document, dictionary: document.dictionary, name: schema.name };
    this.#bind(new BoundBlock(place, schema.root));
  }

  /** Outer blocks come before those inside them. */
  get blocks(): BoundBlock[] {
    return [...this.#blocks.values()];
  }

  get entries(): readonly BoundEntry[] {
    if (this.#all) return this.#all;
    const all: BoundEntry[] = [];
    for (const entries of this.#entries.values()) for (const bound of entries.values()) all.push(bound);
    return (this.#all = all);
  }

  /** The entries of one block that a row describes. */
  entriesIn(block: BoundBlock): BoundEntry[] {
    return [...(this.#entries.get(block)?.values() ?? [])];
  }

  /** A block and all those inside it. */
  blocksUnder(top: BoundBlock): BoundBlock[] {
    const values = this.entriesIn(top).flatMap(({ parts }) => parts.map(({ value }) => value));
    const inner = values.flatMap((value) => (value.kind === "block" && this.block(value.dictionary)) || []);
    return [top, ...inner.filter(({ parent }) => parent === top).flatMap((block) => this.blocksUnder(block))];
  }

  block(dictionary: Dictionary | undefined): BoundBlock | undefined {
    return dictionary && this.#blocks.get(dictionary);
  }

  /** Nothing for an entry that no row describes. Macros can put one entry in several blocks. */
  entry(entry: Entry | undefined, block?: BoundBlock): BoundEntry | undefined {
    if (!entry) return undefined;
    return block ? this.#entries.get(block)?.get(entry) : this.entries.find((bound) => bound.entry === entry);
  }

  #bind(block: BoundBlock): void {
    const entries = new Map<Entry, BoundEntry>();
    this.#blocks.set(block.dictionary, block);
    this.#entries.set(block, entries);
    for (const entry of block.dictionary.entries) {
      const bound = this.#match(entry, block);
      if (!bound) continue;
      entries.set(entry, bound);
      if (block.reads(bound.option) === false) continue;
      for (const part of bound.parts) this.#descend(part, bound);
    }
  }

  /** Where several rows could apply, the one that objects least: any plausible release may be the user's. */
  #match(entry: Entry, block: BoundBlock): BoundEntry | undefined {
    const { dictionary, keyOrigin: origin } = entry;
    const values: readonly Value[] = dictionary ? [{ kind: "block", dictionary, origin }] : entry.values;
    const context = { dialect: block.dialect, element: this.#element };
    const rows = rowsFor(entry, block);
    if (rows.length < 2) return rows[0] && bind(entry, block, rows[0], values, context);
    const matches = rows.map((option) => bind(entry, block, option, values, context));
    const cost = ({ option, mismatches }: BoundEntry): number =>
      (block.reads(option) === false ? 8 : 0) +
      (mismatches.some(({ kind }) => kind === "type") ? 4 : mismatches.length > 0 ? 2 : 0) +
      (option === block.option(option.key) ? 0 : 1);
    return matches.sort((a, b) => cost(a) - cost(b))[0];
  }

  #descend({ value, type, heading }: Part, { entry, block: parent }: BoundEntry): void {
    if (value.kind !== "block" || type.kind !== "block" || this.#blocks.has(value.dictionary)) return;
    const name = asName(heading?.value) ?? entry.key;
    const { foamCase, document } = parent;
    const nameOrigin = heading?.value.origin ?? entry.keyOrigin;
    const place = { foamCase, document, parent, dictionary: value.dictionary, name, nameOrigin };
    const selected = heading?.type.kind === "choice" ? { type: heading.type, name } : undefined;
    this.#bind(new BoundBlock(place, type, selected));
  }
}

const bindersByCase = oncePer((foamCase: FoamCase) =>
  oncePer((document: CaseDocument) => new Binding(foamCase, document)),
);

export function bindingOf(foamCase: FoamCase, document: CaseDocument): Binding {
  return bindersByCase(foamCase)(document);
}
