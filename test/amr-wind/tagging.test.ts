import { describe, expect, test } from "vitest";
import { check, findingsIn, fixed } from "../support/check.ts";
import { fixture, withEdit } from "../support/foam.ts";
import {
  allRules,
  boxKeys,
  domain,
  flatTerrain,
  labelled,
  shape,
  terrain,
  terrainKeys,
  under,
} from "./inputs.ts";

const vorticity = ["type = VorticityMagRefinement", "values = 1"];
const listing = (names: string, rest = "") =>
  withEdit(labelled(vorticity, 1, rest), "case.inp", "labels = a", `labels = ${names}`);

test("the example draws only the note on the pull request", async () => {
  expect((await findingsIn(fixture("../examples/wind-farm"))).map(({ code }) => code)).toEqual([
    "tagging/unmerged-type",
  ]);
});

describe("labels and shapes", () => {
  const second = under("tagging.wake", ...vorticity);

  test("defined and not listed", async () => {
    const tree = listing("a # all", second.replace("wake", "«warning tagging/unlisted: wake»"));
    await check(tree);
    expect(await fixed(tree, "tagging/unlisted")).toEqual(listing("a wake # all", second));
  });

  test("with no list at all, the fix writes one", async () => {
    const tree = { "case.inp": `${domain}amr.max_level = 1\n${second}` };
    await check(await fixed(tree, "tagging/unlisted"));
  });

  test("listed without a type, beside a label of a similar name", () =>
    check(listing("a «error amr-wind/missing-key: b»", "tagging.b.operator = or\ntagging.b.values = 1")));

  test("listed and not defined", () => check(listing("a «error tagging/undefined: b»")));

  test.each(["a «error tagging/undefined: wkae»", "«error tagging/undefined: a,wake»"])(
    "%s is one mistake",
    async (names) => {
      await check(listing(names, second));
      expect(await fixed(listing(names, second), "tagging/undefined")).toEqual(listing("a wake", second));
    },
  );

  test("a shape that is not listed", () =>
    check(
      labelled(
        ["type = GeometryRefinement", "shapes = s", ...boxKeys.map((key) => `s.${key}`)],
        1,
        "tagging.a.«warning tagging/unlisted: t».type = box\ntagging.a.t.origin = 0",
      ),
    ));

  test("a label that is not listed cannot abort the solver", () =>
    check(listing("a", "tagging.«warning tagging/unlisted: b».type = Nonsense\n")));

  test.each([
    [["type = «error amr-wind/unknown-choice: geometryRefinement»", "shapes = s"]],
    [["type = «error amr-wind/missing-key: FieldRefinement»", "field_name = density"]],
    [["type = «error amr-wind/missing-key: GeometryRefinement»"]],
    [[...vorticity, "operator = AND_NOT"]],
    [[...vorticity, "operator = «error amr-wind/unknown-choice: xor»"]],
  ])("%j", (lines) => check(labelled(lines)));

  test("a type of the user's own build", () =>
    check(labelled(["type = MyRefinement", "depth = 1"]), { knownTypes: ["MyRefinement"] }));
});

describe("levels", () => {
  test.each([
    [["level = «warning tagging/level-out-of-range: 1»"], 1],
    [["min_level = «warning tagging/level-out-of-range: 1»", "max_level = 0"], 2],
    [["level = «warning tagging/level-gap: 1»"], 2],
    [["level = 0", "«warning tagging/level-overridden: max_level» = 3"], 1],
    [[], 3],
  ])("%j below %i", (lines, maxLevel) => check(labelled([...terrainKeys, ...lines], maxLevel), allRules));

  test("a restart may bring the levels below", () =>
    check(labelled([...terrainKeys, "level = 1"], 2, "io.restart_file = chk00100"), allRules));

  test("amr.max_level against the labels", async () => {
    const limit = (marked: string) =>
      withEdit(labelled(vorticity), "case.inp", "max_level = 1", `max_level = ${marked}`);
    await check(limit("«warning tagging/level-out-of-range: 0»"));
    await check(limit("«info tagging/unused-levels: 2»"));
    await check({ "case.inp": `${domain}amr.max_level = «warning tagging/unused-levels: 1»` });
  });
});

describe("shapes", () => {
  const box = (old: string, marked: string) => withEdit(shape(...boxKeys), "case.inp", old, marked);
  const cylinder = (end: string, ...rest: string[]) =>
    shape("type = cylinder", "start = 0 0 50", `end = ${end}`, "outer_radius = 20", ...rest);

  test("a left-handed box, which the fix turns round", async () => {
    const tree = box("0 90 0", "«warning tagging/left-handed-box: 0 -90 0»");
    await check(tree);
    await check(
      await fixed(withEdit(tree, "case.inp", "origin = 0 0", "origin = 0 90"), "tagging/left-handed-box"),
    );
  });

  test.each([
    box("0 0 90", "«warning tagging/empty-shape: 0 0 0»"),
    box("origin = 0 0 0", "origin = «warning tagging/outside-domain: -91 0 0»"),
    box("origin = 0 0 0", "origin = -80 0 0"),
    box("0 0 90", "«error amr-wind/value-count: 0 0 90 1»"),
    cylinder("«warning tagging/empty-shape: 0 0 50»"),
    cylinder("90 0 50", "inner_radius = «warning tagging/empty-shape: 30»"),
    shape(
      "type = cylinder",
      "start = «warning tagging/outside-domain: -5 50 50»",
      "end = -1 50 50",
      "outer_radius = 200",
    ),
    shape("type = cylinder", "start = -5 50 50", "end = -5 90 50", "outer_radius = 200"),
    terrain("box_lo = 0 «warning tagging/empty-shape: 50» 0", "box_hi = 90 40 90"),
    terrain("box_hi = inf inf 90"),
  ])("%#", (tree) => check(tree, allRules));
});

describe("the terrain file", () => {
  const withTerrain = async (text: string | Buffer) =>
    (await findingsIn({ ...terrain(), "terrain.amrwind": text }, allRules)).map(
      ({ severity, code, message }) => `${severity} ${code} ${message}`,
    );

  test("the pull request is named once a file", async () => {
    const tree = withEdit(
      labelled(terrainKeys, 1, under("tagging.b", ...terrainKeys)),
      "case.inp",
      "labels = a",
      "labels = a b",
    );
    await check(
      withEdit(tree, "case.inp", "TerrainRefinement", "«info tagging/unmerged-type: TerrainRefinement»"),
    );
  });

  test("missing", () =>
    check(
      labelled(terrainKeys, 1, "TerrainDrag.terrain_file = «error tagging/missing-file: hills.txt»"),
      allRules,
    ));

  test.each([
    ["", /^error tagging\/terrain-file .*starts with nx and ny/],
    ["# heights\n2 2", /^error tagging\/terrain-file .*line 1/],
    ["2 2\n0 640\n0 640\n0 0 0", /^warning tagging\/terrain-file .*need 8 numbers .* has 7/],
    ["1000000000 1000000000 0", /^warning tagging\/terrain-file .*cut short/],
    ["2 2\n640 0\n0 640\n0 0 0 0", /line 2: The x values must ascend/],
    ["2 2\n0 640\n0 640\n0 nan 0 0", /line 4: This is not a finite number/],
    ["2 2\n0 640\n0 640\n0 1,5 0 0", /^warning text\/decimal-comma .*line 4/],
    [`${flatTerrain}7`, /goes on after/],
    ["2 2\n0 300\n0 640\n0 0 0 0", /^info tagging\/terrain-extent/],
    ["2 2\n9000 9640\n0 640\n0 0 0 0", /^warning tagging\/terrain-extent/],
    ["2 2\n0 640\n0 640\n900 900 900 900", /above the top/],
    [Buffer.from(`\uFEFF${flatTerrain}`, "utf16le"), /^error text\/utf-16/],
  ])("%j", async (text, finding) =>
    expect(await withTerrain(text)).toEqual([expect.stringMatching(finding)]),
  );

  test("decimal commas are replaced throughout", async () => {
    const tree = await fixed(
      { ...terrain(), "terrain.amrwind": "2 2\r\n0 640\r\n0 640\r\n0,5 1,5 -2,25 0" },
      "text/decimal-comma",
    );
    expect(tree["terrain.amrwind"]).toBe("2 2\r\n0 640\r\n0 640\r\n0.5 1.5 -2.25 0");
  });
});

describe("the box file", () => {
  const withBoxes = async (text: string, maxLevel = 1) =>
    (
      await findingsIn({ ...labelled(["type = CartBoxRefinement"], maxLevel), "static_refinement.txt": text })
    ).map(({ code, message }) => `${code} ${message}`);

  test("text after the numbers, and levels past the last, are ignored", async () => {
    expect(await withBoxes("3 levels\r\n1// box\r\n\r\n0 0 0 9 9 9# T1\r\nrubbish")).toEqual([]);
  });

  test.each([
    ["1\n# level 0\n1\n0 0 0 9 9 9", /^tagging\/box-file .*line 2: A comment/],
    ["1\n2\n0 0 0 9 9 9", /^tagging\/box-file .*ends, where a coordinate of box 2/],
    ["1\n1\n0 0 0 9 9 9,5", /^text\/decimal-comma/],
    ["1\r1\r0 0 0 9 9 9", /carriage return/],
    ["1\n1\n0 90 0 9 9 9", /^tagging\/empty-shape .*line 3/],
    ["1\n1\n700 0 0 900 9 9", /^tagging\/outside-domain/],
  ])("%j", async (text, finding) => expect(await withBoxes(text)).toEqual([expect.stringMatching(finding)]));

  test("a level without boxes is a gap", async () => {
    expect(await withBoxes("2\n0\n1\n0 0 0 9 9 9", 2)).toEqual([
      expect.stringMatching(/^tagging\/level-gap/),
    ]);
  });
});
