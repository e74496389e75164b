import { State, type AdaptiveMesh } from "./adaptive-mesh.ts";
import { listAt } from "./arrays.ts";
import { none, type BaseMesh } from "./base-mesh.ts";
import { geometryOf, measureFace } from "./geometry.ts";
import { leaves, standing } from "./neighbours.ts";
import { dot, length, minus, times, unit, vectorAt, type Vector } from "../../../geometry/vectors.ts";

export interface Face {
  readonly cell: number;
  /** `none` on a patch that is not cyclic. */
  readonly other: number;
  readonly patch: number;
  /** Pointing out of `cell`. */
  readonly area: Vector;
  /** Pointing out of `other`; not the opposite of `area` where a cyclic pair is turned. */
  readonly otherArea: Vector;
  /** The share of `cell` in a linear interpolation to the face. */
  readonly weight: number;
}

function measureBaseFace({ points, faces }: BaseMesh, face: number, out: Float64Array): void {
  measureFace(points, faces.items, faces.starts[face]!, faces.starts[face + 1]!, out, 0);
}

/** Centroid and unit normal of the base face by which a cell lies on a patch. */
function planeOnPatch(mesh: AdaptiveMesh, cell: number, patch: number): [Vector, Vector] {
  const { base } = mesh;
  const face = listAt(base.cellFaces, mesh.rootOf(cell)).find((each) => base.patchOf(each) === patch)!;
  const measures = new Float64Array(6);
  measureBaseFace(base, face, measures);
  return [vectorAt(measures, 0), unit(vectorAt(measures, 3))];
}

/** Visits each face of the mesh once. */
export function forEachFace(mesh: AdaptiveMesh, visit: (face: Face) => void): void {
  const geometry = geometryOf(mesh);
  const { cells, outline } = geometry;
  for (const cell of mesh.derived(leaves)) {
    geometry.measure(cell);
    for (let face = 0; face < outline.faceCount; face++) {
      const other = outline.across[face] === none ? none : standing(mesh, outline.across[face]!);
      const isOurs =
        other === none ||
        (mesh.state[other] === State.leaf && (mesh.level[other]! - mesh.level[cell]! || other - cell) < 0);
      const area = vectorAt(geometry.faces, 6 * face + 3);
      if (!isOurs || length(area) === 0) continue;
      const patch = outline.patches[face]!;
      const centre = vectorAt(geometry.faces, 6 * face);
      if (other === none) {
        visit({ cell, other, patch, area, otherArea: area, weight: 1 });
        continue;
      }
      const [otherCentre, otherNormal] =
        patch === none
          ? [centre, times(unit(area), -1)]
          : planeOnPatch(mesh, other, mesh.base.patches[patch]!.partner);
      const near = Math.abs(dot(unit(area), minus(centre, vectorAt(cells, 4 * cell))));
      const far = Math.abs(dot(otherNormal, minus(otherCentre, vectorAt(cells, 4 * other))));
      visit({
        cell,
        other,
        patch,
        area,
        otherArea: times(otherNormal, length(area)),
        weight: far / (near + far),
      });
    }
  }
}

/** A cell's extent along each axis: its volume over its shadow in that direction. */
export function extents(mesh: AdaptiveMesh, cell: number): Vector {
  const geometry = geometryOf(mesh);
  const volume = geometry.cells[4 * cell + 3]!;
  geometry.measure(cell);
  const along = (axis: number): number => {
    let shadows = 0;
    for (let face = 0; face < geometry.outline.faceCount; face++) {
      shadows += Math.abs(geometry.faces[6 * face + 3 + axis]!);
    }
    return (2 * volume) / shadows;
  };
  return [along(0), along(1), along(2)];
}

/** The axes across the empty and wedge patches, along which nothing is solved. */
export function flatAxes(base: BaseMesh): number[] {
  const sums = [0, 0, 0];
  const measures = new Float64Array(6);
  base.patches.forEach(({ start, count }, patch) => {
    for (let face = start; base.isFlatSide(patch) && face < start + count; face++) {
      measureBaseFace(base, face, measures);
      const normal = vectorAt(measures, 3).map(Math.abs);
      sums[normal.indexOf(Math.max(...normal))]!++;
    }
  });
  return [0, 1, 2].filter((axis) => sums[axis]! > 0);
}

/** The side of a cube of the cell's volume, or in a mesh with one flat axis, of a square of its area. */
export function cellSize(mesh: AdaptiveMesh, cell: number, flatAxis: number | undefined): number {
  const geometry = geometryOf(mesh);
  if (flatAxis === undefined) return Math.cbrt(geometry.cells[4 * cell + 3]!);
  geometry.measure(cell);
  let ends = 0;
  for (let face = 0; face < geometry.outline.faceCount; face++) {
    const area = vectorAt(geometry.faces, 6 * face + 3);
    if (Math.abs(area[flatAxis]!) > length(area) / 2) ends += length(area);
  }
  return Math.sqrt(ends / 2);
}

export function baseSizes(mesh: AdaptiveMesh, flatAxis: number | undefined): Float64Array {
  const { cells } = geometryOf(mesh);
  const sizes = new Float64Array(mesh.base.cellCount);
  for (let cell = 0; cell < sizes.length; cell++) {
    sizes[cell] = flatAxis === undefined ? Math.cbrt(cells[4 * cell + 3]!) : cellSize(mesh, cell, flatAxis);
  }
  return sizes;
}

/** How far a point lies outside a cell: beyond the plane of its farthest face. Negative inside. */
function distanceOutside(mesh: AdaptiveMesh, cell: number, point: Vector): number {
  const geometry = geometryOf(mesh);
  geometry.measure(cell);
  let farthest = -Infinity;
  for (let face = 0; face < geometry.outline.faceCount; face++) {
    const normal = unit(vectorAt(geometry.faces, 6 * face + 3));
    const distance = dot(normal, minus(point, vectorAt(geometry.faces, 6 * face)));
    if (distance > farthest) farthest = distance;
  }
  return farthest;
}

/** The base cell that holds a point, or `none`. */
export function rootAt(mesh: AdaptiveMesh, point: Vector): number {
  const { cellPoints, points, cellCount } = mesh.base;
  for (let cell = 0; cell < cellCount; cell++) {
    let sidesSeen = 0;
    for (let at = cellPoints.starts[cell]!; at < cellPoints.starts[cell + 1]!; at++) {
      for (let axis = 0; axis < 3; axis++) {
        const offset = points[3 * cellPoints.items[at]! + axis]! - point[axis]!;
        sidesSeen |= ((offset <= 0 ? 1 : 0) | (offset >= 0 ? 2 : 0)) << (2 * axis);
      }
    }
    if (sidesSeen === 0b111111 && distanceOutside(mesh, cell, point) <= 0) return cell;
  }
  return none;
}

/** The cell that holds a point of this base cell. */
export function leafAt(mesh: AdaptiveMesh, root: number, point: Vector): number {
  let cell = root;
  while (mesh.state[cell] === State.divided) {
    const first = mesh.firstChild(cell);
    const distances = Array.from({ length: mesh.childCount(cell) }, (_, child) =>
      distanceOutside(mesh, first + child, point),
    );
    cell = first + distances.indexOf(Math.min(...distances));
  }
  return cell;
}
