import { describe, expect, test } from "vitest";
import { foamFile } from "../../support/foam.ts";
import {
  blastAmr,
  cube,
  field,
  refineCase,
  region,
  reportFor,
  setFields,
} from "../../support/refine-case.ts";
import type { Tree } from "../../support/workspace.ts";

const without = (tree: Tree, ...names: string[]) =>
  Object.fromEntries(Object.entries(tree).filter(([name]) => !names.includes(name)));
const marking = blastAmr({
  errorEstimator: "fieldValue",
  fieldName: "alpha.water",
  lowerRefineLevel: 0.5,
  nBufferLayers: 0,
});

/** How many of 512 cells have the value 1. */
function cellsSet(regions: string, more: Tree = {}, options = {}): number {
  const { json } = reportFor(
    { ...refineCase({ regions, refinement: marking }), ...more },
    { steps: 1, ...options },
  );
  return (json.split as number[])[0]!;
}

describe("regions", () => {
  test.each([
    ["boxToCell", "box (0 0 0) (0.5 0.5 1);", 128],
    ["boxToCell", "min (0 0 0); max (0.5 0.5 1);", 128],
    ["boxToCell", "min (0.5 0.5 0); span (0.25 0.25 1);", 32],
    ["boxToCell", "boxes ((0 0 0) (0.25 1 1) (0.75 0 0) (1 1 0.5));", 192],
    ["sphereToCell", "centre (0.5 0.5 0.5); radius 0.22;", 32],
    ["sphereToCell", "origin (0.5 0.5 0.5); radius 0.22; innerRadius 0.15;", 24],
    ["cylinderToCell", "point1 (0.5 0.5 0); point2 (0.5 0.5 0.5); radius 0.2;", 48],
    ["cylinderAnnulusToCell", "p1 (0.5 0.5 0); p2 (0.5 0.5 0.5); outerRadius 0.2; innerRadius 0.1;", 32],
    ["rotatedBoxToCell", "origin (0 0 0); i (0 0.5 0); j (0 0 0.5); k (0.25 0 0);", 32],
    ["boxToFace", "box (0 0 0) (1 1 1);", 0],
  ])("%s %s", (source, body, count) => expect(cellsSet(setFields(region(source, body)))).toBe(count));

  test("later regions overwrite earlier ones", () => {
    expect(
      cellsSet(
        setFields(
          region("boxToCell", "box (0 0 0) (1 1 1);"),
          region("boxToCell", "box (0 0 0) (1 1 0.25);", 0),
        ),
      ),
    ).toBe(384);
  });

  test("Foundation's zones", () => {
    const zones = `defaultValues { alpha.water 0; } zones {
      a { type box; select outside; box (0 0 0) (1 1 0.75); values { alpha.water 1; } }
      b { type cylinder; point1 (0.5 0.5 0); point2 (0.5 0.5 0.5); radius 0.2; values { alpha.water 1; } }
      c { type box; zoneType face; box (0 0 0) (1 1 1); values { alpha.water 1; } } }`;
    expect(cellsSet(zones)).toBe(128 + 48);
  });

  test("a block's zone, and a set that topoSet makes", () => {
    const blocks = foamFile(cube("8 8 8", { zone: "all" }));
    expect(cellsSet(setFields(region("zoneToCell", "zone all;")), { "system/blockMeshDict": blocks })).toBe(
      512,
    );
    expect(
      cellsSet(setFields(region("cellToCell", "set c0;")), { "system/topoSetDict": allButACorner }),
    ).toBe(512 - 64);
  });

  test("a source that we cannot follow gives bounds, unless the field is set already", () => {
    const regions = setFields(region("surfaceToCell", 'file "hull.stl";'));
    expect(reportFor(refineCase({ regions })).notes[0]).toMatch(
      /only bounds.*surfaceToCell.*Run setFields first/,
    );
    expect(
      cellsSet(regions, { "0/alpha.water": field("alpha.water", "nonuniform List<scalar> 512{1}") }),
    ).toBe(512);
  });

  test("--reinitialise sharpens the region on the finer mesh", () => {
    const tree = refineCase({
      regions: setFields(region("boxToCell", "box (0 0 0) (0.07 1 1);")),
      refinement: marking,
    });
    expect(reportFor(tree, { steps: 2 }).json.split).toEqual([64, 512 + 64]);
    const { json, notes } = reportFor(tree, { steps: 2, reinitialise: true });
    expect(json.split).toEqual([64, 256]);
    expect(notes[0]).toContain("applied again after every step");
  });
});

const allButACorner = foamFile(`actions (
  { name c0; type cellSet; action new; source boxToCell; sourceInfo { box (0 0 0) (0.5 0.5 0.5); } }
  { name c0; type cellSet; action invert; });`);

describe("the field's folder", () => {
  const ones = field("alpha.water", "uniform 1");
  const bare = without(refineCase({ refinement: marking }), "system/setFieldsDict", "0/alpha.water");

  test.each(["0", "0.orig", "0.org"])("%s", (folder) => {
    expect(reportFor({ ...bare, [`${folder}/alpha.water`]: ones }, { steps: 1 }).json.steps).toEqual([4096]);
  });

  test.each(["0.50", "latestTime"])("--time %s reads results, and leaves out setFields", (time) => {
    expect(cellsSet(setFields(), { "0.5/alpha.water": ones }, { time })).toBe(512);
  });

  test("a time that is not there", () => {
    expect(() => cellsSet(setFields(), {}, { time: "2" })).toThrow("no such time directory");
  });
});

describe("meshing steps", () => {
  const baseCells = (more: Tree) => reportFor({ ...refineCase(), ...more }, { steps: 0 }).json.baseCells;
  const snappy = { "system/snappyHexMeshDict": foamFile("") };

  test("subsetMesh is followed, by script or by dictionary", () => {
    const Allrun =
      "runApplication blockMesh\nrunApplication topoSet\nrunApplication subsetMesh -patch left c0 -overwrite\n";
    expect(baseCells({ Allrun, "system/topoSetDict": allButACorner })).toBe(448);
    expect(
      baseCells({
        "system/subsetMeshDict": foamFile("zone { type box; box (0 0 0) (1 1 0.25); } patch left;"),
      }),
    ).toBe(128);
  });

  test("any other step is named", () => {
    expect(() => baseCells(snappy)).toThrow("made with snappyHexMesh, which the dry run cannot follow");
    expect(() => baseCells({ Allrun: "blockMesh\ntransformPoints -scale 0.001" })).toThrow(
      "made with transformPoints",
    );
    expect(() =>
      baseCells({ "system/blockMeshDict": foamFile(`${cube("2 2 2")} mergePatchPairs ((left right));`) }),
    ).toThrow("cannot follow mergePatchPairs");
    expect(() => reportFor(without(refineCase(), "system/blockMeshDict"))).toThrow("no mesh to start from");
  });

  test("a dictionary that the script does not use is no step", () => {
    expect(baseCells({ ...snappy, Allrun: "blockMesh\n# snappyHexMesh\n" })).toBe(512);
  });
});
