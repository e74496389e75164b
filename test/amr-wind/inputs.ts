import type { Tree } from "../support/workspace.ts";

export const domain = "geometry.prob_hi = 640 640 320\namr.n_cell = 32 32 16\n";
export const flatTerrain = "2 2\n0 640\n0 640\n0 0 0 0\n";

/** Lines with a common prefix. A line that starts with an annotation gets the prefix inside it. */
export const under = (prefix: string, ...lines: string[]): string =>
  lines.map((line) => line.replace(/^(«[^:]*: )?/, `$1${prefix}.`) + "\n").join("");

/** A single-level input with more text. */
export const plain = (text: string): Tree => ({ "case.inp": `${domain}amr.max_level = 0\n${text}` });

/** An input with the label `a`, and these lines under it. */
export const labelled = (lines: string[], maxLevel = 1, rest = ""): Tree => ({
  "case.inp": `${domain}amr.max_level = ${maxLevel}\ntagging.labels = a\n${under("tagging.a", ...lines)}${rest}`,
  "terrain.amrwind": flatTerrain,
});

export const terrainKeys = ["type = TerrainRefinement", "vertical_distance = 50"];
export const terrain = (...lines: string[]): Tree => labelled([...terrainKeys, ...lines]);

export const shape = (...lines: string[]): Tree =>
  labelled(["type = GeometryRefinement", "shapes = s"], 1, under("tagging.a.s", ...lines));

export const boxKeys = ["type = box", "origin = 0 0 0", "xaxis = 90 0 0", "yaxis = 0 90 0", "zaxis = 0 0 90"];

/** Every rule but the note that each TerrainRefinement draws. */
export const allRules = { only: /^(?!tagging\/unmerged-type)/ };
