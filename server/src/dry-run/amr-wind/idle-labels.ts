import type { Label } from "../../schema/amr-wind/labels.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import type { Progress } from "../dry-run.ts";
import { formatReal } from "../figures.ts";
import type { RunWarning } from "../report.ts";
import { intersection, isEmpty, volumeOf } from "./box.ts";
import type { Lattice } from "./lattice.ts";
import { Meter } from "./limits.ts";
import type { Mesh } from "./mesh.ts";
import { directions, type MeshPlan, type RealBox, type Region, type Tagger } from "./plan.ts";
import { BrickTags } from "./tags/brick-tags.ts";
import { someBrick } from "./tags/shape.ts";
import { shapesOf } from "./tags/shapes.ts";
import { boxSolid, cylinderSolid, handednessOf } from "./tags/solids.ts";
import { boundsOfRing, roundedDistance } from "./tags/terrain-shape.ts";

export const cellSizeOf = ({ spacing }: Lattice): string =>
  spacing.map((size) => formatReal(size)).join(" × ");

const isApart = (a: RealBox, b: RealBox): boolean =>
  directions.some((d) => a.high[d] < b.low[d] || b.high[d] < a.low[d]);

function terrainFault(region: Region & { kind: "terrain" }, lattice: Lattice): string | undefined {
  const { footprint, limits, ground } = region;
  const { exterior, holes } = footprint;
  if (exterior.length === 0 && holes.some((hole) => hole.length > 0))
    return "it has holes but no poly_exterior";
  if (exterior.length > 0 && exterior.length < 6) return "poly_exterior has fewer than 3 points";
  if (isEmpty(lattice.centresInside(limits))) return "no cell centre lies strictly between box_lo and box_hi";
  if (exterior.length > 0) {
    if (isApart(boundsOfRing(exterior), lattice.extent)) return "its polygon lies outside the domain";
    if (isApart(boundsOfRing(exterior), limits)) return "its polygon lies outside box_lo and box_hi";
  }
  const lowest = ground.heights.reduce((a, b) => Math.min(a, b));
  const highest = ground.heights.reduce((a, b) => Math.max(a, b));
  const top = highest + roundedDistance(region.distance, lattice.spacing[2]);
  const isOff = ({ low, high }: RealBox): boolean => top < low[2] || high[2] < lowest;
  const layer = `the layer over the terrain lies between z = ${formatReal(lowest, 6)} and ${formatReal(top, 6)}`;
  if (isOff(lattice.extent)) return `${layer}, outside the domain`;
  return isOff(limits) ? `${layer}, outside box_lo and box_hi` : undefined;
}

/** What plainly keeps a region from holding any cell. */
function faultOf(region: Region, lattice: Lattice): string | undefined {
  const isOutside = (bounds?: RealBox): boolean => bounds !== undefined && isApart(bounds, lattice.extent);
  switch (region.kind) {
    case "terrain":
      return terrainFault(region, lattice);
    case "box":
      if (handednessOf(region) < 0) return "the axes of its box are left-handed; swap xaxis and yaxis";
      return isOutside(boxSolid(region).bounds) ? "its box lies outside the domain" : undefined;
    case "cylinder":
      if (directions.every((d) => region.start[d] === region.end[d])) return "its cylinder has no length";
      if (region.innerRadius > region.outerRadius) return "inner_radius is above outer_radius";
      return isOutside(cylinderSolid(region).bounds) ? "its cylinder lies outside the domain" : undefined;
    case "udf":
      return isOutside(region.limits) ? "box_lo and box_hi of its udf lie outside the domain" : undefined;
    case "static": {
      const boxes = region.boxesByLevel[lattice.level] ?? [];
      return boxes.every(isOutside)
        ? "its boxes lie outside the domain"
        : "its boxes have their corners the wrong way round";
    }
  }
}

/** The search is for a message only, so it is left out where it would be long. */
const mostCellsSearched = 2e9;

/** Whether a region would tag a cell if the level covered the whole domain; undefined if that is not known. */
function holdsAnyCell(region: Region, lattice: Lattice, meter: Meter): boolean | undefined {
  const tags = new BrickTags();
  let isSure = true;
  for (const shape of shapesOf(region, lattice, meter)) {
    const range = intersection(intersection(shape.bounds, lattice.domain), shape.visits ?? lattice.domain);
    if (isEmpty(range)) continue;
    if (volumeOf(range) > mostCellsSearched) isSure = false;
    else if (
      someBrick(range, (brick) => {
        tags.coverage = shape.paint(brick, brick, tags.columns);
        return tags.count(brick) > 0;
      })
    )
      return true;
  }
  return isSure ? false : undefined;
}

/** The levels below `amr.max_level` for which a tagger has something to look for. */
function levelsOf({ minLevel, maxLevel, regions }: Tagger, plan: MeshPlan): number[] {
  const hasWork = (level: number): boolean =>
    regions.some((region) => region.kind !== "static" || (region.boxesByLevel[level]?.length ?? 0) > 0);
  return [...plan.levels.keys()]
    .slice(0, -1)
    .filter((level) => level >= minLevel && level <= maxLevel && hasWork(level));
}

function whyNoLevel({ minLevel, maxLevel, regions }: Tagger, top: number): string {
  if (top === 0) return "amr.max_level is 0";
  if (regions.some(({ kind }) => kind === "static")) return `its file has no box for a level below ${top}`;
  if (regions.length === 0) return "it has no shapes";
  if (minLevel > maxLevel || maxLevel < 0) return "level, min_level and max_level leave it no level to tag";
  return `it tags level ${minLevel}, and with amr.max_level = ${top} only levels below ${top} are tagged`;
}

/** Undefined where tags that we cannot predict may yet give the label cells. */
function whyIdle(
  tagger: Tagger,
  plan: MeshPlan,
  mesh: Mesh,
  isPartial: boolean,
  meter: Meter,
): string | undefined {
  const levels = levelsOf(tagger, plan);
  if (levels.length === 0) return whyNoLevel(tagger, plan.levels.length - 1);
  if (isPartial && levels.at(-1)! > 0) return undefined;
  const level = levels.findLast((each) => each < mesh.length);
  if (level === undefined) {
    return `it tags level ${levels[0]}, which never comes into being because nothing tags level ${mesh.length - 1}`;
  }
  const { lattice } = mesh[level]!;
  const holds = tagger.regions.map((region) => holdsAnyCell(region, lattice, meter));
  const missesGrids = `its region lies outside the grids of level ${level}; tag it on level ${level - 1} too`;
  if (holds.includes(true) && level > 0) return missesGrids;
  const causes = tagger.regions.map((region, at) => {
    const centres = `cell centre of level ${level}${holds[at] === false ? "" : "'s grids"}, where cells are ${cellSizeOf(lattice)}`;
    return (
      faultOf(region, lattice) ??
      (region.kind === "udf" ? `its udf is 0 at every ${centres}` : `its region holds no ${centres}`)
    );
  });
  return [...new Set(causes)].join("; ");
}

export const taggedBy = (mesh: Mesh, tagger: number): number =>
  mesh.reduce((sum, { tagged }) => sum + (tagged?.countByTagger[tagger] ?? 0), 0);

/** A warning for each label that tags no cell, with the cause. */
export function idleLabelWarnings(
  { labels, input }: Setup,
  plan: MeshPlan,
  mesh: Mesh,
  isPartial: boolean,
  progress: Progress,
): RunWarning[] {
  const meter = new Meter(progress);
  const entriesOf = ({ name, at }: Label, { minLevel }: Tagger): RunWarning["about"] => {
    // A level may be missing through the fault of any label.
    const prefix = minLevel < mesh.length ? `tagging.${name}.` : "tagging.";
    const entries = input.definitions.filter(
      (entry) => entry.name.startsWith(prefix) || entry.name === "amr.max_level",
    );
    return [at, ...entries.map(({ key, allValues }) => ({ ...key, end: allValues.end }))];
  };
  return labels.flatMap((label, at) => {
    // With or_not, a label tags what lies outside its region.
    if (label.tagger?.kind === "flow" || label.operator === "or_not" || taggedBy(mesh, at) > 0) return [];
    meter.enter(`looking for the cells of ${label.name}`, 1);
    const why = whyIdle(plan.taggers[at]!, plan, mesh, isPartial, meter);
    const message = `${label.name} tags no cell: ${why}.`;
    return why === undefined
      ? []
      : { code: "tagging/no-cells", at: label.at, message, about: entriesOf(label, plan.taggers[at]!) };
  });
}
