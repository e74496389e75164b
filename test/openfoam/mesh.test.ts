import { describe, expect, it } from "vitest";
import { check, fixed } from "../support/check.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";
import type { Tree } from "../support/workspace.ts";

const options = { openfoam: "v1912", only: /^(?:mesh|set|snappy|decompose|option|version)\/(?!unread)/ };
const [duct, drop, channel] = ["ductRas", "dropAmr", "shakenChannel"].map((name) =>
  fixture(`cases/${name}`),
) as [Tree, Tree, Tree];
const blockMeshDict = "system/blockMeshDict";
const hex = "(0 1 2 3 4 5 6 7)";

describe("blockMeshDict", () => {
  it.each([
    [duct, hex, "(0 1 2 3 4 5 6 «error mesh/index: 8»)"],
    [duct, hex, "«error mesh/layout: (0 1 2 3 4 5 6)»"],
    [duct, hex, "«error mesh/inside-out: (4 5 6 7 0 1 2 3)»"],
    [duct, hex, "«error mesh/inside-out: (0 1 3 2 4 5 6 7)»"],
    [duct, hex, "«error mesh/face: (0 1 2 3 0 5 6 7)»"],
    [duct, "(1 1 1)", "(1 «warning mesh/grading: 0» 1)"],
    [channel, "(1 2 6 5)", "(1 6 2 5)"],
    [duct, "(1 0 0)", "«error mesh/layout: (1 0)»"],
    [duct, "(12 6 1)", "(12 «error mesh/cells: 0» 1)"],
    [duct, "(12 6 1)", "(12 6 «warning mesh/empty-direction: 3»)"],
    [duct, "(12 6 1)", "porous (12 6 1)"],
    [duct, "(1 1 1)", "«error mesh/grading: (1 1)»"],
    [duct, "(1 1 1)", "(1 ((0.5 0.5 4) (0.5 0.5 0.25)) 1)"],
    [duct, "((0 4 7 3))", "(«error mesh/face: (0 4 7 2)»)"],
    [duct, "((0 4 7 3))", "((0 0))"],
    [duct, "((1 2 6 5))", "((1 2 6 5) «error mesh/face: (3 7 4 0)»)"],
    [duct, "scale 1;", "edges («error mesh/edge: arc» 0 6 (1 1 1) arc 0 1 (0.5 -0.1 0));"],
    [duct, "scale 1;", "edges («error mesh/edge: arc» 0 1 (0.5 0 0));"],
    [duct, "scale 1;", "«info version/old-key: convertToMeters» 1;"],
    [duct, "scale 1;", "mergePatchPairs ((inlet «error mesh/partner: exit»));"],
    [duct, "roof", "«error mesh/duplicate-patch: floor»"],
    [duct, "type wall", "type «warning option/unknown-choice: Wall»"],
    [drop, "type wall", "type «error mesh/not-flat: symmetryPlane»"],
    [channel, "neighbourPatch right", "neighbourPatch «error mesh/partner: rigth»"],
    [channel, "neighbourPatch right", "neighbourPatch «error mesh/partner: plates»"],
  ])("%#", (base, find, replacement) => check(withEdit(base, blockMeshDict, find, replacement), options));

  it("notices a face that falls to the empty default patch", () =>
    check(
      withEdit(
        withEdit(drop, blockMeshDict, " (4 5 6 7))", ")"),
        blockMeshDict,
        "boundary",
        "«warning mesh/empty-direction: boundary»",
      ),
      options,
    ));

  it.each([
    ["mesh/inside-out", duct, hex, "(4 5 6 7 0 1 2 3)"],
    ["mesh/face", duct, "(0 4 7 3)", "(0 4 7 2)"],
    ["mesh/partner", channel, "neighbourPatch right", "neighbourPatch east"],
  ])("fixes %s", async (code, base, find, replacement) => {
    expect(await fixed(withEdit(base, blockMeshDict, find, replacement), code, options)).toEqual(base);
  });

  // The second block's x runs along the first one's y, and its y against the first one's x.
  const pair = (second: string, faces = ""): Tree => ({
    [blockMeshDict]: foamFile(`w 1;
      vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1)
        name a (-$w 0 0) (-1 1 0) (-1 0 1) (-1 1 1));
      blocks (hex ${hex} (4 5 6) simpleGrading (1 2 1) hex (0 3 9 a 4 7 11 10) ${second});
      defaultPatch { type wall; } patches (patch cut (${faces}));`),
  });
  it.each([
    ["(5 9 6) simpleGrading (2 1 1)", ""],
    ["(«error mesh/block-joint: 4» 5 6) simpleGrading (2 1 1)", ""],
    ["(5 9 6) simpleGrading «warning mesh/block-joint: (0.5 1 1)»", ""],
    ["(5 9 6) simpleGrading (2 1 1)", "«error mesh/face: (0 4 7 3)»"],
  ])("joins %s %s", (second, faces) => check(pair(second, faces), options));
});

describe("decomposeParDict", () => {
  const decompose = (text: string): Tree => ({
    [blockMeshDict]: duct[blockMeshDict]!,
    "system/decomposeParDict": foamFile(text),
  });
  it.each([
    ["v1912", "numberOfSubdomains «error decompose/subdomains: 4»; method simple; coeffs { n (2 1 1); }"],
    ["v1912", "numberOfSubdomains 4; method scotch; simpleCoeffs { n (2 1 1); }"],
    ["v1912", "numberOfSubdomains «warning decompose/subdomains: 100»; method scotch;"],
    ["v1912", "numberOfSubdomains 2; method simple; «error option/misspelt: simpleCoefs» { n (2 1 1); }"],
    [
      "v1912",
      "numberOfSubdomains 2; method scotch; preservePatches (wall «warning set/unknown-patch: inlets»);",
    ],
    ["7", "numberOfSubdomains 2; method simple; «error option/missing: simpleCoeffs» { n (2 1 1); }"],
    ["13", "numberOfSubdomains 2; «info version/decomposer: method» scotch;"],
    ["13", "numberOfSubdomains 2; decomposer scotch; distributor zoltan;"],
  ])("%s: %s", (openfoam, text) =>
    check(decompose(text), { ...options, openfoam, only: /^(?:decompose|set|option|version)\/(?!unread)/ }),
  );
});

describe("setFieldsDict", () => {
  const [file, setting, box] = [
    "system/setFieldsDict",
    "volScalarFieldValue alpha.water 1",
    "(0.033 0.033 0.033) (0.067 0.067 0.067)",
  ];
  it.each([
    [setting, "volScalarFieldValue «warning set/unknown-field: alpha.Water» 1"],
    [setting, "«warning set/unknown-field: volVectorFieldValue» alpha.water (1 0 0)"],
    [setting, "volVectorFieldValue U «error set/value: 1»"],
    ["boxToCell", "«error option/unknown-choice: boxToCells»"],
    [box, "«warning set/empty-selection: (0.33 0.33 0.33) (0.67 0.67 0.67)»"],
    [box, "«warning set/empty-selection: (0.067 0 0) (0.033 1 1)»"],
    [box, "«warning set/empty-selection: (0 0 0) (1 1 0.008)»"],
    [box, "(0 0 0) (1 1 0.009)"],
  ])("%# %s", (find, replacement) => check(withEdit(drop, file, find, replacement), options));

  it("reads Foundation's zones", () =>
    check(
      {
        ...drop,
        [file]: foamFile(`defaultValues { U «error set/value: 0»; }
          zones { drop { type sphere; centre «warning set/empty-selection: (1 1 1)»; radius 0.02;
            values { «warning set/unknown-field: alpha» 1; } } }`),
      },
      { openfoam: "13", only: /^set\// },
    ));
});

describe("topoSetDict", () => {
  it.each([
    "name a; type cellSet; action new; source boxToCell; sourceInfo { box (0 0 0) (1 1 1); }",
    "name a; type cellSet; action invert;",
    "name a; type «error option/unknown-choice: cellZone»; action invert;",
    "name a; type cellSet; action new; source boxToCell; box «warning set/empty-selection: (2 0 0) (3 1 1)»;",
    "name a; type faceSet; action new; source patchToFace; patch «warning set/unknown-patch: Inlet»;",
  ])("%s", (action) =>
    check({ ...duct, "system/topoSetDict": foamFile(`actions ({ ${action} });`) }, options),
  );
});

describe("snappyHexMeshDict", () => {
  const file = "system/snappyHexMeshDict";
  const snappy: Tree = {
    [blockMeshDict]: drop[blockMeshDict]!,
    "constant/triSurface/body.stl": "solid",
    [file]: foamFile(`castellatedMesh on; snap off; addLayers off; mergeTolerance 1e-6; meshQualityControls {}
      geometry { body.stl { type triSurfaceMesh; name hull; } }
      castellatedMeshControls { maxLocalCells 1000; maxGlobalCells 9000; minRefinementCells 0; nCellsBetweenLevels 1;
        refinementSurfaces { hull { level (1 2); } } allowFreeStandingZoneFaces on; locationInMesh (0.01 0.01 0.01); }`),
  };
  it.each([
    ["hull { level", "«warning snappy/unknown-surface: body.stl» { level"],
    ["(1 2)", "«error snappy/levels: (2 1)»"],
    ["(0.01 0.01 0.01)", "«error snappy/outside-point: (0.5 0.5 0.5)»"],
    ["body.stl", "«error snappy/missing-file: ship.stl»"],
    ["locationInMesh", "«error version/key: insidePoint»"],
  ])("%s", (find, replacement) => check(withEdit(snappy, file, find, replacement), options));

  it("leaves required keys to an include that it cannot read", () =>
    check(
      withEdit(
        withEdit(snappy, file, "maxLocalCells 1000;", ""),
        file,
        "snap off;",
        '#includeEtc "defaults.cfg"',
      ),
      options,
    ));

  it("renames locationInMesh for Foundation 10", async () => {
    const after = await fixed(snappy, "version/old-key", { openfoam: "10" });
    expect(after).toEqual(withEdit(snappy, file, "locationInMesh", "insidePoint"));
  });
});
