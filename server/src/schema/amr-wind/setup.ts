import { parsed, type Input } from "../../case/amr-wind/input.ts";
import { NumberReader } from "../../case/amr-wind/numbers.ts";
import { InputError } from "../../case/input-error.ts";
import { oncePer } from "../../case/source-file.ts";
import { readLabel, type Label } from "./labels.ts";
import { terrainDragOptions } from "./mesh-options.ts";
import { readMesh, type Mesh, type MeshReading } from "./mesh.ts";
import { Section, type Reading } from "./section.ts";
import { taggingOptions } from "./tagging-options.ts";

/** The mesh and tagging keys of an input, read as the solver reads them. Reading never throws. */
export interface Setup extends Reading, MeshReading {
  /** In the order of `tagging.labels`. */
  readonly labels: readonly Label[];
  /** Labels that have keys and are not listed. The solver never meets their faults, so `faults` lacks them. */
  readonly unlisted: readonly Label[];
}

/** The rest of every `tagging.<label>.` key, by label. A listed label may hold dots itself. */
function keysByLabel(input: Input, listed: readonly string[]): Map<string, string[]> {
  const dotted = listed.filter((label) => label.includes("."));
  const keys = new Map<string, string[]>();
  for (const name of input.inForce.keys()) {
    const label =
      dotted.find((each) => name.startsWith(`tagging.${each}.`)) ?? /^tagging\.([^.]+)\./.exec(name)?.[1];
    if (label === undefined) continue;
    if (!keys.has(label)) keys.set(label, []);
    keys.get(label)!.push(name.slice(`tagging.${label}.`.length));
  }
  return keys;
}

export const readSetup = oncePer((input: Input): Setup => {
  const reading: Reading = {
    input,
    numbers: new NumberReader(input),
    faults: [],
    sections: new Map(),
    values: new Map(),
  };
  const mesh = readMesh(reading);
  const tagging = new Section(reading, "tagging", taggingOptions, input.file.at({ start: 0, end: 0 }));
  new Section(reading, "TerrainDrag", terrainDragOptions, tagging.home);
  const listed = tagging.read("labels") ?? [];
  const keys = keysByLabel(input, listed);
  const labels = listed.map((name, index) =>
    readLabel(reading, name, tagging.definition("labels")!.within(index), keys.get(name) ?? []),
  );
  for (const name of listed) keys.delete(name);
  const unlisted = [...keys].map(([name, ownKeys]) => {
    const first = input.get(`tagging.${name}.${ownKeys[0]}`)!;
    const at = first.inKey({ start: "tagging.".length, end: `tagging.${name}`.length }) ?? first.key;
    return readLabel({ ...reading, faults: [] }, name, at, ownKeys);
  });
  return { ...reading, ...mesh, labels, unlisted };
});

/** Throws an InputError at the first syntax error or include that cannot be read. */
export function requireReadable(input: Input): void {
  for (const file of input.sources) {
    const problem = parsed(file).problems.find(({ kind }) => kind !== "newer-syntax");
    if (problem) throw new InputError(problem.message, file.at(problem));
  }
  const failed = input.includes.find(({ failure }) => failure);
  if (failed) throw new InputError(`${failed.path} cannot be included. ${failed.failure}`, failed.at);
}

/**
 * The mesh keys of a set-up that the solver would get through. Every listed label then has its tagger,
 * solids and coordinates. Otherwise throws an InputError at the first cause.
 */
export function requireRunnable({ input, faults, mesh, labels }: Setup): Mesh {
  requireReadable(input);
  const fault = faults.find(({ uncertain }) => !uncertain);
  if (fault) throw new InputError(fault.message, fault.at);
  if (mesh && labels.every(isWhole)) return mesh;
  const doubt = faults.find(({ kind }) => kind === "range") ?? faults[0];
  throw new InputError(doubt?.message ?? "A mesh or tagging key has no value.", doubt?.at ?? input.file.path);
}

function isWhole({ tagger, shapes, polygon }: Label): boolean {
  const rings = polygon ? [...(polygon.exterior ? [polygon.exterior] : []), ...polygon.holes] : [];
  return (
    Boolean(tagger) && shapes.every(({ solid }) => solid) && rings.every(({ coordinates }) => coordinates)
  );
}

/** Whether it needs no key from a file that includes it. */
export function standsAlone({ input, faults }: Setup): boolean {
  return input.isComplete && !faults.some(({ kind, undefinedName }) => kind === "missing" || undefinedName);
}
