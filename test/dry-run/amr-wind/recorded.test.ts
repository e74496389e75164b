import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { recorded, run } from "./support.ts";

const names = readdirSync("test-fixtures/amr-wind").filter((name) => !name.endsWith(".md"));

test.each(names)("%s has AMReX's cells, tags and grids", (name) => {
  const files = recorded(name);
  const { report, mesh } = run(files);
  expect(report.json).toMatchObject(JSON.parse(files["expected.json"]!));
  const grids = files["expected-grids.txt"]?.trim().split(/\r?\n/);
  if (grids)
    expect(mesh.flatMap((level, at) => level.grids.map((grid) => `${at} ${grid.join(" ")}`))).toEqual(grids);
});
