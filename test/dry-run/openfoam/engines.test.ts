import { describe, expect, test } from "vitest";
import { foamFile } from "../../support/foam.ts";
import {
  blastAmr,
  blastOptions,
  cube,
  dynamicRefine,
  entries,
  field,
  refineCase,
  region,
  reportFor,
  setFields,
} from "../../support/refine-case.ts";
import type { Tree } from "../../support/workspace.ts";

// The counts here are worked out by hand: on 8 by 8 by 8 cells, a layer has 64, and a split adds 7.

const stepsOf = (tree: Tree, options: Parameters<typeof reportFor>[1] = {}) =>
  reportFor(tree, options).json.steps;
const firstLayer = setFields(region("boxToCell", "box (0 0 0) (0.125 1 1);", 0.5));
const withLayers = (layers: number) => 512 + 7 * 64 * layers;

describe("Foundation", () => {
  const band = { field: "alpha.water", lowerRefineLevel: 0.1, upperRefineLevel: 0.9, maxRefinement: 1 };
  const refiner = (body: string) =>
    `topoChanger { type refiner; refineInterval 1; maxCells 100000; dumpLevel no; ${body} }`;

  test("version 9 tests cells, not points, and does not refine its buffer", () => {
    const tree = refineCase({ regions: firstLayer, refinement: dynamicRefine(band) });
    expect(stepsOf(tree, { steps: 1, openfoam: "8" })).toEqual([withLayers(2)]);
    expect(stepsOf(tree, { steps: 1, openfoam: "9" })).toEqual([withLayers(1)]);
  });

  test("the refiner refines its buffer, and merges what lies outside it on the finer mesh", () => {
    const tree = refineCase({
      regions: firstLayer,
      refinement: refiner(entries({ ...band, nBufferLayers: 2 })),
    });
    expect(stepsOf(tree, { openfoam: "13" })).toEqual([withLayers(3), withLayers(2), withLayers(2)]);
  });

  test("refinementRegions are united, each within its cellZone, up to the largest maxRefinement", () => {
    const regions = `refinementRegions {
      a { ${entries({ ...band, cellZone: "low" })} }
      b { ${entries({ ...band, lowerRefineLevel: 5, upperRefineLevel: 6, maxRefinement: 2 })} } }`;
    const tree = {
      ...refineCase({ regions: firstLayer, refinement: refiner(`nBufferLayers 0; ${regions}`) }),
      "system/createZonesDict": foamFile("low { type box; zoneType cell; box (0 0 0) (1 1 0.5); }"),
    };
    // Half a layer splits twice, and 2:1 balance splits the 32 cells beside it and the 8 above.
    expect(stepsOf(tree, { steps: 2, openfoam: "13" })).toEqual([512 + 7 * 32, 512 + 7 * (32 + 256 + 40)]);
  });

  test("a version that does not read the entry is told so", () => {
    expect(() => reportFor(refineCase(), { openfoam: "13" })).toThrow(
      "Foundation 13 does not read this entry",
    );
  });
});

describe("dynamicRefineBalancedFvMesh", () => {
  const balanced = (controls: string, enabled = true) =>
    refineCase({
      refinement: `dynamicFvMesh dynamicRefineBalancedFvMesh;
        refinementControls { enableRefinementControl ${enabled}; ${controls} }
        dynamicRefineFvMeshCoeffs { ${dynamicRefine({ field: "internalRefinementField", lowerRefineLevel: 0.3, upperRefineLevel: 1e200, unrefineLevel: 0.1 })} }`,
    });

  test("a region is refined to its minLevel and held there", () => {
    expect(stepsOf(balanced("regions (boxToCell { minLevel 1; box (0 0 0) (1 1 1); });"))).toEqual([
      4096, 4096,
    ]);
  });

  test("a gradient counts by weight, up to its own level", () => {
    // Beside a unit step, the gradient times the cell's size is a half.
    expect(stepsOf(balanced("gradients (alpha.water (0.5 2));"))).toEqual([512]);
    expect(stepsOf(balanced("gradients (alpha.water (1 1));"))).toEqual([withLayers(2), withLayers(2)]);
  });

  test("a curl takes the walls' fixed values", () => {
    const U = field("U", "uniform (0 1 0)", { rank: "Vector", patches: "left { type noSlip; }" });
    expect(stepsOf({ ...balanced("curls (U (0.5 1));"), "0/U": U }, { steps: 1 })).toEqual([withLayers(1)]);
  });

  test("without the controls, nothing makes the field", () => {
    expect(reportFor(balanced("", false)).notes[0]).toContain("internalRefinementField has no file");
  });
});

describe("blastAMR", () => {
  const asFunction = (options: string) =>
    refineCase({
      refinement: "dynamicFvMesh staticFvMesh;",
      control: `functions { amr { type loadBalancedAMR; ${options} } }`,
    });

  test("the function object counts as the mesh class does", () => {
    expect(stepsOf(asFunction(blastOptions()))).toEqual(stepsOf(refineCase({ refinement: blastAmr() })));
  });

  test("the function object acts only when it is called", () => {
    const tree = asFunction(
      blastOptions({ maxRefinement: 1, nBufferLayers: 0, executeInterval: 2, timeStart: 3 }),
    );
    expect(stepsOf(tree, { steps: 4 })).toEqual([512, 512, 512, withLayers(2)]);
  });

  test("fieldValue takes a vector's magnitude", () => {
    const refinement = blastAmr({
      errorEstimator: "fieldValue",
      fieldName: "U",
      lowerRefineLevel: 4.9,
      upperRefineLevel: 5.1,
      maxRefinement: 1,
    });
    const U = field("U", "uniform (3 0 -4)", { rank: "Vector" });
    expect(stepsOf({ ...refineCase({ refinement }), "0/U": U })).toEqual([4096, 4096]);
  });

  test.each([
    ["(x)", [64 * 4, 64 * 16, 64 * 16]],
    ["(y z)", [64]],
  ])("cellSize by the components %s leaves out the empty direction", (cmpts, expected) => {
    const refinement = blastAmr({
      errorEstimator: "cellSize",
      type: "cmpt",
      cmpts,
      minDX: "(0 0 0)",
      maxDX: "(0.05 1 0.01)",
    });
    expect(stepsOf(refineCase({ blocks: cube("8 8 1", { ends: "empty" }), refinement }))).toEqual(expected);
  });

  test("multicomponent lends a level limit to the first buffer layer only", () => {
    const nested = `(jump { ${blastOptions({ maxRefinement: 1 })} })`;
    const refinement = blastAmr({
      errorEstimator: "multicomponent",
      errorEstimators: nested,
      nBufferLayers: 2,
    });
    expect(stepsOf(refineCase({ refinement }), { steps: 1 })).toEqual([withLayers(4)]);
  });

  test("a window that opens late is waited for", () => {
    const { json } = reportFor(refineCase({ refinement: blastAmr({ nBufferLayers: 0, beginRefine: 700 }) }));
    expect((json.steps as number[]).slice(698)).toEqual([1408, 4992, 4992]);
  });
});
