import { describe, expect, it } from "vitest";
import { itemsIn } from "../../server/src/schema/openfoam/builders.ts";
import { choiceOf } from "../../server/src/schema/openfoam/fields/condition-row.ts";
import {
  allPointConditions,
  cellConditions,
} from "../../server/src/schema/openfoam/fields/condition-tables.ts";
import { check, findingsIn, fixed } from "../support/check.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";
import type { Tree } from "../support/workspace.ts";

const options = { openfoam: "v1912", only: /^(?:field|option|version)\/(?!unread)/ };
const [duct, drop, channel] = ["ductRas", "dropAmr", "shakenChannel"].map((name) =>
  fixture(`cases/${name}`),
) as [Tree, Tree, Tree];
const dimensions = "[0 2 -2 0 0 0 0]";

/** The duct, whose patches are inlet, outlet, floor, roof (walls) and sides (empty), with another pressure. */
const pressure = (patches: string, key = "boundaryField"): Tree => ({
  ...duct,
  "0/p": foamFile(
    `dimensions ${dimensions}; internalField uniform 0;\n${key} { ${patches} }`,
    "volScalarField",
    "p",
  ),
});
const ends = "inlet { type zeroGradient; } outlet { type fixedValue; value uniform 0; }";
const lacking = "«error field/missing-patch: boundaryField»";

describe("patch coverage", () => {
  it.each([
    `${ends} wall { type zeroGradient; }`,
    `${ends} ".*" { type zeroGradient; }`,
    `${ends} "floor" { type slip; } roof { $floor; } level 3;`,
    `${ends} wall { type slip; } «hint field/unknown-patch: chimney» { type slip; }`,
    `${ends} floor { type slip; } «error field/missing-patch: Roof» { type slip; }`,
    `${ends} wall { type slip; } «warning field/unknown-patch: flor» { type slip; }`,
    `${ends} #includeEtc "other"`,
  ])("%s", (patches) => check(pressure(patches), options));

  it("sees through the standard include without OpenFOAM", () =>
    check(pressure(`${ends} #includeEtc "caseDicts/setConstraintTypes"`, lacking), options));

  it("takes no value for a patch's block", () =>
    check(pressure(`${ends} floor { type slip; } roof slip;`, lacking), options));

  it("adds the missing entries, copying a wall function", async () => {
    const tree = withEdit(duct, "0/epsilon", '"(floor|roof)"', "floor");
    const after = await fixed(tree, "field/missing-patch", options);
    expect(after["0/epsilon"]).toContain(
      "    roof\n    {\n        type            epsilonWallFunction;\n        value           $internalField;\n    }\n}",
    );
    await check(after, options);
  });

  it("quotes a pattern", async () => {
    const tree = pressure(`${ends} floor { type slip; } r.* { type slip; }`);
    expect((await fixed(tree, "field/missing-patch", options))["0/p"]).toContain('"r.*"');
  });

  it("only warns where a meshing step may remove the patch, and the other fields name it", async () => {
    const step = { "system/createPatchDict": foamFile("patches ();") };
    await check({ ...pressure(ends), ...step }, options);
    await check(
      {
        ...withEdit(
          withEdit(drop, "0/U", "tank", "basin"),
          "0/U",
          "boundaryField",
          "«warning field/missing-patch: boundaryField»",
        ),
        ...step,
      },
      options,
    );
  });

  it("judges a region's fields in 0.orig by that region's mesh", () =>
    check(
      {
        "system/controlDict": duct["system/controlDict"]!,
        "system/solid/fvSchemes": duct["system/fvSchemes"]!,
        "constant/solid/polyMesh/boundary": foamFile(
          "2(hot { type patch; inGroups 1(ends); } cold { type patch; })",
        ),
        "0.orig/solid/T": foamFile(
          `dimensions [K]; internalField uniform 300; ${lacking} { ends { type zeroGradient; } }`,
          "volScalarField",
        ),
      },
      { ...options, only: /^field/ },
    ));
});

describe("conditions", () => {
  it.each([
    [duct, "0/p", "type fixedValue", "type «error option/unknown-choice: fixedvalue»"],
    [duct, "0/p", "type zeroGradient", "type «error option/unknown-choice: noSlip»"],
    [duct, "0/p", "type zeroGradient", "type «error version/choice: entrainmentPressure»"],
    [duct, "0/p", "type empty", "type «error field/patch-type: fixedValue»"],
    [duct, "0/p", "type empty", "type «error field/patch-type: emtpy»"],
    [
      duct,
      "0/k",
      "kqRWallFunction;\n        value $internalField;",
      "«warning field/value-for-utilities: kqRWallFunction»;",
    ],
    [
      duct,
      "0/U",
      "inlet\n    {\n        type fixedValue",
      "«error option/missing: inlet» { type flowRateInletVelocity",
    ],
    [drop, "0/alpha.water", "inletValue uniform 0", "inletValue «warning field/range: uniform 100»"],
    [duct, "0/p", "type empty", "type «error field/patch-type: zeroGradient»"],
    [duct, "0/U", "type noSlip", "type «error field/patch-type: symmetryPlane»"],
    [duct, "0/U", "type fixedValue", "type «error field/calculated: calculated»"],
    [duct, "0/U", "uniform (8 0 0)", "uniform «error option/type: 8»"],
    [duct, "0/nut", "type calculated", "type «error field/patch-type: nutkWallFunction»"],
    [duct, "0/nut", "nutkWallFunction", "«error field/wall-function: calculated»"],
    [duct, "0/k", "kqRWallFunction", "«warning field/wall-function: omegaWallFunction»"],
    [duct, "0/epsilon", "uniform 2.8", "«warning field/range: uniform 0»"],
    [drop, "0/alpha.water", "inletValue", "«error option/misspelt: inletvalue»"],
    [drop, "0/alpha.water", "inletValue", "phi «warning field/unknown-field: flux»; inletValue"],
    [channel, "0/p", "type cyclic;", "type fixedJump; patchType cyclic; jump uniform 1; value uniform 0;"],
  ])("%#", (base, file, find, replacement) => check(withEdit(base, file, find, replacement), options));

  it("requires keys by release", async () => {
    const tree = withEdit(
      duct,
      "0/epsilon",
      "type epsilonWallFunction;\n        value $internalField;",
      "type epsilonWallFunction;",
    );
    const missing = async (openfoam: string) =>
      (await findingsIn(tree, { openfoam, only: /^option\/missing/ })).filter(({ at }) =>
        at.file.path.endsWith("epsilon"),
      );
    expect(await missing("v2312")).toHaveLength(1);
    expect(await missing("13")).toHaveLength(0);
  });

  it("adds patchType to a jump", async () => {
    const tree = withEdit(channel, "0/p", "type cyclic;", "type fixedJump; jump uniform 1; value uniform 0;");
    await check(await fixed(tree, "field/patch-type", options), options);
  });

  it("has well-formed tables", () => {
    for (const rows of [cellConditions, allPointConditions]) {
      expect(new Set(rows.map(({ name }) => name)).size).toBe(rows.length);
      const keys = rows.flatMap((row) => itemsIn(choiceOf(row).options));
      expect(keys.filter((key) => Number.isNaN(key.default))).toEqual([]);
    }
  });
});

describe("values", () => {
  const list = (count: number) => `(${"0 ".repeat(count)})`;
  it.each([
    `List<scalar> 72${list(72)}`,
    "List<scalar> 72{0}",
    `List<scalar> «error field/list: 71»${list(71)}`,
    `List<scalar> «error field/list: 72»${list(70)}`,
    `List<scalar> «error field/list: 2000»${list(2000)}`,
    `«error field/list: List<vector>» 72${list(72)}`,
  ])("nonuniform %#", (text) =>
    check(withEdit(duct, "0/p", "internalField uniform 0", `internalField nonuniform ${text}`), options),
  );

  it("counts a patch's faces", async () => {
    const outlet = (text: string) =>
      withEdit(duct, "0/p", "value uniform 0", `value nonuniform List<scalar> ${text}`);
    await check(outlet(`6${list(6)}`), options);
    await check(outlet(`«error field/list: 12»${list(12)}`), options);
  });

  it("blames the class once where all values disagree with it", () =>
    check(
      {
        ...duct,
        "0/B": String(duct["0/U"]).replace("volVectorField", "«warning field/class: volScalarField»"),
      },
      options,
    ));

  it.each([
    ["v1912", "[m^2/s^2]"],
    ["v1912", "[0 2 -2 0 0]"],
    ["13", "[pressure/density]"],
    ["v1912", "«error field/dimension-set: [0 2 -2 0 0 0]»"],
    ["v1912", "«error field/dimension-set: [mm^2 s^-2]»"],
    ["v1912", "«error field/dimension-set: [m^2 sec^-2]»"],
    ["v1912", "«error field/dimension-set: [pressure/density]»"],
  ])("dimensions in %s: %s", (openfoam, text) =>
    check(withEdit(duct, "0/p", dimensions, text), { openfoam, only: /dimension/ }),
  );
});
