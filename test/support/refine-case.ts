import { dryRun } from "../../server/src/dry-run/openfoam/run.ts";
import type { DryRunOptions } from "../../server/src/dry-run/dry-run.ts";
import { foamFile } from "./foam.ts";
import { contextOf, root, type Tree } from "./workspace.ts";

export const entries = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key} ${value};`))
    .join("\n");

const constraints = ["cyclic", "empty", "wedge"].map((type) => `${type} { type ${type}; }`).join(" ");

export function field(
  name: string,
  value: string,
  { rank = "Scalar", dimensions = "0 0 0 0 0 0 0", patches = "" } = {},
) {
  const boundary = `boundaryField { ".*" { type zeroGradient; } ${constraints} ${patches} }`;
  return foamFile(
    `dimensions [${dimensions}];\ninternalField ${value};\n${boundary}`,
    `vol${rank}Field`,
    name,
  );
}

/** A unit cube with the patches `left` and `right` in x, `sides` in y and `ends` in z. */
export function cube(cells: string, { ends = "wall", zone = "" } = {}) {
  return `
vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
blocks (hex (0 1 2 3 4 5 6 7) ${zone} (${cells}) simpleGrading (1 1 1));
boundary (
    left { type wall; faces ((0 4 7 3)); }
    right { type wall; faces ((1 2 6 5)); }
    sides { type wall; faces ((0 1 5 4) (3 7 6 2)); }
    ends { type ${ends}; faces ((0 3 2 1) (4 5 6 7)); }
);`;
}

export const region = (source: string, body: string, value = 1) =>
  `${source} { ${body} fieldValues (volScalarFieldValue alpha.water ${value}); }`;

export const setFields = (...regions: string[]) =>
  `defaultFieldValues (volScalarFieldValue alpha.water 0);\nregions (\n${regions.join("\n")}\n);`;

export const dynamicRefine = (changes: Parameters<typeof entries>[0] = {}) =>
  entries({
    dynamicFvMesh: "dynamicRefineFvMesh",
    refineInterval: 1,
    field: "alpha.water",
    lowerRefineLevel: 0.001,
    upperRefineLevel: 0.999,
    unrefineLevel: 10,
    nBufferLayers: 1,
    maxRefinement: 2,
    maxCells: 200000,
    correctFluxes: "((phi none))",
    dumpLevel: "false",
    ...changes,
  });

export const blastOptions = (changes: Parameters<typeof entries>[0] = {}) =>
  entries({
    errorEstimator: "delta",
    deltaField: "alpha.water",
    lowerRefineLevel: 0.01,
    unrefineLevel: 0.01,
    maxRefinement: 2,
    nBufferLayers: 1,
    balance: "no",
    ...changes,
  });

export const blastAmr = (changes: Parameters<typeof entries>[0] = {}) =>
  `dynamicFvMesh adaptiveFvMesh;\n${blastOptions(changes)}`;

/** A case that interFoam runs with nothing moving. The parts are the bodies of their dictionaries. */
export function refineCase({
  blocks = cube("8 8 8"),
  regions = setFields(region("boxToCell", "box (0 0 0) (0.5 1 1);")),
  refinement = dynamicRefine(),
  control = "",
} = {}): Tree {
  const phase = "{ transportModel Newtonian; nu 1e-06; rho 1000; }";
  const bodies = {
    "system/blockMeshDict": blocks,
    "system/setFieldsDict": regions,
    "constant/dynamicMeshDict": refinement,
    "system/controlDict": `application interFoam; startFrom startTime; startTime 0; stopAt endTime; endTime 1000; deltaT 1;
      writeControl timeStep; writeInterval 1000; writePrecision 16; maxCo 1; maxAlphaCo 1;\n${control}`,
    "system/fvSchemes": `ddtSchemes { default Euler; } gradSchemes { default Gauss linear; } divSchemes { default Gauss linear; }
      laplacianSchemes { default Gauss linear uncorrected; } interpolationSchemes { default linear; } snGradSchemes { default uncorrected; }`,
    "system/fvSolution": `solvers { ".*" { solver PCG; preconditioner none; nAlphaCorr 0; nAlphaSubCycles 1; cAlpha 0; } }
      PIMPLE { frozenFlow yes; correctPhi no; pRefCell 0; pRefValue 0; }`,
    "constant/g": "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);",
    "constant/transportProperties": `phases (water air); water ${phase} air ${phase} sigma 0;`,
    "constant/turbulenceProperties": "simulationType laminar;",
  };
  return {
    ...Object.fromEntries(Object.entries(bodies).map(([path, body]) => [path, foamFile(body)])),
    "0/alpha.water": field("alpha.water", "uniform 0"),
    "0/p_rgh": field("p_rgh", "uniform 0", { dimensions: "1 -1 -2 0 0 0 0" }),
    "0/U": field("U", "uniform (0 0 0)", { rank: "Vector", dimensions: "0 1 -1 0 0 0 0" }),
  };
}

export function requestFor(
  tree: Tree,
  { openfoam = "v1912", ...options }: DryRunOptions & { openfoam?: string } = {},
) {
  return { ...contextOf(tree, { openfoam }), path: root, options, progress: () => undefined };
}

export const reportFor = (...given: Parameters<typeof requestFor>) => dryRun(requestFor(...given)).report;
