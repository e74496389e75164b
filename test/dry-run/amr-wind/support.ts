import { dryRun } from "../../../server/src/dry-run/amr-wind/run.ts";
import type { DryRunOptions, DryRunRequest } from "../../../server/src/dry-run/dry-run.ts";
import { fixture } from "../../support/foam.ts";
import { absolute, contextOf, type Tree } from "../../support/workspace.ts";

export const recorded = (name: string) => fixture(`amr-wind/${name}`) as Record<string, string>;

export function requestFor(tree: Tree, options: DryRunOptions = {}): DryRunRequest {
  return { ...contextOf(tree), path: absolute("case.inp"), options, progress() {} };
}

export const run = (tree: Tree, options: DryRunOptions = {}) => dryRun(requestFor(tree, options));

/** A label's keys, one to a line, without their prefix. */
const keysOf = (label: string, lines: string) => lines.replace(/^ *(?=\S)/gm, `tagging.${label}.`);

/** Cells of 20 m over flat ground at z = 0, with these labels. */
export function site(labels: Record<string, string>, more = ""): Tree {
  const keys = Object.entries(labels).map(([label, lines]) => keysOf(label, lines));
  const mesh = "geometry.prob_hi = 1280 1280 640\namr.n_cell = 64 64 32\namr.max_level = 2";
  return {
    "case.inp": [mesh, `tagging.labels = ${Object.keys(labels).join(" ")}`, ...keys, more, ""].join("\n"),
    "terrain.amrwind": "2 2\n0 1280\n0 1280\n0 0 0 0\n",
  };
}

export const polygon = (ring: string, more = "") =>
  `type = TerrainRefinement\nvertical_distance = 40\npoly_exterior = ${ring}\n${more}`;

export const cube = (origin: string, side: number, more = "") =>
  `type = GeometryRefinement\nshapes = s\ns.type = box\ns.origin = ${origin}
   s.xaxis = ${side} 0 0\ns.yaxis = 0 ${side} 0\ns.zaxis = 0 0 ${side}\n${more}`;
