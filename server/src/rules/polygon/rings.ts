import { oncePer } from "../../case/source-file.ts";
import type { Coordinates } from "../../geometry/ring.ts";
import { polygonFaults, type PolygonFault } from "../../geometry/validity.ts";
import type { Label } from "../../schema/amr-wind/labels.ts";
import type { Polygon, Ring } from "../../schema/amr-wind/polygon.ts";
import { isMeantAsLabel } from "../amr-wind/keys/slips.ts";
import type { Subject } from "../amr-wind/subject.ts";

/** With the labels that are not listed or have no type yet: a polygon is often drawn first. */
export function polygonsIn(subject: Subject): (Label & { readonly polygon: Polygon })[] {
  return [...subject.labels, ...subject.unlisted.filter((label) => isMeantAsLabel(subject, label))].filter(
    (label): label is Label & { polygon: Polygon } => Boolean(label.polygon),
  );
}

/** The exterior and the holes that the solver reads, numbered as in a PolygonFault. */
export function ringsOf({ exterior, holes }: Polygon): (Ring | undefined)[] {
  return [exterior, ...holes];
}

export const faultsOf = oncePer((polygon: Polygon): PolygonFault[] =>
  polygonFaults(ringsOf(polygon).map((ring) => ring?.coordinates ?? new Float64Array())),
);

export function nameOf({ definition: { name } }: Ring): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The rings whose numbers are sound, each with its place in the polygon and its fault. */
export function* soundRings(
  subject: Subject,
): Generator<Ring & { coordinates: Coordinates; isHole: boolean; fault?: PolygonFault }> {
  for (const { polygon } of polygonsIn(subject)) {
    const faults = new Map(faultsOf(polygon).map((fault) => [fault.ring, fault]));
    for (const [index, ring] of ringsOf(polygon).entries()) {
      if (ring?.coordinates)
        yield { ...ring, coordinates: ring.coordinates, isHole: index > 0, fault: faults.get(index) };
    }
  }
}

/** The space that a plain number needs before this offset. A value in quotes or parentheses needs none. */
export function spaceBefore(text: string, offset: number): string {
  return /[^\s,\]]/.test(text[offset] ?? "") ? " " : "";
}
