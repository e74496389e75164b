import { describe, expect, it } from "vitest";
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
} from "./cases.ts";

const control = editor(drop, controlDict);
const mesh = editor(drop, dynamicMeshDict);
const motion = editor(channel, dynamicMeshDict);
const functions = editor(duct, controlDict);

describe("missing keys", () => {
  it("are reported once, at the choice that needs them, and added by the fix", async () => {
    const lacking = editor(mesh("dumpLevel true;", ""), dynamicMeshDict)("nBufferLayers 1;", "");
    const tree = editor(lacking, dynamicMeshDict)(
      "dynamicRefineFvMesh",
      "«error option/missing: dynamicRefineFvMesh»",
    );
    expect((await repaired(tree))[dynamicMeshDict]).toContain(");\nnBufferLayers 1;\ndumpLevel false;");
  });

  it("depend on other keys and on the solver", async () => {
    expect(await codesIn(functions("rhoInf 1.2;", ""), controlDict)).toEqual(["error option/missing"]);
    expect(await codesIn(control("maxAlphaCo 0.4;", ""), controlDict)).toEqual(["error option/missing"]);
    await marks(functions("startTime 0;", ""));
  });

  it("may come from an include that we cannot read, or from a script", async () => {
    await marks(mesh("maxCells 5000;", '#includeEtc "site/limits"'));
    const scripted = { ...mesh("maxCells 5000;", ""), Allrun: "foamDictionary constant/dynamicMeshDict" };
    expect(await codesIn(scripted, dynamicMeshDict)).toEqual(["warning option/missing"]);
  });

  it("are left to the base case in a file that is merged into it", async () => {
    const { [dynamicMeshDict]: text, ...rest } = mesh("maxCells 5000;", "");
    const name = `${dynamicMeshDict}.orig`;
    expect(await codesIn({ ...rest, [name]: text!, Allrun: "foamMergeCase ../base" }, name)).toEqual([]);
    expect(await codesIn({ ...rest, [name]: text! }, name)).toEqual(["error option/missing"]);
  });

  it("do not matter in a function object that is switched off", async () => {
    await marks(functions("rhoInf 1.2;", "enabled false;"));
  });
});

describe("misspelt keys", () => {
  it.each([
    ["endTime 0.008", "«error option/misspelt: endtime» 0.008"],
    ["adjustTimeStep", "«warning option/misspelt: adjustTimestep»"],
    ["maxCo ", "«warning option/misspelt: maxCourantNumber» "],
    ["maxDeltaT", "«warning option/misspelt: maxTimeStep»"],
  ])("restores %s", async (find, replacement) => {
    expect(await repaired(control(find, replacement))).toEqual(drop);
  });

  it("says which default applies", async () => {
    expect(await marks(control("purgeWrite", "«warning option/misspelt: purgeWrites»"))).toContain(
      "default, 0",
    );
  });

  it("recognises a Coeffs block under another name by what it holds", async () => {
    const tree = motion("oscillatingLinearMotionCoeffs", "«error option/misspelt: settings»");
    expect(await repaired(tree)).toEqual(channel);
  });
});

describe("keys in the wrong block", () => {
  it("are hidden by a Coeffs block, and moved into it by the fix", async () => {
    const coeffs = mesh(
      "dumpLevel true;",
      "dumpLevel true;\ndynamicRefineFvMeshCoeffs\n{\n    maxRefinement 2;\n}",
    );
    const result = await repaired(
      editor(coeffs, dynamicMeshDict)("refineInterval", "«error option/hidden: refineInterval»"),
    );
    expect(result[dynamicMeshDict]).toContain(
      "{\n    maxRefinement 2;\n    refineInterval 1;\n    field alpha.water;",
    );
  });

  it("only draw a warning where the block has them too", async () => {
    await repaired(
      motion("motionSolver solidBody;", "motionSolver solidBody; «warning option/hidden: omega» 5;"),
    );
  });

  it("may belong in the block around", async () => {
    await repaired(motion("amplitude", "«warning option/misplaced: cellZone» none;\namplitude"));
  });
});

describe("keys without effect", () => {
  it("get a hint, unless a macro or a library of the user's reads them", async () => {
    expect(await repaired(control("maxCo", "«hint option/unread: author» me;\nmaxCo"))).toEqual(drop);
    await marks(control("maxCo 0.6;", "limit 0.6; maxCo $limit;"));
    await marks(control("maxCo", "author me;\nmaxCo"), { knownKeys: ["author"] });
  });

  it("name the class that would read them", async () => {
    const tree = mesh("dumpLevel", "«hint option/unread: amplitude» 1;\ndumpLevel");
    expect(await marks(tree)).toContain("dynamicInkJetFvMesh");
  });

  it("include defaults on request", async () => {
    const tree = editor(channel, controlDict)("stopAt endTime;", "");
    const rules = { "option/default": "hint" } as const;
    expect(await codesIn(tree, controlDict, { rules })).toEqual(["hint option/default"]);
  });
});

describe("keys of other releases", () => {
  it("are renamed, and judged by whether the old name is still read", async () => {
    expect(await repaired(motion("motionSolver solid", "«info version/old-key: solver» solid"))).toEqual(
      channel,
    );
    const tree = motion("motionSolver solid", "solver solid");
    expect(await codesIn(tree, dynamicMeshDict, { openfoam: "9" })).toEqual(["error version/old-key"]);
  });

  it("include the other fork's name of a window", async () => {
    const result = await repaired(
      functions("fields (U p);", "fields (U p); «warning version/key: startTime» 2;"),
    );
    expect(result[controlDict]).toContain("timeStart 2;");
  });

  it("include dynamicFvMesh from Foundation 10", async () => {
    expect(await codesIn(drop, dynamicMeshDict, { openfoam: "10" })).toEqual(["warning version/key"]);
  });
});
