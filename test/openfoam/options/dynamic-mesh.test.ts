import { describe, expect, it } from "vitest";
import { foamFile } from "../../support/foam.ts";
import type { Tree } from "../../support/workspace.ts";
import {
  channel,
  codesIn,
  controlDict,
  drop,
  duct,
  dynamicMeshDict,
  editor,
  marks,
  repaired,
  withMesh,
} from "./cases.ts";

const mesh = editor(drop, dynamicMeshDict);
const motion = editor(channel, dynamicMeshDict);
const decomposed: Tree = {
  ...drop,
  "system/decomposeParDict": foamFile("numberOfSubdomains 4; method scotch;"),
};

describe("dynamicRefineFvMesh", () => {
  it.each([
    ["field alpha.water;", "field «error reference/field: alpha1»;"],
    ["field alpha.water;", "field «error reference/field: U»;"],
    ["field alpha.water;", "field alpha.air;"],
    ["upperRefineLevel 0.99;", "upperRefineLevel «warning refinement/empty-band: 0.01»;"],
    ["lowerRefineLevel 0.01;", "lowerRefineLevel «warning refinement/empty-band: 1»;"],
    ["maxCells 5000;", "maxCells «warning refinement/max-cells: 216»;"],
    ["maxCells 5000;", "maxCells 217;"],
    ["maxCells 5000;", "maxCells 5000; «warning option/unread: unrefineInterval» 5;"],
    ["refineInterval 1;", "refineInterval «warning refinement/never-due: 100»;"],
    ["refineInterval 1;\nfield alpha.water;", "refineInterval «info refinement/never-due: 0»;"],
    ["(phi none)", "(phi U) («warning refinement/flux-pair: phi» none) (meshPhi Urel)"],
  ])("%s to %s", async (find, replacement) => {
    await marks(mesh(find, replacement));
  });

  it.each([
    ["(rhoPhi none)", "(«warning refinement/unlisted-flux: rhophi» none)"],
    ["(phi none)", "(phi «error refinement/flux-pair: None»)"],
  ])("restores %s", async (find, replacement) => {
    expect(await repaired(mesh(find, replacement))).toEqual(drop);
  });

  it("adds an unlisted flux", async () => {
    const tree = editor(mesh("\n    (ghf none)", ""), dynamicMeshDict)(
      "correctFluxes",
      "«warning refinement/unlisted-flux: correctFluxes»",
    );
    expect(await repaired(tree)).toEqual(drop);
  });

  it("needs a 3-D mesh and a solver that reads it", async () => {
    const body =
      "dynamicFvMesh dynamicRefineFvMesh; refineInterval 1; field p; lowerRefineLevel 0; upperRefineLevel 1;";
    const tree = withMesh(
      `${body} nBufferLayers 1; maxRefinement 1; maxCells 99999; dumpLevel no; correctFluxes ((phi U));`,
      duct,
    );
    expect(await codesIn(tree, dynamicMeshDict)).toEqual([
      "warning dynamic-mesh/static-solver",
      "warning refinement/two-dimensional",
    ]);
  });
});

describe("blastAMR", () => {
  const keys =
    "errorEstimator delta; deltaField alpha.water; lowerRefineLevel 0.1; unrefineLevel 0.05; maxRefinement 2;";
  const asMesh = (body: string, tree = decomposed) =>
    withMesh(`dynamicFvMesh adaptiveFvMesh; dynamicFvMeshLibs (amrDynamicFvMesh);\n${body}`, tree);
  const asFunction = (body: string) =>
    editor(withMesh("dynamicFvMesh staticFvMesh;", decomposed), controlDict)(
      "maxCo",
      `functions { amr { type loadBalancedAMR; libs (amrFunctionObjects); ${body} } }\nmaxCo`,
    );
  const changed = (find: string, replacement: string) => keys.replace(find, replacement);

  describe.each([
    ["mesh class", asMesh],
    ["function object", asFunction],
  ])("as a %s", (_, route) => {
    it.each([
      keys,
      changed("0.1;", "«warning refinement/empty-band: 0.5»;"),
      changed("maxRefinement 2;", "minDx 0.01;"),
      changed("alpha.water", "«error reference/field: U»"),
      changed("alpha.water", "«error reference/field: T»"),
      changed("delta;", "«error option/unknown-choice: gradient»;"),
      changed("delta; deltaField", "«warning refinement/estimator: scaledDelta»; scaledDeltaField"),
      `${keys} «warning refinement/ignored-criterion: minDx» 0.01;`,
      `${keys} upperUnrefineLevel «warning refinement/unrefine-level: 0.1»;`,
      `${keys} refineInterval «error option/range: 0»;`,
      `${keys} beginRefine «warning refinement/never-due: 0.004»; endRefine 0.002;`,
      `${keys} beginUnrefine «warning refinement/never-due: 1»;`,
      `${keys} protectedPatches («error reference/mesh: nowhere»);`,
      `${keys} balance yes; loadPolicy «warning balance/preload: cpuLoad»;`,
    ])("%s", async (body) => {
      await marks(route(body));
    });

    it.each([
      changed("0.05", "«warning refinement/unrefine-level: 10»"),
      changed("deltaField", "«error option/misspelt: field»"),
      `${keys} balance yes; «warning option/misspelt: allowableBalance» 0.1;`,
      `${keys} balance yes; «warning option/misspelt: allowedImbalance» 0.1;`,
      `${keys} «warning balance/switched-off: allowableImbalance» 0.1;`,
    ])("repairs %s", async (body) => {
      await repaired(route(body));
    });
  });

  it("needs no estimator to balance alone, but only as a function object", async () => {
    const body = "refine no; unrefine no; balance yes;";
    await marks(asFunction(body));
    expect(await codesIn(asMesh(body), dynamicMeshDict)).toEqual(["error option/missing"]);
  });

  it("follows refineInterval for the length of a cycle", async () => {
    const body = `${keys} balance yes; loadPolicy cpuLoad; refineInterval 3; maxLBCycleLength «warning balance/cycle: 10»;`;
    const result = await repaired({
      ...asMesh(body),
      Allrun: "LD_PRELOAD=libamrCPULoad.so mpirun interFoam",
    });
    expect(result[dynamicMeshDict]).toContain("maxLBCycleLength 12;");
  });

  it("needs its library and a decomposition", async () => {
    await repaired(withMesh(`dynamicFvMesh «error library/missing: adaptiveFvMesh»; ${keys}`));
    await marks(asMesh(`${keys} balance «warning balance/no-decomposition: yes»;`, drop));
  });

  it("refines nothing by a fieldValue that does not exist", async () => {
    const body = changed(
      "delta; deltaField alpha.water",
      "fieldValue; fieldName «warning reference/field: T»",
    );
    expect(await marks(asMesh(body))).toContain("nothing is refined");
  });

  it("checks each nested estimator", async () => {
    const nested = changed("0.1;", "«warning refinement/empty-band: 0.7»;");
    await marks(
      asMesh(
        `errorEstimator «warning refinement/estimator: multicomponent»; errorEstimators (a { ${keys} } b { ${nested} });`,
      ),
    );
  });
});

describe("meshBalancing", () => {
  const balanced = (controls: string, field: string, enable = "true") =>
    withMesh(`dynamicFvMesh dynamicRefineBalancedFvMesh; dynamicFvMeshLibs ("libdynamicFvMesh-dev.so");
      ${controls} { enableRefinementControl true; gradients (alpha.water (1 2)); }
      dynamicRefineFvMeshCoeffs { enableBalancing ${enable}; allowableImbalance 0.1; refineInterval 1; field ${field};
        lowerRefineLevel 0.3; upperRefineLevel 9; unrefineLevel 0.1; nBufferLayers 1; maxRefinement 2; maxCells 9999;
        correctFluxes (); dumpLevel no; }`);

  it("needs balanceParDict", async () => {
    await marks(
      balanced("refinementControls", "internalRefinementField", "«warning balance/no-decomposition: true»"),
    );
  });

  it("uses its controls only under the right name and through their field", async () => {
    await repaired(
      balanced("«warning option/misspelt: refinementControl»", "internalRefinementField", "false"),
    );
    await repaired(balanced("refinementControls", "«warning refinement/ignored-criterion: p»", "false"));
  });
});

describe("Foundation's refiner", () => {
  const band = "field alpha.water; lowerRefineLevel 0.1; upperRefineLevel 0.9; maxRefinement 1;";
  const common =
    'type refiner; libs ("libfvMeshTopoChangers.so"); refineInterval 1; nBufferLayers 1; maxCells 9999; dumpLevel no;';
  const codes = (body: string, openfoam = "13") =>
    codesIn(withMesh(`topoChanger { ${common} ${body} }`), dynamicMeshDict, { openfoam });

  it("needs correctFluxes only in version 10, and never reads unrefineLevel", async () => {
    expect(await codes(band)).toEqual([]);
    expect(await codes(band, "10")).toEqual(["error option/missing"]);
    expect(await codes(`${band} unrefineLevel 10;`)).toEqual(["warning version/key"]);
  });

  it("reads the band from refinementRegions alone", async () => {
    expect(await codes(`refinementRegions { a { ${band} } }`)).toEqual([]);
    expect(await codes(`${band} refinementRegions { a { ${band} } }`)).toEqual([
      "warning refinement/ignored-criterion",
    ]);
  });
});

describe("motion", () => {
  it.each([
    ["(0.02 0 0)", "«error option/type: 0.02»"],
    ["(0.02 0 0)", "«warning motion/degenerate: (0 0 0)»"],
    ["motionSolver solidBody;", "motionSolver solidBody; cellZone «error reference/mesh: rotor»;"],
    ["motionSolver solidBody;", "motionSolver solidBody; cellZone none;"],
    ["motionSolver solidBody;", "motionSolver solidBody; cellSet «warning motion/cell-set: rotor»;"],
  ])("%s to %s", async (find, replacement) => {
    await marks(motion(find, replacement));
  });

  it("needs the solver's point field and library", async () => {
    const solver =
      "dynamicFvMesh dynamicMotionSolverFvMesh; motionSolver velocityLaplacian; diffusivity uniform;";
    const codes = await codesIn(withMesh(solver, channel), dynamicMeshDict);
    expect(codes.toSorted()).toEqual(["error library/missing", "error motion/point-field"]);
  });
});
