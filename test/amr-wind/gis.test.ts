import { describe, expect, test } from "vitest";
import { InputError } from "../../server/src/case/input-error.ts";
import { SourceFile } from "../../server/src/case/source-file.ts";
import { importPolygons } from "../../server/src/ide/amr-wind/gis/import.ts";
import type { Requests } from "../../server/src/lsp/protocol.ts";
import { check } from "../support/check.ts";
import { foamlens, onDisk } from "../support/disk.ts";
import { Editor } from "../support/editor.ts";
import { allRules, domain, flatTerrain, terrain } from "./inputs.ts";

const site = { lo: [0, 0, 0], hi: [640, 640, 320] } as const;
const imported = (text: string) =>
  importPolygons(new SourceFile("f", text), { label: "a", domain: site, orientation: "counterclockwise" });
const polygon = (coordinates: unknown) => JSON.stringify({ type: "Polygon", coordinates });
const two = "MULTIPOLYGON (((0 0, 0 90, 90 0), (9 9, 20 9, 9 20, 9 9)), ((100 0, 190 0, 190 90, 100 0)))";

describe("reading", () => {
  const triangle = [
    [0, 0, 5],
    [0, 90, 5],
    [0, 90, 5],
    [90, 0, 5],
  ];
  const feature = (geometry: unknown) => ({ type: "Feature", geometry });

  test.each([
    polygon([triangle]),
    JSON.stringify({
      type: "FeatureCollection",
      features: [feature(null), feature({ type: "MultiPolygon", coordinates: [[triangle]] })],
    }),
    "polygon z((0 0 5,0 90 5,90 0 5))\r\n",
    "SRID=32632;GEOMETRYCOLLECTION (POINT (1 2), POLYGON EMPTY, POLYGON ((0 0, 90 0, 0 9e1, 0 0)))",
  ])("%s comes out closed and oriented", (text) => {
    expect(imported(text).polygons).toEqual([
      { label: "a", rings: [Float64Array.of(0, 0, 90, 0, 0, 90, 0, 0)] },
    ]);
  });

  test.each([
    ["POLYGON ((8.51 47.31, 8.55 47.31, 8.55 47.35))", /look like degrees/],
    ["SRID=4326;POLYGON ((0 0, 20 0, 20 20))", /look like degrees/],
    ["POLYGON ((412000 0, 412090 0, 412090 90))", /outside the domain.*origin/],
    ["POLYGON ((0 0,\n 9,5 0, 9 9))", /^f:2:3: .*decimal comma/],
    ["POLYGON ((0 0, 1e999 0, 9 9))", /^f:1:16: .*finite/],
    ["POLYGON ((0 0, 9 0", /ends where/],
    ["POLYGON ((0 0, 9 0))", /fewer than three/],
    ["LINESTRING (0 0, 9 9)", /no polygon, only LINESTRING/],
    ["GEOMETRYCOLLECTION(".repeat(9999), /deep/],
    [`${'{"type":"Feature","geometry":'.repeat(9999)}null${"}".repeat(9999)}`, /deep/],
    [
      polygon([
        [
          [0, 0],
          ["9", 0],
        ],
      ]),
      /coordinates\[0\]\[1\] is not a pair/,
    ],
    ['{"type":\n“Polygon”}', /^f:2:1: .*curly quote/],
    ['{"type": ', /cut short/],
    ['{"coordinates": [NaN]}', /^f:1:18: .*not finite/],
    ["\n", /empty/],
    ["PK\u0003\u0004", /neither GeoJSON nor WKT/],
  ])("bad input %#", (text, message) => {
    const attempt = () => {
      try {
        return imported(text);
      } catch (error) {
        return error instanceof InputError && error.describe();
      }
    };
    expect(attempt()).toMatch(message);
  });

  test("what is doubtful is imported with a note", () => {
    expect(imported("POINT (1 1) POLYGON ((0 0, 700 90, 700 0, 0 90))").notes).toEqual([
      "Only polygons are imported, not POINT.",
      expect.stringContaining("not a valid polygon, near 350 45"),
      expect.stringContaining("reaches outside the domain"),
    ]);
  });
});

test("the command's entries pass the check, and export gives the polygons back", async () => {
  const folder = onDisk({ "two.wkt": Buffer.from(`\uFEFF${two}`, "utf16le") });
  const origin = "--origin=-0.1,-100";
  const { stdout } = foamlens(folder, [
    "polygon",
    "import",
    "two.wkt",
    "--label",
    "a",
    "--vertical-distance",
    "50",
    origin,
  ]);
  expect(stdout).toContain("tagging.a_2.poly_exterior     = 100.1 100  190.1 100  190.1 190  100.1 100\n");
  const tree = {
    "case.inp": `${domain}amr.max_level = 1\ntagging.labels = a_1 a_2\n${stdout}`,
    "terrain.amrwind": flatTerrain,
  };
  await check(tree, allRules);
  const exported = (...flags: string[]) =>
    foamlens(onDisk(tree), ["polygon", "export", "case.inp", origin, ...flags]);
  expect(exported("--format", "wkt").stdout).toBe(
    "MULTIPOLYGON (((0 0, 90 0, 0 90, 0 0), (9 9, 9 20, 20 9, 9 9)), ((100 0, 190 0, 190 90, 100 0)))\n",
  );
  expect(imported(exported().stdout).polygons).toEqual(imported(two).polygons);
  expect(exported("--label", "b")).toMatchObject({ status: 2, stderr: expect.stringContaining("a_1, a_2") });
});

test("the editor replaces a label's polygon, and lists new labels", async () => {
  const before = terrain("poly_exterior = 0 0 9 0 9 9 0 0", "poly_num_holes = 0");
  const editor = await Editor.start(
    onDisk({ ...before, "one.wkt": "POLYGON ((10 10, 10 90, 90 10))", "two.wkt": two }),
  );
  await editor.open("case.inp", "amr-wind");
  const after = async (source: string, label: string) => {
    const params = { uri: editor.uri("case.inp"), source: editor.uri(source), label };
    const result = await editor.request<Requests["foamlens/importPolygon"]["result"]>(
      "foamlens/importPolygon",
      params,
    );
    return { ...before, "case.inp": editor.edited("case.inp", result!.edit) };
  };
  try {
    expect(await after("one.wkt", "a")).toEqual(terrain("poly_exterior = 10 10  90 10  10 90  10 10"));
    const added = await after("two.wkt", "b");
    expect(added["case.inp"]).toContain("tagging.labels = a b_1 b_2\n");
    await check(added, allRules);
  } finally {
    await editor.stop();
  }
});
