import { describe, expect, it } from "vitest";
import { features } from "../../server/src/ide/openfoam/features.ts";
import { edited, findingsIn } from "../support/check.ts";
import { requestAt } from "../support/cursor.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";

const path = "constant/dynamicMeshDict";
const drop = fixture("cases/dropAmr");

function converted(text: string): string | undefined {
  const marked = text.replace("dynamicFvMesh", "dynamic‸FvMesh");
  const [fix] = features.refactorings!(requestAt({ ...drop, [path]: marked }));
  return fix && String(edited({ [path]: text }, fix.edits)[path]);
}

describe("dynamicRefineFvMesh to topoChanger", () => {
  it("gives a set-up that Foundation accepts, and says what changes", async () => {
    const text = converted(String(withEdit(drop, path, "(phi none)", "(phi U)")[path]))!;
    expect(text).toMatch(/buffer layers are refined[^]*unrefineLevel is gone[^]*not rebuilt from a velocity/);
    expect(text).toMatch(/\(phi none\)[^]*\(alphaPhi\.water none\)/);
    const findings = await findingsIn({ ...drop, [path]: text }, { openfoam: "10" });
    expect(
      findings.filter(
        ({ at, severity }) => at.file.path.endsWith("MeshDict") && /error|warning/.test(severity),
      ),
    ).toEqual([]);
  });

  it.each([
    "dynamicFvMesh dynamicRefineFvMesh;\n\n// what\nfield T; // hot\nunrefineLevel 1;\nmaxCells $n; // most",
    "dynamicFvMesh dynamicRefineFvMesh;\ndynamicRefineFvMeshCoeffs\n{\n    // what\n    field T; // hot\n    unrefineLevel 1;\n    maxCells $n; // most\n}",
  ])("keeps comments, macros and line ends: %#", (body) => {
    const text = converted(foamFile(`n 9;\n${body}`).replaceAll("\n", "\r\n"))!;
    expect(text).not.toMatch(/[^\r]\n|^dynamicFvMesh/m);
    expect(text.replaceAll("\r", "")).toContain(
      '.so");\n\n    // what\n    field T; // hot\n    maxCells $n; // most\n}\n',
    );
  });

  it("is not offered where it would break a macro, or for another class", () => {
    expect(converted(foamFile("dynamicFvMesh dynamicRefineFvMesh; field T; other $field;"))).toBeUndefined();
    expect(converted(foamFile("dynamicFvMesh staticFvMesh; // dynamicRefineFvMesh"))).toBeUndefined();
  });
});
