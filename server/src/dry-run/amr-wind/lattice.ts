import { firstWhere } from "../../geometry/first-where.ts";
import { boxFrom, type Box } from "./box.ts";
import { triple, type Direction, type MeshPlan, type RealBox, type Triple } from "./plan.ts";

/** Where the cells of one level lie. The arithmetic is the solver's, operation for operation. */
export class Lattice {
  readonly cells: Triple;
  readonly spacing: Triple;
  readonly extent: RealBox;
  readonly domain: Box;

  constructor(
    plan: Pick<MeshPlan, "domain" | "baseCells" | "levels">,
    readonly level: number,
  ) {
    const coarser = plan.levels.slice(0, level);
    this.extent = plan.domain;
    this.cells = triple((d) => coarser.reduce((count, { ratio }) => count * ratio[d], plan.baseCells[d]));
    this.spacing = triple((d) => (plan.domain.high[d] - plan.domain.low[d]) / this.cells[d]);
    this.domain = boxFrom(
      () => 0,
      (d) => this.cells[d] - 1,
    );
  }

  centre(direction: Direction, index: number): number {
    return this.extent.low[direction] + (index + 0.5) * this.spacing[direction];
  }

  /** The low face of a cell. */
  face(direction: Direction, index: number): number {
    return this.extent.low[direction] + index * this.spacing[direction];
  }

  /** A position in cells from the domain's low face, kept near enough to the domain to serve as an index. */
  inCells(direction: Direction, position: number): number {
    const cells = (position - this.extent.low[direction]) / this.spacing[direction];
    return Math.min(Math.max(cells, -2), this.cells[direction] + 2);
  }

  /** The cell that holds a position in the domain. A face belongs to the cell above it, if there is one. */
  cellAt(direction: Direction, position: number): number {
    return Math.min(Math.floor(this.inCells(direction, position)), this.cells[direction] - 1);
  }

  centresOf(box: Box): RealBox {
    return {
      low: [this.centre(0, box[0]), this.centre(1, box[1]), this.centre(2, box[2])],
      high: [this.centre(0, box[3]), this.centre(1, box[4]), this.centre(2, box[5])],
    };
  }

  /** The solver's index range for a box in metres, which has one cell too many on each high side. */
  indexRange({ low, high }: RealBox): Box {
    return boxFrom(
      (d) => Math.floor(this.inCells(d, Math.max(low[d], this.extent.low[d]))),
      (d) => Math.ceil(this.inCells(d, Math.min(high[d], this.extent.high[d]))),
    );
  }

  /** The cells whose centres lie strictly inside a box. */
  centresInside({ low, high }: RealBox): Box {
    return boxFrom(
      (d) => firstWhere(0, this.cells[d], (index) => this.centre(d, index) > low[d]),
      (d) => firstWhere(0, this.cells[d], (index) => !(this.centre(d, index) < high[d])) - 1,
    );
  }
}
