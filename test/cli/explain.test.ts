import { expect, test } from "vitest";
import { version } from "../../package.json";
import { foamlens } from "../support/disk.ts";

test.each([
  [[], /^macro\/undefined +error +\S/m],
  [["polygon/unclosed"], /^polygon\/unclosed \(warning\)\n\n\S/],
  [["macro/*"], /macro\/misuse[^]*macro\/undefined/],
  [["maxCells"], /maxCells/],
  [["amr.max_level"], /max_level/],
])("explain %s", (names, expected) => {
  expect(foamlens(".", ["explain", ...names])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(expected),
  });
});

test("explain suggests the rule that was meant", () => {
  const { status, stderr } = foamlens(".", ["explain", "polygon/unclsoed"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("Did you mean polygon/unclosed?")]);
});

test("--version and --help succeed; no command is a usage error", () => {
  expect(foamlens(".", ["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(foamlens(".", ["check", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--fix"),
  });
  expect(foamlens(".", [])).toMatchObject({ status: 2, stderr: expect.stringContaining("Commands:") });
});
