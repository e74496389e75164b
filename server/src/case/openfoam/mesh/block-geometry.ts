import { cross, length, minus, type Vector } from "../../../geometry/vectors.ts";
import type { BlockMesh } from "./block-mesh-model.ts";

const byAxis = (compute: (axis: 0 | 1 | 2) => number): Vector => [compute(0), compute(1), compute(2)];

export function mean(points: readonly Vector[]): Vector {
  return byAxis((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/** Normal to a face of four corners, and as long as twice its area. */
export function areaVector([a, b, c, d]: readonly Vector[]): Vector {
  return cross(minus(c!, a!), minus(d!, b!));
}

/** Where these vertices are, before scaling. Nothing if one is unknown or projected. */
export function pointsAt({ vertices }: BlockMesh, corners: readonly number[]): Vector[] | undefined {
  const found = corners.map((corner) => vertices?.[corner]);
  return found.every((vertex) => vertex && !vertex.projected)
    ? found.map((vertex) => vertex!.point)
    : undefined;
}

export interface Box {
  readonly min: Vector;
  readonly max: Vector;
}

export function boxAround(points: readonly Vector[], margin = 0): Box {
  return {
    min: byAxis((axis) => Math.min(...points.map((point) => point[axis])) - margin),
    max: byAxis((axis) => Math.max(...points.map((point) => point[axis])) + margin),
  };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.min.every((low, axis) => low <= b.max[axis]! && b.min[axis]! <= a.max[axis]!);

/** A block in metres, with curved edges allowed for. */
export interface BlockExtent extends Box {
  /** Along each axis, the number of equal cells; only for a block that is an evenly divided box along the axes. */
  readonly cells?: Vector;
}

function evenCells(corners: readonly Vector[], { min, max }: Box, cells: Vector): Vector | undefined {
  const isBox = corners.every((point) =>
    point.every((value, axis) => value === min[axis] || value === max[axis]),
  );
  const steps = [1, 3, 4].map((corner) => minus(corners[corner]!, corners[0]!));
  if (!isBox || new Set(corners.map(String)).size < 8) return undefined;
  return byAxis((axis) => cells[steps.findIndex((step) => step[axis] !== 0)] ?? 1);
}

export function blockExtents(mesh: BlockMesh): BlockExtent[] | undefined {
  const { blocks, edges, scale } = mesh;
  if (!blocks?.length || !edges || !scale || mesh.transformed || mesh.projectedFaces) return undefined;
  if (edges.some(({ shape }) => shape.kind === "projected")) return undefined;
  const scaled = (point: Vector): Vector => byAxis((axis) => point[axis] * scale[axis]);
  const extents = blocks.map(({ corners, cells, gradings }): BlockExtent | undefined => {
    const points = pointsAt(mesh, corners)?.map(scaled);
    if (!points) return undefined;
    const curved = edges.filter(({ from, to }) => corners.includes(from) && corners.includes(to));
    const guides = curved.flatMap(({ shape }) =>
      "points" in shape ? shape.points : "through" in shape ? [shape.through] : [],
    );
    const box = boxAround([...points, ...guides.map(scaled)]);
    if (curved.length > 0) return boxAround([box.min, box.max], length(minus(box.max, box.min)) / 2);
    const isEven = gradings.every((grading) => grading.length === 1 && grading[0]!.expansion === 1);
    return { ...box, cells: isEven ? evenCells(points, box, cells) : undefined };
  });
  return extents.every((extent) => extent !== undefined) ? extents : undefined;
}

/** The cell centre of an evenly divided block that lies nearest to a point. */
export function nearestCentre({ min, max }: Box, cells: Vector, point: Vector): Vector {
  return byAxis((axis) => {
    const width = (max[axis] - min[axis]) / cells[axis];
    const index = Math.min(Math.max(Math.floor((point[axis] - min[axis]) / width), 0), cells[axis] - 1);
    return min[axis] + (index + 0.5) * width;
  });
}
