import { expect, test } from "vitest";
import { check } from "../support/check.ts";
import { fixture, withEdit } from "../support/foam.ts";

const duct = fixture("cases/ductRas");

test.each([
  ["system/fvSolution", "nNonOrthogonalCorrectors", "«warning option/misspelt: nNonOrthoCorrectors»"],
  ["system/controlDict", "functions\n{", "functions\n{\n#includeFunc mag(U, «warning reference/field: V»)"],
])("in %s, for %j", async (file, find, replacement) => {
  expect(await check(withEdit(duct, file, find, replacement), { openfoam: "v1912" })).toHaveLength(1);
});

test("a template may load the library of a later function", async () => {
  const withTemplate = withEdit(
    duct,
    "system/controlDict",
    "functions\n{",
    "functions\n{\n#includeFunc mag(U)",
  );
  const tree = withEdit(withTemplate, "system/controlDict", 'libs ("libfieldFunctionObjects.so");', "");
  expect(await check(tree, { openfoam: "v1912" })).toEqual([]);
});

test("a placeholder that a run script fills in is a note, and any other word a warning", async () => {
  const Allrun = "sed -i s/END/9/ system/controlDict";
  for (const marked of ["«info option/type: END»", "«warning option/type: STOP»"]) {
    await check(
      { ...withEdit(duct, "system/controlDict", "endTime 6", `endTime ${marked}`), Allrun },
      { openfoam: "v1912" },
    );
  }
});
