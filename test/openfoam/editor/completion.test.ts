import { expect, test } from "vitest";
import { withEdit } from "../../support/foam.ts";
import { accepted, channel, completionsAt, drop, duct, labelsAt, withDynamicMesh } from "./support.ts";

const control = "system/controlDict";

test("keys fit the chosen type, leave out those present, and put required ones first", () => {
  const items = completionsAt(withDynamicMesh("dynamicFvMesh dynamicRefineFvMesh;\nmaxCells 10;\n‸"));
  const rankOf = (key: string) => items.find(({ label }) => label === key)?.rank;
  expect(["refineInterval", "unrefineLevel", "maxCells", "errorEstimator"].map(rankOf)).toEqual([
    0,
    1,
    undefined,
    undefined,
  ]);
});

test.each([
  "dynamicFvMesh adaptiveFvMesh;\nerrorEstimator delta;\ndel‸",
  "del‸\ndynamicFvMesh adaptiveFvMesh;\nerrorEstimator delta;",
  "dynamicFvMesh adaptiveFvMesh;\nerrorEstimator delta\n‸",
  "dynamicFvMesh adaptiveFvMesh;\nadaptiveFvMeshCoeffs\n{\n    errorEstimator delta;\n    ‸",
  "dynamicFvMesh adaptiveFvMesh;\nadaptiveFvMeshCoeffs { errorEstimator delta; de‸ }",
])("keys are offered in half-typed text: %j", (body) => {
  expect(labelsAt(withDynamicMesh(body))).toContain("deltaField");
});

test("a key is written with its value, unless it has one", () => {
  expect(accepted(withEdit(drop, control, "purgeWrite 0;", "pur‸"), "purgeWrite")).toContain(
    "\npurgeWrite      0;\n",
  );
  expect(accepted(withEdit(drop, control, "purgeWrite 0;", "pur‸ge 3;"), "purgeWrite")).toContain(
    "\npurgeWrite 3;\n",
  );
});

test("values are those of the dialect", () => {
  const tree = withEdit(drop, control, "writeControl adjustableRunTime;", "writeControl ‸");
  expect(labelsAt(tree)).toEqual(expect.arrayContaining(["adjustable", "timeStep"]));
  expect(labelsAt(tree, "13")).not.toContain("adjustable");
});

test("fields and patches are the case's own", () => {
  const fields = labelsAt(withEdit(drop, "constant/dynamicMeshDict", "field alpha.water;", "field al‸;"));
  expect(fields).toEqual(expect.arrayContaining(["alpha.water", "alpha.air", "p_rgh"]));
  expect(fields).not.toContain("U");
  expect(labelsAt(withEdit(duct, control, "patches (floor);", "patches (floor ‸);"))).toContain("roof");
  expect(labelsAt(withEdit(drop, "0/U", "    sky\n", "    ‸\n"))).toContain("sky");
});

test("a boundary condition brings its required keys", () => {
  const text = accepted(withEdit(drop, "0/U", "type noSlip;", "type inl‸;"), "inletOutlet");
  expect(text).toMatch(/type inletOutlet;\ninletValue +\$internalField;\n {4}\}/);
});

test("macros are the entries above, included ones too", () => {
  const labels = labelsAt(withEdit(channel, control, "$duration", "$d‸"));
  expect(labels).toEqual(expect.arrayContaining(["$duration", "$startTime"]));
  expect(labels).not.toContain("$writeInterval");
  expect(labelsAt({ dict: "s { a 1; b 2; }\nc #eval{ 2*${s/‸} };" }).sort()).toEqual(["${s/a", "${s/b"]);
});

test("directives fit the fork, and includes offer files", () => {
  expect(labelsAt({ dict: "#e‸" })).toContain("#eval");
  expect(labelsAt({ dict: "#e‸" }, "13")).not.toContain("#eval");
  expect(labelsAt(withEdit(channel, "constant/dynamicMeshDict", 'runSettings"', 'r‸"'))).toContain(
    "runSettings",
  );
});

test("an included fragment is completed in the block that includes it", () => {
  const tree = withEdit(duct, control, "functions\n{", 'functions\n{\n#include "extra"');
  expect(labelsAt({ ...tree, "system/extra": "lift\n{\n    type forces;\n    ‸\n}" })).toContain("patches");
});

test("an empty file is offered a header; comments and code nothing", () => {
  expect(labelsAt({ ...drop, "system/topoSetDict": "‸" })).toContain("FoamFile");
  expect(labelsAt(withDynamicMesh("// ‸"))).toEqual([]);
  expect(labelsAt(withDynamicMesh("code #{ ‸ #};"))).toEqual([]);
});

test("an empty dynamicMeshDict is offered whole set-ups", () => {
  const snippets = completionsAt(withDynamicMesh("‸")).filter(({ kind }) => kind === "snippet");
  expect(snippets.map(({ snippet }) => /dynamicFvMesh\s+(\w+)/.exec(snippet!)?.[1])).toEqual(
    expect.arrayContaining(["dynamicRefineFvMesh", "adaptiveFvMesh"]),
  );
});
