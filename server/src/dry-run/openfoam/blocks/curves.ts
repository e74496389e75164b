import type { EdgeShape, Grading } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import {
  across,
  angleAbout,
  cross,
  dot,
  length,
  minus,
  plus,
  times,
  turned,
  unit,
  type Vector,
} from "../../../geometry/vectors.ts";

/** The point of a block's edge at a share of the way along it. */
type Curve = (share: number) => Vector;

const between = (a: Vector, b: Vector, share: number): Vector => plus(a, times(minus(b, a), share));

function arcAbout(start: Vector, end: Vector, centre: Vector, axis: Vector): Curve {
  const radius = minus(start, centre);
  const angle = angleAbout(axis, radius, minus(end, centre));
  return (share) => plus(centre, turned(radius, axis, share * angle));
}

function arcThrough(start: Vector, end: Vector, through: Vector): Curve {
  const [a, b] = [minus(through, start), minus(end, start)];
  const normal = cross(a, b);
  const toCentre = plus(times(cross(b, normal), dot(a, a)), times(cross(normal, a), dot(b, b)));
  return arcAbout(start, end, plus(start, times(toCentre, 0.5 / dot(normal, normal))), unit(normal));
}

/** A centre that is not equally far from both ends is moved until it is, at the mean of the two distances. */
function arcNear(start: Vector, end: Vector, centre: Vector, radiusFactor: number): Curve {
  const [first, last, chord] = [minus(start, centre), minus(end, centre), minus(end, start)];
  const axis = unit(cross(first, last));
  const half = length(chord) / 2;
  const radius = Math.max(
    (radiusFactor * (length(first) + length(last))) / 2,
    radiusFactor === 1 ? 0 : 1.001 * half,
  );
  const inward = times(unit(cross(axis, chord)), Math.sqrt(radius ** 2 - half ** 2));
  return arcAbout(start, end, plus(between(start, end, 0.5), inward), axis);
}

/** The ends may differ along the axis, which makes a helix. */
function arcByAngle(start: Vector, end: Vector, angle: number, axis: Vector): Curve {
  const chord = across(minus(end, start), axis);
  const rise = minus(minus(end, start), chord);
  const radius = minus(times(chord, -0.5), times(cross(axis, chord), 0.5 / Math.tan(angle / 2)));
  return (share) => plus(plus(minus(start, radius), turned(radius, axis, share * angle)), times(rise, share));
}

/** The weights of four consecutive knots, at a share of the way from the second to the third. */
const blends = {
  polyLine: (t: number) => [0, 1 - t, t, 0],
  spline: (t: number) =>
    [-t * (1 - t) ** 2, 2 + t * t * (3 * t - 5), t * (1 + t * (4 - 3 * t)), t * t * (t - 1)].map(
      (weight) => weight / 2,
    ),
  BSpline: (t: number) =>
    [(1 - t) ** 3, 4 + t * t * (3 * t - 6), 1 + 3 * t * (1 + t * (1 - t)), t ** 3].map(
      (weight) => weight / 6,
    ),
};

/** Shares are measured along the straight lines between the knots. Past each end, the last line runs on. */
function throughKnots(knots: readonly Vector[], blend: (t: number) => number[]): Curve {
  const reached = [0];
  for (let at = 1; at < knots.length; at++)
    reached.push(reached[at - 1]! + length(minus(knots[at]!, knots[at - 1]!)));
  const padded = [between(knots[1]!, knots[0]!, 2), ...knots, between(knots.at(-2)!, knots.at(-1)!, 2)];
  return (share) => {
    const distance = share * reached.at(-1)!;
    const segment = Math.max(reached.findIndex((far) => far >= distance) - 1, 0);
    const weights = blend((distance - reached[segment]!) / (reached[segment + 1]! - reached[segment]!));
    return weights.map((weight, at) => times(padded[segment + at]!, weight)).reduce(plus);
  };
}

function bezier(controls: readonly Vector[]): Curve {
  return (share) => {
    let points = controls;
    while (points.length > 1) points = points.slice(1).map((point, at) => between(points[at]!, point, share));
    return points[0]!;
  };
}

export function curveOf(shape: EdgeShape, start: Vector, end: Vector): Curve {
  switch (shape.kind) {
    case "arc":
      return arcThrough(start, end, shape.through);
    case "arcAbout":
      return arcNear(start, end, shape.centre, shape.radiusFactor);
    case "arcByAngle":
      return arcByAngle(start, end, (shape.degrees * Math.PI) / 180, unit(shape.axis));
    case "bezier":
      return bezier([start, ...shape.points, end]);
    case "polyLine":
    case "spline":
    case "BSpline":
      return throughKnots([start, ...shape.points, end], blends[shape.kind]);
    default:
      return (share) => between(start, end, share);
  }
}

/** The shares of an edge's length at which its points lie, from 0 to 1. */
export function divide(grading: Grading, cells: number): Float64Array {
  // With fewer cells than sections, blockMesh spaces them evenly.
  const sections = cells < grading.length ? [{ lengthFraction: 1, cellFraction: 1, expansion: 1 }] : grading;
  const counts = sections.map(({ cellFraction }) => Math.floor(cellFraction * cells + 0.5));
  // Whatever rounding leaves over goes to the first of the sections with the largest share of the cells.
  const largest = sections.reduce(
    (best, { cellFraction }, at) => (cellFraction > sections[best]!.cellFraction ? at : best),
    0,
  );
  counts[largest]! += cells - counts.reduce((sum, count) => sum + count);
  const shares = new Float64Array(cells + 1);
  let first = 0;
  sections.forEach(({ lengthFraction, expansion }, section) => {
    const count = counts[section]!;
    const growth = count > 1 ? expansion ** (1 / (count - 1)) : 1;
    for (let cell = 1; cell <= count; cell++) {
      const part = growth === 1 ? cell / count : (1 - growth ** cell) / (1 - growth ** count);
      shares[first + cell] = shares[first]! + lengthFraction * part;
    }
    first += Math.max(count, 0);
  });
  shares[cells] = 1;
  return shares;
}

/** The same grading, for the edge run the other way. */
export const reversed = (grading: Grading): Grading =>
  grading.map((section) => ({ ...section, expansion: 1 / section.expansion })).reverse();
