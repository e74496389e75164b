import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { foamlens, onDisk } from "../../support/disk.ts";

const recorded = "test-fixtures/expand";

/** OpenFOAM's printer has habits of its own: six digits, tight typed lists, code as a string. */
const tokensOf = (text: string) =>
  (
    text
      .replace(/#\{([^]*)#\}/, (_, code) => JSON.stringify(code))
      .match(/"(?:[^"\\]|\\.)*"|[()]|[^\s()]+/g) ?? []
  ).map((token) => (Number.isNaN(Number(token)) ? token : Number(token).toPrecision(6)));

test.each(readdirSync(recorded))("get gives what OpenFOAM v1912 gave for %s", (name) => {
  const { values, absent } = JSON.parse(readFileSync(join(recorded, name, "expected.json"), "utf8"));
  const { stdout } = foamlens(join(recorded, name), [
    "get",
    "dict",
    ...Object.keys(values),
    ...absent,
    "--openfoam",
    "v1912",
    "--format",
    "json",
  ]);
  const got = JSON.parse(stdout);
  for (const key of Object.keys(values)) expect(tokensOf(got[key]), key).toEqual(tokensOf(values[key]));
  for (const key of absent) expect(got[key], key).toBeNull();
});

test("get prints one value bare, and says what it cannot know", () => {
  const folder = onDisk({ dict: 'a 1; s { b $a; }\nc #calc "rand()";' });
  expect(foamlens(folder, ["get", "dict", "s/b"])).toEqual({ status: 0, stdout: "1\n", stderr: "" });
  expect(foamlens(folder, ["get", "dict", "a", "s"]).stdout).toBe("a 1\ns { b 1 ; }\n");
  expect(foamlens(folder, ["get", "dict", "c"]).stderr).toContain("cannot be evaluated");
  expect(foamlens(folder, ["get", "dict", "z"])).toMatchObject({ status: 1, stdout: "" });
});

test("get names a fault that stops the solver, with its place", () => {
  const { status, stderr } = foamlens(onDisk({ dict: "a 1;\nb $c;" }), ["get", "dict", "a"]);
  expect(status).toBe(1);
  expect(stderr).toContain("dict:2:3: Nothing defines c");
});
