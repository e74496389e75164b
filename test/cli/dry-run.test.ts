import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cube, site } from "../dry-run/amr-wind/support.ts";
import { foamlens, onDisk } from "../support/disk.ts";

const tree = site({ a: cube("0 0 0", 200, "level = 0"), tiny: cube("900 900 0", 2, "level = 0") });

test("dry-run prints the tables, the total, the estimate and the warnings", () => {
  const args = [
    "dry-run",
    "case.inp",
    "amr.max_level=1",
    "--bytes-per-cell",
    "500",
    "--probe",
    "-1,0,0",
    "--probe",
    "5,5,5",
  ];
  const { status, stdout } = foamlens(onDisk(tree), args);
  expect(status).toBe(0);
  expect(stdout).toBe(`Level  Cell size (m)  Tagged    Cells  Grids  Of domain
    0   20 × 20 × 20   1,000  131,072      4       100%
    1   10 × 10 × 10           13,824      1      1.32%

Label  Type                On levels  Tagged
a      GeometryRefinement  0           1,000
tiny   GeometryRefinement                  0

Total   144,896 cells in 5 grids
Memory  about 72.4 MB, assuming 500 bytes a cell
Probe   (-1, 0, 0) is outside the domain
Probe   (5, 5, 5) is on level 1, in cells of 10 × 10 × 10 m

case.inp:4:20: warning: tiny tags no cell: its region holds no cell centre of level 0, where cells are 20 × 20 × 20. [tagging/no-cells]
`);
});

test("JSON stands alone on standard output, and the project file sets the warning's severity", () => {
  const folder = onDisk({ ...tree, "foamlens.json": '{"rules": {"tagging/no-cells": "info"}}' });
  const { stdout } = foamlens(folder, ["dry-run", "case.inp", "--format", "json", "--vtk", "grids.vtk"]);
  expect(JSON.parse(stdout)).toMatchObject({ totalCells: 144896, warnings: [{ severity: "info", line: 4 }] });
  expect(readFileSync(join(folder, "grids.vtk"), "utf8")).toContain("CELL_TYPES 5");
  expect(foamlens(folder, ["explain", "tagging/no-cells"]).stdout).toContain("tagged no cell");
});

test("preview writes the picture", () => {
  const folder = onDisk(tree);
  expect(foamlens(folder, ["preview", "case.inp", "-o", "mesh.svg", "--slice", "x=50"]).status).toBe(0);
  expect(readFileSync(join(folder, "mesh.svg"), "utf8")).toMatch(/^<svg .*144,896 cells.*Slice at x = 50 m/);
});

test("preview leaves out a warning that the project file switches off", () => {
  const picture = (folder: string) => foamlens(folder, ["preview", "case.inp", "-o", "-"]).stdout;
  expect(picture(onDisk(tree))).toContain("tags no cell");
  const quiet = picture(onDisk({ ...tree, "foamlens.json": '{"rules": {"tagging/no-cells": "off"}}' }));
  expect(quiet).toContain("144,896 cells");
  expect(quiet).not.toContain("tags no cell");
});

test.each([
  ["dry-run case.inp --steps 2", "OpenFOAM cases only"],
  ["dry-run case.inp --probe 1,2", "three numbers"],
  ["dry-run case.inp amr.max_level", "command line"],
  ["dry-run .", "Name an AMR-Wind input"],
  ["dry-run case.inp --vtk case.inp", "not overwritten"],
  ["preview case.inp -o case.inp", "not overwritten"],
  ["preview case.inp -o a.svg --slice y=5000", "spans y = 0 to 1280"],
  ["preview case.inp -o a.svg --slice z", "along x or y"],
])("%s is refused", (line, cause) => {
  const folder = onDisk(tree);
  expect(foamlens(folder, line.split(" "))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(folder, "case.inp"), "utf8")).toBe(tree["case.inp"]);
});
