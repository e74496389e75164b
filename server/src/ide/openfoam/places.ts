import type { Origin } from "../../case/source-file.ts";

export const identity = ({ file, start }: Origin): string => `${file.path}:${start}`;

/** Each place once, though several documents may have read it. */
export function distinct<Place extends Origin>(places: readonly Place[]): Place[] {
  return [...new Map(places.map((place) => [identity(place), place])).values()];
}
