import { hexSides, type Block } from "../../../case/openfoam/mesh/block-mesh-model.ts";

/** Which end of each direction a corner is at. */
const cornerEnds = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 1, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 0, 1],
  [1, 1, 1],
  [0, 1, 1],
] as const;

/** Numbers on a grid: that at (u, v) is `first + u * strides[0] + v * strides[1]`. */
export interface Numbering {
  readonly first: number;
  readonly strides: readonly [number, number];
}

export const numberAt = ({ first, strides }: Numbering, u: number, v: number): number =>
  first + u * strides[0] + v * strides[1];

/** A block's side as a grid, with u running from its first corner to the second, and v to the last. */
export interface SideGrid {
  /** Places among the block's corners. */
  readonly corners: readonly number[];
  readonly size: readonly [number, number];
  readonly points: Numbering;
  readonly cells: Numbering;
}

/** A block with the numbers of its points, before those that blocks share are merged, and of its cells. */
export class BlockGrid {
  readonly pointStrides: readonly number[];
  readonly cellStrides: readonly number[];
  readonly pointCount: number;
  readonly cellCount: number;

  constructor(
    readonly block: Block,
    readonly firstPoint: number,
    readonly firstCell: number,
  ) {
    const [nx, ny, nz] = block.cells;
    this.pointStrides = [1, nx + 1, (nx + 1) * (ny + 1)];
    this.cellStrides = [1, nx, nx * ny];
    this.pointCount = (nx + 1) * (ny + 1) * (nz + 1);
    this.cellCount = nx * ny * nz;
  }

  /** Facing outward. */
  side(side: number): SideGrid {
    return this.#grid(hexSides[side]!);
  }

  /** The side in each of the eight ways that its corners can be run through. */
  turnsOf(side: number): SideGrid[] {
    return [hexSides[side]!, hexSides[side]!.toReversed()].flatMap((loop) =>
      loop.map((_, start) => this.#grid([...loop.slice(start), ...loop.slice(0, start)])),
    );
  }

  #grid(corners: readonly number[]): SideGrid {
    const { cells } = this.block;
    const origin = cornerEnds[corners[0]!]!;
    const directionTo = (corner: number): number =>
      origin.findIndex((end, axis) => end !== cornerEnds[corner]![axis]);
    const [u, v] = [directionTo(corners[1]!), directionTo(corners[3]!)];
    const numbering = (first: number, strides: readonly number[], inset: number): Numbering => ({
      first: origin.reduce<number>(
        (sum, end, axis) => sum + end * (cells[axis]! - inset) * strides[axis]!,
        first,
      ),
      strides: [strides[u]! * (1 - 2 * origin[u]!), strides[v]! * (1 - 2 * origin[v]!)],
    });
    return {
      corners,
      size: [cells[u]!, cells[v]!],
      points: numbering(this.firstPoint, this.pointStrides, 0),
      cells: numbering(this.firstCell, this.cellStrides, 1),
    };
  }
}
