import { extentOf } from "../../../geometry/ring.ts";
import { bitsBetween } from "../bits.ts";
import { intersection, isEmpty, lengthOf, volumeOf, withRange, type Box } from "../box.ts";
import { equalPieces } from "../grids/split.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { RealBox, TerrainRegion } from "../plan.ts";
import { brickSize, fillPart, type Columns, type Shape } from "./shape.ts";
import { pageShift, pageSize, TerrainLayers, type Page } from "./terrain-layer.ts";

/** The z entry of AMReX's default tile size on a CPU. */
const tileHeight = 8;

/** Unbounded in z. */
export function boundsOfRing(ring: Float64Array): RealBox {
  const [xs, ys] = [extentOf(ring, 0), extentOf(ring, 1)];
  return { low: [xs[0], ys[0], -Infinity], high: [xs[1], ys[1], Infinity] };
}

function boundsOf({ limits, footprint: { exterior } }: TerrainRegion, lattice: Lattice): Box {
  const inside = lattice.centresInside(limits);
  return exterior.length === 0 ? inside : intersection(inside, lattice.indexRange(boundsOfRing(exterior)));
}

/** Sets the layer's cells in a part of a brick that lies in one page. */
function paintPage({ ends }: Page, part: Box, brick: Box, columns: Columns): void {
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
  const [ratioLow, ratioHigh] = [atLevel(region.bufferRatiosLow), atLevel(region.bufferRatiosHigh)];
  const layers = new TerrainLayers(region, lattice, bounds, meter);
  const layersByTileCells: ReturnType<TerrainLayers["layer"]>[] = [];
  const layerFor = (tileCells: number): ReturnType<TerrainLayers["layer"]> =>
    (layersByTileCells[tileCells] ??= layers.layer(
      Math.max(ratioLow * (tileCells * dz), dz / 2),
      Math.max(roundedDistance(region.distance, dz), ratioHigh * (tileCells * dz)),
    ));

  /** The pages of a brick that hold tags, each with the part of the brick that it decides. */
  function partsOf(brick: Box, grid: Box): [Page, Box][] {
    const height = lengthOf(grid, 2);
    const isTiled = ratioLow > 0 || ratioHigh > 0;
    const tiles = equalPieces(grid[2], height, isTiled ? Math.max(Math.floor(height / tileHeight), 1) : 1);
    const parts: [Page, Box][] = [];
    for (const [bottom, top] of tiles) {
      const slab = intersection(intersection(brick, bounds), withRange(brick, 2, bottom, top));
      if (isEmpty(slab)) continue;
      const pageAt = layerFor(isTiled ? top - bottom + 1 : 0);
      for (let pageJ = slab[1] >> pageShift; pageJ <= slab[4] >> pageShift; pageJ++) {
        for (let pageI = slab[0] >> pageShift; pageI <= slab[3] >> pageShift; pageI++) {
          const page = pageAt(pageI, pageJ);
          if (!page) continue;
          const [i, j] = [pageI * pageSize, pageJ * pageSize];
          const part = intersection(slab, [
            i,
            j,
            page.lowest,
            i + pageSize - 1,
            j + pageSize - 1,
            page.highest,
          ]);
          if (!isEmpty(part)) parts.push([page, part]);
        }
      }
    }
    return parts;
  }

  const isSolid = (page: Page, part: Box): boolean => page.solidFrom <= part[2] && part[5] <= page.solidTo;

  return {
    bounds,
    paint(brick, grid, columns) {
      const parts = partsOf(brick, grid);
      if (parts.length === 0) return "none";
      const solid = parts.reduce((sum, [page, part]) => sum + (isSolid(page, part) ? volumeOf(part) : 0), 0);
      if (solid === volumeOf(brick)) return "all";
      columns.fill(0);
      for (const [page, part] of parts) {
        if (isSolid(page, part)) fillPart(columns, brick, part);
        else paintPage(page, part, brick, columns);
      }
      return "some";
    },
  };
}
