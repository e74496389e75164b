import { describe, expect, it } from "vitest";
import { foamFile } from "../../support/foam.ts";
import { channel, codesIn, controlDict, drop, duct, editor, marks, repaired } from "./cases.ts";

const control = editor(drop, controlDict);
const steady = editor(duct, controlDict);
const shaken = editor(channel, controlDict);

describe("the run", () => {
  it.each([
    ["endTime 0.008;", "endTime «warning control/no-steps: 0»;"],
    ["deltaT 0.001;", "deltaT «warning control/no-steps: 0»;"],
    ["deltaT 0.001;", "deltaT «warning control/no-steps: 0.1»;"],
    ["stopAt endTime;\nendTime 0.008;\ndeltaT", "«warning control/no-steps: deltaT»"],
    ["writeInterval 0.004;", "writeInterval «warning control/never-writes: 4»;"],
    ["writeInterval 0.004;", "writeInterval «warning control/write-setting: -1»;"],
    [
      "ascii;\nwritePrecision 7;\nwriteCompression off",
      "binary;\nwriteCompression «warning control/write-setting: on»",
    ],
  ])("%s to %s", async (find, replacement) => {
    await marks(control(find, replacement));
  });

  it.each([
    ["interFoam", "«warning control/application: interfoam»"],
    ["stopAt endTime;", "stopAt «warning control/stops-early: writeNow»;"],
    ["startTime 0;", "startTime «error control/start-folder: 0.002»;"],
    ["timeFormat general;", "timeFormat «error control/start-folder: fixed»;"],
  ])("restores %s", async (find, replacement) => {
    expect(await repaired(control(find, replacement))).toEqual(drop);
  });

  it("starts from a processor's folder, a mapped one, or one spelt as timeFormat says", async () => {
    const later = control("startTime 0;", "startTime 0.002;");
    await marks({ ...later, "processor0/0.002/U": "" });
    await marks({ ...later, Allrun: "mapFields ../coarse" });
    await marks({ ...control("timeFormat general;", "timeFormat scientific;"), "0.000000e+00/U": "" });
  });

  it("finds 0 under any timeFormat while no utility writes beside it", async () => {
    await marks(shaken("writeFormat", "timeFormat fixed;\nwriteFormat"));
  });

  it("counts steps", async () => {
    await marks(steady("writeInterval 3;", "writeInterval 6;"));
    const tree = steady("writeInterval 3;", "writeInterval «warning control/never-writes: 7»;");
    expect(await marks(tree)).toContain("only 6 steps");
    await marks(steady("deltaT 1;", "deltaT «warning control/no-steps: 20»;"));
  });

  it("knows when the step stays fixed", async () => {
    await marks(steady("deltaT 1;", "deltaT 1; adjustTimeStep «warning control/fixed-step: yes»;"));
    await repaired(shaken("writeControl", "«warning control/fixed-step: maxCo» 1;\nwriteControl"));
    await marks(shaken("writeControl", "maxCo 1; adjustTimeStep no;\nwriteControl"));
  });
});

describe("function objects", () => {
  it.each([
    ["fields (p k);", "fields (p «warning reference/field: omega»);"],
    ["fields (p k);", 'fields ("(p|omega)" phi);'],
    ["patches (floor);", 'patches («warning reference/mesh: "hull.*"»);'],
    ["patches (floor);", 'patches ("fl.*" wall);'],
    ["patches (floor);", "patches (floor); region «warning reference/mesh: solid»;"],
    ["(0.33 0.045 0.005)", "«warning function/probe-outside: (0.33 0.045 5)»"],
    ["writeInterval 2;", "writeInterval «warning function/never-runs: 20»;"],
    ["fields (U p);", "fields (U p); timeStart «warning function/never-runs: 100»;"],
    ["fields (U p);", "fields (U p); timeStart «warning function/never-runs: 4»; timeEnd 2;"],
    ["    taps\n", "    «warning function/misplaced: log» yes;\n    taps\n"],
    ["type fieldMinMax;", "type «warning option/unknown-choice: fieldMinmax»;"],
    ['("libforces.so")', "(forces)"],
    ["patches (floor);", "patches «warning function/empty-list: ()»;"],
    ["    taps\n", "#includeFunc mag(U)\n#includeFunc «warning function/template: graphUniform»\n    taps\n"],
  ])("%s to %s", async (find, replacement) => {
    await marks(steady(find, replacement));
  });

  it.each([
    ["patches (floor);", "patches («warning reference/mesh: Floor»);"],
    ["    taps\n", "#includeFunc «warning function/template: yplus»\n    taps\n"],
    ['"libsampling.so"', '«warning library/name: "libprobes.so"»'],
    ['"libforces.so"', '«warning library/name: "libforce.so"»'],
    ['type forces;\n        libs ("libforces.so");', "type «warning library/missing: forces»;"],
    [
      'type forces;\n        libs ("libforces.so");',
      "type «warning library/missing: forces»; libs (sampling);",
    ],
    ["        writeControl timeStep;\n        writeInterval", "«warning function/no-control: writeInterval»"],
  ])("repairs %s to %s", async (find, replacement) => {
    await repaired(steady(find, replacement));
  });

  it("need a density from an incompressible solver", async () => {
    await repaired(
      editor(steady("rho rhoInf;", ""), controlDict)(
        "type forces;",
        "type «error function/density: forces»;",
      ),
    );
  });

  it("can use the library of an earlier one, but not of a later one", async () => {
    const second = (type: string) => `other { type ${type}; fields (p); }\n`;
    await marks(steady("    taps\n", `${second("fieldMinMax")}taps\n`));
    await marks(steady("    extremes\n", `${second("«warning library/missing: fieldMinMax»")}extremes\n`));
  });

  it("need a file for a transported scalar", async () => {
    const dye =
      "dye { type scalarTransport; libs (solverFunctionObjects); field «warning function/transported-field: s»; }";
    await marks(steady("    taps\n", `${dye}\ntaps\n`));
  });

  it("never run outside functions", async () => {
    const tree = steady("functions\n", "stray { type probes; }\nfunctions\n");
    expect(await codesIn(tree, controlDict)).toEqual(["warning function/misplaced"]);
  });

  it("follow each fork's rules", async () => {
    expect(await codesIn(duct, controlDict, { openfoam: "10" })).toEqual(["error version/choice"]);
    expect(await codesIn(steady('"libforces.so"', "forces"), controlDict, { openfoam: "8" })).toEqual([
      "warning library/name",
    ]);
    const both = { ...control("maxCo", "functions {}\nmaxCo"), "system/functions": foamFile("") };
    expect(await codesIn(both, controlDict, { openfoam: "12" })).toEqual(["warning function/misplaced"]);
    expect(await codesIn(both, controlDict, { openfoam: "11" })).toEqual([]);
  });
});
