import { InputError } from "../../../case/input-error.ts";
import { normalised, shifted } from "../../../geometry/ring.ts";
import type { Label } from "../../../schema/amr-wind/labels.ts";
import { requireReadable, type Setup } from "../../../schema/amr-wind/setup.ts";

export interface ExportOptions {
  /** Every listed label with a polygon, when absent. */
  readonly label?: string;
  readonly format: "geojson" | "wkt";
  /** The map coordinates of the solver's 0 0. */
  readonly origin?: readonly [number, number];
}

type Positions = (readonly [number, number])[];

function chosenLabels({ labels, unlisted, input }: Setup, name: string | undefined): Label[] {
  const drawn = [...labels, ...unlisted].filter(({ polygon }) => polygon?.exterior);
  const chosen = drawn.filter((label) => (name === undefined ? labels.includes(label) : label.name === name));
  if (chosen.length > 0) return chosen;
  const others =
    drawn.length > 0 ? ` These labels have one: ${drawn.map((label) => label.name).join(", ")}.` : "";
  throw new InputError(
    `There is no poly_exterior under ${name ?? "any label in tagging.labels"}.${others}`,
    input.file.path,
  );
}

/** Closed, with the exterior counter-clockwise and the holes clockwise, as GeoJSON demands. */
function ringsOf(
  { faults }: Setup,
  { polygon, section }: Label,
  origin: readonly [number, number],
): Positions[] {
  if (polygon!.holeCount === undefined)
    throw new InputError("poly_num_holes is not an integer.", section.at("poly_num_holes"));
  return [polygon!.exterior!, ...polygon!.holes].map(({ coordinates, definition }, index) => {
    const fault = faults.find((each) => each.definition === definition);
    if (!coordinates)
      throw new InputError(fault?.message ?? "This is not a list of x y pairs.", fault?.at ?? definition.key);
    const ring = normalised(shifted(coordinates, origin), index === 0);
    return Array.from(
      { length: ring.length / 2 },
      (_, vertex) => [ring[2 * vertex]!, ring[2 * vertex + 1]!] as const,
    );
  });
}

const parenthesised = (items: readonly string[]): string => `(${items.join(", ")})`;

/** The polygons as the solver reads them: without the holes past `poly_num_holes`. */
export function exportPolygons(setup: Setup, { label, format, origin = [0, 0] }: ExportOptions): string {
  requireReadable(setup.input);
  const polygons = chosenLabels(setup, label).map((each) => ({
    label: each.name,
    rings: ringsOf(setup, each, origin),
  }));
  if (format === "wkt") {
    const bodies = polygons.map(({ rings }) =>
      parenthesised(rings.map((ring) => parenthesised(ring.map((point) => point.join(" "))))),
    );
    return bodies.length === 1 ? `POLYGON ${bodies[0]}` : `MULTIPOLYGON ${parenthesised(bodies)}`;
  }
  const features = polygons.map(({ label, rings }) =>
    JSON.stringify({
      type: "Feature",
      properties: { label },
      geometry: { type: "Polygon", coordinates: rings },
    }),
  );
  return `{"type":"FeatureCollection","features":[\n${features.join(",\n")}\n]}`;
}
