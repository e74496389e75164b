export type Vector = readonly [number, number, number];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const unit = (a: Vector): Vector => times(a, 1 / length(a));
export const vectorAt = (numbers: Float64Array, at: number): Vector => [
  numbers[at]!,
  numbers[at + 1]!,
  numbers[at + 2]!,
];

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The part of `a` at right angles to a unit vector. */
export const across = (a: Vector, axis: Vector): Vector => minus(a, times(axis, dot(a, axis)));

/** Anticlockwise about a unit vector, by an angle in radians. */
export function turned(a: Vector, axis: Vector, angle: number): Vector {
  const radial = across(a, axis);
  return plus(a, plus(times(radial, Math.cos(angle) - 1), times(cross(axis, radial), Math.sin(angle))));
}

/** The turn about a unit vector that takes the direction of `a` to that of `b`, from 0 to 2π. */
export function angleAbout(axis: Vector, a: Vector, b: Vector): number {
  const angle = Math.atan2(dot(axis, cross(a, b)), dot(across(a, axis), across(b, axis)));
  return angle < 0 ? angle + 2 * Math.PI : angle;
}
