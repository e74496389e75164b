import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publicSurface, releasedSurfaceFile } from "../../scripts/public-surface.ts";

test("no released command, flag, rule code or setting has gone", async () => {
  const current = new Set(await publicSurface());
  const released = readFileSync(releasedSurfaceFile, "utf8").trim().split(/\r?\n/);
  expect(released).toContain("foamlens check --fix");
  expect(released.filter((name) => !current.has(name))).toEqual([]);
});
