import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { foamlens, onDisk } from "../support/disk.ts";
import { fixture, foamFile } from "../support/foam.ts";

const untidy = foamFile("a{b    1;}");

test("--check writes nothing; after a plain run it passes", () => {
  const folder = onDisk({ dict: untidy, "site.inp": "tagging.labels=a\namr.max_level   =1\n" });
  expect(foamlens(folder, ["format", "--check", "."])).toMatchObject({
    status: 1,
    stdout: "Would format dict\nWould format site.inp\n2 files would change, 0 already formatted.\n",
  });
  expect(readFileSync(join(folder, "dict"), "utf8")).toBe(untidy);
  expect(foamlens(folder, ["format", "."]).status).toBe(0);
  expect(foamlens(folder, ["format", "--check", ".", "--format", "json"])).toSatisfy(
    ({ status, stdout }) => status === 0 && JSON.parse(stdout).unchanged === 2,
  );
});

test("a case's results, mesh, ignored files and files with syntax errors stay as they are", () => {
  const kept = {
    "0.5/U": untidy,
    "constant/polyMesh/boundary": untidy,
    "system/generatedDict": untidy,
    "system/brokenDict": foamFile("a{b    1;"),
  };
  const folder = onDisk({
    ...fixture("cases/dropAmr"),
    ...kept,
    "system/ownDict": untidy,
    "foamlens.json": '{"ignore": ["generated*"]}',
  });
  const { status, stderr } = foamlens(folder, ["format", "."]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^foamlens: .*brokenDict:2:\d+: .*\n$/)]);
  for (const [name, text] of Object.entries(kept))
    expect(readFileSync(join(folder, name), "utf8")).toBe(text);
  expect(readFileSync(join(folder, "system/ownDict"), "utf8")).not.toBe(untidy);
});

test("naming one file of a case formats only that", () => {
  const folder = onDisk({ ...fixture("cases/dropAmr"), "system/ownDict": untidy });
  const { stdout } = foamlens(folder, ["format", "system/ownDict", "--format", "json"]);
  expect(JSON.parse(stdout)).toEqual({
    changed: [join("system", "ownDict")],
    unchanged: 0,
    withSyntaxErrors: [],
  });
});
