import type { Coordinates } from "../../geometry/ring.ts";

/** The polygons of a GIS file. */
export interface Drawing {
  /** Each is its exterior, then its holes. Heights are dropped. */
  readonly polygons: (readonly Coordinates[])[];
  /** The types of the geometries that are no polygons. */
  readonly passedOver: Set<string>;
  /** The file itself says that it holds longitude and latitude. */
  isGeographic: boolean;
}

export const maxNesting = 50;

/** WGS 84, ETRS89 and NAD83. */
export function isGeographicSystem(name: string): boolean {
  return /CRS84$|(?:^|\D)(?:4326|4258|4269)$/.test(name);
}
