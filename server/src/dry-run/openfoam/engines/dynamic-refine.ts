import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { rangeOver, resized } from "../mesh/arrays.ts";
import { leaves } from "../mesh/neighbours.ts";
import { cellsAtPoints, pointsBetween } from "../mesh/point-use.ts";
import { every, type Engine, type Search, type Workbench } from "./engine.ts";
import { countMarks, grownAcrossFaces, marksWhere, union, withChildren, type Marks } from "./marks.ts";
import { nonHexahedra } from "./protection.ts";
import type { Region } from "./regions.ts";
import { cellsToSplit, parentsToMerge, parentsWhere } from "./selection.ts";

/** Cells are wanted where a field lies strictly between two levels. */
export interface Band {
  /** The field on the mesh as it stands. */
  values(mesh: AdaptiveMesh): Float64Array;
  readonly lower: number;
  readonly upper: number;
  /** What the test is confined to. */
  readonly zone?: Region;
}

interface RefineSettings {
  readonly interval: number;
  readonly bands: readonly Band[];
  /** Test the means at a cell's points, as ESI does and Foundation did up to 8, rather than its own value. */
  readonly atPoints: boolean;
  readonly maxLevel: number;
  readonly maxCells: number;
  readonly bufferLayers: number;
}

function inBand(
  mesh: AdaptiveMesh,
  { lower, upper, zone }: Band,
  values: Float64Array,
  atPoints: boolean,
): Marks {
  if (atPoints) return cellsAtPoints(mesh, pointsBetween(mesh, values, lower, upper));
  const inZone = zone?.(mesh);
  return marksWhere(mesh, (cell) => values[cell]! > lower && values[cell]! < upper && inZone?.[cell] !== 0);
}

function search(mesh: AdaptiveMesh, { bands, atPoints }: RefineSettings): Search[] {
  return bands.map((band) => {
    const values = band.values(mesh);
    return {
      range: rangeOver(values, mesh.derived(leaves)),
      picked: countMarks(mesh, inBand(mesh, band, values, atPoints)),
    };
  });
}

function splitWanted(bench: Workbench, wanted: Marks, { maxLevel, maxCells }: RefineSettings): Int32Array {
  const { mesh } = bench;
  if (mesh.leafCount >= maxCells) return new Int32Array(0);
  const cells = cellsToSplit(mesh, wanted, { maxLevel, maxCells, protectedCells: nonHexahedra(mesh) });
  bench.split(cells);
  return cells;
}

/** `dynamicRefineFvMesh`. Its buffer layers only hold off merging. */
export function dynamicRefine(settings: RefineSettings, unrefineLevel: number): Engine {
  const pass = (bench: Workbench): void => {
    const { mesh } = bench;
    const fields = settings.bands.map((band) => band.values(mesh));
    const wanted = settings.bands
      .map((band, at) => inBand(mesh, band, fields[at]!, settings.atPoints))
      .reduce(union);
    const split = splitWanted(bench, wanted, settings);
    const marked = withChildren(mesh, wanted, split);
    // A new child is in no group that can merge, so the values from before the split are enough.
    let idle = parentsWhere(
      mesh,
      (child) => marked[child] === 0 && fields.every((values) => values[child]! < unrefineLevel),
    );
    if (idle.length > 0 && split.length > 0) {
      const buffered = grownAcrossFaces(mesh, marked, settings.bufferLayers);
      idle = parentsWhere(mesh, (child) => buffered[child] === 0, idle);
    }
    bench.merge(parentsToMerge(mesh, idle));
  };
  return { schedule: every(settings.interval), pass, search: (mesh) => search(mesh, settings) };
}

/** Foundation's `refiner`. It refines the buffer too, and merges whatever lies outside it. */
export function foundationRefiner(settings: RefineSettings): Engine {
  const pass = (bench: Workbench): void => {
    const { mesh } = bench;
    const wanted = settings.bands.map((band) => inBand(mesh, band, band.values(mesh), false)).reduce(union);
    const buffered = grownAcrossFaces(mesh, wanted, settings.bufferLayers);
    const splittable = marksWhere(
      mesh,
      (cell) => buffered[cell] === 1 && mesh.level[cell]! < settings.maxLevel,
    );
    const split = splitWanted(bench, splittable, settings);
    const marked = resized(buffered, mesh.size);
    for (const cell of split) marked[mesh.heir(cell)] = buffered[cell]!;
    bench.merge(
      parentsToMerge(
        mesh,
        parentsWhere(mesh, (child) => marked[child] === 0),
      ),
    );
  };
  return { schedule: every(settings.interval), pass, search: (mesh) => search(mesh, settings) };
}
