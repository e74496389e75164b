import { plus, times, vectorAt, type Vector } from "../../geometry/vectors.ts";
import { listAt } from "./mesh/arrays.ts";
import type { Step } from "./simulate.ts";
import { State, type AdaptiveMesh } from "./mesh/adaptive-mesh.ts";
import { geometryOf } from "./mesh/geometry.ts";

/** Where a plane cuts a cell. */
export interface Section {
  readonly level: number;
  /** In order round the polygon, each as its two coordinates in the plane. */
  readonly corners: readonly (readonly [number, number])[];
}

export interface Plane {
  readonly normal: number;
  readonly position: number;
  /** The axes that run to the right and upward. */
  readonly across: number;
  readonly up: number;
}

/** `AdaptiveMesh.state` as it was before the steps given, which are the last of the run. Dormant cells read as leaves. */
export function stateBefore(mesh: AdaptiveMesh, steps: readonly Step[]): Uint8Array {
  const state = mesh.state.slice(0, mesh.size);
  for (const { split, merged } of steps.toReversed()) {
    for (const cell of merged) state[cell] = State.divided;
    for (const cell of split) state[cell] = State.leaf;
  }
  return state;
}

/** The least and greatest coordinate along each axis. */
export function extentOf({ base }: AdaptiveMesh): [low: number[], high: number[]] {
  const [low, high] = [new Array<number>(3).fill(Infinity), new Array<number>(3).fill(-Infinity)];
  const { items } = base.cellPoints;
  for (let at = 0; at < items.length; at++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = base.points[3 * items[at]! + axis]!;
      if (value < low[axis]!) low[axis] = value;
      if (value > high[axis]!) high[axis] = value;
    }
  }
  return [low, high];
}

/** The cells that a plane cuts. One that only touches it belongs to the side of larger coordinates. */
export function slice(
  mesh: AdaptiveMesh,
  state: Uint8Array,
  { normal, position, across, up }: Plane,
): Section[] {
  const { outline, positions } = geometryOf(mesh);
  const height = (point: number): number => positions[3 * point + normal]! - position;
  const sections: Section[] = [];
  const visit = (cell: number): void => {
    const { faceCount, starts, points } = outline.of(cell);
    const corners: [number, number][] = [];
    for (let face = 0; face < faceCount; face++) {
      for (
        let at = starts[face]!, from = points[starts[face + 1]! - 1]!;
        at < starts[face + 1]!;
        from = points[at++]!
      ) {
        const to = points[at]!;
        // Each edge is run along upward by just one of its two faces.
        if (height(from) > 0 || height(to) <= 0) continue;
        const share = height(from) / (height(from) - height(to));
        const along = (axis: number): number =>
          (1 - share) * positions[3 * from + axis]! + share * positions[3 * to + axis]!;
        corners.push([along(across), along(up)]);
      }
    }
    if (corners.length < 3) return;
    if (state[cell] === State.divided) {
      for (let child = 0; child < mesh.childCount(cell); child++) visit(mesh.firstChild(cell) + child);
      return;
    }
    const [x, y] = corners.reduce(
      ([a, b], [c, d]) => [a + c / corners.length, b + d / corners.length],
      [0, 0],
    );
    corners.sort((a, b) => Math.atan2(a[1] - y, a[0] - x) - Math.atan2(b[1] - y, b[0] - x));
    sections.push({ level: mesh.level[cell]!, corners });
  };
  const { starts, items } = mesh.base.cellPoints;
  for (let cell = 0; cell < mesh.base.cellCount; cell++) {
    let sides = 0;
    for (let at = starts[cell]!; at < starts[cell + 1]!; at++) sides |= height(items[at]!) > 0 ? 1 : 2;
    if (sides === 3) visit(cell);
  }
  return sections;
}

/** The finest level of the run, and along each axis a place near the middle of the refined cells that cuts one of them. */
export function refinedPart(mesh: AdaptiveMesh): { level: number; centre: Vector | undefined } {
  const { base } = mesh;
  const level = mesh.level.subarray(0, mesh.size).reduce((a, b) => Math.max(a, b));
  const centres: Vector[] = [];
  for (let cell = 0; cell < base.cellCount; cell++) {
    if (mesh.splitOf(cell) < 0) continue;
    const corners = Array.from(listAt(base.cellPoints, cell), (point) => vectorAt(base.points, 3 * point));
    centres.push(times(corners.reduce(plus), 1 / corners.length));
  }
  if (centres.length === 0) return { level, centre: undefined };
  const mean = times(centres.reduce(plus), 1 / centres.length);
  const nearest = (axis: number): number =>
    centres.reduce(
      (best, centre) =>
        Math.abs(centre[axis]! - mean[axis]!) < Math.abs(best - mean[axis]!) ? centre[axis]! : best,
      Infinity,
    );
  return { level, centre: [nearest(0), nearest(1), nearest(2)] };
}
