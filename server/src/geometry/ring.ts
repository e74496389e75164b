import { orient2d } from "robust-predicates";

/** x and y in turn. The last vertex may repeat the first, or not. */
export type Coordinates = Float64Array;

export function isClosed(ring: Coordinates): boolean {
  return ring.length >= 4 && ring[0] === ring.at(-2) && ring[1] === ring.at(-1);
}

/** Positive if the ring runs counter-clockwise. */
export function signedArea(ring: Coordinates): number {
  // Measured from the first vertex, since map coordinates are large and their differences small.
  const [x, y] = [ring[0]!, ring[1]!];
  let twice = 0;
  for (let index = 2; index + 3 < ring.length; index += 2) {
    twice += (ring[index]! - x) * (ring[index + 3]! - y) - (ring[index + 2]! - x) * (ring[index + 1]! - y);
  }
  return twice / 2;
}

/** Exact. Positive if vertex `c` lies left of the line from `a` to `b`, and zero if on it. */
export function turn(points: Coordinates, a: number, b: number, c: number): number {
  return -orient2d(
    points[2 * a]!,
    points[2 * a + 1]!,
    points[2 * b]!,
    points[2 * b + 1]!,
    points[2 * c]!,
    points[2 * c + 1]!,
  );
}

/** Orders vertices by x, then y. */
export function compareVertices(points: Coordinates, a: number, b: number): number {
  return points[2 * a]! - points[2 * b]! || points[2 * a + 1]! - points[2 * b + 1]!;
}

/** The vertices that differ from the one before them, without those that close the ring. */
export function distinctVertices(ring: Coordinates): number[] {
  const vertices: number[] = [];
  for (let vertex = 0; 2 * vertex < ring.length; vertex++) {
    if (vertex === 0 || compareVertices(ring, vertex, vertex - 1) !== 0) vertices.push(vertex);
  }
  if (vertices.length > 1 && compareVertices(ring, 0, vertices.at(-1)!) === 0) vertices.pop();
  return vertices;
}

/** Exact for a ring that does not meet itself, however thin it is. */
export function isCounterClockwise(ring: Coordinates): boolean {
  const vertices = distinctVertices(ring);
  const corner = vertices.reduce(
    (best, vertex, index) => (compareVertices(ring, vertex, vertices[best]!) < 0 ? index : best),
    0,
  );
  return (
    turn(ring, vertices.at(corner - 1)!, vertices[corner]!, vertices[(corner + 1) % vertices.length]!) > 0
  );
}

/** The least and greatest x (axis 0) or y (axis 1). */
export function extentOf(ring: Coordinates, axis: 0 | 1): readonly [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let index = axis; index < ring.length; index += 2) {
    least = Math.min(least, ring[index]!);
    greatest = Math.max(greatest, ring[index]!);
  }
  return [least, greatest];
}

/** Within the range of longitude and latitude, and too small to be a site in metres. */
export function looksLikeDegrees(ring: Coordinates): boolean {
  const [[west, east], [south, north]] = [extentOf(ring, 0), extentOf(ring, 1)];
  const isOnGlobe = west >= -180 && east <= 180 && south >= -90 && north <= 90;
  return isOnGlobe && east - west < 3 && north - south < 3 && !ring.every(Number.isInteger);
}

/** Closed, without repeated points, and running the given way from the same first vertex. */
export function normalised(ring: Coordinates, counterClockwise: boolean): Coordinates {
  const vertices = [...distinctVertices(ring), 0];
  if (counterClockwise ? signedArea(ring) < 0 : signedArea(ring) > 0) vertices.reverse();
  return Float64Array.from(
    { length: 2 * vertices.length },
    (_, index) => ring[2 * vertices[index >> 1]! + (index & 1)]!,
  );
}

/** Rounded to the micrometre, so that the shift leaves no trail of digits. */
export function shifted(ring: Coordinates, by: readonly [number, number]): Coordinates {
  if (by[0] === 0 && by[1] === 0) return ring;
  return ring.map((value, index) => Number((value + by[index & 1]!).toFixed(6)) + 0);
}
