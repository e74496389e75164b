import { describe, expect, it } from "vitest";
import { check, findingsIn, fixed } from "../support/check.ts";
import { fixture, withEdit } from "../support/foam.ts";

const options = { openfoam: "v1912", only: /^(?:solution|option)\/(?!unread)/ };
const [duct, drop, channel] = ["ductRas", "dropAmr", "shakenChannel"].map((name) => fixture(`cases/${name}`));
const path = "system/fvSolution";

describe("fvSolution", () => {
  it.each([
    [duct!, "PBiCGStab", "«error solution/unsuited-solver: PCG»"],
    [duct!, "DILU", "«error solution/unsuited-solver: DIC»"],
    [duct!, "smoother GaussSeidel", "smoother «error solution/unsuited-solver: DILU»"],
    [duct!, "PBiCGStab", "«error solution/unsuited-solver: diagonal»"],
    [duct!, "solver GAMG", "solver PCG; preconditioner «error solution/unsuited-solver: GAMG»"],
    [duct!, "solver GAMG", "solver PCG; preconditioner { preconditioner GAMG; smoother DIC; }"],
    [duct!, "solver GAMG", "solver «error option/unknown-choice: GAMGG»"],
    [duct!, "solver GAMG", "solver GAMG; preconditioner DILU"],
    [duct!, "tolerance 1e-7", "tolerance «warning solution/never-solves: 1e7»"],
    [duct!, "relTol 0.05", "«warning option/misspelt: reltol» 0.05"],
    [duct!, "U 0.7", "«warning solution/no-such-field: u» 0.7"],
    [duct!, "U 0.7", "U «warning option/range: 7»"],
    [
      duct!,
      "relaxationFactors\n{\n    fields\n    {\n        p 0.3;",
      "«warning solution/relaxation: relaxationFactors» { fields {",
    ],
    [duct!, "consistent no;", "residualControl { p 1e-3; «warning solution/no-such-field: epsilom» 1e-3; }"],
    [drop!, "solver smoothSolver", "solver PCG; preconditioner DIC"],
    [duct!, "SIMPLE", "«warning solution/idle-control: PIMPLE»"],
    [duct!, "consistent no", "«warning solution/idle-control: nOuterCorrectors» 3"],
    [duct!, "consistent no", "«warning solution/idle-control: residualControl» 1e-3"],
    [duct!, "relTol 0.05", "maxIter «warning solution/never-solves: 0»"],
    [drop!, "nCorrectors 2", "«warning solution/idle-control: cAlpha» 2"],
    [channel!, "pRefCell 0", "pRefPoint «error solution/pressure-reference: (9 9 9)»"],
    [drop!, "p_rghFinal", "«error solution/missing-solver: p_rghfinal»"],
    [drop!, "cAlpha", "«error option/misspelt: calpha»"],
    [drop!, "nCorrectors 2", "nCorrectors «warning option/range: 0»"],
    [channel!, "pRefCell 0", "pRefPoint (0.1 0.01 0)"],
    [channel!, "pRefCell 0", "pRefCell «error solution/pressure-reference: 99999»"],
    [channel!, "pRefCell 0", "«warning option/misspelt: pRefcell» 0"],
  ])("edit %#", async (base, find, replacement) => {
    await check(withEdit(base, path, find, replacement), options);
  });

  it.each([
    [duct!, "(U|k|epsilon)", "(U|k)", "epsilon"],
    [drop!, '"pcorr.*"', "other", "pcorrFinal"],
    [drop!, '"alpha.water.*"', "other", "alpha.water"],
    [drop!, "p_rghFinal", "other", "p_rghFinal"],
    [channel!, "(U|UFinal)", "UFinal", "U"],
    [channel!, '"pcorr.*"', "other", "pcorrFinal"],
  ])("names the missing linear solver, and the fix adds it: %#", async (base, find, replacement, key) => {
    const tree = withEdit(base, path, find, replacement);
    expect(await findingsIn(tree, options)).toMatchObject([
      { code: "solution/missing-solver", message: expect.stringContaining(`no entry for ${key},`) },
    ]);
    await check(await fixed(tree, "solution/missing-solver", options), options);
  });

  it("asks only for the entries that the loops reach", async () => {
    const oneLoop = withEdit(channel!, path, "nOuterCorrectors 2", "nOuterCorrectors 1; correctPhi no");
    await check(
      withEdit(withEdit(oneLoop, path, "(U|UFinal)", "UFinal"), path, '"pcorr.*"', "other"),
      options,
    );
  });

  it("fixes a solver together with its preconditioner", async () => {
    const tree = withEdit(withEdit(duct!, path, "PBiCGStab", "PCG"), path, "DILU", "DIC");
    expect(await fixed(tree, "solution/unsuited-solver", options)).toEqual(duct);
  });

  it("wants a pressure reference only in a closed domain", async () => {
    const tree = withEdit(channel!, path, "pRefValue 0;", "");
    await check(withEdit(tree, path, "PIMPLE", "«error solution/pressure-reference: PIMPLE»"), options);
    await check(await fixed(tree, "solution/pressure-reference", options), options);
    await check(withEdit(tree, "0/p", "zeroGradient", "fixedValue; value uniform 0"), options);
  });

  it("knows where each Foundation version takes the compression from", async () => {
    const only = /^solution\/compression/;
    const withoutKey = withEdit(drop!, path, "cAlpha 1;", "");
    await check(drop!, { only, openfoam: "9" });
    await check(
      withEdit(withoutKey, "system/fvSchemes", "vanLeer", "«error solution/compression: vanLeer»"),
      { only, openfoam: "9" },
    );
    const asModule = withEdit(
      drop!,
      "system/controlDict",
      "application interFoam",
      "solver incompressibleVoF",
    );
    await check(withEdit(asModule, path, "cAlpha", "«error solution/compression: cAlpha»"), {
      only,
      openfoam: "13",
    });
  });
});
