import type { Direction, Triple } from "./plan.ts";

// Indices pass through `| 0` where they are made. One stored as a double would spread to the boxes made from it,
// and the loops over them would be compiled anew.

/** An index range, both ends included. */
export type Box = readonly [i0: number, j0: number, k0: number, i1: number, j1: number, k1: number];

export const lowOf = (box: Box, direction: Direction): number => box[direction];
export const highOf = (box: Box, direction: Direction): number => box[direction + 3]!;
export const lengthOf = (box: Box, direction: Direction): number => box[direction + 3]! - box[direction] + 1;
export const volumeOf = (box: Box): number => lengthOf(box, 0) * lengthOf(box, 1) * lengthOf(box, 2);
export const isEmpty = (box: Box): boolean => box[3] < box[0] || box[4] < box[1] || box[5] < box[2];

export function boxFrom(low: (direction: Direction) => number, high: (direction: Direction) => number): Box {
  return [low(0) | 0, low(1) | 0, low(2) | 0, high(0) | 0, high(1) | 0, high(2) | 0];
}

export function withRange(box: Box, direction: Direction, low: number, high: number): Box {
  const result: [...Box] = [...box];
  result[direction] = low;
  result[direction + 3] = high;
  return result;
}

export function overlap(a: Box, b: Box): boolean {
  return a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];
}

export function intersection(a: Box, b: Box): Box {
  const { max, min } = Math;
  return [
    max(a[0], b[0]),
    max(a[1], b[1]),
    max(a[2], b[2]),
    min(a[3], b[3]),
    min(a[4], b[4]),
    min(a[5], b[5]),
  ];
}

export function hull(a: Box, b: Box): Box {
  const { max, min } = Math;
  return [
    min(a[0], b[0]),
    min(a[1], b[1]),
    min(a[2], b[2]),
    max(a[3], b[3]),
    max(a[4], b[4]),
    max(a[5], b[5]),
  ];
}

/** Sizes beyond any mesh that can be made are cut to fit. */
export function wholeTriple(make: (direction: Direction) => number): Triple {
  const whole = (direction: Direction): number => Math.min(make(direction), 2 ** 29) | 0;
  return [whole(0), whole(1), whole(2)];
}

export const evenly = (amount: number): Triple => wholeTriple(() => amount);

export function grown(box: Box, by: Triple): Box {
  return [box[0] - by[0], box[1] - by[1], box[2] - by[2], box[3] + by[0], box[4] + by[1], box[5] + by[2]];
}

/** Rounds towards minus infinity. */
export const floorDivide = (index: number, by: number): number => Math.floor(index / by) | 0;

export function coarsened(box: Box, by: Triple): Box {
  return [
    floorDivide(box[0], by[0]),
    floorDivide(box[1], by[1]),
    floorDivide(box[2], by[2]),
    floorDivide(box[3], by[0]),
    floorDivide(box[4], by[1]),
    floorDivide(box[5], by[2]),
  ];
}

export function refined(box: Box, by: Triple): Box {
  return boxFrom(
    (d) => lowOf(box, d) * by[d],
    (d) => (highOf(box, d) + 1) * by[d] - 1,
  );
}

export function sameBoxes(a: readonly Box[], b: readonly Box[]): boolean {
  return a === b || (a.length === b.length && a.every((box, at) => box.every((end, e) => end === b[at]![e])));
}

export function cellsIn(boxes: readonly Box[]): number {
  return boxes.reduce((sum, box) => sum + volumeOf(box), 0);
}
