import type { Canvas } from "../svg/canvas.ts";
import { element, linePath, moved, type Content } from "../svg/element.ts";
import { swatch, type Figure, type Handle, type LegendEntry } from "../svg/figure.ts";
import { drawLevels, levelLegend } from "./levels.ts";
import {
  arrowMark,
  caption,
  faultMark,
  limitDashes,
  lineMark,
  missingEdgeDashes,
  probeMark,
  vertexMark,
} from "./marks.ts";
import { flattened, fromAbove, pixelOf, type Projection } from "./projection.ts";
import { drawContours, drawRelief, reliefLegend } from "./relief.ts";
import { drawFault, drawInterior, drawRing, drawVertices, isUnclosed } from "./rings.ts";
import { drawShape } from "./shapes.ts";
import type { SiteLabel } from "./site.ts";
import { colourOf, hatchingOf, hatchings, inStyleOf, type Subject } from "./subject.ts";

const mostLabelsInLegend = 12;
const sliceDashes = "9 3 2 3";

const shortened = (name: string): string => (name.length > 32 ? `${name.slice(0, 31)}…` : name);

function legendOf(subject: Subject, slice: Projection | undefined): LegendEntry[] {
  const { labels, palette, ground, probes } = subject;
  const rings = labels.flatMap((label) => label.rings);
  const ink = palette.faintText;
  const named = labels.slice(0, mostLabelsInLegend).map((label) => {
    const name = shortened(label.name) + (label.isListed ? "" : " (not listed)");
    return swatch(name, hatchingOf(label, subject), colourOf(label, subject));
  });
  const entries = [
    ...(subject.mesh ? levelLegend(subject.mesh, palette).slice(1) : []),
    ...named,
    labels.length > named.length && { label: `and ${labels.length - named.length} more`, symbol: undefined },
    ground && reliefLegend(ground, palette),
    rings.length > 0 && { label: "First vertex", symbol: vertexMark(ink, palette, true) },
    rings.length > 0 && { label: "Direction", symbol: arrowMark(ink) },
    rings.some(isUnclosed) && { label: "Missing edge", symbol: lineMark(ink, missingEdgeDashes) },
    rings.some(({ role }) => role === "ignored hole") && {
      label: "Hole not read",
      symbol: lineMark(ink, limitDashes),
    },
    labels.some(({ layer }) => layer?.hasOwnLimits) && {
      label: "Box limits",
      symbol: lineMark(ink, limitDashes),
    },
    labels.some(({ faults }) => faults.length > 0) && { label: "Fault", symbol: faultMark(palette, 6) },
    probes.length > 0 && { label: "Probe", symbol: probeMark(palette) },
    slice && { label: "Slice", symbol: lineMark(palette.text, sliceDashes) },
  ];
  return entries.filter((entry) => entry !== false && entry !== undefined);
}

function drawRegions(label: SiteLabel, index: number, subject: Subject, canvas: Canvas): Content {
  const { layer, rings, shapes } = label;
  // Without a polygon, a terrain label takes all that lies within its limits.
  const showsLimits = layer && subject.domain && (layer.hasOwnLimits || rings.length === 0);
  const limits = showsLimits && canvas.rectanglePath(flattened(layer.limits, fromAbove));
  return [
    label.isListed &&
      rings.length > 0 &&
      drawInterior(rings, hatchingOf(label, subject), `interior-${index}`, canvas),
    inStyleOf(
      label,
      subject,
      limits &&
        element("path", {
          d: limits,
          fill: "none",
          "stroke-dasharray": rings.length > 0 ? limitDashes : undefined,
        }),
      shapes.map((shape) => drawShape(shape, fromAbove, canvas)),
    ),
  ];
}

/** Above the highest vertex, where it is least in the way. */
function drawName(label: SiteLabel, subject: Subject, canvas: Canvas): Content {
  const ring = label.rings[0]?.coordinates;
  if (!ring?.length) return undefined;
  let top = 0;
  for (let at = 2; at < ring.length; at += 2) if (ring[at + 1]! > ring[top + 1]!) top = at;
  const [x, y] = canvas.at(ring[top]!, ring[top + 1]!);
  return caption([x, y - 9], shortened(label.name), colourOf(label, subject), subject.palette, {
    "text-anchor": "middle",
  });
}

function drawSliceLine({ normal, cut = 0 }: Projection, { palette }: Subject, canvas: Canvas): Content {
  const [x, y] = canvas.at(cut, cut);
  const d = linePath(
    normal === 0
      ? [
          [x, 0],
          [x, canvas.height],
        ]
      : [
          [0, y],
          [canvas.width, y],
        ],
  );
  return element(
    "g",
    { "data-slice": normal === 0 ? "x" : "y", stroke: palette.text },
    element("path", { d, "stroke-width": 9, "stroke-opacity": 0 }),
    element("path", { d, "stroke-dasharray": sliceDashes, "stroke-opacity": 0.7 }),
  );
}

function drawPlan(
  subject: Subject,
  slice: Projection | undefined,
  canvas: Canvas,
  handles: Handle[],
): Content {
  const { domain, extent, ground, mesh, labels, palette, probes } = subject;
  const border = domain && canvas.rectanglePath(flattened(domain, fromAbove));
  const rings = labels.flatMap((label) =>
    label.rings.map((ring) => ({ ring, colour: colourOf(label, subject) })),
  );
  return [
    hatchings(palette),
    border && element("path", { d: border, fill: palette.levels[0] }),
    ground && drawRelief(ground, flattened(domain ?? extent, fromAbove), canvas, palette),
    mesh && drawLevels(mesh, fromAbove, canvas, palette),
    ground && drawContours(ground, flattened(domain ?? extent, fromAbove), canvas, palette),
    border && element("path", { class: "domain", d: border, fill: "none", stroke: palette.faintText }),
    labels.map((label, index) => drawRegions(label, index, subject, canvas)),
    rings.map(({ ring, colour }) => drawRing(ring, colour, canvas, palette)),
    slice && drawSliceLine(slice, subject, canvas),
    rings.map(({ ring, colour }) => drawVertices(ring, colour, canvas, palette, handles)),
    labels.map((label) => drawName(label, subject, canvas)),
    labels.map(({ faults }) => faults.map((fault) => drawFault(fault, canvas, palette))),
    probes.map((probe) => moved(pixelOf(probe, fromAbove, canvas), probeMark(palette))),
  ];
}

export function planFigure(subject: Subject, slice: Projection | undefined): Figure {
  return {
    id: "plan",
    title: "Plan",
    x: { title: "x (m)" },
    y: { title: "y (m)" },
    bounds: flattened(subject.extent, fromAbove),
    stretch: 1,
    legend: legendOf(subject, slice),
    draw: (canvas, handles) => drawPlan(subject, slice, canvas, handles),
  };
}
