import { readDrawing } from "../../../case/gis/read-drawing.ts";
import { InputError } from "../../../case/input-error.ts";
import type { Settings } from "../../../case/settings.ts";
import type { SourceFile } from "../../../case/source-file.ts";
import { formatReal } from "../../../dry-run/figures.ts";
import {
  distinctVertices,
  extentOf,
  looksLikeDegrees,
  normalised,
  shifted,
  type Coordinates,
} from "../../../geometry/ring.ts";
import { polygonFaults } from "../../../geometry/validity.ts";
import { missOf } from "../../../rules/amr-wind/tagging/bounds.ts";
import { invalidKinds } from "../../../rules/polygon/validity.ts";
import type { Bounds } from "../../../schema/amr-wind/mesh.ts";

export interface ImportOptions {
  readonly label: string;
  /** The map coordinates of the solver's 0 0. */
  readonly origin?: readonly [number, number];
  readonly domain?: Bounds;
  readonly orientation: Settings["polygonOrientation"];
}

export interface ImportedPolygon {
  readonly label: string;
  /** Closed and oriented; the exterior first. */
  readonly rings: readonly Coordinates[];
}

export interface Imported {
  readonly polygons: readonly ImportedPolygon[];
  /** What the user should know, as sentences. */
  readonly notes: readonly string[];
}

const pointsPerLine = 4;

function placeIn(domain: Bounds, exterior: Coordinates): { miss?: string; isWithin: boolean } {
  const [x, y] = [extentOf(exterior, 0), extentOf(exterior, 1)];
  const isWithin = [x, y].every(([from, to], axis) => from >= domain.lo[axis]! && to <= domain.hi[axis]!);
  return { miss: missOf([x[0], y[0]], [x[1], y[1]], domain), isWithin };
}

/** A polygon of a few metres is plausible in a domain of a few metres. */
function couldBeMetres(exterior: Coordinates, domain: Bounds | undefined): boolean {
  return (
    !looksLikeDegrees(exterior) ||
    (domain !== undefined && domain.hi[0] - domain.lo[0] < 100 && placeIn(domain, exterior).isWithin)
  );
}

function notesOn({ label, rings }: ImportedPolygon, domain: Bounds | undefined): string[] {
  const notes = polygonFaults(rings).map(
    ({ kind, x, y }) =>
      `${label} is not a valid polygon, near ${formatReal(x, 10)} ${formatReal(y, 10)}. ${invalidKinds[kind].summary}`,
  );
  const { miss, isWithin = true } = domain ? placeIn(domain, rings[0]!) : {};
  if (miss) notes.push(`${label} lies outside the domain and will tag nothing: ${miss}.`);
  else if (!isWithin) notes.push(`${label} reaches outside the domain. Only the part inside is refined.`);
  return notes;
}

/** One label for each polygon of a GeoJSON or WKT file. Throws an InputError where they would be of no use. */
export function importPolygons(
  file: SourceFile,
  { label, origin = [0, 0], domain, orientation }: ImportOptions,
): Imported {
  if (!/^[\w+-]+$/.test(label)) throw new InputError("Use only letters, digits, _, + and - in a label.");
  const drawing = readDrawing(file);
  if (drawing.polygons.flat().some((ring) => distinctVertices(ring).length < 3)) {
    throw new InputError("A ring has fewer than three distinct points.", file.path);
  }
  if (drawing.isGeographic || !drawing.polygons.some(([exterior]) => couldBeMetres(exterior!, domain))) {
    const advice = "Export the layer in the projected system of the terrain, such as UTM";
    throw new InputError(
      `The coordinates look like degrees of longitude and latitude, and the solver needs metres. ${advice}.`,
      file.path,
    );
  }
  const polygons = drawing.polygons.map((rings, index) => ({
    label: drawing.polygons.length > 1 ? `${label}_${index + 1}` : label,
    rings: rings.map((ring, place) =>
      normalised(shifted(ring, [-origin[0], -origin[1]]), (orientation !== "clockwise") === (place === 0)),
    ),
  }));
  const misses = domain ? polygons.map(({ rings }) => placeIn(domain, rings[0]!).miss) : [undefined];
  if (misses.every(Boolean)) {
    const advice = "If these are map coordinates, give the origin: the map coordinates of the solver's 0 0";
    throw new InputError(`The polygon lies outside the domain: ${misses[0]}. ${advice}.`, file.path);
  }
  const others =
    drawing.passedOver.size > 0
      ? [`Only polygons are imported, not ${[...drawing.passedOver].join(", ")}.`]
      : [];
  return { polygons, notes: [...others, ...polygons.flatMap((polygon) => notesOn(polygon, domain))] };
}

/** The lines that define a polygon, after those for `settings`, laid out as the formatter would. */
export function polygonLines(
  { label, rings }: ImportedPolygon,
  settings: Readonly<Record<string, string | number>>,
): string[] {
  const [exterior, ...holes] = rings;
  const entries = [
    ...Object.entries(settings),
    ["poly_exterior", exterior!] as const,
    ...(holes.length > 0 ? [["poly_num_holes", holes.length] as const] : []),
    ...holes.map((hole, number) => [`poly_hole_${number}`, hole] as const),
  ];
  const width = entries.reduce((widest, [key]) => Math.max(widest, key.length), 0);
  return entries.flatMap(([key, value]) => {
    const head = `tagging.${label}.${key.padEnd(width)} = `;
    if (typeof value !== "object") return head + value;
    const rows = Array.from({ length: Math.ceil(value.length / 2 / pointsPerLine) }, (_, row) =>
      value
        .subarray(2 * pointsPerLine * row, 2 * pointsPerLine * (row + 1))
        .join(" ")
        .replace(/(\S+ \S+) /g, "$1  "),
    );
    return rows.map(
      (row, index) =>
        (index === 0 ? head : " ".repeat(head.length)) + row + (index < rows.length - 1 ? " \\" : ""),
    );
  });
}
