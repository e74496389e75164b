import { expect, test } from "vitest";
import { lenses } from "../../server/src/ide/openfoam/lenses.ts";
import { createScene } from "../../server/src/preview/openfoam/scene.ts";
import { render } from "../../server/src/preview/render.ts";
import { blastAmr, cube, dynamicRefine, refineCase, requestFor } from "../support/refine-case.ts";
import { absolute, contextOf, type Tree } from "../support/workspace.ts";

const cellsPerLevel = (svg: string) =>
  [...svg.matchAll(/data-level="\d+" d="([^"]*)"/g)].map((match) => match[1]!.split("Z").length - 1);

test("the slice shows the mesh of the chosen step, merged cells included", () => {
  const scene = createScene(requestFor(refineCase({ refinement: blastAmr({ maxRefinement: 1 }) })));
  expect([0, 1, 2].map((step) => cellsPerLevel(render(scene, { step }).svg))).toEqual([
    [64],
    [32, 128],
    [48, 64],
  ]);
  expect(render(scene, {}).controls).toMatchObject({
    step: { last: 3, value: 3 },
    slice: { axis: "z", min: 0, max: expect.closeTo(1) },
  });
});

test.each([
  [0, [64]],
  [0.4, [256]],
  [0.5, [1024]],
  [1, [64]],
])("a slice at x = %d cuts one layer, even on a face", (position, expected) => {
  const scene = createScene(requestFor(refineCase()));
  expect(cellsPerLevel(render(scene, { axis: "x", position: Math.min(position, 1 - 1e-12) }).svg)).toEqual(
    expected,
  );
});

test("a flat mesh is shown face on, as a bitmap until few enough cells are in view", () => {
  const scene = createScene(
    requestFor(refineCase({ blocks: cube("200 200 1", { ends: "empty" }), refinement: blastAmr() })),
  );
  expect(render(scene, {}).svg).toContain("<image");
  expect(
    render(scene, { windows: { slice: { left: 0.4, right: 0.6, bottom: 0.4, top: 0.6 } } }).svg,
  ).toContain('data-level="2"');
});

test("the chart marks a maxCells that the run comes near, and a run with bounds only has no chart", () => {
  const svgFor = (refinement: string) => render(createScene(requestFor(refineCase({ refinement }))), {}).svg;
  expect(svgFor(dynamicRefine({ maxCells: 1500 }))).toContain(">maxCells 1,500<");
  expect(svgFor(dynamicRefine())).not.toContain("maxCells");
  expect(svgFor(blastAmr({ errorEstimator: "coded" }))).not.toContain("Cells against step");
});

test("a lens stands on the entry that switches refinement on", () => {
  const lensesOn = (tree: Tree, name: string) => {
    const context = contextOf(tree);
    const file = context.files.read(absolute(name));
    return lenses({ ...context, file }).map(({ span }) => file.text.slice(span.start, span.end));
  };
  expect(lensesOn(refineCase(), "constant/dynamicMeshDict")).toEqual(["dynamicFvMesh"]);
  expect(
    lensesOn(refineCase({ refinement: "topoChanger { type refiner; }" }), "constant/dynamicMeshDict"),
  ).toEqual(["topoChanger"]);
  expect(
    lensesOn(refineCase({ refinement: "dynamicFvMesh staticFvMesh;" }), "constant/dynamicMeshDict"),
  ).toEqual([]);
  expect(
    lensesOn(refineCase({ control: "functions { amr { type loadBalancedAMR; } }" }), "system/controlDict"),
  ).toEqual(["amr"]);
  expect(lensesOn(refineCase(), "system/controlDict")).toEqual([]);
});
