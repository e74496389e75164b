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
  withMesh,
} from "./cases.ts";

const control = editor(drop, controlDict);
const mesh = editor(drop, dynamicMeshDict);

it.each([drop, duct, channel].map((tree) => [tree]))("finds nothing in working case %#", async (tree) => {
  expect(await marks(tree)).toBe("");
});

describe("types", () => {
  it.each([
    ["upperRefineLevel 0.99;", "upperRefineLevel «error option/type: GREAT»;", "takes a number, not GREAT"],
    ["maxRefinement 1;", "maxRefinement «error option/type: 1.5»;", "takes an integer"],
    ["maxRefinement 1;", "«error option/type: maxRefinement»;", "needs an integer"],
    ["(nHatf none)", "«error option/type: (nHatf)»", "takes a pair"],
    ["correctFluxes", "correctFluxes «error option/type: 5»", "does not have 5 items"],
    ["maxCells 5000;", "maxCells 5000 «error option/surplus: * 2»;", "stops on the * 2"],
  ])("%s to %s", async (find, replacement, message) => {
    expect(await marks(mesh(find, replacement))).toContain(message);
  });

  it.each([
    ["adjustTimeStep yes;", "adjustTimeStep «error option/type: Yes»;"],
    ["endTime 0.008;", "endTime «error option/type: =» 0.008;"],
    ["deltaT 0.001;", 'deltaT «error option/type: "0.001"»;'],
    ["deltaT 0.001;", "deltaT «error option/type: +»0.001;"],
    ["deltaT 0.001;", "«error option/misspelt: deltaT=0.001»;"],
  ])("restores %s", async (find, replacement) => {
    expect(await repaired(control(find, replacement))).toEqual(drop);
  });

  it("takes a whole floating-point number as an integer only from ESI v2006", async () => {
    expect(await repaired(mesh("5000", "«error option/type: 5e3»"))).toEqual(drop);
    await marks(mesh("5000", "5e3"), { openfoam: "v2312" });
  });

  it("only warns of surplus tokens where a Foundation release would drop them", async () => {
    const tree = control("endTime 0.008;", "endTime 0.008 s;");
    expect(await codesIn(tree, controlDict, { openfoam: "9" })).toEqual(["warning option/surplus"]);
  });

  it("accepts units on values from Foundation 12", async () => {
    const tree = control("maxDeltaT 0.002;", "maxDeltaT 2 [ms];");
    expect(await codesIn(tree, controlDict, { openfoam: "12" })).toEqual([]);
  });

  it("checks the rows of a table against the function's type", async () => {
    const rotating = (omega: string) =>
      withMesh(`dynamicFvMesh dynamicMotionSolverFvMesh; motionSolver solidBody;
        solidBodyMotionFunction rotatingMotion; origin (0 0 0); axis (0 0 1); omega ${omega};`);
    await marks(rotating("table ((0 10) (1 40))"));
    await marks(rotating("{ type sine; frequency 1; }"));
    await marks(rotating("table ((0 10) «error option/type: (1 40 0)»)"));
  });

  it("points at the definition of a macro", async () => {
    await marks(mesh("maxRefinement 1;", "levels «error option/type: two»; maxRefinement $levels;"));
  });

  it("does not judge unknown values, or keys that the solver does not look at", async () => {
    await marks(mesh("5000", "#codeStream { code #{ os << 5; #}; }"));
    await marks(editor(duct, controlDict)("startTime 0;", "startTime latest;"));
  });
});

describe("ranges and choices", () => {
  it("follows what the solver does outside a range", async () => {
    await marks(mesh("maxRefinement 1;", "maxRefinement «error option/range: 0»;"));
    await marks(mesh("5000", "«warning option/range: 5000000000»"));
    expect(await marks(control("purgeWrite 0;", "purgeWrite «warning option/range: -1»;"))).toContain(
      "keeps every",
    );
  });

  it("names the key that a range depends on", async () => {
    const tree = control(
      "adjustableRunTime;\nwriteInterval 0.004",
      "timeStep;\nwriteInterval «error option/range: 0.004»",
    );
    expect(await marks(tree)).toContain("at least 1 when writeControl is timeStep");
  });

  it("suggests the nearest word, and judges no key of an unknown class", async () => {
    expect(
      await repaired(control("ascii;\nwriteP", "«warning option/unknown-choice: asci»;\nwriteP")),
    ).toEqual(drop);
    expect(
      await repaired(mesh("dynamicRefineFvMesh", "«error option/unknown-choice: dynamicRefineFVMesh»")),
    ).toEqual(drop);
  });

  it("softens an unknown class by libraries, newer releases and knownTypes", async () => {
    const named = (text: string) => mesh("dynamicRefineFvMesh;", text);
    await marks(named("«error option/unknown-choice: ourMesh»;"));
    await marks(named('«info option/unknown-choice: ourMesh»; dynamicFvMeshLibs ("libourMeshes.so");'));
    await marks(named("«warning option/unknown-choice: ourMesh»;"), { openfoam: "v2512" });
    await marks(named("ourMesh;"), { knownTypes: ["ourMesh"] });
  });

  it("tells a word of the other fork from an unknown one", async () => {
    const tree = control("adjustableRunTime", "adjustable");
    await marks(tree);
    expect(await codesIn(tree, controlDict, { openfoam: "9" })).toEqual(["error version/choice"]);
  });
});
