import { describe, expect, it } from "vitest";
import { spellDimensions } from "../../server/src/case/openfoam/dimensions.ts";
import { meshFacts } from "../../server/src/case/openfoam/mesh-facts.ts";
import { openCase } from "../../server/src/case/openfoam/open-case.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";
import { contextOf, root, type Tree } from "../support/workspace.ts";

const duct = fixture("cases/ductRas");
const factsOf = (tree: Tree) => meshFacts(openCase(root, contextOf(tree)));
const meshed = {
  ...duct,
  "constant/polyMesh/boundary": foamFile("1(hull { type wall; nFaces 9; })"),
  "constant/polyMesh/owner": 'FoamFile { note "nPoints:9 nCells:4321 nFaces:9"; }',
  "constant/polyMesh/cellZones": foamFile("1(rotor { cellLabels List<label> 1(0); })"),
};

describe("mesh facts", () => {
  it("come from blockMeshDict, with the default patch", () => {
    const { patches, cells } = factsOf(withEdit(duct, "system/blockMeshDict", "((1 2 6 5))", "()"));
    expect(cells).toMatchObject({ count: 72, exact: true });
    expect(patches.complete).toBe(true);
    expect(patches.known[2]).toMatchObject({ name: "floor", groups: ["wall"], faceCount: 12 });
    expect(patches.known.at(-1)).toMatchObject({ name: "defaultFaces", type: "empty", certain: true });
  });

  it("come from the mesh on disk, unless a script makes it again", () => {
    expect(factsOf(meshed)).toMatchObject({
      cells: { count: 4321 },
      patches: { known: [{ name: "hull", faceCount: 9 }] },
      cellZones: { known: [{ name: "rotor" }], complete: true },
    });
    expect(factsOf({ ...meshed, Allrun: "runApplication blockMesh" }).cells?.count).toBe(72);
  });

  it.each(["", "blockMesh\nextrudeMesh", "blockMesh -dict system/fine"])(
    "are open after the script %j",
    (Allrun) => {
      expect(factsOf({ ...duct, Allrun })).toMatchObject({
        patches: { complete: false },
        cells: { exact: false },
      });
    },
  );

  it("are open while blockMeshDict is still empty", () => {
    expect(factsOf({ ...duct, "system/blockMeshDict": "" }).patches.complete).toBe(false);
  });

  it("include what snappyHexMesh and topoSet make", () => {
    const facts = factsOf({
      ...duct,
      "system/topoSetDict": foamFile("actions ({ name core; type cellZoneSet; });"),
      "system/snappyHexMeshDict": foamFile(`geometry { a.stl { name car; } }
        castellatedMeshControls { refinementSurfaces { car { patchInfo { type wall; inGroups (body); } } } }`),
    });
    expect(facts.patches.known.at(-1)).toMatchObject({
      name: "car",
      groups: ["body", "wall"],
      certain: false,
    });
    expect(facts.cellZones.known).toMatchObject([{ name: "core" }]);
  });
});

it.each([
  [[0, 2, -2], "m²/s²"],
  [[1, -1, -2], "Pa"],
  [[0, 0, -1], "1/s"],
  [[1, -2, -1], "kg/(m²·s)"],
  [[], "dimensionless"],
])("spells %j as %s", (dimensions, text) => expect(spellDimensions(dimensions)).toBe(text));
