import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { rangeOver } from "../mesh/arrays.ts";
import { none } from "../mesh/base-mesh.ts";
import { geometryOf } from "../mesh/geometry.ts";
import { cellSize, extents, flatAxes, forEachFace, leafAt, rootAt } from "../mesh/measures.ts";
import { cyclicPairs, facePairs, leaves } from "../mesh/neighbours.ts";
import { dot, length, minus, unit, vectorAt, type Vector } from "../../../geometry/vectors.ts";
import { gradient, gradientMagnitudes, magnitudes, type Component, type Field } from "./field.ts";
import { maxLevelOf } from "./selection.ts";

/** blastAMR's verdict on each cell. */
export interface Estimate {
  /** 1 to refine, -1 to merge, 0 to leave alone. */
  readonly flags: Int8Array;
  readonly maxLevel: number | Uint8Array;
  /** Only a flagged cell may split, so one that loses its flag loses that too. */
  readonly flaggedOnly?: boolean;
  /** What was held against the thresholds, for each estimator in it. */
  readonly parts: readonly { readonly values: Float64Array; readonly flags: Int8Array }[];
}

export type Estimator = (mesh: AdaptiveMesh) => Estimate;

/** A raw value for each cell. */
export type Measure = (mesh: AdaptiveMesh) => Float64Array;

interface Thresholds {
  readonly lowerRefine: number;
  readonly upperRefine: number;
  readonly lowerUnrefine: number;
  readonly upperUnrefine: number;
}

function raiseToPairs(
  values: Float64Array,
  pairs: Int32Array,
  jump: (a: number, b: number) => number,
): Float64Array {
  for (let at = 0; at < pairs.length; at += 2) {
    const size = jump(pairs[at]!, pairs[at + 1]!);
    if (size > values[pairs[at]!]!) values[pairs[at]!] = size;
    if (size > values[pairs[at + 1]!]!) values[pairs[at + 1]!] = size;
  }
  return values;
}

export function delta(component: Component): Measure {
  return (mesh) => {
    const { values } = component.cells;
    const jump = (a: number, b: number): number => Math.abs(values[a]! - values[b]!);
    const clipped = raiseToPairs(new Float64Array(mesh.size), mesh.derived(facePairs), (a, b) =>
      Math.min(jump(a, b), 0.5),
    );
    return mesh.points.images.size > 0 ? raiseToPairs(clipped, mesh.derived(cyclicPairs), jump) : clipped;
  };
}

export function scaledDelta(field: Field, offset: number, minValue: number): Measure {
  return (mesh) => {
    const values = magnitudes(mesh, field).map((value) => value - offset);
    return raiseToPairs(
      new Float64Array(mesh.size),
      mesh.derived(facePairs),
      (a, b) => Math.abs(values[a]! - values[b]!) / Math.max(Math.min(values[a]!, values[b]!), minValue),
    );
  };
}

export const fieldValue =
  (field: Field): Measure =>
  (mesh) =>
    magnitudes(mesh, field);

export const gradientSize =
  (component: Component): Measure =>
  (mesh) =>
    gradientMagnitudes(mesh, component);

/** Löhner's second difference over the first ones, with a face value from the Hermite cubic between the cells. */
export function lohner(component: Component, epsilon: number): Measure {
  return (mesh) => {
    const { values } = component.cells;
    const { cells } = geometryOf(mesh);
    const slopes = gradient(mesh, component);
    const sizes = new Float64Array(mesh.size);
    forEachFace(mesh, ({ cell, other, patch, area, weight }) => {
      if (other === none) return;
      const [near, far, rest] = [values[cell]!, values[other]!, 1 - weight];
      const span = length(minus(vectorAt(cells, 4 * other), vectorAt(cells, 4 * cell)));
      const rise = (at: number): number => span * dot(vectorAt(slopes, 3 * at), unit(area));
      const bend =
        weight * rest * ((rest - weight) * (near - far) + rest * rise(cell) - weight * rise(other));
      const face = far + weight * (near - far) + (patch === none ? bend : 0);
      const scale =
        Math.abs(far - face) +
        Math.abs(face - near) +
        epsilon * (Math.abs(far) + 2 * Math.abs(face) + Math.abs(near));
      const size = scale > 0 ? Math.sqrt(Math.abs(far - 2 * face + near) / scale) : 0;
      sizes[cell] = Math.max(sizes[cell]!, size);
      sizes[other] = Math.max(sizes[other]!, size);
    });
    return sizes;
  };
}

/** A cell's volume, its one length, the diagonal of its extents, or its extent along the axis given. */
export function sizeMeasure(kind: "volume" | "characteristic" | "mag" | number): Measure {
  return (mesh) => {
    const flat = flatAxes(mesh.base);
    const sizeOf = (cell: number): number => {
      if (kind === "volume") return geometryOf(mesh).cells[4 * cell + 3]!;
      if (kind === "characteristic") return cellSize(mesh, cell, flat[0]);
      const sizes = extents(mesh, cell);
      return kind === "mag" ? Math.hypot(...sizes.filter((_, axis) => !flat.includes(axis))) : sizes[kind]!;
    };
    const sizes = new Float64Array(mesh.size);
    for (const cell of mesh.derived(leaves)) sizes[cell] = sizeOf(cell);
    return sizes;
  };
}

/** Thresholds that lie at fractions of the way from the least value to the greatest. */
export function fractions(
  refine: number,
  unrefine: number,
): (range: readonly [number, number]) => Thresholds {
  return ([least, greatest]) => ({
    lowerRefine: least + refine * (greatest - least),
    lowerUnrefine: least + unrefine * (greatest - least),
    upperRefine: Infinity,
    upperUnrefine: Infinity,
  });
}

export interface Criterion {
  readonly measure: Measure;
  readonly thresholds: Thresholds | ((range: readonly [number, number]) => Thresholds);
  /** A level, or the size down to which flagged cells split. */
  readonly limit: { readonly maxLevel: number } | { readonly minSize: number };
  /** The cells that hold these are always flagged. */
  readonly probes: readonly Vector[];
}

export function byThresholds({ measure, thresholds, limit, probes }: Criterion): Estimator {
  let probedRoots: number[] | undefined;
  return (mesh) => {
    const values = measure(mesh);
    const cells = mesh.derived(leaves);
    const { lowerRefine, upperRefine, lowerUnrefine, upperUnrefine } =
      typeof thresholds === "function" ? thresholds(rangeOver(values, cells)) : thresholds;
    const flags = new Int8Array(mesh.size);
    for (let at = 0; at < cells.length; at++) {
      const value = values[cells[at]!]!;
      if (value < lowerUnrefine || value > upperUnrefine) flags[cells[at]!] = -1;
      else if (value > lowerRefine && value < upperRefine) flags[cells[at]!] = 1;
    }
    (probedRoots ??= probes.map((probe) => rootAt(mesh, probe))).forEach((root, at) => {
      if (root !== none) flags[leafAt(mesh, root, probes[at]!)] = 1;
    });
    const parts = [{ values, flags }];
    if ("maxLevel" in limit) return { flags, maxLevel: limit.maxLevel, parts };
    const sizes = sizeMeasure("characteristic")(mesh);
    const maxLevel = mesh.level
      .subarray(0, mesh.size)
      .map((level, cell) => level + Number(flags[cell] === 1 && sizes[cell]! > limit.minSize));
    return { flags, maxLevel, flaggedOnly: true, parts };
  };
}

/** The largest flag of several estimators, which all may split any cell. */
export function largestFlag(estimators: readonly Estimator[]): Estimator {
  return (mesh) =>
    merged(
      mesh,
      estimators.map((estimator) => estimator(mesh)),
      Infinity,
    );
}

function merged(
  mesh: AdaptiveMesh,
  estimates: readonly Estimate[],
  maxLevel: Estimate["maxLevel"],
): Estimate {
  const flags = new Int8Array(mesh.size).fill(-1);
  for (const estimate of estimates) {
    for (let cell = 0; cell < flags.length; cell++)
      flags[cell] = Math.max(flags[cell]!, estimate.flags[cell]!);
  }
  return { flags, maxLevel, parts: estimates.flatMap(({ parts }) => parts) };
}

/** As `largestFlag`, but an estimator's level limit reaches only the cells it flags and their face neighbours. */
export function multicomponent(estimators: readonly Estimator[]): Estimator {
  return (mesh) => {
    const estimates = estimators.map((estimator) => estimator(mesh));
    const own = new Float64Array(mesh.size);
    for (const { flags, maxLevel } of estimates) {
      for (let cell = 0; cell < own.length; cell++) {
        if (flags[cell] === 1) own[cell] = Math.max(own[cell]!, Math.min(maxLevelOf(maxLevel, cell), 255));
      }
    }
    const shared = raiseToPairs(own.slice(), mesh.derived(facePairs), (a, b) => Math.max(own[a]!, own[b]!));
    return merged(mesh, estimates, Uint8Array.from(shared));
  };
}
