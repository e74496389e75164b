import type { Definition } from "../../case/amr-wind/definition.ts";
import { readTerrain } from "../../case/amr-wind/terrain.ts";
import { unlessUnreadable } from "../../case/workspace.ts";
import type { Ground, RealBox, ShapeRegion } from "../../dry-run/amr-wind/plan.ts";
import { limitsOf, regionOfShape, staticRegionOf } from "../../dry-run/amr-wind/read-plan.ts";
import { boundsOf, cornersOf, cylinderSolid } from "../../dry-run/amr-wind/tags/solids.ts";
import { boundsOfRing } from "../../dry-run/amr-wind/tags/terrain-shape.ts";
import { polygonFaults, type PolygonFault } from "../../geometry/validity.ts";
import type { Label } from "../../schema/amr-wind/labels.ts";
import type { Polygon, Ring } from "../../schema/amr-wind/polygon.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";

export interface SiteRing {
  readonly role: "exterior" | "hole" | "ignored hole";
  readonly definition: Definition;
  readonly coordinates: Float64Array;
  /** For each vertex, the index of its x among the key's values. */
  readonly valueIndices: readonly number[];
}

export interface SiteLabel {
  readonly name: string;
  readonly isListed: boolean;
  /** The finest level that it may tag. */
  readonly reach: number;
  readonly rings: readonly SiteRing[];
  readonly faults: readonly PolygonFault[];
  /** Of a TerrainRefinement. */
  readonly layer?: { readonly distance: number; readonly limits: RealBox; readonly hasOwnLimits: boolean };
  readonly shapes: readonly ShapeRegion[];
}

/** As much of an input as can be drawn, however broken the rest is. */
export interface Site {
  readonly domain?: RealBox;
  readonly ground?: Ground;
  readonly labels: readonly SiteLabel[];
}

/** While a number is being typed, the ring is drawn through its other vertices. */
function salvaged({ numbers }: Setup, { definition, coordinates }: Ring, role: SiteRing["role"]): SiteRing {
  const valueAt = (index: number): number =>
    coordinates?.[index] ?? numbers.read(definition, index, false, () => {}) ?? NaN;
  const pairs = Array.from({ length: definition.values.count >> 1 }, (_, vertex) => 2 * vertex);
  const valueIndices = pairs.filter((index) => Number.isFinite(valueAt(index) + valueAt(index + 1)));
  const values = valueIndices.flatMap((index) => [valueAt(index), valueAt(index + 1)]);
  return { role, definition, coordinates: Float64Array.from(values), valueIndices };
}

function ringsOf(setup: Setup, { exterior, holes, ignoredHoles }: Polygon): SiteRing[] {
  return [
    ...(exterior ? [salvaged(setup, exterior, "exterior")] : []),
    ...holes.map((ring) => salvaged(setup, ring, "hole")),
    ...ignoredHoles.map((ring) => salvaged(setup, ring, "ignored hole")),
  ];
}

export function footprintOf(rings: readonly SiteRing[]): { exterior: Float64Array; holes: Float64Array[] } {
  return {
    exterior: rings.find(({ role }) => role === "exterior")?.coordinates ?? new Float64Array(),
    holes: rings.filter(({ role }) => role === "hole").map(({ coordinates }) => coordinates),
  };
}

function boundsOfShape(shape: ShapeRegion): RealBox[] {
  if (shape.kind === "static") return shape.boxesByLevel.toReversed().flat();
  if (shape.kind === "udf") return [shape.limits];
  return [shape.kind === "box" ? boundsOf(cornersOf(shape), 0) : cylinderSolid(shape).bounds!];
}

export const ringBounds = ({ rings }: SiteLabel): RealBox[] =>
  rings
    .filter(({ coordinates }) => coordinates.length > 0)
    .map(({ coordinates }) => boundsOfRing(coordinates));

export const shapeBounds = ({ shapes }: SiteLabel): RealBox[] => shapes.flatMap(boundsOfShape);

const everywhere: RealBox = { low: [-Infinity, -Infinity, -Infinity], high: [Infinity, Infinity, Infinity] };

function siteLabel(setup: Setup, label: Label, domain: RealBox, isListed: boolean): SiteLabel {
  const { name, tagger, polygon } = label;
  const maxLevel = setup.maxLevel ?? Infinity;
  const rings = polygon ? ringsOf(setup, polygon) : [];
  const { exterior, holes } = footprintOf(rings);
  const shapes = label.shapes.flatMap(({ solid }) => (solid ? regionOfShape(solid, domain) : []));
  const boxes =
    tagger?.kind === "static-boxes"
      ? unlessUnreadable(() => staticRegionOf(setup, label, maxLevel))
      : undefined;
  const last = tagger && "levels" in tagger ? tagger.levels.last : (boxes?.boxesByLevel.length ?? 0) - 1;
  return {
    name,
    isListed,
    reach: Math.min(last, maxLevel - 1),
    rings,
    faults: polygonFaults([exterior, ...holes]),
    layer:
      tagger?.kind === "terrain"
        ? {
            distance: tagger.verticalDistance,
            limits: limitsOf(tagger, domain),
            hasOwnLimits: Boolean(tagger.boxLo ?? tagger.boxHi),
          }
        : undefined,
    shapes: boxes ? [boxes] : shapes,
  };
}

function groundIn({ input, labels }: Setup): Ground | undefined {
  const named = input.get("TerrainDrag.terrain_file")?.values;
  const path =
    labels.find(({ type }) => type === "TerrainRefinement")?.dataFile?.path ??
    (named?.count ? input.resolve(named.text(0)) : undefined);
  return path === undefined ? undefined : unlessUnreadable(() => readTerrain(input.files.read(path)));
}

export function readSite(setup: Setup): Site {
  const domain = setup.domain && { low: setup.domain.lo, high: setup.domain.hi };
  const labels = [
    ...setup.labels.map((label) => siteLabel(setup, label, domain ?? everywhere, true)),
    ...setup.unlisted
      .filter(({ polygon }) => polygon)
      .map((label) => siteLabel(setup, label, domain ?? everywhere, false)),
  ];
  return {
    domain,
    ground: groundIn(setup),
    labels: labels.filter(({ rings, layer, shapes }) => rings.length > 0 || layer || shapes.length > 0),
  };
}
