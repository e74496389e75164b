import { none, type MeshPatch, type PolyMesh } from "./base-mesh.ts";

/** Collects the faces of a mesh: the inner ones first, and then each patch's. */
export class FaceCollector {
  readonly #starts: Int32Array;
  readonly #items: Int32Array;
  readonly #owner: Int32Array;
  readonly #neighbour: Int32Array;
  readonly #patches: MeshPatch[] = [];
  #count = 0;
  #innerCount = 0;

  constructor(mostFaces: number, mostFacePoints: number) {
    this.#starts = new Int32Array(mostFaces + 1);
    this.#items = new Int32Array(mostFacePoints);
    this.#owner = new Int32Array(mostFaces);
    this.#neighbour = new Int32Array(mostFaces);
  }

  /** A point that repeats the one before it is left out, and so is a face that has no area then. */
  add(points: ArrayLike<number>, owner: number, neighbour = none): void {
    const start = this.#starts[this.#count]!;
    let end = start;
    for (let at = 0; at < points.length; at++) {
      if (points[at] !== points[at + 1 < points.length ? at + 1 : 0]) this.#items[end++] = points[at]!;
    }
    if (end - start < 3) return;
    if (neighbour !== none) this.#neighbour[this.#innerCount++] = neighbour;
    this.#owner[this.#count++] = owner;
    this.#starts[this.#count] = end;
  }

  /** Gives the patch every outer face added since the last patch. */
  closePatch(patch: Omit<MeshPatch, "start" | "count">): void {
    const last = this.#patches.at(-1);
    const start = last ? last.start + last.count : this.#innerCount;
    this.#patches.push({
      name: patch.name,
      type: patch.type,
      partner: patch.partner,
      start,
      count: this.#count - start,
    });
  }

  finish(points: Float64Array, cellCount: number): PolyMesh {
    return {
      cellCount,
      points,
      faces: {
        starts: this.#starts.subarray(0, this.#count + 1),
        items: this.#items.subarray(0, this.#starts[this.#count]),
      },
      owner: this.#owner.subarray(0, this.#count),
      neighbour: this.#neighbour.subarray(0, this.#innerCount),
      patches: this.#patches,
    };
  }
}
