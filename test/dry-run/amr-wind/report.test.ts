import { describe, expect, test } from "vitest";
import { InputError } from "../../../server/src/case/input-error.ts";
import { dryRun } from "../../../server/src/dry-run/amr-wind/run.ts";
import type { DryRunOptions } from "../../../server/src/dry-run/dry-run.ts";
import { formatBytes, formatShare } from "../../../server/src/dry-run/figures.ts";
import { absolute, type Tree } from "../../support/workspace.ts";
import { cube, polygon, recorded, requestFor, run, site } from "./support.ts";

const square = "200 200 600 200 600 600 200 600";
const jsonOf = (tree: Tree, options?: DryRunOptions) => run(tree, options).report.json;
const tagsOnBase = (tree: Tree) => run(tree).mesh[0].tagged!.count;

function failureOf(tree: Tree, options?: DryRunOptions): string {
  try {
    return `ran: ${run(tree, options).report.headline}`;
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return (error as InputError).describe();
  }
}

test("each label's cells are counted, overlap or not", () => {
  const tree = site({ a: cube("0 0 0", 200, "level = 0"), b: cube("100 0 0", 200, "level = 0") });
  expect(jsonOf(tree).labels).toMatchObject([
    { label: "a", tagged: 1000 },
    { label: "b", tagged: 1000 },
  ]);
  expect(tagsOnBase(tree)).toBe(1500);
});

test.each([
  ["and", 500],
  ["AND_NOT", 500],
  ["or_not", 64 * 64 * 32 - 500],
])("the operator %s", (operator, tags) => {
  expect(tagsOnBase(site({ a: cube("0 0 0", 200), b: cube("100 0 0", 200, `operator = ${operator}`) }))).toBe(
    tags,
  );
});

test("overrides win over the file, and one that nothing reads is named", () => {
  const tree = site({ a: cube("0 0 0", 200) }, "top = 2\namr.max_level = top");
  const { report, mesh } = run(tree, {
    overrides: ["amr.n_cell=32", "32", "16", "top=1", "amr.max_levle=0"],
  });
  expect(mesh.map(({ lattice }) => lattice.cells[0])).toEqual([32, 64]);
  expect(report.notes).toEqual([expect.stringContaining("amr.max_levle has no effect")]);
});

test("grids are split until every rank has one, as far as the blocking factor allows", () => {
  const gridsOn = (ranks: number, more?: string) =>
    run(site({ a: cube("0 0 0", 200) }, more), { ranks }).mesh[0].grids;
  expect([1, 4, 5, 100, 1e6].map((ranks) => gridsOn(ranks).length)).toEqual([4, 4, 8, 128, 256]);
  expect(gridsOn(5)[0]).toEqual([0, 0, 0, 31, 31, 15]);
  expect(gridsOn(100, "amr.refine_grid_layout = 0")).toHaveLength(4);
});

test("a probe gives the finest level at its point", () => {
  const probes = [
    [100, 100, 100],
    [1280, 1280, 640],
    [100, 100, -1],
  ] as const;
  expect(jsonOf(site({ a: cube("0 0 0", 200) }), { probes }).probes).toMatchObject([
    { level: 2, cellSize: [5, 5, 5] },
    { level: 0 },
    { level: null },
  ]);
});

test("the VTK file has a voxel for each grid, in metres, with its level", () => {
  const result = run(site({ a: cube("0 0 0", 200, "level = 0") }));
  const text = [...result.vtk()].join("");
  expect(text).toContain("POINTS 40 double\n0 0 0\n640 0 0\n0 640 0\n640 640 0\n0 0 640\n");
  expect(text).toContain("240 240 240\nCELLS 5 45\n8 0 1 2 3 4 5 6 7\n");
  expect(text).toContain("LOOKUP_TABLE default\n0\n0\n0\n0\n1\n");
});

test("figures are rounded without misleading", () => {
  expect([999_499, 999_999, 62_197_248_000].map(formatBytes)).toEqual(["999 kB", "1 MB", "62.2 GB"]);
  expect([1, 0.99999, 0.00539].map(formatShare)).toEqual(["100%", "99.9%", "0.539%"]);
});

describe("what cannot be known is said", () => {
  const vortex = "type = VorticityMagRefinement\nvalues = 1 1";

  test("a tagger that needs the flow", () => {
    const { report } = run(site({ wake: vortex, a: cube("0 0 0", 200, "level = 1") }));
    expect(report.json).toMatchObject({
      partial: true,
      notPredicted: ["wake"],
      labels: [{ tagged: null }, {}],
    });
    expect(report.headline).toContain("partial");
    expect(report.warnings).toEqual([]);
  });

  test("but not where it has no level to tag", () => {
    expect(jsonOf(site({ wake: vortex }, "amr.max_level = 0")).partial).toBe(false);
  });

  test.each([
    ["chk100", true],
    ['""', false],
  ])("a restart from %s", (name, partial) => {
    expect(jsonOf(site({ a: cube("0 0 0", 200) }, `io.restart_file = ${name}`))).toMatchObject({
      partial,
      restart: partial,
    });
  });

  test("regridding, and buffer ratios", () => {
    const { notes } = run(
      site({ a: polygon(square, "grid_buffer_ratio_hi = 1") }, "time.regrid_interval = 10"),
    ).report;
    expect(notes).toEqual([expect.stringContaining("regrid_interval"), expect.stringContaining("GPU")]);
  });
});

const shape = (keys: string) => `type = GeometryRefinement\nshapes = s\n${keys}`;
const rod = (end: string, inner: number) =>
  shape(
    `s.type = cylinder\ns.start = 900 900 0\ns.end = ${end}\ns.outer_radius = 50\ns.inner_radius = ${inner}`,
  );

test.each([
  ["only levels below 2", cube("900 900 0", 100, "level = 2")],
  ["no level to tag", cube("900 900 0", 100, "level = 0\nmin_level = 1")],
  ["outside the grids of level 1; tag it on level 0 too", cube("900 900 300", 100, "level = 1")],
  ["holds no cell centre of level 0, where cells are 20 × 20 × 20", cube("900 900 0", 5, "level = 0")],
  ["left-handed", cube("900 900 100", -100)],
  ["box lies outside the domain", cube("2000 0 0", 100)],
  ["no length", rod("900 900 0", 0)],
  ["inner_radius is above", rod("900 900 200", 60)],
  ["udf is 0 at every cell centre", shape('s.type = udf\ns.udf = "x < -5"')],
  ["fewer than 3 points", polygon("0 0 500 500")],
  ["polygon lies outside the domain", polygon("8.1 -55.2 8.2 -55.2 8.2 -55.1")],
  ["polygon lies outside box_lo", polygon(square, "box_lo = 700 700 0")],
  ["between z = 0 and 40, outside box_lo", polygon(square, "box_lo = 0 0 300")],
  ["strictly between box_lo and box_hi", polygon(square, "box_hi = 1280 1280 5")],
])("a label tags no cell: %s", (cause, keys) => {
  const { warnings } = run(site({ good: cube("0 0 0", 200), idle: keys })).report;
  expect(warnings).toMatchObject([{ code: "tagging/no-cells", message: expect.stringContaining(cause) }]);
  expect(warnings[0].at.file.text.slice(warnings[0].at.start, warnings[0].at.end)).toBe("idle");
});

describe("bad input names the file and the cause", () => {
  const terrain = site({ a: polygon(square) });
  const everything = { a: cube("0 0 0", 1280) };

  test.each<[string, Tree, RegExp]>([
    [
      "no terrain",
      { "case.inp": terrain["case.inp"] },
      /case\.inp:5:\d+: The terrain file .*terrain\.amrwind cannot be read/,
    ],
    [
      "short terrain",
      { ...terrain, "terrain.amrwind": "2 2 0 1 0 1 5" },
      /terrain\.amrwind:1:1: .*cut short/,
    ],
    [
      "no box file",
      site({ a: "type = CartBoxRefinement" }),
      /box file .*static_refinement\.txt cannot be read/,
    ],
    [
      "a bad box",
      { ...site({ a: "type = CartBoxRefinement" }), "static_refinement.txt": "1\n1\n0 0 0 a 1 1" },
      /refinement\.txt:3:7/,
    ],
    ["what aborts the solver", site(everything, "amr.n_cell = 60 64 32"), /case\.inp:.*multiple/],
    [
      "too many grids",
      site(everything, "amr.n_cell = 8192 8192 2048"),
      /case\.inp: Level 0 would have 4,194,304 grids/,
    ],
    [
      "too many cells",
      site(everything, "amr.n_cell = 80000 80000 80000"),
      /Level 0 would have 512,000,000,000,000 cells/,
    ],
    [
      "too wide a level",
      site({ a: cube("10 10 10", 0.00001) }, "amr.n_cell = 80000000 8 8"),
      /80,000,000 cells across/,
    ],
    ["a digit too many", site(everything, "amr.max_level = 22"), /Level 10 would have over 4,200,000 grids/],
    ["too wide a buffer", site(everything, "amr.n_error_buf = 1000000"), /amr\.n_error_buf is 1000000/],
  ])("%s", (_, tree, message) => {
    expect(failureOf(tree)).toMatch(message);
    expect(failureOf(tree)).toContain(absolute(""));
  });
});

test("a run reports its progress, and stops when told to", () => {
  const fractions: number[] = [];
  const progress = (_: string, fraction = 0) => {
    if (fractions.push(fraction) === 8) throw new Error("cancelled");
  };
  expect(() => dryRun({ ...requestFor(recorded("wind-farm-large")), progress })).toThrow("cancelled");
  expect(fractions).toEqual(fractions.toSorted());
  expect(fractions.at(-1)).toBeGreaterThan(0);
});
