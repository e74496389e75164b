import { basename } from "node:path";
import { oncePer } from "../../case/source-file.ts";
import { formatCount, formatReal } from "../../dry-run/figures.ts";
import { predict, type Prediction } from "../../dry-run/openfoam/prediction.ts";
import { reportOn } from "../../dry-run/openfoam/report/report.ts";
import { extentOf, refinedPart, slice, stateBefore, type Section } from "../../dry-run/openfoam/slice.ts";
import type { Scene, SceneRequest } from "../scene.ts";
import type { AxisName } from "../view.ts";
import { sliceFigure } from "./slice-figure.ts";
import { stepsFigure } from "./steps-figure.ts";

const axes: readonly AxisName[] = ["x", "y", "z"];

/** The mesh's extent, its finest level, and the plane to show first: the thin way through the most refinement. */
const survey = oncePer(({ mesh, flatAxes }: Prediction) => {
  const [low, high] = extentOf(mesh);
  const spans = high.map((value, axis) => value - low[axis]!);
  const thinnest = spans.findLastIndex((span) => span <= 1.001 * Math.min(...spans));
  const { level, centre } = refinedPart(mesh);
  const middle = low.map((value, axis) =>
    flatAxes.includes(axis) || !centre ? value + spans[axis]! / 2 : centre[axis]!,
  );
  return { low, high, spans, middle, finest: level, normal: flatAxes.at(-1) ?? thinnest };
});

const within = (value: number | undefined, low: number, high: number): value is number =>
  value !== undefined && value >= low && value <= high;

export function createScene(request: SceneRequest): Scene {
  const prediction = predict(request);
  const { mesh, steps, plan } = prediction;
  const counts = [prediction.baseCells, ...steps.map(({ cells }) => cells)];
  // Panning and zooming draw the same slice again.
  let last: { key: string; sections: Section[] } | undefined;
  return {
    title: basename(request.path),
    report: reportOn(prediction, request.options),
    show(view, palette) {
      const { low, high, spans, middle, finest, ...first } = survey(prediction);
      const normal = view.axis ? axes.indexOf(view.axis) : first.normal;
      const [across, up] = [0, 1, 2].filter((axis) => axis !== normal) as [number, number];
      const [axis, min, max] = [axes[normal]!, low[normal]!, high[normal]!];
      const position = within(view.position, min, max) ? view.position : middle[normal]!;
      const step = within(view.step, 0, steps.length) ? Math.round(view.step) : steps.length;
      const key = `${normal} ${position} ${step}`;
      if (last?.key !== key) {
        // Off the faces of a regular grid, where rounding would pick cells from either side.
        const hair = 1e-7 * spans[normal]!;
        const plane = { normal, across, up, position: Math.min(position + hair, max - hair) };
        last = { key, sections: slice(mesh, stateBefore(mesh, steps.slice(step)), plane) };
      }
      const frame = {
        title: `Slice at ${axis} = ${formatReal(position)} m, ${step === 0 ? "at the start" : `after step ${formatCount(step)}`}`,
        x: { title: `${axes[across]} (m)` },
        y: { title: `${axes[up]} (m)` },
        bounds: { left: low[across]!, right: high[across]!, bottom: low[up]!, top: high[up]! },
      };
      const hasSteps = steps.length > 0;
      return {
        controls: {
          slice: { axes, axis, min, max, position },
          step: hasSteps ? { last: steps.length, value: step } : undefined,
        },
        figures: [
          sliceFigure(frame, last.sections, finest, palette),
          ...(hasSteps ? [stepsFigure(counts, step, plan.maxCells, palette)] : []),
        ],
      };
    },
  };
}
