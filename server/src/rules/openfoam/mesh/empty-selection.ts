import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import {
  boxAround,
  mean,
  nearestCentre,
  overlap,
  type BlockExtent,
  type Box,
} from "../../../case/openfoam/mesh/block-geometry.ts";
import { length, minus } from "../../../geometry/vectors.ts";
import { asVector, numberOf, valueOrigin, vectorOf, type Vector } from "../../../case/openfoam/read-value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { describeExtents, meshExtents } from "./mesh-subject.ts";

const emptySelection: DiagnosticKind = {
  code: "set/empty-selection",
  severity: "warning",
  summary: "A box, sphere or cylinder selects nothing.",
  explanation:
    "setFields and topoSet select the cells whose centres lie in the shape, and say nothing when there are " +
    "none. Their coordinates are in metres: the `scale` of blockMeshDict does not apply. A box is its lowest " +
    "corner, then its highest. In a 2-D mesh it must reach across the middle of the one layer of cells.",
};

interface Shape {
  readonly bounds: Box;
  readonly at: Origin;
  /** Present where the point nearest to the middle of `bounds` is inside if any is. */
  readonly contains?: (point: Vector) => boolean;
}

function boxShape(body: Dictionary): Shape | undefined {
  const entry = body.get("box");
  const [min, max] = entry?.values.length === 2 ? entry.values.map(asVector) : [];
  if (!entry || !min || !max || body.get("boxes")) return undefined;
  // Rounding decides about a centre on the box's surface.
  const slack = 1e-9 * length(minus(max, min));
  const contains = (point: Vector): boolean => overlap({ min, max }, boxAround([point], slack));
  return { bounds: { min, max }, at: valueOrigin(entry), contains };
}

function roundShape(body: Dictionary, keys: readonly string[]): Shape | undefined {
  const entries = keys.flatMap((key) => body.get(key) ?? []);
  const points = entries.map(vectorOf);
  const radius = numberOf(body.get("radius"));
  if (!entries[0] || !radius || radius < 0 || !points.every((point) => point !== undefined)) return undefined;
  const contains = (point: Vector): boolean => length(minus(point, points[0]!)) <= radius * (1 + 1e-9);
  return {
    bounds: boxAround(points, radius),
    at: valueOrigin(entries[0]),
    contains: keys[0] === "centre" ? contains : undefined,
  };
}

function shapeOf(source: string, body: Dictionary): Shape | undefined {
  if (/^box(?:To|$)/.test(source)) return boxShape(body);
  if (/^sphere(?:To|$)/.test(source)) return roundShape(body, ["centre", "origin"]);
  const hasEnds = ["1", "2"].every((end) => body.get(`p${end}`) ?? body.get(`point${end}`));
  return /^cylinder(?:To|$)/.test(source) && hasEnds
    ? roundShape(body, ["p1", "point1", "p2", "point2"])
    : undefined;
}

function faultOf(
  { bounds, contains }: Shape,
  extents: readonly BlockExtent[] | undefined,
  ofCells: boolean,
): string | undefined {
  const inverted = bounds.min.findIndex((low, axis) => low > bounds.max[axis]!);
  if (inverted >= 0)
    return `The first corner's ${"xyz"[inverted]} is above the second's, so the box selects nothing.`;
  if (!extents) return undefined;
  const slack = (extent: Box): number => 1e-9 * length(minus(extent.max, extent.min));
  const touched = extents.filter((extent) =>
    overlap(boxAround([extent.min, extent.max], slack(extent)), bounds),
  );
  if (touched.length === 0)
    return `This shape lies outside the mesh, so it selects nothing. ${describeExtents(extents)}`;
  const middle = mean([bounds.min, bounds.max]);
  const mayHoldCentre = (extent: BlockExtent): boolean =>
    !ofCells || !contains || !extent.cells || contains(nearestCentre(extent, extent.cells, middle));
  return touched.some(mayHoldCentre)
    ? undefined
    : `No cell centre lies in this shape, so it selects nothing. ${describeExtents(extents)}`;
}

export const emptySelections: Rule<DocumentInCase> = {
  kinds: [emptySelection],
  check(subject, report) {
    const { foamCase, document } = subject;
    if (!/^(?:setFields|topoSet)Dict/.test(document.name)) return;
    for (const { selections, dictionary } of bindingOf(foamCase, document).blocks) {
      const body = dictionary.block("sourceInfo") ?? dictionary;
      for (const { name } of selections) {
        const shape = body.incomplete ? undefined : shapeOf(name, body);
        const ofCells = name.endsWith("ToCell") || (!name.includes("To") && !body.get("zoneType"));
        const fault = shape && faultOf(shape, meshExtents(subject), ofCells);
        if (fault) report(emptySelection, shape.at, fault);
      }
    }
  },
};
