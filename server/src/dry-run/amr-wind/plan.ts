// What the engine takes: numbers alone, already checked.

export type Triple<T = number> = readonly [x: T, y: T, z: T];

export interface RealBox {
  readonly low: Triple;
  readonly high: Triple;
}

/** Heights at the nodes of a rectilinear grid, y fastest. */
export interface Ground {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly heights: Float64Array;
}

/** Rings are flat lists of x y pairs, closed implicitly. */
export interface Footprint {
  readonly exterior: Float64Array;
  readonly holes: readonly Float64Array[];
}

export interface TerrainRegion {
  readonly kind: "terrain";
  readonly ground: Ground;
  readonly distance: number;
  readonly footprint: Footprint;
  readonly limits: RealBox;
  /** By level, the last repeating; 0 when empty. */
  readonly bufferRatiosLow: readonly number[];
  readonly bufferRatiosHigh: readonly number[];
}

export interface BoxRegion {
  readonly kind: "box";
  readonly origin: Triple;
  readonly edges: Triple<Triple>;
}

export interface CylinderRegion {
  readonly kind: "cylinder";
  readonly start: Triple;
  readonly end: Triple;
  readonly innerRadius: number;
  readonly outerRadius: number;
}

export type Coverage = "none" | "some" | "all";

/** A set of points. */
export interface Solid {
  /** The steps that testing one point takes, where that is more than a few. */
  readonly cost?: number;
  contains(x: number, y: number, z: number): boolean;
  /** `none` and `all` must agree with `contains` at every point of the box. `some` is always safe. */
  coverage(box: RealBox): Coverage;
}

export interface FunctionRegion {
  readonly kind: "udf";
  readonly solid: Solid;
  /** Grids that miss it are skipped; it does not clip cells. */
  readonly limits: RealBox;
}

export interface StaticRegion {
  readonly kind: "static";
  readonly boxesByLevel: readonly (readonly RealBox[])[];
}

export type ShapeRegion = BoxRegion | CylinderRegion | FunctionRegion | StaticRegion;

export type Region = TerrainRegion | ShapeRegion;

export type Operator = "or" | "and" | "and_not" | "or_not";

/** One label. It tags the levels from `minLevel` to `maxLevel`. */
export interface Tagger {
  readonly operator: Operator;
  readonly minLevel: number;
  readonly maxLevel: number;
  readonly regions: readonly Region[];
}

export interface LevelSettings {
  readonly blockingFactor: Triple;
  readonly maxGridSize: Triple;
  readonly errorBuffer: Triple;
  /** To the next finer level. */
  readonly ratio: Triple;
}

export interface MeshPlan {
  readonly domain: RealBox;
  readonly baseCells: Triple;
  readonly periodic: Triple<boolean>;
  /** One for each level from 0 to `amr.max_level`. */
  readonly levels: readonly LevelSettings[];
  readonly gridEfficiency: number;
  readonly nestingWidth: number;
  readonly settlingPasses: number;
  readonly ranks: number;
  /** The directions in which grids may be cut further to give every rank one. */
  readonly splitForRanks: Triple<boolean>;
  readonly taggers: readonly Tagger[];
}

export type Direction = 0 | 1 | 2;

export const directions = [0, 1, 2] as const;

export function triple<T>(make: (direction: Direction) => T): Triple<T> {
  return [make(0), make(1), make(2)];
}
