import { heightAt, heightBetween, placeAmong, type NodePlace } from "../../dry-run/amr-wind/ground.ts";
import type { Ground } from "../../dry-run/amr-wind/plan.ts";
import { formatReal } from "../../dry-run/figures.ts";
import { oncePer } from "../../case/source-file.ts";
import { roundStep } from "../svg/axes.ts";
import type { Canvas } from "../svg/canvas.ts";
import { element, type Content } from "../svg/element.ts";
import type { LegendEntry } from "../svg/figure.ts";
import { channelsOf, type Palette } from "../svg/palette.ts";
import { raster } from "../svg/raster.ts";
import type { Bounds } from "../view.ts";
import { contourPath } from "./contours.ts";
import { inView } from "./projection.ts";

const pixelsPerSample = 3;
const pixelsPerContourSample = 7;

const spanOf = (nodes: Float64Array): number => nodes.at(-1)! - nodes[0]!;

/** The range of heights, and a typical slope, so that gentle and steep ground are both shaded well. */
export const surveyOf = oncePer(({ xs, ys, heights }: Ground) => {
  let [lowest, highest, squares] = [Infinity, -Infinity, 0];
  const [dx, dy] = [spanOf(xs) / (xs.length - 1) || 1, spanOf(ys) / (ys.length - 1) || 1];
  heights.forEach((height, at) => {
    lowest = Math.min(lowest, height);
    highest = Math.max(highest, height);
    if (at >= ys.length) squares += ((height - heights[at - ys.length]!) / dx) ** 2;
    if (at % ys.length > 0) squares += ((height - heights[at - 1]!) / dy) ** 2;
  });
  const interval = roundStep(Math.max((highest - lowest) / 16, 0.1));
  return { lowest, highest, interval, dx, dy, slope: Math.sqrt(squares / heights.length) || 1 };
});

/** Each sample with one on either side. Slopes over a whole node spacing hide the facets of the table. */
function samplesAlong(
  nodes: Float64Array,
  from: number,
  to: number,
  count: number,
  step: number,
): NodePlace[][] {
  return Array.from({ length: count }, (_, at) => {
    const position = from + ((at + 0.5) / count) * (to - from);
    const isOnTable = position >= nodes[0]! && position <= nodes.at(-1)!;
    const beside = (other: number): number =>
      isOnTable ? Math.min(Math.max(other, nodes[0]!), nodes.at(-1)!) : other;
    return [beside(position - step), position, beside(position + step)].map((each) =>
      placeAmong(nodes, each),
    );
  });
}

/** The ground as the solver sees it, tinted by height and lit from the north-west. */
export function drawRelief(ground: Ground, within: Bounds, canvas: Canvas, palette: Palette): Content {
  const area = inView(within, canvas);
  if (!area) return undefined;
  const [x, y] = canvas.at(area.left, area.top);
  const [width, height] = [canvas.x(area.right) - x, canvas.y(area.bottom) - y];
  const [columns, rows] = [Math.ceil(width / pixelsPerSample), Math.ceil(height / pixelsPerSample)];
  if (!(columns > 0 && rows > 0)) return undefined;
  const { lowest, highest, dx, dy, slope } = surveyOf(ground);
  const across = samplesAlong(ground.xs, area.left, area.right, columns, dx);
  const down = samplesAlong(ground.ys, area.top, area.bottom, rows, dy);
  const [low, high] = [channelsOf(palette.ground[0]), channelsOf(palette.ground[1])];
  const rgba = new Uint8ClampedArray(4 * columns * rows).fill(255);
  let at = 0;
  for (const row of down) {
    for (const column of across) {
      const here = (heightBetween(ground, column[1]!, row[1]!) - lowest) / (highest - lowest || 1);
      const east =
        (heightBetween(ground, column[2]!, row[1]!) - heightBetween(ground, column[0]!, row[1]!)) / dx;
      const north =
        (heightBetween(ground, column[1]!, row[2]!) - heightBetween(ground, column[1]!, row[0]!)) / dy;
      const light = 34 * Math.tanh((east - north) / (5 * slope));
      for (let channel = 0; channel < 3; channel++) {
        rgba[at + channel] = low[channel]! + (high[channel]! - low[channel]!) * here + light - 6;
      }
      at += 4;
    }
  }
  return raster(rgba, columns, { x, y, width, height });
}

/** Drawn over the levels, so that the lie of the land shows everywhere. */
export function drawContours(ground: Ground, within: Bounds, canvas: Canvas, palette: Palette): Content {
  const area = inView(within, canvas);
  const { lowest, highest, interval } = surveyOf(ground);
  if (!area || lowest === highest) return undefined;
  const countOver = (pixels: number): number => Math.ceil(pixels / pixelsPerContourSample) + 1;
  const columns = countOver(canvas.x(area.right) - canvas.x(area.left));
  const rows = countOver(canvas.y(area.bottom) - canvas.y(area.top));
  const xAt = (column: number): number => area.left + (column / (columns - 1)) * (area.right - area.left);
  const yAt = (row: number): number => area.bottom + (row / (rows - 1)) * (area.top - area.bottom);
  const values = new Float64Array(columns * rows).map((_, at) =>
    heightAt(ground, xAt(at % columns), yAt(Math.floor(at / columns))),
  );
  const d = contourPath(
    { values, columns, pixelAt: (column, row) => canvas.at(xAt(column), yAt(row)) },
    interval,
  );
  return element("path", {
    d,
    fill: "none",
    stroke: palette.text,
    "stroke-opacity": 0.2,
    "stroke-width": 0.7,
  });
}

export function reliefLegend(ground: Ground, { ground: [low, high], rule }: Palette): LegendEntry {
  const { lowest, highest, interval } = surveyOf(ground);
  const range = `${Math.round(lowest)} to ${Math.round(highest)} m, contours every ${formatReal(interval)} m`;
  return {
    label: lowest === highest ? `Terrain, flat at ${formatReal(lowest)} m` : `Terrain, ${range}`,
    symbol: [
      element("rect", { x: -8, y: -6, width: 16, height: 12, rx: 2, fill: low, stroke: rule }),
      element("path", { d: "M-7 5.5L-2 -3L1 1L3.5 -2L7.5 5.5Z", fill: high }),
    ],
  };
}
