import { describe, expect, it } from "vitest";
import { openCase } from "../../../server/src/case/openfoam/open-case.ts";
import { bindingOf } from "../../../server/src/schema/openfoam/binder.ts";
import { describeOption, describeType } from "../../../server/src/schema/openfoam/describe.ts";
import { setUpsFor } from "../../../server/src/schema/openfoam/set-ups.ts";
import { allTables } from "../../../server/src/schema/openfoam/tables.ts";
import { valueInForce } from "../../../server/src/schema/openfoam/value-in-force.ts";
import { foamFile } from "../../support/foam.ts";
import { contextOf, root, type Tree } from "../../support/workspace.ts";
import { codesIn, controlDict, drop, dynamicMeshDict, editor, withMesh } from "./cases.ts";

function blocksOf(tree: Tree, name: string, openfoam: string) {
  const foamCase = openCase(root, contextOf(tree, { openfoam }));
  return bindingOf(foamCase, foamCase.document(name)!).blocks;
}

it("describes every option", () => {
  const options = allTables().flatMap((table) => table.options);
  expect(options.length).toBeGreaterThan(500);
  expect(options.filter(({ doc }) => !/[.)]$/.test(doc)).map(({ key }) => key)).toEqual([]);
  const texts = options.map((option) => [describeType(option.type), ...describeOption(option)].join(" "));
  expect(texts.filter((text) => /undefined|\[object/.test(text))).toEqual([]);
});

it("traces a default through the keys that it follows", () => {
  const [block] = blocksOf(
    withMesh("dynamicFvMesh adaptiveFvMesh; refineInterval 7;"),
    dynamicMeshDict,
    "v2312",
  );
  expect(valueInForce(block!, "unrefineInterval")).toMatchObject({
    from: "entry",
    entry: { key: "refineInterval" },
    follows: ["refineInterval"],
  });
  expect(valueInForce(block!, "nRefinementBufferLayers")).toEqual({
    from: "default",
    text: "`0`",
    follows: ["nBufferLayers"],
  });
});

describe("whole set-ups", () => {
  const decomposition = foamFile("numberOfSubdomains 4; method ptscotch;");
  const libraries = editor(drop, controlDict)(
    "maxCo",
    'libs ("libdynamicFvMesh-dev.so");\nfunctions { }\nmaxCo',
  );
  const base = {
    ...libraries,
    "system/decomposeParDict": decomposition,
    "system/balanceParDict": decomposition,
  };
  const expand = (snippet: string) => snippet.replace(/\$\{\d+(?::([^}]*)|\|([^,]*)[^}]*)\}/g, "$1$2");

  it.each([
    ["v1912", 3],
    ["v2312", 3],
    ["9", 2],
    ["10", 2],
    ["14", 2],
  ])("expand to a clean dynamicMeshDict in %s", async (openfoam, count) => {
    const setUps = setUpsFor(blocksOf(withMesh("", base), dynamicMeshDict, openfoam)[0]!);
    expect(setUps).toHaveLength(count);
    for (const { label, snippet } of setUps) {
      expect(
        await codesIn(withMesh(expand(snippet), base), dynamicMeshDict, { openfoam, only: /./ }),
        label,
      ).toEqual([]);
    }
  });

  it("expand to a clean function object", async () => {
    const [setUp] = blocksOf(base, controlDict, "v2312").flatMap(setUpsFor);
    const tree = editor(base, controlDict)("functions { }", `functions { ${expand(setUp!.snippet)} }`);
    expect(await codesIn(tree, controlDict, { openfoam: "v2312", only: /./ })).toEqual([]);
  });

  it("are not offered beside a mesh class", () => {
    expect(setUpsFor(blocksOf(drop, dynamicMeshDict, "v1912")[0]!)).toEqual([]);
  });
});
