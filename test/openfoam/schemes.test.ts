import { describe, expect, it } from "vitest";
import { check, findingsIn, fixed } from "../support/check.ts";
import { fixture, withEdit } from "../support/foam.ts";

const options = { openfoam: "v1912", only: /^scheme\// };
const [duct, drop, channel] = ["ductRas", "dropAmr", "shakenChannel"].map((name) => fixture(`cases/${name}`));
const path = "system/fvSchemes";
const convection = "bounded Gauss linearUpwind grad(U)";
const stress = "div((nuEff*dev2(T(grad(U))))) Gauss linear;";

describe("the text of a scheme", () => {
  it.each([
    [convection, "Gauss «error scheme/unknown: linearUpwnd» grad(U)"],
    [convection, "«error scheme/unknown: upwind»"],
    [convection, "Gauss «error scheme/unknown: vanLeer01»"],
    [convection, "Gauss «error scheme/unknown: deferred» linear"],
    [convection, "Gauss «error scheme/arguments: linearUpwind»"],
    [convection, "Gauss limitedLinearV «error scheme/arguments: 2»"],
    [convection, "Gauss limitedLinearV «error scheme/arguments: phi» 1"],
    [convection, "Gauss upwind «info scheme/surplus: grad(U)»"],
    [convection, "Gauss CoBlended 1 linear 10 linearUpwind grad(U)"],
    [convection, "Gauss limiterBlended limitedLinear 1 LUST grad(U) upwind"],
    ["(phi,k) bounded Gauss upwind", "(phi,k) Gauss «error scheme/unknown: limitedLinearV» 1"],
    ["))))) Gauss linear", "))))) Gauss «error scheme/arguments: upwind»"],
    ["))))) Gauss linear", "))))) Gauss upwind phi"],
    ["))))) Gauss linear", "))))) «error scheme/unknown: bounded» Gauss linear"],
    ["linear corrected", "«error scheme/arguments: linear»"],
    ["linear corrected", "linear corrected «warning scheme/surplus: 0.33»"],
    ["linear corrected", "linear limited 0.5"],
    ["linear corrected", "linear limited corrected 0.5"],
    ["default Gauss linear;", "default cellLimited Gauss «error scheme/arguments: linear»;"],
    ["default Gauss linear;", "default cellLimited<cubic> 1.5 leastSquares 1;"],
    ["default Gauss linear;", "default Gauss;"],
    ["default Gauss linear;", "default Gauss linear; «warning scheme/falls-back: grad(u)» leastSquares;"],
    [convection, "Gauss linearUpwind «warning scheme/falls-back: limited»"],
    [convection, "Gauss linearUpwind default"],
    ["div(phi,k) bounded Gauss upwind;", "«error scheme/arguments: div(phi,k)» { Gauss upwind; }"],
    ["default none;", "default none; div(phi,s) Gauss «warning scheme/unknown: upwnd»;"],
    ["default none;", "default none; part upwind; div(phi,s) Gauss $part;"],
  ])("%s as %s", async (find, replacement) => {
    await check(withEdit(duct!, path, find, replacement), options);
  });

  it("accepts what any plausible release takes", async () => {
    const tree = withEdit(drop!, path, "Gauss vanLeer", "Gauss interfaceCompression vanLeer 1");
    await check(tree, { only: options.only });
    expect(await findingsIn(tree, options)).toMatchObject([{ code: "scheme/surplus" }]);
  });

  it("trusts the case's own libraries and known types", async () => {
    const tree = withEdit(duct!, path, convection, "Gauss «info scheme/unknown: WENO» 3");
    await check(
      { ...tree, "system/controlDict": `${duct!["system/controlDict"]}libs ("libWENO.so");` },
      options,
    );
    expect(await findingsIn(tree, { ...options, knownTypes: ["WENO"] })).toEqual([]);
  });

  it.each([
    ["Gauss linearUpwnd grad(U)", "Gauss linearUpwind grad(U)"],
    ["upwind", "Gauss upwind"],
    ["Gauss vanLeer01", "Gauss vanLeer"],
  ])("fixes %s", async (wrong, right) => {
    const tree = await fixed(withEdit(duct!, path, convection, wrong), "scheme/unknown", options);
    expect(tree[path]).toContain(`div(phi,U) ${right};`);
  });
});

describe("terms without a scheme", () => {
  it.each([
    [duct!, "div(phi,k) bounded Gauss upwind;", "", "div(phi,k)"],
    [duct!, stress, "", "div((nuEff*dev2(T(grad(U)))))"],
    [duct!, "div(phi,epsilon)", "div(phi,epsilom)", "div(phi,epsilon), not div(phi,epsilom)"],
    [duct!, "default Gauss linear;", "defualt Gauss linear;", "default, not defualt"],
    [
      duct!,
      "default Gauss linear corrected;",
      "laplacian(nuEff,U) Gauss linear corrected;",
      "laplacian(…,p)",
    ],
    [
      duct!,
      "default Gauss linear;",
      "grad(p) Gauss linear; grad(U) Gauss linear;",
      "grad(k) and grad(epsilon)",
    ],
    [drop!, "div(phirb,alpha) Gauss linear;", "", "div(phirb,alpha)"],
    [drop!, "default corrected;", "default none;", "snGrad(rho)"],
    [channel!, "default Euler;", "", "ddt(U)"],
  ])("are named, and the fix covers them: %#", async (base, find, replacement, text) => {
    const tree = withEdit(base, path, find, replacement);
    expect(await findingsIn(tree, options)).toMatchObject([
      { code: "scheme/missing", severity: "error", message: expect.stringContaining(text) },
    ]);
    await check(await fixed(tree, "scheme/missing", options), options);
  });

  it.each([
    ["div(phi,k) bounded Gauss upwind;", '"div\\(phi,(k|omega)\\)" Gauss upwind;'],
    ["div(phi,k) bounded Gauss upwind;", '#includeEtc "unknown"'],
  ])("are covered by %s as %s", async (find, replacement) => {
    await check(withEdit(duct!, path, find, replacement), options);
  });

  it("follow the release, the turbulence switch and the solver", async () => {
    await check(withEdit(drop!, path, "div(phirb,alpha) Gauss linear;", ""), { ...options, openfoam: "9" });
    const noK = withEdit(duct!, path, "div(phi,k) bounded Gauss upwind;", "");
    await check(withEdit(noK, "constant/turbulenceProperties", "turbulence on", "turbulence off"), options);
    await check(withEdit(noK, "system/controlDict", "simpleFoam", "myFoam"), options);
  });
});

describe("the time scheme", () => {
  it.each([
    [drop!, "Euler", "«error scheme/time: backward»"],
    [drop!, "Euler", "CrankNicolson 0.9"],
    [
      withEdit(drop!, "system/fvSolution", "SubCycles 1", "SubCycles 2"),
      "Euler",
      "«error scheme/time: CrankNicolson» 0.9",
    ],
    [duct!, "steadyState", "«error scheme/time: localEuler»"],
    [duct!, "steadyState", "«warning scheme/time: Euler»"],
    [channel!, "Euler", "«warning scheme/time: steadyState»"],
    [channel!, "Euler", "backward"],
  ])("suits the solver: %#", async (base, find, replacement) => {
    await check(withEdit(base, path, find, replacement), options);
  });
});
