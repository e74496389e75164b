import type { Dictionary, Entry } from "../../case/openfoam/dictionary.ts";
import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";
import { asName, onlyValue, switchOf } from "../../case/openfoam/read-value.ts";
import { certainly, intersect, possibly, type Releases } from "../../case/openfoam/releases.ts";
import type { Origin } from "../../case/source-file.ts";
import { itemsIn } from "./builders.ts";
import { covers, hullOf } from "./coverage.ts";
import { choicesNamed } from "./match-value.ts";
import { emptyTable, isChoice, withRows, type ChoiceRow, type RowTable } from "./row-table.ts";
import type { BlockType, Choice, ChoiceType, Literal, Option, Scope } from "./types.ts";

/** A choice that the case has made, by an entry or by default. */
export interface Selection {
  readonly type: ChoiceType;
  readonly name: string;
  /** Its rows in this dialect; none if we do not know the name. */
  readonly choices: readonly Choice[];
  /** Absent for a default, and for the word before a block in a list. */
  readonly entry?: Entry;
}

export interface BlockPlace {
  readonly foamCase: FoamCase;
  readonly document: CaseDocument;
  readonly dictionary: Dictionary;
  readonly parent?: BoundBlock;
  /** Its key or its name in a list; for the top level, the name of the kind of file. */
  readonly name: string;
  /** Where that name is written. Absent for the top level. */
  readonly nameOrigin?: Origin;
}

const noRows: readonly Option[] = [];

function literalOf(entry: Entry, row: Option | undefined): Literal | undefined {
  if (row?.type.kind === "switch") return switchOf(entry);
  const value = onlyValue(entry);
  if (value?.kind !== "number") return asName(value);
  return row?.type.kind === "label" && !Number.isInteger(value.value) ? undefined : value.value;
}

/** A dictionary with the options that the solver reads in it, given the dialect and the choices made. */
export class BoundBlock implements Scope {
  readonly foamCase: FoamCase;
  readonly document: CaseDocument;
  readonly dictionary: Dictionary;
  readonly parent?: BoundBlock;
  readonly name: string;
  readonly nameOrigin?: Origin;
  dialect: Releases;

  /** The solver may read keys that `options` lacks. */
  open: boolean;
  readonly selections: Selection[] = [];
  /** The rows of `<name>Coeffs` blocks, whose keys are not read from this block while they exist. */
  readonly coeffs: Option[] = [];

  // Asked for only once the block is built.
  #options?: readonly Option[];
  #skipped?: boolean;
  readonly #brought: { rows: readonly Option[]; selection: Selection }[] = [];
  readonly #type: BlockType;
  #table = emptyTable;

  constructor(place: BlockPlace, type: BlockType, heading?: Pick<Selection, "type" | "name">) {
    this.foamCase = place.foamCase;
    this.document = place.document;
    this.dictionary = place.dictionary;
    this.parent = place.parent;
    this.name = place.name;
    this.nameOrigin = place.nameOrigin;
    this.dialect = place.parent?.dialect ?? place.foamCase.dialect;
    this.open = type.open ?? false;
    this.#type = type;
    this.#add(itemsIn(type.options));
    if (heading)
      this.#select({ ...heading, choices: choicesNamed(heading.type, heading.name, this.dialect) });
  }

  /** One row for each key that may stand here. */
  get options(): readonly Option[] {
    return (this.#options ??= [...this.#table.byKey.keys()].map((key) => this.option(key)!));
  }

  get table(): RowTable {
    return this.#table;
  }

  /** Whether the solver may survive a fault here. */
  get tolerant(): boolean {
    return this.#type.tolerantWhen?.holds(this) === true || (this.parent?.tolerant ?? false);
  }

  get skipped(): boolean {
    return (this.#skipped ??=
      this.#type.skippedWhen?.holds(this) === true || (this.parent?.skipped ?? false));
  }

  /** Every row of this key that a release of the dialect has. */
  rows(key: string): readonly Option[] {
    return this.#table.byKey.get(key) ?? noRows;
  }

  /** The selection that brought a row, unless the row is the block's own. */
  broughtBy(row: Option): Selection | undefined {
    return this.#brought.findLast(({ rows }) => rows.includes(row))?.selection;
  }

  /** The row that describes this key best. */
  option(key: string): Option | undefined {
    const all = this.rows(key);
    if (all.length < 2) return all[0];
    const read = all.filter((row) => this.reads(row) !== false);
    return read.findLast((row) => certainly(this.dialect, row.releases)) ?? read[0] ?? all[0];
  }

  entry(key: string): Entry | undefined {
    let entry = this.dictionary.get(key);
    for (const { oldNames } of this.rows(key)) {
      if (oldNames) for (const old of oldNames) entry ??= this.dictionary.literal(old.key);
    }
    return entry;
  }

  value(key: string): Literal | undefined {
    const entry = this.entry(key);
    const row = this.option(key);
    if (entry) return literalOf(entry, row);
    const fallback = row?.default;
    if (this.dictionary.incomplete || fallback === undefined) return undefined;
    if (typeof fallback === "object") return "follows" in fallback ? this.value(fallback.follows) : undefined;
    const disputed = this.rows(key).some((other) => other.releases && other.default !== fallback);
    return disputed ? undefined : fallback;
  }

  /** Whether the solver looks at this row's key; nothing where we cannot tell. */
  reads(row: Option): boolean | undefined {
    return row.readWhen ? row.readWhen.holds(this) : true;
  }

  /** Whether the solver stops without this key, in every release of the dialect. */
  requires(key: string): boolean {
    const rows = this.rows(key);
    return (
      rows.some((row) => row.required) &&
      covers(
        this.dialect,
        rows.filter((row) => this.#demands(row)),
      )
    );
  }

  #demands(row: Option): boolean {
    const { required = false } = row;
    return (
      (typeof required === "boolean" ? required : required.holds(this)) === true && this.reads(row) === true
    );
  }

  #add(rows: readonly Option[], selection?: Selection): void {
    if (rows.length === 0) return;
    if (selection) this.#brought.push({ rows, selection });
    this.#table = withRows(this.#table, rows, this.dialect);
    for (const key of this.#table.newChoices) this.#follow(key);
  }

  #follow(key: string): void {
    const rows = this.rows(key).filter(isChoice);
    if (rows.every((row) => this.reads(row) === false)) return;
    const [name, entry] = [this.value(key), this.entry(key)];
    if (typeof name !== "string") {
      const undecided = entry || this.dictionary.incomplete || rows.some((row) => this.#demands(row));
      if (undecided && rows.some(({ type }) => bringsKeys(type))) this.open = true;
      return;
    }
    const offers = rows.map((row) => ({ type: row.type, choices: choicesOf(row, name, this.dialect) }));
    const { type } = offers.find(({ choices }) => choices.length > 0) ?? offers[0]!;
    this.#select({ type, name, entry, choices: joined(offers.map(({ choices }) => choices)) });
  }

  #select(selection: Selection): void {
    const { type, name, choices } = selection;
    this.selections.push(selection);
    if (choices.length === 0) {
      this.open ||= bringsKeys(type);
      return;
    }
    const open = choices.some((each) => each.open || (type.selects && !each.options));
    if (type.selects && selection.entry && choices.every(({ releases }) => releases))
      this.dialect = intersect(this.dialect, hullOf(choices));
    const options = joined(choices.map((each) => optionsOf(each, this.dialect)));
    const placements = choices.map((each) => each.coeffs ?? type.coeffs ?? "inline");
    if (placements.every((placement) => placement === "inline"))
      return this.#addInline(options, open, selection);
    const required = placements.every((placement) => placement === "required");
    const row: Option = {
      key: `${name}Coeffs`,
      type: { kind: "block", options, open },
      doc: `The settings of \`${name}\`.${required ? "" : " While this block exists, they are read from it alone."}`,
      required,
    };
    const rows = possibly(this.dialect, bareCoeffsName)
      ? [row, { ...row, key: name, required: false }]
      : [row];
    const present = rows.filter(({ key }) => this.dictionary.block(key));
    this.coeffs.push(...present);
    this.#add(present.length > 0 ? present : [row], selection);
    if (present.length === 0 && !required) this.#addInline(options, open, selection);
  }

  #addInline(options: readonly Option[], open: boolean, selection: Selection): void {
    this.open ||= open;
    this.#add(options, selection);
  }
}

/** The releases in which `<name> { }` serves as well as `<name>Coeffs { }`. */
const bareCoeffsName: Releases = { foundation: [14, Infinity] };

/** There is nearly always one list, which `flat` would copy slowly. */
const joined = <Item>(lists: readonly (readonly Item[])[]): readonly Item[] =>
  lists.length === 1 ? lists[0]! : lists.flat();

function bringsKeys(type: ChoiceType): boolean {
  return type.selects !== undefined || itemsIn(type.choices).some((each) => each.options);
}

function limited<Row extends Option | Choice>(
  row: Row,
  releases: Releases | undefined,
  dialect: Releases,
): Row {
  if (!releases || certainly(dialect, releases)) return row;
  return { ...row, releases: row.releases ? intersect(row.releases, releases) : releases };
}

function choicesOf(row: ChoiceRow, name: string, dialect: Releases): Choice[] {
  const within = row.releases ? intersect(dialect, row.releases) : dialect;
  return choicesNamed(row.type, name, within).map((each) => limited(each, row.releases, dialect));
}

function optionsOf({ options, releases }: Choice, dialect: Releases): readonly Option[] {
  if (certainly(dialect, releases)) return itemsIn(options);
  return itemsIn(options).map((row) => limited(row, releases, dialect));
}
