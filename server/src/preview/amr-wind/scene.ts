import { basename, dirname, sep } from "node:path";
import { includersOf } from "../../case/amr-wind/includers.ts";
import { InputError } from "../../case/input-error.ts";
import type { Mesh } from "../../dry-run/amr-wind/mesh.ts";
import { triple, type RealBox, type Triple } from "../../dry-run/amr-wind/plan.ts";
import { setupOf } from "../../dry-run/amr-wind/read-plan.ts";
import { dryRun } from "../../dry-run/amr-wind/run.ts";
import { standsAlone } from "../../schema/amr-wind/setup.ts";
import type { Scene, SceneRequest } from "../scene.ts";
import type { View } from "../view.ts";
import { planFigure } from "./plan-figure.ts";
import type { Projection } from "./projection.ts";
import { readSite, ringBounds, shapeBounds, type Site } from "./site.ts";
import { sliceFigure } from "./slice-figure.ts";

/** Further out than this, a stray coordinate is left out of view, and the arithmetic stays finite. */
const farthest = 1e12;

function extentOf({ domain, labels }: Site): RealBox | undefined {
  // A shape is often made far larger than the domain on purpose; only one that misses it widens the view.
  const missesDomain = ({ low, high }: RealBox): boolean =>
    !domain || ([0, 1] as const).some((d) => high[d] < domain.low[d] || low[d] > domain.high[d]);
  const boxes = [
    domain ?? [],
    labels.flatMap(ringBounds),
    labels.flatMap(shapeBounds).filter(missesDomain),
  ].flat();
  if (boxes.length === 0) return undefined;
  const near = (value: number): number => Math.min(Math.max(value, -farthest), farthest);
  return {
    low: triple((d) => near(boxes.reduce((least, { low }) => Math.min(least, low[d]), Infinity))),
    high: triple((d) => near(boxes.reduce((most, { high }) => Math.max(most, high[d]), -Infinity))),
  };
}

/** Through the first probe, or else the middle of the region that is refined furthest. */
function sliceFor(
  { labels }: Site,
  domain: RealBox,
  probes: readonly Triple[],
  view: View,
): Required<Projection> {
  const normal = view.axis === "x" ? 0 : 1;
  const [min, max] = [domain.low[normal], domain.high[normal]];
  const finestFirst = labels
    .filter(({ isListed }) => isListed)
    .toReversed()
    .sort((a, b) => b.reach - a.reach);
  const [focus] = finestFirst.flatMap((label) => [...ringBounds(label), ...shapeBounds(label)]);
  const middle = focus && Number(((focus.low[normal] + focus.high[normal]) / 2).toPrecision(12));
  const cut = [view.position, probes[0]?.[normal], middle].find(
    (at) => at !== undefined && at >= min && at <= max,
  );
  return { across: normal === 0 ? 1 : 0, up: 2, normal, cut: cut ?? (min + max) / 2 };
}

function sceneOf(title: string, site: Site, extent: RealBox, probes: readonly Triple[], mesh?: Mesh): Scene {
  return {
    title,
    show(view, palette) {
      const subject = { ...site, extent, mesh, probes, palette };
      const { domain } = site;
      if (!domain) return { controls: {}, figures: [planFigure(subject, undefined)] };
      const slice = sliceFor(site, domain, probes, view);
      const [min, max] = [domain.low[slice.normal], domain.high[slice.normal]];
      return {
        controls: {
          slice: { axes: ["x", "y"], axis: slice.normal === 0 ? "x" : "y", min, max, position: slice.cut },
        },
        figures: [planFigure(subject, slice), sliceFigure(subject, domain, slice)],
      };
    },
  };
}

export function createScene(request: SceneRequest): Scene {
  const own = setupOf(request);
  // A file of tagging keys alone is shown as part of the input that includes it.
  const [includer] = standsAlone(own) ? [] : includersOf(own.input.file, request.files);
  const setup = includer ? setupOf({ ...request, path: includer.file.path }) : own;
  const site = readSite(setup);
  const extent = extentOf(site);
  const sceneWith = (bounds: RealBox, mesh?: Mesh): Scene =>
    sceneOf(basename(setup.input.file.path), site, bounds, request.options.probes ?? [], mesh);
  const sketch = extent && sceneWith(extent);
  if (sketch) request.sketch?.(sketch);
  try {
    const { mesh, report } = dryRun(request, setup);
    // A run that succeeds had a domain.
    return { ...sceneWith(extent!, mesh), report };
  } catch (error) {
    if (!(error instanceof InputError) || !sketch) throw error;
    return { ...sketch, failure: error.describe().replaceAll(dirname(request.path) + sep, "") };
  }
}
