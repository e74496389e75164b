import { highOf, lowOf, volumeOf, type Box } from "./box.ts";
import type { Lattice } from "./lattice.ts";
import type { Mesh } from "./mesh.ts";
import { directions } from "./plan.ts";

const voxel = 11;

/** A voxel's corners go x fastest, then y, then z. */
function cornerLines(grid: Box, lattice: Lattice): string {
  const [xs, ys, zs] = directions.map((d) => [
    lattice.face(d, lowOf(grid, d)),
    lattice.face(d, highOf(grid, d) + 1),
  ]);
  return zs!.flatMap((z) => ys!.flatMap((y) => xs!.map((x) => `${x} ${y} ${z}\n`))).join("");
}

/** One VTK cell for each grid, with its level and its number of cells. */
export function* gridsAsVtk(mesh: Mesh): Generator<string> {
  const grids = mesh.flatMap(({ grids, lattice }) => grids.map((box) => ({ box, lattice })));
  const { length } = grids;
  yield "# vtk DataFile Version 3.0\nAMR-Wind grids\nASCII\nDATASET UNSTRUCTURED_GRID\n";
  yield `POINTS ${8 * length} double\n`;
  for (const { box, lattice } of grids) yield cornerLines(box, lattice);
  yield `CELLS ${length} ${9 * length}\n`;
  for (const at of grids.keys())
    yield `8 ${Array.from({ length: 8 }, (_, corner) => 8 * at + corner).join(" ")}\n`;
  yield `CELL_TYPES ${length}\n${`${voxel}\n`.repeat(length)}`;
  yield `CELL_DATA ${length}\nSCALARS level int 1\nLOOKUP_TABLE default\n`;
  yield grids.map(({ lattice }) => `${lattice.level}\n`).join("");
  yield `FIELD FieldData 1\ncells 1 ${length} double\n`;
  yield grids.map(({ box }) => `${volumeOf(box)}\n`).join("");
}
