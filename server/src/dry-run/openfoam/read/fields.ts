import { InputError } from "../../../case/input-error.ts";
import { entryForPatch, uniformNumbers } from "../../../case/openfoam/boundary-field.ts";
import { componentCount, parseFieldClass } from "../../../case/openfoam/field-files.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import { patchFrom } from "../../../case/openfoam/mesh/patch.ts";
import { asName, isKnown, nameOf } from "../../../case/openfoam/read-value.ts";
import type { Field } from "../engines/field.ts";
import type { MeshPatch } from "../mesh/base-mesh.ts";
import type { Forest } from "../mesh/plant.ts";
import { leaves } from "../mesh/neighbours.ts";
import type { CellSources } from "./cell-sources.ts";
import { Keys, soundDocument, Unpredictable } from "./keys.ts";
import { checkLength, listsIn } from "./number-lists.ts";
import { assignmentsTo, cellValue, type Assignment } from "./set-fields.ts";

/** Programs that set fields in ways that we do not follow. */
const otherInitialisers = [
  "setAlphaField",
  "setExprFields",
  "funkySetFields",
  "setWaves",
  "PDRsetFields",
  "mapFields",
];

const isNonuniform = ({ dictionary }: CaseDocument): boolean =>
  asName(dictionary.get("internalField")?.values[0]) === "nonuniform";

/** The components of every cell, one cell after the other; or of one cell, for a uniform field. */
function internalValues(document: CaseDocument, width: number, cellCount: number): ArrayLike<number> {
  const entry = document.dictionary.get("internalField");
  if (!entry) throw new InputError("The field has no internalField.", document.file.path);
  if (!isKnown(entry))
    throw new Unpredictable(`the internalField of ${document.name} is one that only OpenFOAM can work out`);
  if (!isNonuniform(document)) {
    return cellValue(
      entry.values.slice(asName(entry.values[0]) === "uniform" ? 1 : 0),
      width,
      entry.keyOrigin,
    );
  }
  const [list] = listsIn(entry.values, width * cellCount);
  if (!list) throw new InputError("A list of values must follow 'nonuniform'.", entry.keyOrigin);
  checkLength(list, width, cellCount, "the number of cells in the mesh is");
  return list.numbers;
}

/** The value that a patch's condition fixes, where that is the same on all its faces. */
function fixedValue({ dictionary }: CaseDocument, { name, type }: MeshPatch): readonly number[] | undefined {
  const conditions = dictionary.block("boundaryField");
  const patch = patchFrom({ name, origin: dictionary.origin, certain: true }, undefined, type);
  const condition = conditions && type !== "empty" ? entryForPatch(conditions, patch)?.dictionary : undefined;
  const kind = nameOf(condition?.get("type"));
  if (kind === "noSlip") return [0, 0, 0];
  return kind === "fixedValue" ? uniformNumbers(condition?.get("value")) : undefined;
}

/** The fields that an engine asks for, as they stand when the solver starts. */
export class StartingFields {
  /** Where each field comes from, in a few words. */
  readonly sources: string[] = [];
  readonly notes: string[] = [];
  readonly #read = new Map<string, { field: Field; assignments: readonly Assignment[] }>();

  /** `time` is a folder of results, to which setFields is not applied. */
  constructor(
    private readonly foamCase: FoamCase,
    private readonly start: Forest,
    private readonly cells: CellSources,
    private readonly time: string | undefined,
  ) {}

  get hasRegions(): boolean {
    return [...this.#read.values()].some(({ assignments }) => assignments.some(({ region }) => region));
  }

  /** The field that a key names. `width` is the number of components that its user needs. */
  namedBy(keys: Keys, key: string, width?: number): Field {
    const field = this.named(keys.name(key));
    if (width === undefined || field.length === width) return field;
    throw keys.fault(
      key,
      `${keys.name(key)} is not a ${width === 1 ? "scalar" : "vector"} field, so the solver aborts.`,
    );
  }

  named(name: string): Field {
    if (!this.#read.has(name)) this.#load(name);
    return this.#read.get(name)!.field;
  }

  /** Does what setFields does, on the mesh as it stands. */
  reinitialise(): void {
    for (const { field, assignments } of this.#read.values()) this.#assign(field, assignments);
  }

  #assign(field: Field, assignments: readonly Assignment[]): void {
    const { mesh } = this.start;
    const cells = mesh.derived(leaves);
    for (const { value, region } of assignments) {
      const inside = region?.(mesh);
      field.forEach(({ cells: { values } }, component) => {
        for (let at = 0; at < cells.length; at++)
          if (inside?.[cells[at]!] !== 0) values[cells[at]!] = value[component]!;
      });
    }
  }

  #load(name: string): void {
    const { foamCase, time } = this;
    const { mesh, numbers: cellNumbers } = this.start;
    const folders = time === undefined ? ["0", "0.orig", "0.org", foamCase.initialFolder ?? "0"] : [time];
    const path = folders.map((folder) => `${folder}/${name}`).find((each) => foamCase.locate(each));
    const document = path === undefined ? undefined : soundDocument(foamCase, path);
    if (!document) {
      throw new Unpredictable(
        `${name} has no file in ${time ?? foamCase.initialFolder ?? "0"}/. If the solver makes that field, give --time with a time at which it was written`,
      );
    }
    const kind = parseFieldClass(nameOf(document.header?.literal("class")) ?? "volScalarField");
    if (kind?.location !== "vol")
      throw new InputError("The header's class is not that of a field of cell values.", document.file.path);
    const width = componentCount[kind.rank];
    const assignments = this.#assignmentsTo(document, width);
    const isReplaced = assignments[0] !== undefined && !assignments[0].region;
    const numbers = isReplaced ? assignments[0]!.value : internalValues(document, width, mesh.leafCount);
    const fixed = mesh.base.patches.map((patch) => fixedValue(document, patch));
    const field = Array.from({ length: width }, (_, component) => {
      const values = new Float64Array(mesh.size);
      for (let cell = 0; cell < cellNumbers.length; cell++)
        values[cellNumbers[cell]!] = numbers[(cell * width + component) % numbers.length]!;
      return { cells: mesh.carry(values), fixed: fixed.map((value) => value?.[component]) };
    });
    this.#assign(field, assignments);
    this.#read.set(name, { field, assignments });
    this.sources.push(assignments.length > 0 ? `${path} after setFields` : path!);
    const other = otherInitialisers.find((program) => foamCase.locate(`system/${program}Dict`));
    if (other && time === undefined && !isNonuniform(document)) {
      this.notes.push(`${other} is not applied to ${name}. If it sets that field, run it first.`);
    }
  }

  #assignmentsTo(document: CaseDocument, width: number): Assignment[] {
    const settings =
      this.time === undefined ? soundDocument(this.foamCase, "system/setFieldsDict") : undefined;
    try {
      return settings ? assignmentsTo(document.name, width, new Keys(settings.dictionary), this.cells) : [];
    } catch (error) {
      if (!(error instanceof Unpredictable)) throw error;
      if (!isNonuniform(document)) throw new Unpredictable(`${error.message}. Run setFields first`);
      this.notes.push(
        `${document.name} is taken as already set, since the dry run cannot apply setFieldsDict: ${error.message}.`,
      );
      return [];
    }
  }
}
