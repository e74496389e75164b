import { oncePer } from "../../../case/source-file.ts";
import { Split, type AdaptiveMesh } from "./adaptive-mesh.ts";
import { withRoom } from "./arrays.ts";
import { Outline } from "./outline.ts";

/** Writes a polygon's centroid and then its area vector to `out`, from `place` on. */
export function measureFace(
  positions: Float64Array,
  points: Int32Array,
  start: number,
  end: number,
  out: Float64Array,
  place: number,
): void {
  let mx = 0,
    my = 0,
    mz = 0;
  for (let at = start; at < end; at++) {
    const point = 3 * points[at]!;
    mx += positions[point]!;
    my += positions[point + 1]!;
    mz += positions[point + 2]!;
  }
  mx /= end - start;
  my /= end - start;
  mz /= end - start;
  // Triangles from each edge to the mean of the points, measured from that mean.
  let cx = 0,
    cy = 0,
    cz = 0,
    sx = 0,
    sy = 0,
    sz = 0,
    total = 0;
  const last = 3 * points[end - 1]!;
  let ax = positions[last]! - mx,
    ay = positions[last + 1]! - my,
    az = positions[last + 2]! - mz;
  for (let at = start; at < end; at++) {
    const point = 3 * points[at]!;
    const bx = positions[point]! - mx,
      by = positions[point + 1]! - my,
      bz = positions[point + 2]! - mz;
    const nx = ay * bz - az * by,
      ny = az * bx - ax * bz,
      nz = ax * by - ay * bx;
    const area = Math.sqrt(nx * nx + ny * ny + nz * nz);
    cx += area * (ax + bx);
    cy += area * (ay + by);
    cz += area * (az + bz);
    sx += nx;
    sy += ny;
    sz += nz;
    total += area;
    ax = bx;
    ay = by;
    az = bz;
  }
  const share = total > 0 ? 1 / (3 * total) : 0;
  out[place] = mx + cx * share;
  out[place + 1] = my + cy * share;
  out[place + 2] = mz + cz * share;
  out[place + 3] = sx / 2;
  out[place + 4] = sy / 2;
  out[place + 5] = sz / 2;
}

/** Where points and cells lie. Most runs never ask about a refined cell, so each part is worked out on demand. */
class Geometry {
  readonly outline: Outline;
  /** Centroid and area vector of each face of the cell that `measure` was last given. */
  faces: Float64Array = new Float64Array(36);

  #positions: Float64Array;
  #placedSplits = 0;
  #cells: Float64Array = new Float64Array(0);
  #measuredCells = 0;
  readonly #loop = { points: new Int32Array(4), measures: new Float64Array(6) };

  constructor(readonly mesh: AdaptiveMesh) {
    this.outline = new Outline(mesh);
    this.#positions = mesh.base.points;
  }

  /** x, y and z of every point that is or was a corner. */
  get positions(): Float64Array {
    if (this.#placedSplits < this.mesh.patterns.length) {
      this.#positions = withRoom(this.#positions, 3 * this.mesh.points.count);
      while (this.#placedSplits < this.mesh.patterns.length) this.#place(this.#placedSplits++);
    }
    return this.#positions;
  }

  /** Four numbers for every cell: its centroid and its volume. */
  get cells(): Float64Array {
    const { size } = this.mesh;
    if (this.#measuredCells < size) {
      const { positions } = this;
      this.#cells = withRoom(this.#cells, 4 * size);
      for (let cell = this.#measuredCells; cell < size; cell++)
        this.#measure(cell, positions, this.#cells, 4 * cell);
      this.#measuredCells = size;
    }
    return this.#cells;
  }

  /** Fills `outline` and `faces` for a cell. */
  measure(cell: number): void {
    this.#measureFaces(cell, this.positions);
  }

  #measureFaces(cell: number, positions: Float64Array): void {
    const { faceCount, starts, points } = this.outline.of(cell);
    if (6 * faceCount > this.faces.length) this.faces = new Float64Array(6 * faceCount);
    for (let face = 0; face < faceCount; face++) {
      measureFace(positions, points, starts[face]!, starts[face + 1]!, this.faces, 6 * face);
    }
  }

  /** Pyramids from each face to the mean of the faces' centroids, as the solver has it. */
  #measure(cell: number, positions: Float64Array, out: Float64Array, place: number): void {
    this.#measureFaces(cell, positions);
    const { faces } = this;
    const { faceCount } = this.outline;
    let mx = 0,
      my = 0,
      mz = 0;
    for (let at = 0; at < 6 * faceCount; at += 6) {
      mx += faces[at]!;
      my += faces[at + 1]!;
      mz += faces[at + 2]!;
    }
    mx /= faceCount;
    my /= faceCount;
    mz /= faceCount;
    let cx = 0,
      cy = 0,
      cz = 0,
      total = 0;
    for (let at = 0; at < 6 * faceCount; at += 6) {
      const dx = faces[at]! - mx,
        dy = faces[at + 1]! - my,
        dz = faces[at + 2]! - mz;
      const volume = dx * faces[at + 3]! + dy * faces[at + 4]! + dz * faces[at + 5]!;
      cx += volume * dx;
      cy += volume * dy;
      cz += volume * dz;
      total += volume;
    }
    const share = total === 0 ? 0 : 0.75 / total;
    out[place] = mx + cx * share;
    out[place + 1] = my + cy * share;
    out[place + 2] = mz + cz * share;
    out[place + 3] = total / 3;
  }

  #place(split: number): void {
    const { splits, lattices, base } = this.mesh;
    const { shape, halvedEdges, quarteredSides, firstSideMiddle, latticeSize } = this.mesh.patterns[split]!;
    const lattice = splits[Split.size * split + Split.lattice]!;
    const positions = this.#positions;
    for (let at = 0; at < halvedEdges.length; at += 2) {
      const middle = lattices[lattice + shape.cornerCount + at / 2]!;
      if (middle < base.pointCount) continue;
      const from = 3 * lattices[lattice + halvedEdges[at]!]!;
      const to = 3 * lattices[lattice + halvedEdges[at + 1]!]!;
      for (let axis = 0; axis < 3; axis++) {
        positions[3 * middle + axis] = (positions[from + axis]! + positions[to + axis]!) / 2;
      }
    }
    const loop = this.#loop;
    const put = (place: number): void => {
      const point = lattices[lattice + place]!;
      if (point < base.pointCount) return;
      for (let axis = 0; axis < 3; axis++) positions[3 * point + axis] = loop.measures[axis]!;
    };
    for (let side = 0; side < quarteredSides; side++) {
      const corners = shape.sides[side]!;
      loop.points = withRoom(loop.points, corners.length);
      for (let at = 0; at < corners.length; at++) loop.points[at] = lattices[lattice + corners[at]!]!;
      measureFace(positions, loop.points, 0, corners.length, loop.measures, 0);
      put(firstSideMiddle + side);
    }
    if (shape.flat) return;
    this.#measure(splits[Split.size * split + Split.cell]!, positions, loop.measures, 0);
    put(latticeSize - 1);
  }
}

export const geometryOf = oncePer((mesh: AdaptiveMesh) => new Geometry(mesh));
