import { expect, test } from "vitest";
import { findingsIn } from "../support/check.ts";
import { fixture, withEdit } from "../support/foam.ts";

test.each(["wedge", "symmetry", "symmetryPlane"])("a %s patch needs that condition", async (type) => {
  const tree = withEdit(fixture("cases/ductRas"), "system/blockMeshDict", "type empty;", `type ${type};`);
  const inPressure = async (condition: string) =>
    (await findingsIn(withEdit(tree, "0/p", "type empty;", `type ${condition};`), { openfoam: "v1912" }))
      .filter(({ at }) => at.file.text.includes("object      p;"))
      .map(({ severity, message }) => [severity, message.includes(type)]);
  expect(await inPressure("zeroGradient")).toEqual([["error", true]]);
  expect(await inPressure(type)).toEqual([]);
});
