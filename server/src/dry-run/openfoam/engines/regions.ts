import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { resized } from "../mesh/arrays.ts";
import { geometryOf } from "../mesh/geometry.ts";
import { cross, dot, minus, times, type Vector } from "../../../geometry/vectors.ts";
import { marksWhere, type Marks } from "./marks.ts";

/** Picks cells of the mesh as it stands. */
export type Region = (mesh: AdaptiveMesh) => Marks;

/** The cells whose centroids pass a test. */
function holding(holds: (x: number, y: number, z: number) => boolean): Region {
  return (mesh) => {
    const { cells } = geometryOf(mesh);
    return marksWhere(mesh, (cell) => holds(cells[4 * cell]!, cells[4 * cell + 1]!, cells[4 * cell + 2]!));
  };
}

/** With their surfaces. */
export function boxes(corners: readonly (readonly [min: Vector, max: Vector])[]): Region {
  return holding((x, y, z) =>
    corners.some(
      ([min, max]) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && z >= min[2] && z <= max[2],
    ),
  );
}

const isBetween = (squared: number, inner: number, outer: number): boolean =>
  squared < outer * outer && (inner <= 0 || squared > inner * inner);

export function sphere([cx, cy, cz]: Vector, radius: number, innerRadius: number): Region {
  return holding((x, y, z) => isBetween((x - cx) ** 2 + (y - cy) ** 2 + (z - cz) ** 2, innerRadius, radius));
}

/** The radii are those at each end, so that it may be a cone. */
export function cylinder(
  ends: readonly [Vector, Vector],
  radii: readonly [number, number],
  innerRadii: readonly [number, number],
): Region {
  const axis = minus(ends[1], ends[0]);
  const squaredLength = dot(axis, axis);
  const at = (pair: readonly [number, number], share: number): number =>
    pair[0] + share * (pair[1] - pair[0]);
  return holding((x, y, z) => {
    const offset = minus([x, y, z], ends[0]);
    const share = dot(offset, axis) / squaredLength;
    const squared = dot(offset, offset) - share * share * squaredLength;
    return share > 0 && share < 1 && isBetween(squared, at(innerRadii, share), at(radii, share));
  });
}

/** Spanned from a corner by three edges. A left-handed set has its faces turned inward, and holds nothing. */
export function rotatedBox(origin: Vector, [i, j, k]: readonly [Vector, Vector, Vector]): Region {
  const volume = dot(i, cross(j, k));
  const duals = [cross(j, k), cross(k, i), cross(i, j)].map((normal) => times(normal, 1 / volume));
  return holding((x, y, z) =>
    duals.every((dual) => {
      const share = dot(dual, minus([x, y, z], origin));
      return volume > 0 && share >= 0 && share <= 1;
    }),
  );
}

/** The side of a plane that its normal points to. */
export function halfSpace(point: Vector, normal: Vector): Region {
  return holding((x, y, z) => dot(minus([x, y, z], point), normal) > 0);
}

/** The cells marked on the starting mesh, with all that they have split or merged into. */
export function startingCells(marks: Marks): Region {
  return (mesh) => {
    const members = resized(marks, mesh.size);
    for (let cell = marks.length - 1; cell >= mesh.base.cellCount; cell--)
      members[mesh.parentOf(cell)]! |= members[cell]!;
    for (let cell = marks.length; cell < mesh.size; cell++) members[cell] = members[mesh.parentOf(cell)]!;
    return members;
  };
}

export function outside(region: Region): Region {
  return (mesh) => {
    const inside = region(mesh);
    return marksWhere(mesh, (cell) => inside[cell] === 0);
  };
}
