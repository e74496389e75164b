import type { Definition } from "../../case/amr-wind/definition.ts";
import type { Origin } from "../../case/source-file.ts";
import type { Section } from "./section.ts";
import type { terrainOptions } from "./tagging-options.ts";

export interface Ring {
  readonly definition: Definition;
  /** x and y in turn, as written: closed or not. Nothing if a number is at fault, or one is left over. */
  readonly coordinates?: Float64Array;
}

export interface Hole extends Ring {
  /** The N of `poly_hole_N`. */
  readonly number: number;
}

export interface Polygon {
  readonly exterior?: Ring;
  /** The holes that the solver reads, by number. */
  readonly holes: readonly Hole[];
  /** The holes at or past `poly_num_holes`, by number. */
  readonly ignoredHoles: readonly Hole[];
  /** Nothing if `poly_num_holes` is at fault. */
  readonly holeCount?: number;
}

/** The two numbers of a vertex. For one of them alone, use `definition.at(2 * vertex + axis)`. */
export function vertexAt({ definition }: Ring, vertex: number): Origin {
  return definition.at(2 * vertex, 2 * vertex + 1);
}

/** `keys` are those that the input has under the label. */
export function readPolygon(
  label: Section<typeof terrainOptions>,
  keys: readonly string[],
): Polygon | undefined {
  const holeCount = label.read("poly_num_holes");
  const numbers = keys.flatMap((key) => /^poly_hole_(0|[1-9]\d{0,8})$/.exec(key)?.[1] ?? []).map(Number);
  const ring = (key: string): Ring => ({
    definition: label.definition(key)!,
    coordinates: label.readAny(key) as Float64Array | undefined,
  });
  const exterior = label.definition("poly_exterior") && ring("poly_exterior");
  if (!exterior && numbers.length === 0 && !holeCount) return undefined;
  numbers.sort((a, b) => a - b);
  const hole = (number: number): Hole => ({ ...ring(`poly_hole_${number}`), number });
  const holes = numbers.filter((number) => number < (holeCount ?? Infinity)).map(hole);
  // The solver never meets the faults of a hole that it does not read.
  const faultCount = label.reading.faults.length;
  const ignoredHoles = numbers.slice(holes.length).map(hole);
  label.reading.faults.length = faultCount;
  return { exterior, holes, ignoredHoles, holeCount };
}
