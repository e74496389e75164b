import {
  evenly,
  grown,
  intersection,
  lengthOf,
  lowOf,
  highOf,
  volumeOf,
  withRange,
  type Box,
} from "../box.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { Direction } from "../plan.ts";
import { brickSize, fillPart, type Columns, type Shape } from "./shape.ts";
import type { BoundedSolid } from "./solids.ts";

/** Below this, testing the cells costs less than halving again. */
const fewCells = 64;
/** Judging a box costs about as much as testing so many points. */
const pointsPerCoverage = 10;

function longestDirection(box: Box): Direction {
  const longer = lengthOf(box, 1) > lengthOf(box, 0) ? 1 : 0;
  return lengthOf(box, 2) > lengthOf(box, longer) ? 2 : longer;
}

/** Halves a brick until its parts lie inside or outside, so that only cells near the surface are tested. */
export function solidShape(solid: BoundedSolid, lattice: Lattice, meter: Meter, visits?: Box): Shape {
  const { cost = 4 } = solid;
  const bounds = solid.bounds ? grown(lattice.indexRange(solid.bounds), evenly(1)) : lattice.domain;

  function testCells(part: Box, brick: Box, columns: Columns): void {
    meter.spend(cost * volumeOf(part));
    for (let j = part[1]; j <= part[4]; j++) {
      const y = lattice.centre(1, j);
      for (let i = part[0]; i <= part[3]; i++) {
        const x = lattice.centre(0, i);
        let word = 0;
        for (let k = part[2]; k <= part[5]; k++) {
          if (solid.contains(x, y, lattice.centre(2, k))) word |= 1 << (k - brick[2]);
        }
        columns[(j - brick[1]) * brickSize + i - brick[0]]! |= word;
      }
    }
  }

  function paintPart(part: Box, brick: Box, columns: Columns): void {
    meter.spend(cost * pointsPerCoverage);
    const coverage = solid.coverage(lattice.centresOf(part));
    if (coverage === "none") return;
    if (coverage === "all") return fillPart(columns, brick, part);
    if (volumeOf(part) <= fewCells) return testCells(part, brick, columns);
    const direction = longestDirection(part);
    const low = lowOf(part, direction);
    const high = highOf(part, direction);
    const middle = (low + high) >> 1;
    paintPart(withRange(part, direction, low, middle), brick, columns);
    paintPart(withRange(part, direction, middle + 1, high), brick, columns);
  }

  return {
    bounds,
    visits,
    paint(brick, _grid, columns) {
      const coverage = solid.coverage(lattice.centresOf(brick));
      if (coverage === "some") paintPart(intersection(brick, bounds), brick, columns.fill(0));
      return coverage;
    },
  };
}
