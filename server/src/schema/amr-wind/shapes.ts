import type { Udf } from "../../case/amr-wind/compile.ts";
import type { Origin } from "../../case/source-file.ts";
import type { Vector } from "./option.ts";
import { Section } from "./section.ts";
import { shapeOptions, shapeTypes } from "./tagging-options.ts";

/** `box_lo` and `box_hi`. Where one is absent, the domain's corner holds. */
export interface Limits {
  readonly boxLo?: Vector;
  readonly boxHi?: Vector;
}

export type Solid =
  | { readonly type: "box"; readonly origin: Vector; readonly edges: readonly [Vector, Vector, Vector] }
  | {
      readonly type: "cylinder";
      readonly start: Vector;
      readonly end: Vector;
      readonly outerRadius: number;
      readonly innerRadius: number;
    }
  | ({ readonly type: "udf"; readonly udf: Udf } & Limits);

export interface Shape {
  readonly name: string;
  /** The name in `shapes`. */
  readonly at: Origin;
  readonly section: Section;
  /** Only if all its keys are sound. */
  readonly solid?: Solid;
}

function readSolid(untyped: Section<typeof shapeOptions>): Solid | undefined {
  const type = untyped.read("type");
  if (type === "box") {
    const box = untyped.extended(shapeTypes.box.options);
    const [origin, x, y, z] = [box.read("origin"), box.read("xaxis"), box.read("yaxis"), box.read("zaxis")];
    return origin && x && y && z && { type, origin, edges: [x, y, z] };
  }
  if (type === "cylinder") {
    const cylinder = untyped.extended(shapeTypes.cylinder.options);
    const [start, end] = [cylinder.read("start"), cylinder.read("end")];
    const [outerRadius, innerRadius] = [cylinder.read("outer_radius")!, cylinder.read("inner_radius")!];
    return start && end && cylinder.isSound ? { type, start, end, outerRadius, innerRadius } : undefined;
  }
  if (type !== "udf") return undefined;
  const shape = untyped.extended(shapeTypes.udf.options);
  const [udf, boxLo, boxHi] = [shape.read("udf"), shape.read("box_lo"), shape.read("box_hi")];
  return udf && shape.isSound ? { type, udf, boxLo, boxHi } : undefined;
}

export function readShape({ reading, prefix }: Section, name: string, at: Origin): Shape {
  const solid = readSolid(new Section(reading, `${prefix}.${name}`, shapeOptions, at));
  return { name, at, section: reading.sections.get(`${prefix}.${name}`)!, solid };
}
