import { describe, expect, test } from "vitest";
import { isAmrWindInput } from "../../server/src/case/amr-wind/recognise.ts";
import { check, fixed } from "../support/check.ts";
import { withEdit } from "../support/foam.ts";
import { allRules, boxKeys, domain, labelled, plain, shape, terrain } from "./inputs.ts";

const mesh = (text: string, maxLevel = 2) => ({
  "case.inp": `${domain}amr.max_level = ${maxLevel}\n${text}`,
});
const meshRules = { only: /^amr-wind\// };

describe("mesh keys", () => {
  test.each([
    "geometry.prob_hi = 1 1 1\n«error amr-wind/missing-key: amr.n_cell» = 8 8 8",
    "«error amr-wind/missing-key: geometry.prob_lo» = 0 0 0\namr.n_cell = 8 8 8\namr.max_level = 0",
    "geometry.prob_hi = 1 «error amr-wind/range: 0» 1\namr.n_cell = 8 8 8\namr.max_level = 0",
    "geometry.prob_hi = 1 1 1\namr.n_cell = «error amr-wind/value-count: 8 8»\namr.max_level = «error amr-wind/range: -1»",
    "geometry.prob_hi = 1 1 1\namr.n_cell = 8 «error amr-wind/blocking: 12» 8\namr.max_level = 0",
    "geometry.prob_hi = 1 1 1\namr.n_cell = 8 12 8\namr.max_level = 0\namr.check_input = 0",
    "geometry.prob_hi = 1 1 1\namr.n_cell = 8 12 8\namr.max_level = 0\namr.blocking_factor_y = 4",
    "geometry.prob_hi = 1 1 1\namr.n_cell = 8 12 8\namr.max_level = 0\namr.max_grid_size = 4",
  ])("%j", (text) => check({ "case.inp": text }));

  test.each([
    "«error amr-wind/conflict: geometry.prob_extent» = 1 1 1",
    "amr.ref_ratio = 2\n«error amr-wind/conflict: amr.ref_ratio_vect» = 2 2 2 2 2 2",
    "amr.ref_ratio_vect = «error amr-wind/value-count: 2 2 1»",
    "amr.blocking_factor = 8 «error amr-wind/blocking: 12»",
    "amr.blocking_factor = 4 «error amr-wind/blocking: 16»",
    "amr.blocking_factor = 4 16\namr.ref_ratio = 4",
    "amr.max_grid_size_z = «error amr-wind/blocking: 20»",
    "amr.max_grid_size = 32 32 «warning amr-wind/blocking: 20»",
    "amr.max_grid_size = «error amr-wind/blocking: 6» 32",
    "amr.grid_eff = 0.5 «warning amr-wind/surplus-values: 0.6»",
    "amr.grid_eff = 0.5 «info amr-wind/surplus-values: // half»",
  ])("%j", (text) => check(mesh(text), meshRules));

  test("three values on two levels were meant as directions", () =>
    check(mesh("amr.blocking_factor = 8 8 «warning amr-wind/surplus-values: 4»", 1), meshRules));

  test("ratios are not read on a single level", () => check(plain("amr.ref_ratio = two")));

  test("the nearest multiple is on offer", async () => {
    const cells = (count: number) => ({
      "case.inp": `geometry.prob_hi = 1 1 1\namr.max_level = 0\namr.n_cell = ${count} 8 8`,
    });
    expect(await fixed(cells(30), "amr-wind/blocking")).toEqual(cells(32));
  });

  test("a default is hinted only when asked for", async () => {
    await check(plain("amr.grid_eff = 0.7"));
    await check(plain("«hint amr-wind/default-value: amr.grid_eff» = 0.70\namr.n_proper = 2"), {
      rules: { "amr-wind/default-value": "hint" },
    });
  });

  test("boundary types follow periodicity", () =>
    check(
      plain(
        "geometry.is_periodic = 1 1 «error amr-wind/periodicity: 0»\ntime.cfl = 1\nxlo.type = «error amr-wind/periodicity: mass_inflow»\nylo.type = Periodic\nzlo.type = wall_model",
      ),
    ));
});

describe("keys that nothing reads", () => {
  test.each([
    ["«warning amr-wind/misspelt-key: amr.blocking_facter» = 4", "amr.blocking_factor = 4"],
    ["«warning amr-wind/misspelt-key: Amr.grid_eff» = 1", "amr.grid_eff = 1"],
    ["«warning amr-wind/misspelt-key: geomtery.prob_lo» = 0 0 0", "geometry.prob_lo = 0 0 0"],
    ["«warning amr-wind/misplaced-key: amr.plot_int» = 5", "time.plot_interval = 5"],
    ["«hint amr-wind/unread-key: amr.colour» = 5\n", ""],
  ])("%j", async (marked, repaired) => {
    const [finding] = await check(plain(marked));
    expect(await fixed(plain(marked), finding!.code)).toEqual(plain(repaired));
  });

  test("other sections, keys in expressions and known keys are left alone", () =>
    check(plain("ABL.anything = 1\namg.verbose = 1\namr.half = 0.5\ntime.cfl = amr.half\namr.mine = 1"), {
      knownKeys: ["amr.mine"],
    }));

  test("a misspelt required key is one error", async () => {
    await check({ "case.inp": `${domain}«error amr-wind/misspelt-key: amr.maxlevel» = 0` });
    await check(
      labelled(["type = TerrainRefinement", "«error amr-wind/misspelt-key: vertical_distanse» = 5"]),
      allRules,
    );
    await check(labelled(["«error amr-wind/misspelt-key: tpye» = VorticityMagRefinement", "values = 1"]));
    await check(
      labelled(
        ["type = TerrainRefinement"],
        1,
        "«error amr-wind/misspelt-key: tagging.b.vertical_distance» = 5",
      ),
      allRules,
    );
  });

  test.each([
    ["tagging.a.type", "error", "tagging.b.type"],
    ["tagging.a.poly_exterior", "warning", "tagging.aa.poly_exterior"],
    ["tagging.a.poly_hole_0", "warning", "tagging.A.poly_hole_0"],
    ["tagging.a.poly_num_holes", "warning", "tagging.apoly_num_holes"],
    ["tagging.labels", "warning", "tagginglabels"],
    ["amr.max_level", "error", "arm.max_level"],
  ])("a slip in the prefix of %s", async (name, severity, slip) => {
    const sound = terrain(
      "poly_exterior = 0 0 90 0 0 90 0 0",
      "poly_num_holes = 1",
      "poly_hole_0 = 1 1 1 9 9 1 1 1",
    );
    const tree = withEdit(sound, "case.inp", name, `«${severity} amr-wind/misspelt-key: ${slip}»`);
    await check(tree, allRules);
    expect(await fixed(tree, "amr-wind/misspelt-key")).toEqual(sound);
  });

  test("a key of another type", async () => {
    await check(shape(...boxKeys, "«warning amr-wind/misplaced-key: level» = 0"));
    await check(terrain("«warning amr-wind/misplaced-key: shapes» = s"), allRules);
  });
});

test.each([
  ["abl.inp", "# run\ntime.stop_time = 1", true],
  ["mesh.inp", "amr.n_cell = 8 8 8", true],
  ["main.inp", "FILE = base.inp", true],
  ["inputs.abl", "incflo.physics = ABL", true],
  ["beam.inp", "*Heading\n** amr.x = 1\n*Node\n1, 0., 0.", false],
  ["fast.inp", "------- OpenFAST InputFile -------\n3  NumTurbines - count", false],
  ["pele.inp", "amr.n_cell = 8 8 8\npelec.cfl = 0.3", false],
  ["inputs.py", "tagging.labels = 1", false],
])("%s is ours: %j %s", (name, text, ours) => expect(isAmrWindInput(name, text)).toBe(ours));
