import type { Mesh } from "../../dry-run/amr-wind/mesh.ts";
import type { RealBox, Triple } from "../../dry-run/amr-wind/plan.ts";
import { element, tooltip, type Content } from "../svg/element.ts";
import type { Palette } from "../svg/palette.ts";
import type { Site, SiteLabel } from "./site.ts";

/** What the plan and the slice both show. */
export interface Subject extends Site {
  /** Around the domain and every ring. */
  readonly extent: RealBox;
  readonly mesh?: Mesh;
  readonly probes: readonly Triple[];
  readonly palette: Palette;
}

const seriesOf = (label: SiteLabel, { labels, palette }: Subject): number =>
  labels.indexOf(label) % palette.series.length;

export function colourOf(label: SiteLabel, subject: Subject): string {
  return label.isListed ? subject.palette.series[seriesOf(label, subject)]! : subject.palette.faintText;
}

/** Regions are hatched, since a tint would falsify the colour of the level beneath. Once for each page. */
export function hatchings({ series }: Palette): Content {
  return series.map((colour, at) =>
    element(
      "pattern",
      {
        id: `hatching-${at}`,
        width: 7,
        height: 7,
        patternUnits: "userSpaceOnUse",
        patternTransform: `rotate(${at % 2 === 0 ? 45 : -45})`,
      },
      element("path", { d: "M3.5 0V7", stroke: colour, "stroke-opacity": 0.45, "stroke-width": 0.9 }),
    ),
  );
}

export function hatchingOf(label: SiteLabel, subject: Subject): string {
  return label.isListed ? `url(#hatching-${seriesOf(label, subject)})` : "none";
}

/** Gives the outlines of a label's regions its colour and its name, over a rim that sets them off. */
export function inStyleOf(label: SiteLabel, subject: Subject, ...content: Content[]): Content {
  const rim = {
    fill: "none",
    stroke: subject.palette.background,
    "stroke-width": 3.25,
    "stroke-opacity": 0.55,
  };
  const line = { fill: hatchingOf(label, subject), stroke: colourOf(label, subject), "stroke-width": 1.5 };
  return element(
    "g",
    { class: "region", "stroke-linejoin": "round" },
    tooltip(label.name),
    element("g", rim, content),
    element("g", line, content),
  );
}
