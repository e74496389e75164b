import { describe, expect, onTestFinished, test } from "vitest";
import { limits } from "../../../server/src/dry-run/openfoam/limits.ts";
import { dryRun } from "../../../server/src/dry-run/openfoam/run.ts";
import { fixture, foamFile } from "../../support/foam.ts";
import {
  blastAmr,
  cube,
  dynamicRefine,
  refineCase,
  reportFor,
  requestFor,
} from "../../support/refine-case.ts";

const factsOf = (...given: Parameters<typeof reportFor>) => Object.fromEntries(reportFor(...given).facts);

test("a run that settles", () => {
  const { headline, json, tables, facts, notes } = reportFor(refineCase(), { bytesPerCell: 1000 });
  expect(headline).toBe("4,992 cells");
  expect(json).toMatchObject({
    baseCells: 512,
    steps: [1408, 4992, 4992],
    split: [128, 512, 0],
    cellsPerLevel: [384, 512, 4096],
    peakCells: 4992,
    outcome: "settles",
    smallestCell: expect.closeTo(1 / 32, 10),
    memoryBytes: 4_992_000,
  });
  expect(tables[0]!.rows[2]).toEqual(["2", "4,992", "512", "0"]);
  expect(Object.fromEntries(facts)).toMatchObject({
    Engine: "dynamicRefineFvMesh (checked against real runs of OpenFOAM v1912)",
    Result: "4,992 cells; the mesh settles after step 2",
  });
  expect(notes).toEqual([expect.stringContaining("frozen")]);
});

test("a run that repeats is carried on exactly, however far", () => {
  const narrow = fixture("refine/several-regions");
  const { json, facts } = reportFor(narrow);
  const [steps, period] = [json.steps as number[], json.period as number];
  expect(facts).toContainEqual(["Result", expect.stringContaining(`repeats every ${period} steps`)]);
  const long = reportFor(narrow, { steps: steps.length + 1000 * period + 1 }).json;
  expect((long.steps as number[]).slice(-2)).toEqual([steps.at(-1), steps.at(-period)]);
  expect((long.cellsPerLevel as number[]).reduce((a, b) => a + b)).toBe(steps.at(-period));
});

test("the overshoot of maxCells", () => {
  expect(factsOf(refineCase({ refinement: dynamicRefine({ maxCells: 1500 }) })).maxCells).toBe(
    "1,500 is overshot by 3,492 (233%): it is no cap",
  );
});

test("the peak, where the count falls again", () => {
  const { headline, json } = reportFor(refineCase({ refinement: blastAmr({ maxRefinement: 1 }) }));
  expect(json).toMatchObject({ steps: [2304, 1408, 1408], merged: [0, 128, 0] });
  expect(headline).toBe("1,408 cells, 2,304 at the peak");
});

test.each([
  [dynamicRefine({ refineInterval: 0 }), "refineInterval is 0"],
  [dynamicRefine({ maxCells: 512 }), "512 cells, which is not below maxCells 512"],
  [
    dynamicRefine({ lowerRefineLevel: 2, upperRefineLevel: 1 }),
    "lowerRefineLevel 2 is not below upperRefineLevel 1",
  ],
  [
    dynamicRefine({ lowerRefineLevel: 2, upperRefineLevel: 3 }),
    "alpha.water runs from 0 to 1, and no mean at a point lies strictly between lowerRefineLevel 2",
  ],
  [dynamicRefine({ field: "p_rgh" }), "p_rgh is 0 everywhere"],
  [blastAmr({ lowerRefineLevel: 0.5 }), "clips it to 0.5"],
  [blastAmr({ unrefineLevel: 10 }), "all below unrefineLevel 10"],
  [blastAmr({ maxRefinement: 0 }), "maxRefinement is 0"],
  [blastAmr({ protectedPatches: "(left right)", nPatchesBuffers: 9 }), "pick 128 cells, but each is"],
])("why nothing refines, %#", (refinement, cause) => {
  const { headline, notes } = reportFor(refineCase({ refinement }));
  expect(headline).toBe("512 cells: nothing refines");
  expect(notes[0]).toContain(cause);
});

test.each([
  [blastAmr({ errorEstimator: "coded" }), cube("8 8 8"), 512, 512 * 64, "coded estimator"],
  [blastAmr({ errorEstimator: "coded" }), cube("8 8 1", { ends: "empty" }), 64, 64 * 16, "coded estimator"],
  [dynamicRefine({ field: "Qdot", maxCells: 1001 }), cube("8 8 8"), 512, 8000, "Qdot has no file in 0/"],
])("bounds, %#", (refinement, blocks, least, most, cause) => {
  const { json, notes } = reportFor(refineCase({ refinement, blocks }));
  expect(json).toMatchObject({ outcome: "bounds", steps: [], peakCells: null, bounds: { least, most } });
  expect(notes[0]).toContain(cause);
});

describe("processors", () => {
  const decomposed = (method: string, balancing: Parameters<typeof blastAmr>[0]) => ({
    ...refineCase({
      refinement: blastAmr({ maxRefinement: 1, nBufferLayers: 0, balance: "yes", ...balancing }),
    }),
    "system/decomposeParDict": foamFile(
      `numberOfSubdomains 4; method ${method}; ${method}Coeffs { n (4 1 1); }`,
    ),
  });

  test.each(["simple", "hierarchical"])("%s", (method) => {
    expect(reportFor(decomposed(method, { balanceInterval: 50 })).json.processors).toEqual({
      cells: [128, 576, 576, 128],
      imbalance: [224 / 352, 224 / 352],
      allowableImbalance: 0.2,
      firstRebalanceStep: 50,
    });
  });

  test("within the allowance, and by a method that we cannot follow", () => {
    expect(factsOf(decomposed("simple", { allowableImbalance: 0.7 })).Imbalance).toBe(
      "0.636; allowableImbalance 0.7 is not exceeded when it is checked",
    );
    expect(reportFor(decomposed("scotch", {})).notes).toContainEqual(
      expect.stringContaining("not for scotch"),
    );
  });
});

test("a run stops early at the finest level, with the counts so far", () => {
  const refinement = blastAmr({ maxRefinement: 99, lowerRefineLevel: 9, nBufferLayers: 0 });
  const control = "functions { gauges { type probes; probeLocations ((0.31 0.32 0.33)); } }";
  const { json, facts } = reportFor(refineCase({ refinement, control }));
  expect([json.outcome, (json.steps as number[]).length]).toEqual(["stopped", 30]);
  expect(facts).toContainEqual([
    "Result",
    expect.stringContaining("stopped early at step 31: it would pass level 30"),
  ]);
});

test("a run stops early at the limit on cells, with the counts so far", () => {
  const stated = limits.cells;
  onTestFinished(() => void (limits.cells = stated));
  limits.cells = 2000;
  const { headline, json, facts } = reportFor(refineCase());
  expect([headline, json.steps]).toEqual(["More than 1,408 cells", [1408]]);
  expect(facts).toContainEqual(["Result", expect.stringContaining("at step 2: it would make 4,992 cells")]);
});

test("cancellation gets through", () => {
  const progress = (stage: string) => {
    if (stage.startsWith("Step 2")) throw new Error("cancelled");
  };
  expect(() => dryRun({ ...requestFor(refineCase()), progress })).toThrow("cancelled");
});
