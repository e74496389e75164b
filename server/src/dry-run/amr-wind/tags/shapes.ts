import { isEmpty, overlap, type Box } from "../box.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { Region, Tagger } from "../plan.ts";
import { indexBoxShape, type Shape } from "./shape.ts";
import { solidShape } from "./solid-shape.ts";
import { boxSolid, cylinderSolid } from "./solids.ts";
import { terrainShape } from "./terrain-shape.ts";

export const actsOn = ({ minLevel, maxLevel }: Tagger, level: number): boolean =>
  minLevel <= level && level <= maxLevel;

export function staticBoxesOf(region: Region, lattice: Lattice): Box[] {
  const boxes = region.kind === "static" ? (region.boxesByLevel[lattice.level] ?? []) : [];
  return boxes.map((box) => lattice.indexRange(box)).filter((box) => !isEmpty(box));
}

export function shapesOf(region: Region, lattice: Lattice, meter: Meter): Shape[] {
  switch (region.kind) {
    case "terrain":
      return [terrainShape(region, lattice, meter)];
    case "box":
      return [solidShape(boxSolid(region), lattice, meter)];
    case "cylinder":
      return [solidShape(cylinderSolid(region), lattice, meter)];
    case "udf":
      return [solidShape(region.solid, lattice, meter, lattice.indexRange(region.limits))];
    case "static":
      return staticBoxesOf(region, lattice).map(indexBoxShape);
  }
}

/** Whether a shape has a say in a grid at all. */
export const visitsGrid = ({ visits }: Shape, grid: Box): boolean => !visits || overlap(visits, grid);

/** Whether a shape may tag cells of a box. */
export const reaches = ({ bounds }: Shape, box: Box): boolean => overlap(bounds, box) && !isEmpty(bounds);
