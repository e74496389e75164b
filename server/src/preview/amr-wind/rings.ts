import { isClosed } from "../../geometry/ring.ts";
import type { PolygonFault, PolygonFaultKind } from "../../geometry/validity.ts";
import type { Canvas } from "../svg/canvas.ts";
import {
  element,
  linePath,
  moved,
  polygonPath,
  px,
  tooltip,
  type Content,
  type Pixel,
} from "../svg/element.ts";
import type { Handle } from "../svg/figure.ts";
import type { Palette } from "../svg/palette.ts";
import { arrowMark, caption, faultMark, limitDashes, missingEdgeDashes, vertexMark } from "./marks.ts";
import type { SiteRing } from "./site.ts";

/** Pixels between the vertices that are shown, and between arrows. Zooming in brings out the rest. */
const [vertexSpacing, arrowSpacing] = [16, 90];

const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function pixelsOf({ coordinates, valueIndices }: SiteRing, canvas: Canvas): Pixel[] {
  return valueIndices.map((_, vertex) => canvas.at(coordinates[2 * vertex]!, coordinates[2 * vertex + 1]!));
}

/** The points that lie at least `spacing` from the one kept before them, with both ends. */
function thinned(points: readonly Pixel[], spacing: number): Pixel[] {
  let last: Pixel | undefined;
  return points.filter((point, at) => {
    if (last && at < points.length - 1 && distance(point, last) < spacing) return false;
    last = point;
    return true;
  });
}

export const isUnclosed = ({ coordinates }: SiteRing): boolean =>
  coordinates.length >= 6 && !isClosed(coordinates);

/** What the solver takes for inside: where the exterior winds around a point, and no hole does. */
export function drawInterior(rings: readonly SiteRing[], fill: string, id: string, canvas: Canvas): Content {
  const shapes = rings.map((ring) => {
    const d = polygonPath(thinned(pixelsOf(ring, canvas), 0.5));
    return (
      ring.role !== "ignored hole" && element("path", { d, fill: ring.role === "exterior" ? "#fff" : "#000" })
    );
  });
  const { width, height } = canvas;
  return [
    element("mask", { id }, shapes),
    element("rect", { width, height, fill, mask: `url(#${id})`, "pointer-events": "none" }),
  ];
}

/** In the middle of edges, or of what is in view of them. A ring of any size has one. */
function drawArrows(points: readonly Pixel[], colour: string, canvas: Canvas): Content {
  const edges = points
    .slice(1)
    .map((to, at) => ({ from: points[at]!, to, length: distance(points[at]!, to) }));
  const around = edges.reduce((sum, { length }) => sum + length, 0);
  const spacing = Math.min(arrowSpacing, around / 2);
  let sinceLast = spacing / 2;
  return edges.map(({ from, to, length }) => {
    sinceLast += length;
    const middle: Pixel = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    if (sinceLast < spacing || length === 0 || !canvas.shows(middle)) return undefined;
    sinceLast = 0;
    return moved(middle, arrowMark(colour, (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI));
  });
}

export function drawRing(ring: SiteRing, colour: string, canvas: Canvas, palette: Palette): Content {
  const points = thinned(pixelsOf(ring, canvas), 0.5);
  if (points.length === 0) return undefined;
  const isIgnored = ring.role === "ignored hole";
  const d = linePath(points);
  const missing = isUnclosed(ring) && linePath([points.at(-1)!, points[0]!]);
  return element(
    "g",
    { class: "ring", fill: "none", "stroke-linejoin": "round", "stroke-width": 1.75 },
    tooltip(ring.definition.name + (isIgnored ? " (not read: past poly_num_holes)" : "")),
    element("path", { d, stroke: palette.background, "stroke-width": 3.75, "stroke-opacity": 0.55 }),
    element("path", { d, stroke: colour, "stroke-dasharray": isIgnored ? limitDashes : undefined }),
    missing &&
      element("path", {
        class: "missing-edge",
        d: missing,
        stroke: colour,
        "stroke-dasharray": missingEdgeDashes,
      }),
    drawArrows(points, colour, canvas),
  );
}

export function drawVertices(
  ring: SiteRing,
  colour: string,
  canvas: Canvas,
  palette: Palette,
  handles: Handle[],
): Content {
  const { coordinates, definition, valueIndices } = ring;
  const points = pixelsOf(ring, canvas);
  const count = points.length - (isClosed(coordinates) ? 1 : 0);
  const placeOf = (index: number): Handle["places"][number] => ({
    x: definition.at(index),
    y: definition.at(index + 1),
  });
  let last: Pixel | undefined;
  return points.slice(0, count).map((point, vertex) => {
    const isCrowded =
      count > 24 && last && Math.min(distance(point, last), distance(point, points[0]!)) < vertexSpacing;
    if (isCrowded || !canvas.shows(point) || handles.length >= 5000) return undefined;
    last = point;
    const [x, y] = [coordinates[2 * vertex]!, coordinates[2 * vertex + 1]!];
    const spellings = vertex === 0 && count < points.length ? [0, count] : [vertex];
    const handle = handles.push({ x, y, places: spellings.map((each) => placeOf(valueIndices[each]!)) }) - 1;
    const neighbours = [points[(vertex + count - 1) % count]!, points[(vertex + 1) % count]!];
    return element(
      "g",
      {
        "data-handle": handle,
        "data-neighbours": neighbours.flat().map(px).join(" "),
        transform: `translate(${px(point[0])} ${px(point[1])})`,
      },
      tooltip(`${definition.name}, vertex ${valueIndices[vertex]! / 2 + 1}: ${x} ${y}`),
      element("circle", { class: "grip", r: 8, fill: colour, "fill-opacity": 0 }),
      vertexMark(colour, palette, vertex === 0),
    );
  });
}

const faultNames: Record<PolygonFaultKind, string> = {
  "too-few-points": "too few points",
  "self-intersection": "ring meets itself",
  "hole-crossing": "hole crosses the exterior",
  "holes-overlap": "holes overlap",
  "hole-outside": "hole outside the exterior",
  "holes-nested": "hole inside a hole",
  disconnected: "interior cut in two",
};

export function drawFault({ kind, x, y }: PolygonFault, canvas: Canvas, palette: Palette): Content {
  const at = canvas.at(x, y);
  const side = at[0] > canvas.width * 0.7 ? -1 : 1;
  const words = caption([15 * side, 4], faultNames[kind], palette.fault, palette, {
    "text-anchor": side < 0 ? "end" : "start",
  });
  return element("g", { class: "fault", "pointer-events": "none" }, moved(at, faultMark(palette, 10), words));
}
