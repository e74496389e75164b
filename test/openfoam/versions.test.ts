import { describe, expect, it } from "vitest";
import { textOf } from "../../server/src/case/source-file.ts";
import { edited, findingsIn } from "../support/check.ts";
import { foamFile } from "../support/foam.ts";
import type { Tree } from "../support/workspace.ts";

const control = "system/controlDict";
const mesh = "constant/dynamicMeshDict";
const snappy = "system/snappyHexMeshDict";
const timing = "startFrom latestTime; deltaT 1; endTime 1; writeInterval 1;";
const refine =
  "refineInterval 1; field T; lowerRefineLevel 0; upperRefineLevel 1; nBufferLayers 1; maxRefinement 1; maxCells 9; dumpLevel no;";
const motion = "solidBodyMotionFunction linearMotion; velocity (1 0 0);";
const object = (body: string) => `functions { f { libs ("libfieldFunctionObjects.so"); ${body} } }`;
const average = (body: string) =>
  object(`type volFieldValue; operation sum; fields (p); writeFields no; ${body}`);
const set = (type: string) =>
  object(`type sets; setFormat raw; fields (p); interpolationScheme cell; sets (s { type ${type}; });`);
const mapped = (body: string) => `boundary (a { type mappedWall; ${body} faces (); });`;

/** Version, file, text, the name that must be reported, severity, and the text after the fix where there is one. */
type Row = [string, string, string, string, string, string?];

// prettier-ignore
const rows: Row[] = [
  ["10", mesh, "dynamicFvMesh dynamicRefineFvMesh;", "dynamicFvMesh", "warning"],
  ["13", mesh, `topoChanger { type refiner; ${refine} unrefineLevel 10; }`, "unrefineLevel", "warning"],
  ["v2312", mesh, `dynamicFvMesh dynamicMotionSolverFvMesh; solver solidBody; ${motion}`, "solver", "info", "motionSolver solidBody"],
  ["9", mesh, `dynamicFvMesh dynamicMotionSolverFvMesh; solver solidBody; ${motion}`, "solver", "error", "motionSolver solidBody"],
  ["14", mesh, `mover { type motionSolver; motionSolver solidBody; ${motion} }`, "motionSolver", "info", "type solidBody;"],
  ["v2312", mesh, `dynamicFvMesh dynamicRefineFvMesh; dynamicRefineFvMeshCoeffs { ${refine} correctFluxes (); } unrefineLevel 1;`, "unrefineLevel", "warning"],
  ["11", control, "application simpleFoam;", "simpleFoam", "info", "foamRun;\nsolver incompressibleFluid;"],
  ["v2312", control, "application foamRun;", "foamRun", "warning"],
  ["7", control, "application interDyMFoam;", "interDyMFoam", "warning", "interFoam"],
  ["v1912", control, "application pimpleDyMFoam;", "pimpleDyMFoam", "warning", "pimpleFoam"],
  ["12", control, "application rhoPimpleDyMFoam;", "rhoPimpleDyMFoam", "warning", "solver fluid;"],
  ["v1912", control, 'functions { f { type Q; functionObjectLibs ("libfieldFunctionObjects.so"); } }', "functionObjectLibs", "info", " libs ("],
  ["v1912", control, object("type Q; outputControl timeStep;"), "outputControl", "info", "writeControl timeStep"],
  ["v1912", control, object("type Q; writeControl timeStep; outputInterval 2;"), "outputInterval", "info", "writeInterval 2"],
  ["v1912", control, average("source all;"), "source", "warning", "regionType all"],
  ["v1912", control, average("regionType cellZone; sourceName z;"), "sourceName", "warning", "name z"],
  ["11", control, object("type surfaceFieldValue; regionType patch;"), "regionType", "info"],
  ["11", "constant/fvModels", "a { selectionMode all; }", "selectionMode", "info", "select all"],
  ["13", "constant/fvModels", "a { select all; }", "select", "info", "cellZone all"],
  ["13", "constant/fvModels", "a { selectionMode cellZone; cellZone z; }", "selectionMode", "info", "cellZone z"],
  ["9", "constant/fvOptions", "", "dict", "info"],
  ["v2312", "constant/fvModels", "", "dict", "warning"],
  ["8", "constant/turbulenceProperties", "simulationType laminar;", "dict", "info"],
  ["8", "constant/momentumTransport", "simulationType RAS; RAS { RASModel kEpsilon; turbulence on; }", "RASModel", "info", " model kEpsilon"],
  ["v2312", "constant/turbulenceProperties", "simulationType LES; LES { LESModel WALE; delta smooth; }", "LESModel", "info", " model WALE"],
  ["13", "constant/momentumTransport", "simulationType laminar; laminar { laminarModel Stokes; }", "laminarModel", "info", " model Stokes"],
  ["10", "constant/transportProperties", "", "dict", "info"],
  ["10", "constant/thermophysicalProperties", "", "dict", "info"],
  ["10", snappy, "castellatedMeshControls { locationInMesh (0 0 0); }", "locationInMesh", "info", "insidePoint (0 0 0)"],
  ["13", snappy, "addLayersControls { minMedianAxisAngle 90; }", "minMedianAxisAngle", "info", "minMedialAxisAngle 90"],
  ["v2312", "system/blockMeshDict", "convertToMeters 1;", "convertToMeters", "info", "scale 1"],
  ["13", "system/decomposeParDict", "numberOfSubdomains 2; method scotch;", "method", "info", "decomposer scotch"],
  ["8", "system/surfaceFeatureExtractDict", "", "dict", "warning"],
  ["13", "system/topoSetDict", "actions ();", "dict", "info"],
  ["13", "system/setFieldsDict", "defaultFieldValues (); regions ();", "defaultFieldValues", "info"],
  ["13", "system/blockMeshDict", mapped("sampleMode nearest;"), "sampleMode", "info"],
  ["13", "system/blockMeshDict", mapped("samplePatch b;"), "samplePatch", "info", "neighbourPatch b"],
  ["13", "system/blockMeshDict", mapped("sampleRegion b;"), "sampleRegion", "info", "neighbourRegion b"],
  ["v2312", "system/mirrorMeshDict", "pointAndNormalDict { basePoint (0 0 0); }", "basePoint", "info", " point (0 0 0)"],
  ["7", "system/mirrorMeshDict", "pointAndNormalDict { normalVector (0 0 1); }", "normalVector", "info", " normal (0 0 1)"],
  ["v2312", "constant/porosityProperties", "rotation { type cylindrical; e3 (0 0 1); }", "e3", "info", "axis (0 0 1)"],
  ["v2312", "constant/fvOptions", "a { redirectType b; }", "redirectType", "info", "name b"],
  ["v2312", "constant/porosityProperties", "a { coordinateRotation { } }", "coordinateRotation", "info", " rotation {"],
  ["7", control, set("uniform"), "uniform", "error", "type lineUniform"],
  ["7", control, set("face"), "face", "error", "type lineFace"],
  ["7", control, set("midPoint"), "midPoint", "error", "type lineCell"],
  ["7", control, set("cloud"), "cloud", "error", "type points"],
  ["10", control, object("type streamlines; trackForward true;"), "trackForward", "warning"],
  ["7", "system/fvSolution", "PIMPLE { residualControl { p { tolerance 1e-3; relTol 0; } } }", "residualControl", "error", "outerCorrectorResidualControl"],
  ["10", "system/createBafflesDict", "baffles { a { patches { master { } } } }", "master", "info", "owner {"],
  ["10", "system/createBafflesDict", "baffles { a { patches { slave { } } } }", "slave", "info", "neighbour {"],
  ["10", "system/createBafflesDict", "baffles { a { patchPairs { } } }", "patchPairs", "warning"],
  ["11", "constant/physicalProperties", "thermoType { mixture multiComponentMixture; }", "multiComponentMixture", "info", "multicomponentMixture"],
  ["10", "system/createBafflesDict", "T { type compressible::thermalBaffle1D<hConstSolidThermoPhysics>; Qs uniform 1; }", "Qs", "info", "qs uniform"],
  ["11", "system/blockMeshDict", "boundary (a { type cyclicAMI; neighbourPatch a; faces (); });", "cyclicAMI", "warning"],
  ["11", "constant/SRFProperties", "", "dict", "warning"],
];

const caseWith = (path: string, text: string): Tree => ({
  [control]: foamFile(timing),
  [path]: foamFile(path === control ? timing + text : text),
});

async function findingOn(tree: Tree, name: string, openfoam: string) {
  const findings = await findingsIn(tree, { openfoam });
  return findings.find(
    ({ at, code, severity }) => severity !== "hint" && code !== "option/missing" && textOf(at) === name,
  );
}

describe("renames and removals", () => {
  it.each(rows)("%s %s: %s", async (openfoam, path, text, name, severity, after) => {
    const tree = caseWith(path, text);
    const finding = await findingOn(tree, name, openfoam);
    expect(finding?.severity).toBe(severity);
    if (after !== undefined) expect(edited(tree, finding!.fixes[0]?.edits ?? [])[path]).toContain(after);
  });

  it("are not reported while the old form may be the only one", async () => {
    const tree = {
      ...caseWith("constant/fvOptions", "a { selectionMode all; }"),
      ...caseWith(control, "application simpleFoam;"),
    };
    expect(await findingsIn(tree, { only: /^version/ })).toEqual([]);
  });

  it("include a file that its successor hides", async () => {
    const tree = {
      ...caseWith("constant/transportProperties", ""),
      "constant/physicalProperties": foamFile(""),
    };
    expect(await findingsIn(tree, { only: /^version/ })).toMatchObject([
      { code: "version/file", severity: "warning" },
    ]);
  });
});
