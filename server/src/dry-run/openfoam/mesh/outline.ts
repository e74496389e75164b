import { Split, type AdaptiveMesh } from "./adaptive-mesh.ts";
import { withRoom } from "./arrays.ts";
import { none, unsigned } from "./base-mesh.ts";

/** The faces of one cell at a time. It is refilled in place, so that a sweep over the mesh allocates nothing. */
export class Outline {
  faceCount = 0;
  /** The points of face `n` are `points` from `starts[n]` up to `starts[n + 1]`, facing outward. */
  starts = new Int32Array(8);
  points = new Int32Array(24);
  /** As `AdaptiveMesh.facetCell` and `patchAt`. */
  across = new Int32Array(8);
  patches = new Int32Array(8);

  constructor(private readonly mesh: AdaptiveMesh) {}

  /** A base cell has the faces of the base mesh; any other has one for each side, without hanging points. */
  of(cell: number): this {
    this.faceCount = 0;
    if (cell < this.mesh.base.cellCount) this.#ofRoot(cell);
    else this.#ofChild(cell);
    return this;
  }

  #addFace(pointCount: number, across: number, patch: number): number {
    const face = this.faceCount++;
    if (face + 2 > this.starts.length) {
      this.starts = withRoom(this.starts, face + 2);
      this.across = withRoom(this.across, face + 2);
      this.patches = withRoom(this.patches, face + 2);
    }
    const start = this.starts[face]!;
    this.points = withRoom(this.points, start + pointCount);
    this.starts[face + 1] = start + pointCount;
    this.across[face] = across;
    this.patches[face] = patch;
    return start;
  }

  #ofRoot(cell: number): void {
    const { base } = this.mesh;
    const { cellFaces, faces } = base;
    for (let side = cellFaces.starts[cell]!; side < cellFaces.starts[cell + 1]!; side++) {
      const face = cellFaces.items[side]!;
      const first = faces.starts[unsigned(face)]!;
      const count = faces.starts[unsigned(face) + 1]! - first;
      const start = this.#addFace(count, base.across(face), base.patchOf(face));
      for (let at = 0; at < count; at++) {
        this.points[start + at] = faces.items[first + (face < 0 ? count - 1 - at : at)]!;
      }
    }
  }

  #ofChild(cell: number): void {
    const { splits, lattices, facetCell } = this.mesh;
    const split = this.mesh.madeBy(cell);
    const first = splits[Split.size * split + Split.children]!;
    const lattice = splits[Split.size * split + Split.lattice]!;
    const facets = splits[Split.size * split + Split.facets]!;
    const { shape, corners, sides } = this.mesh.patterns[split]!.children[cell - first]!;
    for (let side = 0; side < sides.length; side++) {
      const loop = shape.sides[side]!;
      const facet = sides[side]!;
      const start =
        facet < 0
          ? this.#addFace(loop.length, first + ~facet, none)
          : this.#addFace(loop.length, facetCell[facets + facet]!, this.mesh.patchAt(split, facet));
      for (let at = 0; at < loop.length; at++)
        this.points[start + at] = lattices[lattice + corners[loop[at]!]!]!;
    }
  }
}
