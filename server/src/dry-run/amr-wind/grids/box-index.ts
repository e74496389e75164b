import { hull, lengthOf, overlap, type Box } from "../box.ts";
import { directions } from "../plan.ts";

const boxesPerLeaf = 16;

/** Finds the boxes of a list, which must not be empty, that overlap a given one. */
export class BoxIndex {
  readonly #bounds: Box;
  #halves?: readonly BoxIndex[];

  constructor(private readonly boxes: readonly Box[]) {
    this.#bounds = boxes.reduce(hull);
  }

  overlapping(box: Box, found: Box[] = []): Box[] {
    if (!overlap(box, this.#bounds)) return found;
    if (this.boxes.length > boxesPerLeaf) {
      for (const half of (this.#halves ??= this.#halve())) half.overlapping(box, found);
    } else {
      for (const candidate of this.boxes) if (overlap(box, candidate)) found.push(candidate);
    }
    return found;
  }

  #halve(): BoxIndex[] {
    const along = directions.reduce((a, b) =>
      lengthOf(this.#bounds, b) > lengthOf(this.#bounds, a) ? b : a,
    );
    const sorted = this.boxes.toSorted((a, b) => a[along] - b[along]);
    return [sorted.slice(0, sorted.length >> 1), sorted.slice(sorted.length >> 1)].map(
      (half) => new BoxIndex(half),
    );
  }
}
