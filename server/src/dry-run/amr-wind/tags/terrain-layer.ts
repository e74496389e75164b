import type { Box } from "../box.ts";
import { heightBetween, placeAmong, type NodePlace } from "../ground.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { TerrainRegion } from "../plan.ts";
import { scanRows } from "./scan-lines.ts";

/** A page holds 32 by 32 columns. */
export const pageShift = 5;
export const pageSize = 1 << pageShift;

/** The cells that the layer has in each column of a page. */
export interface Page {
  /** The lowest cell and the one above the highest, in turn, row by row. */
  readonly ends: Uint16Array | Int32Array;
  /** No column has a cell outside. */
  readonly bounds: Box;
  /** Every column has all the cells of this range. */
  readonly solidFrom: number;
  readonly solidTo: number;
}

export type Layer = (pageI: number, pageJ: number) => Page | undefined;

/** Some 130 MB. Beyond it, a layer starts afresh and works its columns out again. */
const maxPages = 30_000;

function cached<T>(store: Map<number, T>, key: number, make: () => T): T {
  if (!store.has(key)) store.set(key, make());
  return store.get(key) as T;
}

/** The cells within a distance of the ground, worked out once for each column, when first needed. */
export class TerrainLayers {
  readonly #layers = new Map<string, Map<number, Page | undefined>>();
  readonly #rows = new Map<number, number[][]>();
  readonly #places = [new Map<number, NodePlace[]>(), new Map<number, NodePlace[]>()] as const;

  constructor(
    private readonly region: TerrainRegion,
    private readonly lattice: Lattice,
    /** Cells outside are left out. */
    private readonly bounds: Box,
    private readonly meter: Meter,
  ) {}

  /** The pages, by their place, of the layer whose centres lie from `below` under the ground to `above` over it. */
  layer(below: number, above: number): Layer {
    const name = `${below} ${above}`;
    const pages = this.#layers.get(name) ?? new Map<number, Page | undefined>();
    this.#layers.set(name, pages);
    const across = (this.lattice.cells[0] >> pageShift) + 1;
    return (pageI, pageJ) => {
      if (pages.size > maxPages) pages.clear();
      return cached(pages, pageJ * across + pageI, () => this.#makePage(pageI, pageJ, below, above));
    };
  }

  #placesOf(direction: 0 | 1, page: number): NodePlace[] {
    const nodes = direction === 0 ? this.region.ground.xs : this.region.ground.ys;
    return cached(this.#places[direction], page, () =>
      Array.from({ length: pageSize }, (_, at) =>
        placeAmong(nodes, this.lattice.centre(direction, page * pageSize + at)),
      ),
    );
  }

  #makePage(pageI: number, pageJ: number, below: number, above: number): Page | undefined {
    const { region, lattice, bounds, meter } = this;
    const i0 = pageI * pageSize;
    const j0 = pageJ * pageSize;
    const rows = cached(this.#rows, pageJ, () => scanRows(region.footprint, lattice, j0, pageSize, meter));
    const xs = this.#placesOf(0, pageI);
    const ys = this.#placesOf(1, pageJ);
    const ends = new (lattice.cells[2] < 2 ** 16 ? Uint16Array : Int32Array)(2 * pageSize * pageSize);
    const column = new ColumnOfCentres(lattice, bounds);
    meter.spend(8 * pageSize * pageSize);
    for (let j = Math.max(j0, bounds[1]); j < j0 + pageSize && j <= bounds[4]; j++) {
      const runs = rows[j - j0]!;
      for (let run = 0; run < runs.length; run += 2) {
        const start = Math.max(runs[run]!, i0, bounds[0]) - i0;
        const end = Math.min(runs[run + 1]!, i0 + pageSize, bounds[3] + 1) - i0;
        const row = 2 * (j - j0) * pageSize;
        for (let i = start; i < end; i++) {
          column.storeEnds(
            ends,
            row + 2 * i,
            heightBetween(region.ground, xs[i]!, ys[j - j0]!),
            below,
            above,
          );
        }
      }
    }
    return summarised(ends, i0, j0);
  }
}

/** Finds cells by their height over the ground: a division for the guess, then the solver's own comparison. */
class ColumnOfCentres {
  readonly #floor: number;
  readonly #spacing: number;
  readonly #start: number;
  readonly #end: number;

  constructor(lattice: Lattice, bounds: Box) {
    [this.#floor, this.#spacing] = [lattice.extent.low[2], lattice.spacing[2]];
    [this.#start, this.#end] = [bounds[2], bounds[5] + 1];
  }

  /** Stores the first cell of the layer over some ground, and the one above its last. */
  storeEnds(ends: Page["ends"], at: number, ground: number, below: number, above: number): void {
    let past = this.#firstFrom(ground, above);
    while (past < this.#end && this.#centre(past) - ground === above) past++;
    ends[at] = this.#firstFrom(ground, -below);
    ends[at + 1] = past;
  }

  /** The first cell whose centre is at least so far over the ground. */
  #firstFrom(ground: number, clearance: number): number {
    const guess = Math.ceil((ground + clearance - this.#floor) / this.#spacing - 0.5);
    let k = Math.min(Math.max(guess, this.#start), this.#end) | 0;
    while (k > this.#start && this.#centre(k - 1) - ground >= clearance) k--;
    while (k < this.#end && this.#centre(k) - ground < clearance) k++;
    return k;
  }

  #centre(k: number): number {
    return this.#floor + (k + 0.5) * this.#spacing;
  }
}

function summarised(ends: Page["ends"], i: number, j: number): Page | undefined {
  let lowest = 2 ** 29;
  let highest = -1;
  let solidFrom = 0;
  let solidTo = 2 ** 29;
  for (let at = 0; at < ends.length; at += 2) {
    const first = ends[at]!;
    const last = ends[at + 1]! - 1;
    if (first > solidFrom) solidFrom = first;
    if (last < solidTo) solidTo = last;
    if (first > last) continue;
    if (first < lowest) lowest = first;
    if (last > highest) highest = last;
  }
  return highest < 0
    ? undefined
    : { ends, bounds: [i, j, lowest, i + pageSize - 1, j + pageSize - 1, highest], solidFrom, solidTo };
}
