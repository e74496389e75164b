import { cross, dot, minus, plus } from "../../../geometry/vectors.ts";
import {
  triple,
  type BoxRegion,
  type CylinderRegion,
  type RealBox,
  type Solid,
  type Triple,
} from "../plan.ts";

/** A solid with a box around it, where one is known. */
export interface BoundedSolid extends Solid {
  readonly bounds?: RealBox;
}

export function boundsOf(points: readonly Triple[], margin: number): RealBox {
  return {
    low: triple((d) => Math.min(...points.map((point) => point[d])) - margin),
    high: triple((d) => Math.max(...points.map((point) => point[d])) + margin),
  };
}

/** How far points lie beyond a plane, in units of its normal's length. */
class Plane {
  constructor(
    private readonly corner: Triple,
    private readonly normal: Triple,
  ) {}

  offset(x: number, y: number, z: number): number {
    const { corner, normal } = this;
    return (x - corner[0]) * normal[0] + (y - corner[1]) * normal[1] + (z - corner[2]) * normal[2];
  }

  /** Rounding keeps the order of values, so the extremes over a box are exactly those at its corners. */
  extreme(forward: Triple, backward: Triple): number {
    const { normal } = this;
    return this.offset(
      (normal[0] > 0 ? forward : backward)[0],
      (normal[1] > 0 ? forward : backward)[1],
      (normal[2] > 0 ? forward : backward)[2],
    );
  }
}

/** Around the bottom face, then around the top one. */
export function cornersOf({ origin, edges: [x, y, z] }: BoxRegion): Triple[] {
  const bottom = [origin, plus(origin, x), plus(plus(origin, x), y), plus(origin, y)];
  return [...bottom, ...bottom.map((corner) => plus(corner, z))];
}

/** Positive for a right-handed box, and 1 for one with right angles. */
export function handednessOf({ edges: [x, y, z] }: BoxRegion): number {
  return dot(cross(x, y), z) / (Math.hypot(...x) * Math.hypot(...y) * Math.hypot(...z)) || 0;
}

// A corner of each face, and the two corners whose offsets from it give the outward normal.
const faces = [
  [0, 4, 3],
  [1, 2, 5],
  [0, 1, 4],
  [2, 3, 6],
  [0, 3, 1],
  [4, 5, 7],
] as const;

export function boxSolid(region: BoxRegion): BoundedSolid {
  const corners = cornersOf(region);
  const planes = faces.map(([at, first, second]) => {
    const corner = corners[at]!;
    return new Plane(corner, cross(minus(corners[first]!, corner), minus(corners[second]!, corner)));
  });
  return {
    // The faces of a flat box enclose nothing, and the solver then tags whole planes.
    bounds: Math.abs(handednessOf(region)) > 1e-6 ? boundsOf(corners, 0) : undefined,
    contains(x, y, z) {
      for (const plane of planes) if (plane.offset(x, y, z) > 0) return false;
      return true;
    },
    coverage({ low, high }) {
      let isCut = false;
      for (const plane of planes) {
        if (plane.extreme(low, high) > 0) return "none";
        isCut ||= !(plane.extreme(high, low) <= 0);
      }
      return isCut ? "some" : "all";
    },
  };
}

export function cylinderSolid({ start, end, innerRadius, outerRadius }: CylinderRegion): BoundedSolid {
  const axis = minus(end, start);
  const axisSquared = dot(axis, axis);
  const base = new Plane(start, axis);
  const [inner, outer] = [Math.abs(innerRadius), Math.abs(outerRadius)];
  const radiusSquared = (x: number, y: number, z: number, along: number): number => {
    const [px, py, pz] = [x - start[0], y - start[1], z - start[2]];
    return px * px + py * py + pz * pz - (along * along) / axisSquared;
  };
  // What a unit step in each direction can add to the distance from the axis.
  const slant = triple((d) => Math.sqrt(Math.max(1 - axis[d] ** 2 / axisSquared, 0)));
  // The squared distance is a difference of large numbers, and near the axis its root magnifies the error.
  const slack = 1e-6 * (Math.sqrt(axisSquared) + outer);
  return {
    bounds: boundsOf([start, end], outer + slack),
    contains(x, y, z) {
      const along = base.offset(x, y, z);
      if (!(along >= 0 && along <= axisSquared)) return false;
      const squared = radiusSquared(x, y, z, along);
      return squared >= inner * inner && squared <= outer * outer;
    },
    coverage({ low, high }) {
      const [first, last] = [base.extreme(low, high), base.extreme(high, low)];
      if (axisSquared === 0 || inner > outer || last < 0 || first > axisSquared) return "none";
      const [x, y, z] = triple((d) => (low[d] + high[d]) / 2);
      const radius = Math.sqrt(Math.max(radiusSquared(x, y, z, base.offset(x, y, z)), 0));
      const half = triple((d) => (high[d] - low[d]) / 2);
      const reach = Math.min(Math.sqrt(dot(half, half)), dot(half, slant)) * (1 + 1e-6) + slack;
      if (radius - reach > outer || radius + reach < inner) return "none";
      // On the axis itself the squared distance may round to below zero, so those cells are tested one by one.
      const isBetween = radius - reach > inner && radius + reach < outer;
      return isBetween && first >= 0 && last <= axisSquared ? "all" : "some";
    },
  };
}
