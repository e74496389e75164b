import { binaryLayoutOf } from "../../../../../grammar/openfoam/binary-list.ts";
import { InputError } from "../../../case/input-error.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import type { SourceFile } from "../../../case/source-file.ts";
import type { PolyMesh } from "../mesh/base-mesh.ts";

/** Reads labels and lists of them. In binary files text and raw lists alternate in a way that no dictionary does. */
class LabelReader {
  readonly #token = /(?:\s|\/\/[^\n]*\n)*(-?\d+|[(){}])/y;
  readonly #binary;

  constructor(private readonly file: SourceFile) {
    this.#binary = binaryLayoutOf(file.text);
    this.#token.lastIndex = file.text.indexOf("}", file.text.indexOf("FoamFile")) + 1;
  }

  #fault(at: number): InputError {
    return new InputError(
      "The refinement history is damaged or cut short here.",
      this.file.at({ start: at, end: at }),
    );
  }

  next(pattern: RegExp): string {
    const at = this.#token.lastIndex;
    const token = this.#token.exec(this.file.text)?.[1];
    if (token === undefined || !pattern.test(token)) throw this.#fault(at);
    return token;
  }

  label(): number {
    return Number(this.next(/\d/));
  }

  labels(most: number): number[] {
    const count = this.label();
    if (count < 0 || count > most) throw this.#fault(this.#token.lastIndex);
    if (count === 0 && this.#binary) return [];
    const isRepeat = this.next(/[({]/) === "{";
    const labels = isRepeat
      ? new Array<number>(count).fill(this.label())
      : Array.from({ length: count }, () => this.#item());
    this.next(/[)}]/);
    return labels;
  }

  #item(): number {
    if (!this.#binary) return this.label();
    const { labelBytes, littleEndian } = this.#binary;
    const low = this.#token.lastIndex + (littleEndian ? 0 : labelBytes - 4);
    this.#token.lastIndex += labelBytes;
    return [0, 1, 2, 3].reduce(
      (label, byte) =>
        label | (this.file.text.charCodeAt(low + (littleEndian ? byte : 3 - byte)) << (8 * byte)),
      0,
    );
  }
}

/** For each cell, how many ancestors the mesh's refinementHistory records; nothing if it has none. */
export function readHistory(
  foamCase: FoamCase,
  folder: string,
  { cellCount, cellLevel }: PolyMesh,
): Uint8Array | undefined {
  const path = foamCase.locate(`${folder}/refinementHistory`);
  if (path === undefined || !cellLevel) return undefined;
  // First the splits, each as its parent and a list of children; then each cell's place among them.
  const reader = new LabelReader(foamCase.files.read(path));
  const count = reader.label();
  if (count === 0) return undefined;
  const parents: number[] = [];
  if (reader.next(/[({]/) === "{") return undefined;
  while (parents.length < count) {
    parents.push(reader.label());
    reader.labels(8);
  }
  reader.next(/\)/);
  const places = reader.labels(10 * cellCount);
  if (places.length !== cellCount) {
    throw new InputError(
      `The history is of ${places.length} cells, but the mesh has ${cellCount}, so the solver aborts.`,
      path,
    );
  }
  return cellLevel.map((level, cell) => {
    let ancestors = 0;
    for (let at = parents[places[cell]!] ?? -1; at >= 0 && ancestors < level; at = parents[at] ?? -1)
      ancestors++;
    return ancestors;
  });
}
