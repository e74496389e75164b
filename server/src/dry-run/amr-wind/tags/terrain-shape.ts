import { extentOf } from "../../../geometry/ring.ts";
import { bitsBetween } from "../bits.ts";
import { cellsIn, intersection, isEmpty, lengthOf, overlap, volumeOf, withRange, type Box } from "../box.ts";
import { equalPieces } from "../grids/split.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { RealBox, TerrainRegion } from "../plan.ts";
import { brickSize, fillPart, type Columns, type Shape } from "./shape.ts";
import { pageShift, pageSize, TerrainLayers, type Layer, type Page } from "./terrain-layer.ts";

/** The z entry of AMReX's default tile size on a CPU. */
const tileHeight = 8;

/** Unbounded in z. */
export function boundsOfRing(ring: Float64Array): RealBox {
  const xs = extentOf(ring, 0);
  const ys = extentOf(ring, 1);
  return { low: [xs[0], ys[0], -Infinity], high: [xs[1], ys[1], Infinity] };
}

function boundsOf({ limits, footprint: { exterior } }: TerrainRegion, lattice: Lattice): Box {
  const inside = lattice.centresInside(limits);
  return exterior.length === 0 ? inside : intersection(inside, lattice.indexRange(boundsOfRing(exterior)));
}

/** A piece of a brick that lies in one page and one tile, and may hold tags. */
interface Part {
  readonly page: Page;
  readonly box: Box;
}

function addParts(parts: Part[], slab: Box, layer: Layer): Part[] {
  for (let j = slab[1] & -pageSize; j <= slab[4]; j += pageSize) {
    for (let i = slab[0] & -pageSize; i <= slab[3]; i += pageSize) {
      const page = layer(i >> pageShift, j >> pageShift);
      if (page && overlap(slab, page.bounds)) parts.push({ page, box: intersection(slab, page.bounds) });
    }
  }
  return parts;
}

const isSolid = ({ page, box }: Part): boolean => page.solidFrom <= box[2] && box[5] <= page.solidTo;

function paintPart({ page: { ends }, box: part }: Part, brick: Box, columns: Columns): void {
  const floor = brick[2];
  const inPart = bitsBetween(part[2] - floor, part[5] - floor);
  const width = lengthOf(part, 0);
  for (let j = part[1]; j <= part[4]; j++) {
    let from = 2 * ((j % pageSize) * pageSize + (part[0] % pageSize));
    let to = (j - brick[1]) * brickSize + part[0] - brick[0];
    for (const end = to + width; to < end; to++, from += 2) {
      columns[to]! |= bitsBetween(ends[from]! - floor, ends[from + 1]! - 1 - floor) & inPart;
    }
  }
}

/** `vertical_distance` as the solver rounds it: up to whole cells, and to at least one. */
export function roundedDistance(distance: number, cellHeight: number): number {
  return distance > 0 ? Math.ceil(distance / cellHeight) * cellHeight : cellHeight;
}

export function terrainShape(region: TerrainRegion, lattice: Lattice, meter: Meter): Shape {
  const bounds = boundsOf(region, lattice);
  const dz = lattice.spacing[2];
  const atLevel = (ratios: readonly number[]): number => ratios[lattice.level] ?? ratios.at(-1) ?? 0;
  const ratioLow = atLevel(region.bufferRatiosLow);
  const ratioHigh = atLevel(region.bufferRatiosHigh);
  const layers = new TerrainLayers(region, lattice, bounds, meter);
  const layersByTileCells: Layer[] = [];
  const layerFor = (tileCells: number): Layer =>
    (layersByTileCells[tileCells] ??= layers.layer(
      Math.max(ratioLow * (tileCells * dz), dz / 2),
      Math.max(roundedDistance(region.distance, dz), ratioHigh * (tileCells * dz)),
    ));

  const isTiled = ratioLow > 0 || ratioHigh > 0;

  function partsOf(brick: Box, grid: Box): Part[] {
    const parts: Part[] = [];
    const inside = intersection(brick, bounds);
    const height = lengthOf(grid, 2);
    if (!isTiled) return addParts(parts, inside, layerFor(0));
    const starts = equalPieces(grid[2], height, Math.max(Math.floor(height / tileHeight), 1));
    for (let tile = 1; tile < starts.length; tile++) {
      const slab = intersection(inside, withRange(inside, 2, starts[tile - 1]!, starts[tile]! - 1));
      if (!isEmpty(slab)) addParts(parts, slab, layerFor(starts[tile]! - starts[tile - 1]!));
    }
    return parts;
  }

  return {
    bounds,
    paint(brick, grid, columns) {
      const parts = partsOf(brick, grid);
      if (parts.length === 0) return "none";
      if (parts.every(isSolid) && cellsIn(parts.map(({ box }) => box)) === volumeOf(brick)) return "all";
      columns.fill(0);
      parts.forEach((part) =>
        isSolid(part) ? fillPart(columns, brick, part.box) : paintPart(part, brick, columns),
      );
      return "some";
    },
  };
}
