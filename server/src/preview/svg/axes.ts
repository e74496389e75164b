import { formatCount } from "../../dry-run/figures.ts";
import type { Canvas } from "./canvas.ts";
import { element, px, text, textWidth, type Content } from "./element.ts";
import type { Palette } from "./palette.ts";

export interface Axis {
  /** With its unit: `x (m)`. */
  readonly title: string;
  /** It counts things, so its ticks are whole numbers. */
  readonly counts?: boolean;
}

/** The least of 1, 2, 5, 10, 20 and so on that is no less than a size. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Round values in a range, at most about `most` of them. */
function ticks(axis: Axis, low: number, high: number, most: number): { value: number; label: string }[] {
  const step = roundStep(Math.max((high - low) / Math.max(most, 2), axis.counts ? 1 : 0));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => {
    const value = Number(((first + at) * step).toPrecision(14));
    return { value, label: (axis.counts ? formatCount(value) : String(value)).replace(/^-/, "−") };
  });
}

/** The frame, ticks and titles, around a canvas at the origin with `leftMargin` pixels to its left. */
export function drawAxes(canvas: Canvas, x: Axis, y: Axis, palette: Palette, leftMargin: number): Content {
  const { width, height, window } = canvas;
  const longest = Math.max(...ticks(x, window.left, window.right, 8).map(({ label }) => textWidth(label)));
  const across = ticks(x, window.left, window.right, width / Math.max(longest + 24, 64));
  const up = ticks(y, window.bottom, window.top, Math.max(height / 44, 5.5));
  const marks = [
    ...across.map(({ value }) => `M${px(canvas.x(value))} ${px(height)}v4`),
    ...up.map(({ value }) => `M0 ${px(canvas.y(value))}h-4`),
  ];
  const middle = { "text-anchor": "middle" };
  return element(
    "g",
    { fill: palette.faintText, "font-size": 11 },
    element("rect", { width, height, fill: "none", stroke: palette.rule }),
    element("path", { d: marks.join(""), stroke: palette.faintText }),
    across.map(({ value, label }) => text([canvas.x(value), height + 17], label, middle)),
    up.map(({ value, label }) => text([-7, canvas.y(value) + 4], label, { "text-anchor": "end" })),
    text([width / 2, height + 33], x.title, middle),
    text([-height / 2, 9 - leftMargin], y.title, { ...middle, transform: "rotate(-90)" }),
  );
}
