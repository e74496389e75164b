import type { Origin } from "../../case/source-file.ts";
import type { Bounds } from "../view.ts";
import { drawAxes, type Axis } from "./axes.ts";
import { Canvas } from "./canvas.ts";
import { element, moved, text, textWidth, type Content } from "./element.ts";
import type { Palette } from "./palette.ts";

export interface LegendEntry {
  readonly label: string;
  /** Drawn in a box 16 by 12 pixels, centred on the origin. */
  readonly symbol: Content;
}

/** A point that the user may click and drag, with every place that spells it. */
export interface Handle {
  /** In the units of the figure that shows it. */
  readonly x: number;
  readonly y: number;
  /** More than one where a closed ring repeats its first vertex. */
  readonly places: readonly { readonly x: Origin; readonly y: Origin }[];
}

/** One plot. The page gives it a frame, axes and a legend, and the panel pans and zooms it. */
export interface Figure {
  /** Letters only, and the same from one drawing to the next. */
  readonly id: string;
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Everything there is to see. */
  readonly bounds: Bounds;
  /** Draws a unit of y this many times as long as one of x: 1 is to scale. A chart has none. */
  readonly stretch?: number;
  readonly legend: readonly LegendEntry[];
  /** In pixels; it is clipped to the frame. An element with `data-handle="n"` stands for `handles[n]`. */
  draw(canvas: Canvas, handles: Handle[]): Content;
}

/** Part of a page, drawn from its own top left corner. */
export interface Block {
  readonly content: Content;
  readonly height: number;
}

export function swatch(label: string, fill: string, stroke?: string): LegendEntry {
  return { label, symbol: element("rect", { x: -8, y: -6, width: 16, height: 12, rx: 2, fill, stroke }) };
}

const margin = { left: 72, top: 22, bottom: 42 };

/** A range with some room around it, wide enough to tell its ends apart. */
function padded(low: number, high: number, share: number): [number, number] {
  const room = Math.max((high - low) * share, Math.abs(low) * 1e-11) || (high > low ? 0 : 1);
  return [low - room, high + room];
}

function paddedBounds(bounds: Bounds, share: number): Bounds {
  const [left, right] = padded(bounds.left, bounds.right, share);
  const [bottom, top] = padded(bounds.bottom, bounds.top, share);
  return { left, right, bottom, top };
}

/** The frame takes its shape from the whole figure, so zooming never moves the rest of the page. */
function canvasFor({ bounds, stretch }: Figure, width: number, window: Bounds | undefined): Canvas {
  const whole = paddedBounds(bounds, 0.025);
  const shown = window ? paddedBounds(window, 0) : whole;
  if (stretch === undefined) return new Canvas(shown, width, 170);
  const natural = (width * stretch * (whole.top - whole.bottom)) / (whole.right - whole.left);
  const height = Math.round(Math.max(Math.min(natural, width * 0.75, 520), 110));
  const unit = Math.max((shown.right - shown.left) / width, ((shown.top - shown.bottom) * stretch) / height);
  const [x, y] = [(shown.left + shown.right) / 2, (shown.bottom + shown.top) / 2];
  const [dx, dy] = [(unit * width) / 2, (unit * height) / stretch / 2];
  return new Canvas({ left: x - dx, right: x + dx, bottom: y - dy, top: y + dy }, width, height);
}

function drawLegend(entries: readonly LegendEntry[], width: number): Block {
  let [x, y] = [0, 8];
  const content = entries.map(({ label, symbol }) => {
    const length = 34 + textWidth(label, 10.4);
    if (x > 0 && x + length > width + 12) [x, y] = [0, y + 19];
    x += length;
    return moved([x - length + 8, y], symbol, text([13, 4], label, { "font-size": 11 }));
  });
  return { content, height: entries.length === 0 ? 0 : y + 10 };
}

export function drawFigure(
  figure: Figure,
  palette: Palette,
  pageWidth: number,
  window: Bounds | undefined,
  handles: Handle[],
): Block {
  const canvas = canvasFor(figure, pageWidth - margin.left, window);
  const { width, height } = canvas;
  const { left, right, bottom, top } = canvas.window;
  const legend = drawLegend(figure.legend, width);
  const frame = element(
    "g",
    { "data-figure": figure.id, "data-window": `${left} ${right} ${bottom} ${top}` },
    element("rect", { class: "frame", width, height, fill: palette.paper }),
    // An inner svg element clips what it holds.
    element("svg", { width, height }, element("g", { class: "content" }, figure.draw(canvas, handles))),
  );
  return {
    content: moved(
      [margin.left, margin.top],
      text([0, -8], figure.title, { "font-weight": 600 }),
      frame,
      drawAxes(canvas, figure.x, figure.y, palette, margin.left),
      moved([0, height + margin.bottom], legend.content),
    ),
    height: margin.top + height + margin.bottom + legend.height,
  };
}
