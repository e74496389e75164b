import { expect, test } from "vitest";
import { features } from "../../../server/src/ide/openfoam/features.ts";
import { withEdit } from "../../support/foam.ts";
import { channel, drop, duct, hoverAt, withDynamicMesh } from "./support.ts";

test("a key shows its type, and the value in force with its source", () => {
  const markdown = hoverAt(
    withEdit(channel, "system/controlDict", "endTime $duration", "end‸Time $duration"),
  );
  expect(markdown).toContain("**`endTime`**: number");
  expect(markdown).toMatch(
    /In force:\*\* `0\.\d+`, from line \d+, through a macro from line \d+ of `runSettings`/,
  );
});

test("an overridden line says so", () => {
  const tree = withEdit(drop, "system/controlDict", "deltaT 0.001;", "del‸taT 0.001;\ndeltaT 0.5;");
  expect(hoverAt(tree)).toMatch(/`0.5`, from line \d+\. This line is overridden/);
});

test("defaults that follow another key are shown with that key's value", () => {
  const followed = "- `unrefineInterval`: `5`, from `refineInterval` on line 3";
  expect(hoverAt(withDynamicMesh("dynamicFvMesh adaptiveFvMesh;\nrefine‸Interval 5;"))).toContain(followed);
  expect(hoverAt(withDynamicMesh("dynamicFvMesh adap‸tiveFvMesh;\nrefineInterval 5;"))).toContain(followed);
});

test("dimensions are spelt as units", () => {
  expect(hoverAt(withEdit(duct, "0/p", "[0 2", "[0 ‸2"))).toContain("m²/s²");
});

test("a pattern lists the patches it matches, and a field its class", () => {
  expect(hoverAt(withEdit(duct, "0/k", "(floor|roof)", "(flo‸or|roof)"))).toMatch(
    /`floor`.*wall.*\n.*`roof`/,
  );
  expect(hoverAt(withEdit(drop, "constant/dynamicMeshDict", "field alpha", "field al‸pha"))).toContain(
    "volScalarField",
  );
});

test("macros and expressions show their values, as text", () => {
  expect(hoverAt({ dict: "a 2;\nb #ev‸al{ $a*3 };" })).toContain("gives `6`");
  expect(hoverAt({ dict: 'a "`[x](http://x)";\nb $‸a;' })).toContain('`` "`[x](http://x)" ``');
});

test("an option can be explained by its name, old name or a choice's name", () => {
  expect(features.explainOption!("maxCells").join()).toContain("dynamicMeshDict");
  expect(features.explainOption!("functionObjectLibs").join()).toContain("**`libs`**");
  expect(features.explainOption!("inletOutlet").join()).toContain("`inletValue`");
  expect(features.explainOption!("noSuchThing")).toEqual([]);
});
