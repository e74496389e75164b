import { counted, formatCount } from "../../dry-run/figures.ts";
import { element, linePath, tooltip } from "../svg/element.ts";
import type { Figure } from "../svg/figure.ts";
import type { Palette } from "../svg/palette.ts";

const mostDots = 60;

/** `counts` are the cells at the start and after each step. */
export function stepsFigure(
  counts: readonly number[],
  shown: number,
  maxCells: number,
  palette: Palette,
): Figure {
  const peak = counts.reduce((most, count) => Math.max(most, count));
  // A limit far above the run would only flatten the curve.
  const limit = maxCells <= 1.5 * peak ? maxCells : undefined;
  const curve = { fill: "none", stroke: palette.accent, "stroke-width": 2, "stroke-linejoin": "round" };
  const dashed = { stroke: palette.warning, "stroke-width": 1.5, "stroke-dasharray": "5 3" };
  const ring = { r: 6, fill: "none", stroke: palette.text, "stroke-width": 1.5 };
  const bends = [...counts.keys()].filter(
    (step) => counts[step] !== counts[step - 1] || counts[step] !== counts[step + 1],
  );
  return {
    id: "steps",
    title: "Cells against step",
    x: { title: "step", counts: true },
    y: { title: "cells", counts: true },
    bounds: { left: 0, right: counts.length - 1, bottom: 0, top: 1.05 * Math.max(peak, limit ?? 0) },
    legend: [
      {
        label: `step ${formatCount(shown)}, shown above: ${counted(counts[shown]!, "cell")}`,
        symbol: element("circle", ring),
      },
      ...(limit === undefined
        ? []
        : [
            { label: `maxCells ${formatCount(limit)}`, symbol: element("path", { d: "M-8 0H8", ...dashed }) },
          ]),
    ],
    draw(canvas) {
      const at = (step: number): { cx: number; cy: number } => ({
        cx: canvas.x(step),
        cy: canvas.y(counts[step]!),
      });
      const dotted = counts.length <= mostDots ? [...counts.keys()] : [];
      return [
        limit !== undefined &&
          element("path", {
            d: linePath([
              [0, canvas.y(limit)],
              [canvas.width, canvas.y(limit)],
            ]),
            ...dashed,
          }),
        element("path", { d: linePath(bends.map((step) => canvas.at(step, counts[step]!))), ...curve }),
        dotted.map((step) =>
          element(
            "circle",
            { ...at(step), r: 3, fill: palette.accent },
            tooltip(`Step ${step}: ${counted(counts[step]!, "cell")}`),
          ),
        ),
        element("circle", { ...at(shown), ...ring }),
      ];
    },
  };
}
