import { describe, expect, test } from "vitest";
import { textOf } from "../../../server/src/case/source-file.ts";
import { features } from "../../../server/src/ide/openfoam/features.ts";
import { check, edited } from "../../support/check.ts";
import { requestAt } from "../../support/cursor.ts";
import { withEdit } from "../../support/foam.ts";
import { nameOf, type Tree } from "../../support/workspace.ts";
import { channel, drop, duct } from "./support.ts";

const control = "system/controlDict";
const definitionAt = (tree: Tree) =>
  features.definition!(requestAt(tree)).map((at) => `${nameOf(at.file.path)} ${textOf(at)}`.trim());

function renamed(tree: Tree, newName: string) {
  const plain = Object.fromEntries(
    Object.entries(tree).map(([name, text]) => [name, String(text).replace("‸", "")]),
  );
  return edited(plain, features.occurrences!(requestAt(tree))!.rename(newName));
}

test("definitions of macros, includes, patches and fields", () => {
  expect(definitionAt(withEdit(channel, control, "$duration", "$dur‸ation"))).toEqual([
    "system/runSettings duration",
  ]);
  expect(definitionAt(withEdit(channel, control, '"runSettings', '"run‸Settings'))).toEqual([
    "system/runSettings",
  ]);
  expect(definitionAt(withEdit(duct, control, "(floor)", "(fl‸oor)"))).toEqual([
    "system/blockMeshDict floor",
  ]);
  expect(definitionAt(withEdit(drop, "constant/dynamicMeshDict", "field alpha", "field al‸pha"))).toEqual([
    "0/alpha.water",
  ]);
});

describe("renaming a macro", () => {
  test("reaches every file that includes its definition", async () => {
    const after = renamed(withEdit(channel, "system/runSettings", "shakeRate", "shake‸Rate"), "rate");
    expect(after["constant/dynamicMeshDict"]).toContain("omega $rate;");
    await check(after, { openfoam: "v1912" });
  });

  test("reaches scoped names, expressions and code, and leaves other keys of that name", () => {
    const dict = "‸n 1; s { n 2; a $n; b ${../n}; } c #eval{ $n*$s.n }; d #{ x = $<scalar>n + $nn; #};";
    expect(renamed({ dict }, "m").dict).toBe(
      "m 1; s { n 2; a $n; b ${../m}; } c #eval{ $m*$s.n }; d #{ x = $<scalar>m + $nn; #};",
    );
    expect(renamed({ dict: "s { n 2; } c $‸s/n;" }, "t").dict).toBe("t { n 2; } c $t/n;");
  });

  test("is refused where it would change the meaning", () => {
    expect(() => renamed({ dict: "‸a 1; b 2; c $a;" }, "b")).toThrow("b exists already");
    expect(() => renamed({ dict: "‸a 1; s { b 2; c $a; }" }, "b")).toThrow("b exists already");
    expect(() => renamed({ dict: "‸a 1; p a; c ${$p};" }, "b")).toThrow("builds this name");
    expect(() => renamed(withEdit(drop, control, "maxDeltaT 0.002;", "maxDeltaT $del‸taT;"), "dt")).toThrow(
      "the solver reads it",
    );
  });
});

describe("renaming a patch", () => {
  test("reaches the mesh, every field, patterns and function objects", async () => {
    const after = renamed(withEdit(duct, "0/k", "(floor|roof)", "(fl‸oor|roof)"), "ground");
    expect(after["0/k"]).toContain('"(ground|roof)"');
    expect(after[control]).toContain("patches (ground);");
    expect(Object.values(after).join()).not.toContain("floor");
    await check(after, { openfoam: "v1912" });
  });

  test("reaches a cyclic partner", async () => {
    const after = renamed(
      withEdit(channel, "system/blockMeshDict", "neighbourPatch right", "neighbourPatch ri‸ght"),
      "east",
    );
    expect(after["system/blockMeshDict"]).not.toContain("right");
    await check(after, { openfoam: "v1912" });
  });

  test("keeps a wildcard matching it, and refuses a name that is taken", () => {
    const tree = withEdit(withEdit(drop, "0/U", "    tank\n", '    "ta.*"\n'), "0/p_rgh", "tank", "t‸ank");
    expect(renamed(tree, "vessel")["0/U"]).toContain('"ta.*|vessel"');
    expect(() => renamed(tree, "sky")).toThrow("named sky already");
  });
});

describe("structure", () => {
  const dict =
    '// one\n// two\n#include "other"\nn 2;\nboundary\n(\n    inlet\n    {\n        type pa‸tch;\n    }\n);\nv ($n #eval{ 1/3 });';
  const request = requestAt({ dict, other: "" });
  const texts = (spans: readonly { start: number; end: number }[]) =>
    spans.map((span) => textOf(request.file.at(span)));

  test("the outline holds blocks inside lists", () => {
    expect(features.outline!(request)).toMatchObject([
      { name: "#include" },
      { name: "n", detail: "2" },
      { name: "boundary", children: [{ name: "inlet", detail: "patch" }] },
      { name: "v" },
    ]);
  });

  test("folds, selection ranges, links and inlay hints", () => {
    expect(texts(features.folds!(request)).map((text) => text.split("\n")[0])).toEqual([
      "boundary",
      "{",
      "// one",
    ]);
    expect(texts(features.selectionRanges!(request)).slice(0, 2)).toEqual(["patch", "type patch;"]);
    expect(texts(features.links!(request))).toEqual(["other"]);
    expect(features.inlayHints!(request).map(({ label }) => label)).toEqual(["= 2", "= 0.333333"]);
  });
});
