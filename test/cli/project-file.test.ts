import { describe, expect, test } from "vitest";
import manifest from "../../package.json";
import schema from "../../schemas/foamlens.schema.json";
import { contextFor } from "../../server/src/cli/context.ts";
import { foamlens, onDisk, reported } from "../support/disk.ts";
import { faulty } from "../support/samples.ts";

const silencing = '{\n  // café\n  "rules": {"macro/undefined": "off"},\n}\n';

test.each([
  ["CRLF and tabs", Buffer.from(silencing.replaceAll("\n", "\r\n\t"))],
  ["a byte order mark", Buffer.from(`\uFEFF${silencing}`)],
  ["UTF-16", Buffer.from(`\uFEFF${silencing}`, "utf16le")],
  ["Latin-1", Buffer.from(silencing, "latin1")],
])("is read with %s", (_, bytes) => {
  expect(reported(onDisk({ dict: faulty, "foamlens.json": bytes }), ["dict"])).toEqual([]);
});

test.each([
  ['{"rulez": {}}', /:1:2: .*Did you mean "rules"/],
  ['{"version": 2, "fromTheFuture": 1}', /:1:13: .*version 1 only/],
  ['{"openfoam": "banana"}', /:1:14: Write a version/],
  ['{"rules": {"macro/undefined": "loud"}}', /:1:31: Write one of/],
  ['{"ignore": "old"}', /:1:12: Write a list/],
  ['{"ignore": [], "ignore": []}', /:1:16: .*twice/],
  ["{“openfoam”: “13”}", /:1:2: .*straight double quotes/],
  ['{\u00a0"openfoam": "13"}', /:1:2: .*non-breaking space/],
  ['{"etc": "C:\\OpenFOAM"}', /:1:9: .*Write paths with/],
  ["[]", /:1:1: .*one object/],
  ["[".repeat(200_000), /:1:\d+: /],
])("fault %# stops the command, with its place and cause", (text, message) => {
  const run = foamlens(onDisk({ dict: faulty, "foamlens.json": text }), ["check", "dict"]);
  expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a rule that does not exist is pointed out", () => {
  const folder = onDisk({ dict: faulty, "foamlens.json": '{"rules": {"macro/undefind": "off"}}' });
  expect(reported(folder, ["."])).toEqual(["dict macro/undefined", "foamlens.json config/unknown-rule"]);
});

test("inner files override outer ones, and flags override both", () => {
  const folder = onDisk({
    "foamlens.json": '{"openfoam": "v2312", "knownKeys": ["a"], "rules": {"x/y": "off", "x/z": "off"}}',
    "run/foamlens.json": '{"openfoam": 13, "knownKeys": ["b"], "rules": {"x/z": "error"}}',
  });
  expect(contextFor(`${folder}/run`).settings).toMatchObject({
    openfoam: "13",
    knownKeys: ["a", "b"],
    rules: { "x/y": "off", "x/z": "error" },
  });
  expect(contextFor(`${folder}/run`, { openfoam: "dev" }).settings.openfoam).toBe("dev");
});

describe("ignore", () => {
  const names = ["a/dict", "a/old/dict", "old/dict"];
  test.each([
    ["old", ["a/dict"]],
    ["old/", ["a/dict"]],
    ["/old", ["a/dict", "a/old/dict"]],
    ["a\\\\old", ["a/dict", "old/dict"]],
    ["*/dict", ["a/old/dict"]],
  ])("%s", (pattern, left) => {
    const tree = Object.fromEntries(names.map((name) => [name, faulty]));
    const folder = onDisk({ ...tree, "foamlens.json": `{"ignore": ["${pattern}"]}` });
    expect(reported(folder, ["."])).toEqual(left.map((name) => `${name} macro/undefined`));
  });
});

test("the JSON schema and the editor's settings have the keys that are read", () => {
  const { stderr } = foamlens(onDisk({ dict: faulty, "foamlens.json": '{"?": 1}' }), ["check", "."]);
  const keys = /Keys: (.*)\./.exec(stderr)![1]!.split(", ");
  expect(Object.keys(schema.properties).sort()).toEqual(keys.toSorted());
  const settings = keys.filter((key) => !["$schema", "version", "ignore"].includes(key));
  expect(Object.keys(manifest.contributes.configuration.properties)).toEqual(
    expect.arrayContaining(settings.map((key) => `foamlens.${key}`)),
  );
});
