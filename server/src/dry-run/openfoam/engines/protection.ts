import { oncePer } from "../../../case/source-file.ts";
import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { listAt } from "../mesh/arrays.ts";
import { none, unsigned, type BaseMesh } from "../mesh/base-mesh.ts";
import { rootCell } from "../mesh/root-cell.ts";
import { members } from "./marks.ts";

function hasHexahedronsAnchors(base: BaseMesh, cell: number): boolean {
  const { cellLevel, pointLevel } = base;
  const anchors = (points: Int32Array, level: number): number =>
    points.filter((point) => pointLevel[point]! <= level).length;
  const faces = listAt(base.cellFaces, cell);
  return (
    faces.length >= 6 &&
    anchors(listAt(base.cellPoints, cell), cellLevel[cell]!) === 8 &&
    faces.every((face) => {
      const points = listAt(base.faces, unsigned(face));
      const other = base.across(face);
      return (
        points.length >= 4 &&
        anchors(points, Math.max(cellLevel[cell]!, other === none ? 0 : cellLevel[other]!)) <= 4
      );
    })
  );
}

function isBetweenFlatSides(base: BaseMesh, cell: number): boolean {
  let ends = 0;
  for (let at = base.cellFaces.starts[cell]!; at < base.cellFaces.starts[cell + 1]!; at++) {
    if (base.isFlatSide(base.patchOf(base.cellFaces.items[at]!))) ends++;
  }
  return ends === 2;
}

function unsplittable({ base, flat }: AdaptiveMesh, hexahedraOnly: boolean): Int32Array {
  const marks = new Uint8Array(base.cellCount);
  for (let cell = 0; cell < base.cellCount; cell++) {
    if (base.isPlainHexahedron(cell) && (!flat || isBetweenFlatSides(base, cell))) continue;
    const root =
      hexahedraOnly && !flat && !hasHexahedronsAnchors(base, cell) ? undefined : rootCell(base, cell, flat);
    if (!root || (hexahedraOnly && (root.corners.length !== 8 || root.sides.length !== 6))) marks[cell] = 1;
  }
  return members(marks);
}

/** The base cells that the engines which split hexahedra leave whole. */
export const nonHexahedra = oncePer((mesh: AdaptiveMesh) => unsplittable(mesh, true));

/** The base cells that have no corners and sides to split by. */
export const irregularCells = oncePer((mesh: AdaptiveMesh) => unsplittable(mesh, false));
