import { describe, expect, test } from "vitest";
import { applyEdits, type Span } from "../../grammar/span.ts";
import { SourceFile, textOf } from "../../server/src/case/source-file.ts";
import { features } from "../../server/src/ide/amr-wind/features.ts";
import { withoutPlaceholders } from "../../server/src/lsp/features/completion.ts";
import { check, edited } from "../support/check.ts";
import { requestAt } from "../support/cursor.ts";
import { withEdit } from "../support/foam.ts";
import { nameOf, type Tree } from "../support/workspace.ts";
import {
  allRules,
  boxKeys,
  domain,
  flatTerrain,
  labelled,
  plain,
  shape,
  terrain,
  terrainKeys,
} from "./inputs.ts";

const labelsAt = (tree: Tree) => features.complete!(requestAt(tree)).map(({ label }) => label);
const hoverAt = (tree: Tree) => features.hover!(requestAt(tree))?.markdown;
const cursorIn = (tree: Tree, marked: string) => withEdit(tree, "case.inp", marked.replace("‸", ""), marked);

describe("completion", () => {
  test("keys fit the label's type, and those that are set are left out", () => {
    const labels = labelsAt(labelled([...terrainKeys, "poly_hole_0 = 1 1"], 1, "tagging.a.‸"));
    expect(labels).toEqual(
      expect.arrayContaining(["tagging.a.poly_exterior", "tagging.a.poly_hole_1", "amr.grid_eff"]),
    );
    for (const absent of ["tagging.a.shapes", "tagging.a.vertical_distance", "geometry.prob_extent"])
      expect(labels).not.toContain(absent);
  });

  test("a shape's required keys come first, with their =", () => {
    const first = features.complete!(requestAt(shape("type = cylinder", "‸"))).filter(
      ({ rank }) => rank === 0,
    );
    expect(first.map(({ snippet }) => withoutPlaceholders(snippet!))).toEqual(
      ["start = x y z", "end = x y z", "outer_radius = "].map((key) => `tagging.a.s.${key}`),
    );
  });

  test("a key before its = is replaced whole", () => {
    const request = requestAt(plain("amr.gr‸id = 1"));
    const { replace, snippet } = features.complete!(request).find(({ label }) => label === "amr.grid_eff")!;
    expect([textOf(request.file.at(replace)), snippet]).toEqual(["amr.grid", undefined]);
  });

  test.each([
    [labelled(["type = ‸"], 1, "time.cfl = 1"), "TerrainRefinement"],
    [labelled(['type = "Geo‸']), "GeometryRefinement"],
    [shape("type = ‸"), "cylinder"],
    [shape("type = udf", 'udf = "x < 1 and ‸"'), "z"],
    [plain("rotor = 126\namr.grid_eff = 1/ro‸"), "rotor"],
    [plain("amr.check_input = ‸"), "false"],
    [plain("time.cfl =\nam‸"), "amr.grid_eff"],
    [plain("[amr]\n‸"), "grid_eff"],
    [{ ...plain("FILE = parts/‸"), "parts/mesh.txt": "" }, "mesh.txt"],
    [labelled(terrainKeys, 1, "TerrainDrag.terrain_file = ‸"), "terrain.amrwind"],
  ])("offer %#", (tree, label) => expect(labelsAt(tree)).toContain(label));

  test("lists offer what is defined and not yet listed", () => {
    expect(labelsAt(plain("tagging.labels = a \\\n ‸\ntagging.a.type = x\ntagging.b.type = x"))).toEqual([
      "b",
    ]);
    expect(labelsAt(labelled(["type = GeometryRefinement", "shapes = ‸", "t.type = box"]))).toEqual(["t"]);
  });

  test("levels stop below amr.max_level", () =>
    expect(labelsAt(labelled([...terrainKeys, "level = ‸"], 2))).toEqual(["0", "1"]));

  test.each(["# amr.‸", "amr.grid_eff = 0.‸", "time.cfl = ‸"])("nothing at %j", (text) =>
    expect(labelsAt(plain(text))).toEqual([]),
  );

  test("every snippet makes an input without a fault", async () => {
    const [mesh, ...labels] = features.complete!(requestAt({ "case.inp": "" }))
      .filter(({ kind }) => kind === "snippet")
      .map(({ snippet }) => withoutPlaceholders(snippet!));
    expect(labels).toHaveLength(6);
    const dataFiles = {
      "terrain.amrwind": flatTerrain.replaceAll("640", "1280"),
      "static_box.txt": "1\n1\n0 0 0 9 9 9",
    };
    for (const label of labels) await check({ "case.inp": `${mesh}\n${label}`, ...dataFiles }, allRules);
  });
});

describe("hover", () => {
  test("a key shows the value in force, and where it comes from", () => {
    const markdown = hoverAt({
      ...plain("amr.gr‸id_eff = 0.5\nFILE = more.txt"),
      "more.txt": "\namr.grid_eff = 3/4",
    });
    expect(markdown).toContain("Default: `0.7`");
    expect(markdown).toContain("In force: `0.75`, from `more.txt`, line 2");
  });

  test("a level says what it makes, and that the type is unmerged", () => {
    expect(hoverAt(terrain("lev‸el = 0"))).toMatch(
      /tags level 0, which makes level 1, with cells down to 10 × 10 × 10 m[^]*1633/,
    );
  });

  test("a label lists its settings, defaults included", () => {
    const markdown = hoverAt(cursorIn(shape(...boxKeys), "labels = a‸"));
    expect(markdown).toContain("`min_level`: `0` (default)");
    expect(markdown).toContain("`max_level`: `1` (default, from `amr.max_level`)");
  });

  test.each([
    [terrain("poly_ext‸erior = 0 0 0 90 90 0 0 0"), "3 vertices, clockwise, 4,050 m²"],
    [terrain("poly_exterior = 0 0 0 9‸0 90 0"), "y of point 2 of 3"],
    [plain("d = 63*2\namr.grid_eff = 1/d‸"), "`d` = 126 (line 4)"],
    [plain("amr.grid_eff = 3‸/4"), "= 0.75"],
    [labelled(["type = Over‸setRefinement"]), "overset mesh"],
  ])("text %#", (tree, text) => expect(hoverAt(tree)).toContain(text));

  test("other sections have none", () => expect(hoverAt(plain("time.c‸fl = 1"))).toBeUndefined());

  test("explain finds an option by its last part, its whole name, or its type", () => {
    const counts = [
      "level",
      "amr.max_level",
      "tagging.site.poly_hole_3",
      "TerrainRefinement",
      "amr.level",
    ].map((name) => features.explainOption!(name).length);
    expect(counts).toEqual([2, 1, 1, 1, 0]);
  });
});

describe("navigation", () => {
  const targets = (tree: Tree) =>
    features.definition!(requestAt(tree)).map(
      ({ file, start }) => `${nameOf(file.path)}:${file.position(start).line + 1}`,
    );

  test("definitions", () => {
    expect(targets(cursorIn(shape(...boxKeys), "labels = ‸a"))).toEqual(["case.inp:5"]);
    expect(targets(cursorIn(shape(...boxKeys), "shapes = ‸s"))).toEqual(["case.inp:7"]);
    expect(targets({ ...plain("FILE = d.txt\ntime.cfl = 2*d‸"), "d.txt": "\nd = 1" })).toEqual(["d.txt:2"]);
    expect(targets({ ...plain("FILE = d.‸txt"), "d.txt": "" })).toEqual(["d.txt:1"]);
  });

  test("links lead to files that exist", () => {
    const tree = labelled(terrainKeys, 1, 'FILE = none\nTerrainDrag.terrain_file = "terrain.amrwind"');
    expect(features.links!(requestAt(tree)).map(({ path }) => nameOf(path))).toEqual(["terrain.amrwind"]);
  });

  const split = (label: string, cursor = ""): Tree => ({
    "main.inp": `${domain}amr.max_level = 1\ntagging.labels = "${label}" ab\nFILE = label.inp\ntagging.ab.values = 2*tagging.${label}.values # a\n`,
    "label.inp": `tagging.${label}${cursor}.type = VorticityMagRefinement\ntagging.${label}.values = 1\n`,
  });

  test("renaming a label reaches lists, keys, expressions and the including file", () => {
    const found = features.occurrences!(requestAt(split("a", "‸")))!;
    expect(edited(split("a"), found.rename("wake"))).toEqual(split("wake"));
    expect(found.places.map(({ isDefinition }) => isDefinition)).toEqual([false, true, false, false]);
  });

  test.each(["ab", "a b", "a-b", ""])("renaming to %j is refused", (name) => {
    expect(() => features.occurrences!(requestAt(split("a", "‸")))!.rename(name)).toThrow(/in use|letters/);
  });

  test("a shape is renamed under its own label only", () => {
    const text = (name: string) =>
      `tagging.a.shapes = ${name}\ntagging.a.${name}.type = box\ntagging.b.shapes = s\ntagging.b.s.type = box`;
    const found = features.occurrences!(requestAt({ "case.inp": text("s").replace("= s", "= s‸") }))!;
    expect(edited({ "case.inp": text("s") }, found.rename("t"))).toEqual({ "case.inp": text("t") });
  });

  test("the outline nests sections, labels and shapes", () => {
    const [, amr, tagging] = features.outline!(requestAt(shape(...boxKeys)));
    expect(amr!.children.map(({ name, detail }) => `${name} ${detail}`)).toEqual([
      "n_cell 32 32 16",
      "max_level 1",
    ]);
    expect(tagging!.children[1]).toMatchObject({
      name: "a",
      detail: "GeometryRefinement",
      children: [{}, {}, { name: "s", detail: "box" }],
    });
  });

  test("folds and selections", () => {
    const request = requestAt({ "a.inp": "# one\n# two\nt.a = 1\nt.poly_exterior = 1 2 \\\n 3‸ 4\n" });
    const texts = (spans: Span[]) => spans.map((span) => textOf(request.file.at(span)));
    const ring = "t.poly_exterior = 1 2 \\\n 3 4";
    expect(texts(features.folds!(request))).toEqual(["# one\n# two", `t.a = 1\n${ring}`, ring]);
    expect(texts(features.selectionRanges!(request))).toEqual([
      "3",
      "3 4",
      "1 2 \\\n 3 4",
      ring,
      `t.a = 1\n${ring}`,
      request.file.text,
    ]);
  });

  test("inlay hints give the values of expressions only", () => {
    const hints = features.inlayHints!(
      requestAt(plain('d = 126\ngeometry.prob_lo = -d/2 "1" 1e1\namr.n_proper = 2.')),
    );
    expect(hints.map(({ label }) => label)).toEqual(["= -63"]);
  });
});

describe("format", () => {
  const formatted = (text: string) => applyEdits(text, features.format!(new SourceFile("a.inp", text)));

  test.each([
    ["  a=1\n# note\nlong.key\t=   2  3  \n\nb =4", "a        = 1\n# note\nlong.key = 2  3\n\nb = 4"],
    ["a = 1 # x\r\nbb = 100     # y\r\n", "a  = 1    # x\r\nbb = 100  # y\r\n"],
    ["ring = 0 0 \\\n1 1\nb = \\\n2", "ring = 0 0 \\\n       1 1\nb    = \\\n    2"],
    ['a="x\n  y"  b=2', 'a = "x\n  y"  b=2'],
    ["a = 1 \\ \nb = 2", "a = 1 \\ \nb = 2"],
    ["#if AMREX_SPACEDIM == 2\n  a=1\n#endif\nbb=2\n", "#if AMREX_SPACEDIM == 2\n  a=1\n#endif\nbb = 2\n"],
  ])("%j", (before, after) => expect([formatted(before), formatted(after)]).toEqual([after, after]));

  test("a file with a syntax error is refused", () =>
    expect(() => formatted("a =\nb=1")).toThrow("a has no value"));
});
