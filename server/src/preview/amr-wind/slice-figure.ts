import { heightAt } from "../../dry-run/amr-wind/ground.ts";
import { Lattice } from "../../dry-run/amr-wind/lattice.ts";
import { Meter } from "../../dry-run/amr-wind/limits.ts";
import type { Ground, RealBox } from "../../dry-run/amr-wind/plan.ts";
import { scanRows } from "../../dry-run/amr-wind/tags/scan-lines.ts";
import { formatReal } from "../../dry-run/figures.ts";
import type { Canvas } from "../svg/canvas.ts";
import { element, linePath, moved, polygonPath, type Content, type Pixel } from "../svg/element.ts";
import type { Figure } from "../svg/figure.ts";
import { drawLevels, levelLegend } from "./levels.ts";
import { probeMark } from "./marks.ts";
import { flattened, inView, isSeen, pixelOf, type Projection } from "./projection.ts";
import { surveyOf } from "./relief.ts";
import { drawShape } from "./shapes.ts";
import { footprintOf, shapeBounds, type SiteLabel } from "./site.ts";
import { inStyleOf, type Subject } from "./subject.ts";

type Slice = Required<Projection>;

/** The ground along the part of the slice that is in view, sampled about every pixel. */
interface Profile {
  /** One row of cells, along x, with the slice at y = 0. */
  readonly samples: Lattice;
  readonly heights: readonly number[];
}

function profileOf(ground: Ground, domain: RealBox, slice: Slice, canvas: Canvas): Profile | undefined {
  const seen = inView(flattened(domain, slice), canvas);
  if (!seen) return undefined;
  const count = Math.ceil(canvas.x(seen.right) - canvas.x(seen.left));
  const samples = new Lattice(
    { domain: { low: [seen.left, -1, 0], high: [seen.right, 1, 1] }, baseCells: [count, 1, 1], levels: [] },
    0,
  );
  const heights = Array.from({ length: count }, (_, at) => {
    const along = samples.centre(0, at);
    return slice.across === 0 ? heightAt(ground, along, slice.cut) : heightAt(ground, slice.cut, along);
  });
  return { samples, heights };
}

/** From the ground up to `vertical_distance`, where the slice runs through the polygon and the limits. */
function drawLayer(
  { layer, rings }: SiteLabel,
  { samples, heights }: Profile,
  slice: Slice,
  canvas: Canvas,
): Content {
  if (!layer || !isSeen(layer.limits, slice)) return undefined;
  const alongSlice = (ring: Float64Array): Float64Array =>
    ring.map((_, at) => (at % 2 === 0 ? ring[at + slice.across]! : ring[at - 1 + slice.normal]! - slice.cut));
  const { exterior, holes } = footprintOf(rings);
  const footprint = { exterior: alongSlice(exterior), holes: holes.map(alongSlice) };
  const ends = scanRows(footprint, samples, 0, 1, new Meter(() => {}))[0]!;
  const { left, right, bottom, top } = flattened(layer.limits, slice);
  const edge = (columns: readonly number[], lift: number): Pixel[] =>
    columns.map((at) =>
      canvas.at(samples.centre(0, at), Math.min(Math.max(heights[at]! + lift, bottom), top)),
    );
  const within = [...heights.keys()].filter(
    (at) => samples.centre(0, at) > left && samples.centre(0, at) < right,
  );
  return ends.map((start, run) => {
    const columns = run % 2 === 0 ? within.filter((at) => at >= start && at < ends[run + 1]!) : [];
    const outline = [...edge(columns, 0), ...edge(columns.toReversed(), Math.max(layer.distance, 0))];
    return columns.length > 0 && element("path", { d: polygonPath(outline) });
  });
}

/** The mesh goes on under the ground, so it shows through. */
function drawGround(
  { samples, heights }: Profile,
  domain: RealBox,
  { palette }: Subject,
  canvas: Canvas,
): Content {
  const [floor, ceiling] = [domain.low[2], domain.high[2]];
  const surface = heights.map((height, at) =>
    canvas.at(samples.centre(0, at), Math.min(Math.max(height, floor), ceiling)),
  );
  const base = [canvas.at(samples.extent.high[0], floor), canvas.at(samples.extent.low[0], floor)];
  return [
    element("path", {
      class: "ground",
      d: polygonPath([...surface, ...base]),
      fill: palette.soil,
      "fill-opacity": 0.72,
    }),
    element("path", { d: linePath(surface), fill: "none", stroke: palette.text, "stroke-linejoin": "round" }),
  ];
}

function drawSlice(subject: Subject, domain: RealBox, slice: Slice, canvas: Canvas): Content {
  const { ground, mesh, labels, palette, probes } = subject;
  const border = canvas.rectanglePath(flattened(domain, slice));
  const profile = ground && profileOf(ground, domain, slice, canvas);
  const regionsOf = (label: SiteLabel): Content => [
    profile && drawLayer(label, profile, slice, canvas),
    label.shapes.map((shape) => drawShape(shape, slice, canvas)),
  ];
  return [
    mesh ? drawLevels(mesh, slice, canvas, palette) : element("path", { d: border, fill: palette.levels[0] }),
    labels.map((label) => label.isListed && inStyleOf(label, subject, regionsOf(label))),
    profile && drawGround(profile, domain, subject, canvas),
    element("path", { d: border, fill: "none", stroke: palette.faintText }),
    probes.map(
      (probe) =>
        probe[slice.normal] === slice.cut && moved(pixelOf(probe, slice, canvas), probeMark(palette)),
    ),
  ];
}

/** The domain's top, or a lower one where most of its height is empty sky. */
function ceilingOf({ ground, labels }: Subject, { low, high }: RealBox): number {
  const summit = ground ? surveyOf(ground).highest : low[2];
  const tops = labels.flatMap((label) => [
    summit + (label.layer?.distance ?? 0),
    ...shapeBounds(label).map((box) => box.high[2]),
  ]);
  const used = tops.reduce((a, b) => Math.max(a, b), labels.length > 0 ? summit : high[2]) - low[2];
  const height = high[2] - low[2];
  return low[2] + ([height / 8, height / 4, height / 2].find((part) => part > 1.6 * used) ?? height);
}

export function sliceFigure(subject: Subject, domain: RealBox, slice: Slice): Figure {
  const bounds = { ...flattened(domain, slice), top: ceilingOf(subject, domain) };
  const flatness = (bounds.right - bounds.left) / (bounds.top - bounds.bottom);
  const stretch = [100, 50, 20, 10, 5, 3, 2].find((factor) => factor <= 0.33 * flatness) ?? 1;
  const where = `${"xy"[slice.normal]} = ${formatReal(slice.cut, 8)} m`;
  return {
    id: slice.normal === 0 ? "sliceX" : "sliceY",
    title: `Slice at ${where}${stretch > 1 ? `, heights drawn ${stretch} times as large` : ""}`,
    x: { title: `${"xy"[slice.across]} (m)` },
    y: { title: "z (m)" },
    bounds,
    stretch,
    legend: subject.mesh ? levelLegend(subject.mesh, subject.palette) : [],
    draw: (canvas) => drawSlice(subject, domain, slice, canvas),
  };
}
