import { describe, expect, it } from "vitest";
import { openCase } from "../../server/src/case/openfoam/open-case.ts";
import { findField, fluxesOf } from "../../server/src/schema/openfoam/solvers/case-fields.ts";
import { check, findingsIn, fixed } from "../support/check.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";
import { contextOf, root, type Tree } from "../support/workspace.ts";

const options = { openfoam: "v1912", only: /^(?:solver|option)\/(?!unread)/ };
const [duct, drop, channel] = ["ductRas", "dropAmr", "shakenChannel"].map((name) => fixture(`cases/${name}`));
const [transport, turbulence] = ["constant/transportProperties", "constant/turbulenceProperties"];

const without = (tree: Tree, path: string): Tree =>
  Object.fromEntries(Object.entries(tree).filter(([name]) => name !== path));

describe("what a solver reads", () => {
  it.each([
    [drop!, "constant/g", "solver/missing-file"],
    [drop!, turbulence, "solver/missing-file"],
    [drop!, "0/alpha.water", "solver/missing-field"],
    [duct!, "0/nut", "solver/missing-field"],
    [channel!, "system/fvSchemes", "solver/missing-file"],
  ])("must exist: %#", async (base, path, code) => {
    const tree = without(base, path);
    expect(await findingsIn(tree, options)).toMatchObject([
      { code, severity: "error", message: expect.stringContaining(path) },
    ]);
    expect(await findingsIn({ ...tree, Allrun: "blockMesh" }, options)).toMatchObject([
      { severity: "warning" },
    ]);
    expect(await findingsIn({ ...tree, Allrun: `cp x ${path}` }, options)).toMatchObject([
      { severity: "info" },
    ]);
  });

  it("is not demanded of an unknown solver, or of a case that only makes a mesh", async () => {
    await check(withEdit(without(drop!, "constant/g"), "system/controlDict", "interFoam", "myFoam"), options);
    await check(["0/U", "0/p", transport].reduce(without, channel!), { ...options, only: /^solver/ });
  });

  it.each([
    [duct!, turbulence, "kEpsilon", "«error solver/missing-field: kOmega»"],
    [duct!, turbulence, "kEpsilon", "«error option/unknown-choice: kepsilon»"],
    [duct!, turbulence, "kEpsilon", "realizableKE"],
    [duct!, turbulence, "kEpsilon", "«error solver/model: buoyantKEpsilon»"],
    [duct!, turbulence, "printCoeffs off;", "kEpsilonCoeffs { «warning option/misspelt: cmu» 0.08; }"],
    [duct!, "system/controlDict", "simpleFoam", "«warning solver/misspelt: simplefoam»"],
    [duct!, "system/controlDict", "simpleFoam", "simpleFoam2"],
    [drop!, "constant/g", "uniformDimensionedVectorField", "«error solver/field-class: volVectorField»"],
    [drop!, transport, "(water air)", "«error solver/missing-phase: (water)»"],
    [duct!, "0/p", "[0 2 -2 0 0 0 0]", "«error solver/dimensions: [1 -1 -2 0 0 0 0]»"],
    [duct!, "0/k", "volScalarField", "«error solver/field-class: surfaceScalarField»"],
    [channel!, transport, "[0 2 -1 0 0 0 0]", "«error solver/dimensions: [1 -1 -1 0 0 0 0]»"],
    [channel!, transport, "0.002", "«warning option/range: -0.002»"],
    [drop!, "constant/g", "[0 1 -2 0 0 0 0]", "«error solver/dimensions: [0 1 -1 0 0 0 0]»"],
    [drop!, transport, "sigma 0.072", "sigma «error solver/dimensions: [0 0 0 0 0 0 0]» 0.072"],
    [drop!, transport, "(water air)", "(water «error solver/missing-phase: gas»)"],
    [drop!, transport, "rho 998", "«error option/misspelt: Rho» 998"],
    [drop!, transport, "sigma", "spare { nu 1; } sigma"],
  ])("must suit it: %#", async (base, path, find, replacement) => {
    await check(withEdit(base, path, find, replacement), options);
  });

  it("has a fix for dimensions", async () => {
    const tree = withEdit(duct!, "0/p", "[0 2 -2 0 0 0 0]", "[1 -1 -2 0 0 0 0]");
    expect(await fixed(tree, "solver/dimensions", options)).toEqual(duct);
  });

  it("includes wallDist for a model that uses the wall distance", async () => {
    const tree = withEdit(duct!, turbulence, "kEpsilon", "LamBremhorstKE");
    expect(await findingsIn(tree, options)).toMatchObject([{ message: expect.stringContaining("wallDist") }]);
    await check(await fixed(tree, "option/missing", options), options);
  });
});

describe("other solvers", () => {
  const as = (solver: string, path: string, text: string) => ({
    ...withEdit(drop!, "system/controlDict", "interFoam", solver),
    [path]: foamFile(text),
  });
  const gas = `thermoType { type hePsiThermo; mixture pureMixture; transport const; thermo hConst;
    equationOfState perfectGas; specie specie; energy sensibleEnthalpy; }
    mixture { specie { molWeight 28.9; } thermodynamics { Cp 1007; Hf 0; } transport { mu 1.8e-5; Pr 0.7; } }`;

  it.each([
    ["Cp 1007", "Cp 1005"],
    ["perfectGas", "«error option/unknown-choice: idealGas»"],
    ["transport { mu 1.8e-5;", "«error option/missing: transport» {"],
    ["molWeight", "«error option/misspelt: molweight»"],
  ])("need a whole thermodynamic model: %s", async (find, replacement) => {
    const tree = as("rhoPimpleFoam", "constant/thermophysicalProperties", gas.replace(find, replacement));
    await check(tree, { ...options, only: /^option\/(?!unread)/ });
  });

  it("check each region by its kind", async () => {
    const regions = as(
      "chtMultiRegionFoam",
      "constant/regionProperties",
      "regions (fluid (air) solid (wall));",
    );
    const tree = { ...regions, "system/air/fvSchemes": foamFile(""), "system/wall/fvSchemes": foamFile("") };
    const findings = await findingsIn(tree, { ...options, only: /missing-field/ });
    expect(findings.map(({ message }) => message.match(/0\/[\w/]+/g))).toEqual([
      ["0/air/p", "0/air/T"],
      ["0/wall/T"],
    ]);
  });

  it("need a surface tension for each pair of phases", async () => {
    const text = "phases (a {} b {} c {}); «error solver/missing-interface: sigmas» ((a b) 1 (c a) 1);";
    const [finding] = await check(as("multiphaseInterFoam", transport, text), { only: /interface/ });
    expect(finding!.message).toContain("(b c)");
  });

  it("need a scheme and a linear solver for a passive scalar", async () => {
    const scalar = "functions { tracer { type scalarTransport; field s; } }";
    const tree = {
      ...channel,
      "0/s": channel!["0/p"]!,
      "system/controlDict": channel!["system/controlDict"] + scalar,
    };
    const findings = await findingsIn(tree, { ...options, only: /^(?:scheme|solution)/ });
    expect(findings.map(({ code }) => code)).toEqual(["scheme/missing", "solution/missing-solver"]);
  });
});

describe("the fields of a case", () => {
  const open = (tree: Tree) => openCase(root, contextOf(tree, { openfoam: "v1912" }));
  const withFunction = (text: string) => ({
    ...drop,
    "system/controlDict": `${drop!["system/controlDict"]} functions { ${text} }`,
  });

  it("are those that the solver reads and makes", () => {
    const foamCase = open({ ...drop, "0/T": drop!["0/p_rgh"]! });
    expect(findField(foamCase, "alpha.air")).toMatchObject({ className: "volScalarField", inMemory: true });
    expect(findField(foamCase, "T")).toMatchObject({ answer: "yes", inMemory: false });
    expect(findField(foamCase, "alpha.oil").answer).toBe("no");
    const fluxes = fluxesOf(foamCase).filter(({ inMemory }) => inMemory);
    expect(fluxes.map(({ name }) => name).sort()).toEqual([
      "alphaPhi0.water",
      "alphaPhiUn",
      "ghf",
      "nHatf",
      "phi",
      "rhoPhi",
    ]);
  });

  it.each([
    ["a { type vorticity; }", "vorticity", "yes"],
    ["a { type mag; field U; result speed; }", "speed", "yes"],
    ["a { type fieldAverage; fields (U { mean on; }); }", "UMean", "yes"],
    ["a { type probes; }", "speed", "no"],
    ["a { type coded; }", "speed", "unknown"],
  ])("include what %s stores", (text, name, answer) => {
    expect(findField(open(withFunction(text)), name).answer).toBe(answer);
  });
});
