import { InputError } from "../../../case/input-error.ts";
import type { Block, CurvedEdge } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import {
  faceKey,
  isCollapsed,
  sidesByFace,
  type BlockSide,
} from "../../../case/openfoam/mesh/block-topology.ts";
import { firstWildPoint, limits } from "../limits.ts";
import type { MeshPatch, PolyMesh } from "../mesh/base-mesh.ts";
import { FaceCollector } from "../mesh/face-collector.ts";
import { length, minus, vectorAt, type Vector } from "../../../geometry/vectors.ts";
import { BlockGrid, numberAt, type SideGrid } from "./block-grid.ts";
import { curvesByEnds, writeBlockPoints } from "./block-points.ts";

export interface BlockLayout {
  readonly scale: Vector;
  readonly vertices: readonly Vector[];
  readonly blocks: readonly Block[];
  readonly edges: readonly CurvedEdge[];
  /** Between them they hold every outer side of the blocks. */
  readonly patches: readonly (Omit<MeshPatch, "start" | "count"> & {
    readonly sides: readonly BlockSide[];
  })[];
}

/** Sets of points that are one. The lowest number stands for each. */
class Merger {
  readonly #towards: Int32Array;

  constructor(count: number) {
    this.#towards = new Int32Array(count);
    for (let point = 0; point < count; point++) this.#towards[point] = point;
  }

  merge(a: number, b: number): void {
    const [first, second] = [this.#find(a), this.#find(b)];
    this.#towards[Math.max(first, second)] = Math.min(first, second);
  }

  /** Drops the repeated points, moving the others down. Gives each point's new number. */
  compact(points: Float64Array, scale: Vector): { numbers: Int32Array; points: Float64Array } {
    const numbers = this.#towards;
    let count = 0;
    for (let point = 0; point < numbers.length; point++) {
      if (numbers[point] !== point) {
        numbers[point] = numbers[numbers[point]!]!;
        continue;
      }
      for (let axis = 0; axis < 3; axis++)
        points[3 * count + axis] = points[3 * point + axis]! * scale[axis]!;
      numbers[point] = count++;
    }
    return { numbers, points: points.subarray(0, 3 * count) };
  }

  #find(point: number): number {
    const towards = this.#towards;
    while (towards[point] !== point) point = towards[point] = towards[towards[point]!]!;
    return point;
  }
}

function forEachPlace(
  [columns, rows]: readonly [number, number],
  extra: number,
  visit: (u: number, v: number) => void,
): void {
  for (let v = 0; v < rows + extra; v++) for (let u = 0; u < columns + extra; u++) visit(u, v);
}

/** Where an edge of a side has no length, merges the neighbouring points of the side that coincide. */
function mergeCollapsed({ size, points: grid }: SideGrid, points: Float64Array, merger: Merger): void {
  const distance = (a: number, b: number): number =>
    length(minus(vectorAt(points, 3 * a), vectorAt(points, 3 * b)));
  const corners = [
    numberAt(grid, 0, 0),
    numberAt(grid, size[0], 0),
    numberAt(grid, ...size),
    numberAt(grid, 0, size[1]),
  ];
  const edges = corners.map((corner, at) => distance(corner, corners[(at + 1) % 4]!));
  const tolerance = 1e-11 * Math.max(...edges);
  if (edges.every((edge) => edge > tolerance)) return;
  forEachPlace(size, 1, (u, v) => {
    const point = numberAt(grid, u, v);
    for (const earlier of [u > 0 && point - grid.strides[0], v > 0 && point - grid.strides[1]]) {
      if (earlier !== false && distance(point, earlier) <= tolerance) merger.merge(point, earlier);
    }
  });
}

/** The two sides of each face between blocks, laid out alike. */
function joints(blocks: readonly Block[], gridOf: (block: Block) => BlockGrid): [SideGrid, SideGrid][] {
  return [...sidesByFace(blocks).values()].flatMap(([first, second, third]): [SideGrid, SideGrid][] => {
    if (!first || !second || isCollapsed(first.corners)) return [];
    const face = `(${faceKey(first.corners)})`;
    if (third)
      throw new InputError(`More than two blocks share the face ${face}.`, third.block.cornersOrigin);
    const ours = gridOf(first.block).side(first.side);
    const theirs = gridOf(second.block)
      .turnsOf(second.side)
      .find(
        ({ corners, size }) =>
          corners.every((corner, at) => second.block.corners[corner] === first.corners[at]) &&
          size.every((cells, at) => cells === ours.size[at]),
      );
    if (theirs) return [[ours, theirs]];
    throw new InputError(
      `The two blocks at the face ${face} do not divide it alike, so blockMesh stops.`,
      second.block.cellOrigins[0] ?? second.block.cornersOrigin,
    );
  });
}

/** Adds the face that spans the strides `u` and `v` from a corner. */
type AddQuad = (corner: number, u: number, v: number, owner: number, neighbour?: number) => void;

function quadAdder(numbers: Int32Array, faces: FaceCollector): AddQuad {
  const quad = new Int32Array(4);
  return (corner, u, v, owner, neighbour) => {
    quad[0] = numbers[corner]!;
    quad[1] = numbers[corner + u]!;
    quad[2] = numbers[corner + u + v]!;
    quad[3] = numbers[corner + v]!;
    faces.add(quad, owner, neighbour);
  };
}

function addInnerFaces(grid: BlockGrid, add: AddQuad): void {
  const [nx, ny, nz] = grid.block.cells;
  const [dx, dy, dz] = grid.pointStrides as [number, number, number];
  for (let k = 0, cell = grid.firstCell; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let i = 0, point = grid.firstPoint + j * dy + k * dz; i < nx; i++, cell++, point++) {
        if (i + 1 < nx) add(point + dx, dy, dz, cell, cell + 1);
        if (j + 1 < ny) add(point + dy, dz, dx, cell, cell + nx);
        if (k + 1 < nz) add(point + dz, dx, dy, cell, cell + nx * ny);
      }
    }
  }
}

/** The mesh that blockMesh makes, with its cells and points in the same order. Cyclic faces are not yet paired. */
export function meshBlocks(
  { scale, vertices, blocks, edges, patches }: BlockLayout,
  tick: () => void,
): PolyMesh {
  const grids = new Map<Block, BlockGrid>();
  let [pointCount, cellCount] = [0, 0];
  for (const block of blocks) {
    const grid = new BlockGrid(block, pointCount, cellCount);
    grids.set(block, grid);
    pointCount += grid.pointCount;
    cellCount += grid.cellCount;
  }
  const gridOf = (block: Block): BlockGrid => grids.get(block)!;
  const shared = joints(blocks, gridOf);

  const curves = curvesByEnds(edges);
  const allPoints = new Float64Array(3 * pointCount);
  const merger = new Merger(pointCount);
  for (const [block, grid] of grids) {
    const own = allPoints.subarray(3 * grid.firstPoint, 3 * (grid.firstPoint + grid.pointCount));
    writeBlockPoints(block, vertices, curves, own);
    if (firstWildPoint(own) !== undefined) {
      const causes = "an arc through three points in a line, or an extreme grading or coordinate";
      throw new InputError(
        `This block has points that are not finite or lie beyond ${limits.coordinate}. Look for ${causes}.`,
        block.cornersOrigin,
      );
    }
    for (let side = 0; side < 6; side++) mergeCollapsed(grid.side(side), allPoints, merger);
    tick();
  }
  for (const [ours, theirs] of shared) {
    forEachPlace(ours.size, 1, (u, v) =>
      merger.merge(numberAt(ours.points, u, v), numberAt(theirs.points, u, v)),
    );
  }
  const { numbers, points } = merger.compact(allPoints, scale);
  if (firstWildPoint(points) !== undefined)
    throw new InputError(
      `Once scaled, the mesh reaches beyond ${limits.coordinate} m. Check the scale.`,
      blocks[0]!.cornersOrigin,
    );

  const faces = new FaceCollector(3 * pointCount, 12 * pointCount);
  const add = quadAdder(numbers, faces);
  const addSide = ({ size, points: grid, cells }: SideGrid, beyond?: SideGrid): void =>
    forEachPlace(size, 0, (u, v) =>
      add(
        numberAt(grid, u, v),
        grid.strides[0],
        grid.strides[1],
        numberAt(cells, u, v),
        beyond && numberAt(beyond.cells, u, v),
      ),
    );
  for (const grid of grids.values()) addInnerFaces(grid, add);
  for (const [ours, theirs] of shared) addSide(ours, theirs);
  for (const patch of patches) {
    for (const { block, side } of patch.sides) addSide(gridOf(block).side(side));
    faces.closePatch(patch);
  }
  return faces.finish(points, cellCount);
}
