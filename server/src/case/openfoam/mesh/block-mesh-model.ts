import type { Origin } from "../../source-file.ts";
import type { Dictionary } from "../dictionary.ts";
import type { Vector } from "../read-value.ts";

export interface Vertex {
  /** As written: before scaling and projection. */
  readonly point: Vector;
  /** blockMesh moves it onto a surface, so `point` is only a starting guess. */
  readonly projected: boolean;
  readonly origin: Origin;
}

/** One stretch of a block edge. The fractions of an edge's sections add up to 1. */
export interface GradingSection {
  readonly lengthFraction: number;
  readonly cellFraction: number;
  /** Width of the last cell over that of the first; always positive. */
  readonly expansion: number;
}

export type Grading = readonly GradingSection[];

export interface Block {
  /** Eight indices into the vertices. */
  readonly corners: readonly number[];
  readonly cornersOrigin: Origin;
  /** A ninth vertex, which blockMesh passes over. */
  readonly surplusCorner?: Origin;
  readonly zone?: { readonly name: string; readonly origin: Origin };
  readonly cells: Vector;
  readonly cellOrigins: readonly Origin[];
  /** One for each of `hexEdges`. */
  readonly gradings: readonly Grading[];
  readonly gradingOrigin: Origin;
}

export type EdgeShape =
  | { readonly kind: "line" | "projected" }
  | { readonly kind: "arc"; readonly through: Vector }
  | { readonly kind: "arcAbout"; readonly centre: Vector; readonly radiusFactor: number }
  | { readonly kind: "arcByAngle"; readonly degrees: number; readonly axis: Vector }
  | { readonly kind: "polyLine" | "spline" | "BSpline" | "bezier"; readonly points: readonly Vector[] };

export interface CurvedEdge {
  readonly from: number;
  readonly to: number;
  readonly shape: EdgeShape;
  /** Of the edge's type word. */
  readonly origin: Origin;
}

export interface PatchFace {
  /** Indices into the vertices; the `(block side)` form is translated. */
  readonly corners: readonly number[];
  readonly origin: Origin;
}

export interface BlockPatch {
  readonly name: string;
  readonly origin: Origin;
  readonly type: string | undefined;
  readonly typeOrigin: Origin;
  readonly faces: readonly PatchFace[] | undefined;
  /** Absent in the old `patches` form. */
  readonly dictionary?: Dictionary;
}

/** A fault in the lists, at which blockMesh aborts. */
export interface BlockMeshProblem {
  readonly kind: "layout" | "index" | "divisions" | "grading" | "zeroRatio";
  readonly at: Origin;
  readonly message: string;
}

/** A part is absent where we cannot know all of it, or where it has a problem. Indices are in range. */
export interface BlockMesh {
  readonly dictionary: Dictionary;
  /** Metres for each unit of the vertices, along each axis. */
  readonly scale: Vector | undefined;
  /** ESI's `transform` moves or turns the mesh as a whole. */
  readonly transformed: boolean;
  readonly vertices: readonly Vertex[] | undefined;
  readonly blocks: readonly Block[] | undefined;
  readonly edges: readonly CurvedEdge[] | undefined;
  /** Some block faces are projected onto surfaces. */
  readonly projectedFaces: boolean;
  /** Those that we could read. */
  readonly patches: readonly BlockPatch[];
  readonly allPatchesRead: boolean;
  /** Takes the outer faces that no patch lists. */
  readonly defaultPatch: { readonly name: string; readonly type: string; readonly origin: Origin };
  readonly mergedPatches: readonly (readonly { readonly name: string; readonly origin: Origin }[])[];
  readonly problems: readonly BlockMeshProblem[];
}

/** Corners of a block's sides, facing outward: x-min, x-max, y-min, y-max, z-min, z-max. */
export const hexSides: readonly (readonly number[])[] = [
  [0, 4, 7, 3],
  [1, 2, 6, 5],
  [0, 1, 5, 4],
  [3, 7, 6, 2],
  [0, 3, 2, 1],
  [4, 5, 6, 7],
];

/** Corners of a block's edges in the order of `edgeGrading`: four along x, then y, then z. */
export const hexEdges: readonly (readonly [number, number])[] = [
  [0, 1],
  [3, 2],
  [7, 6],
  [4, 5],
  [0, 3],
  [1, 2],
  [5, 6],
  [4, 7],
  [0, 4],
  [1, 5],
  [2, 6],
  [3, 7],
];
