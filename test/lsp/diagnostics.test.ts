import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeTree } from "../support/disk.ts";
import { fixture, foamFile } from "../support/foam.ts";
import { faulty, openRing } from "../support/samples.ts";
import { editorOn, expectCodes } from "./support.ts";

const clean = fixture("cases/dropAmr");
const undefinedMacro = ["macro/undefined"];

test("follow typing, with exact ranges after CRLF and characters outside the BMP", async () => {
  const editor = await editorOn({ dict: foamFile("/* 😀 */ a 1;").replaceAll("\n", "\r\n") });
  await editor.open("dict");
  await expectCodes(editor, "dict", []);
  await editor.replace("dict", "a 1", "a $no");
  await expectCodes(editor, "dict", undefinedMacro);
  expect(editor.published("dict")).toMatchObject({
    uri: editor.uri("dict"),
    version: 2,
    diagnostics: [{ severity: 1, source: "foamlens", range: editor.find("dict", "$no") }],
  });
  await editor.replace("dict", "$no", "2");
  await expectCodes(editor, "dict", []);
});

test("cover the case's unopened files for as long as one file is open", async () => {
  const editor = await editorOn({ ...clean, "system/extraDict": faulty });
  await editor.open("0/U");
  await expectCodes(editor, "system/extraDict", undefinedMacro);
  await editor.close("0/U");
  await expectCodes(editor, "system/extraDict", []);
});

test("follow an included file, whether it is edited unsaved, closed, or changed on disk", async () => {
  const editor = await editorOn({ dict: foamFile('#include "part"\na $b;'), part: "b 1;\n" });
  await editor.open("dict");
  await editor.open("part");
  await editor.replace("part", "b", "c");
  await expectCodes(editor, "dict", undefinedMacro);
  await editor.close("part");
  await expectCodes(editor, "dict", []);
  rmSync(join(editor.root, "part"));
  await expectCodes(editor, "dict", ["include/missing"]);
  writeTree(editor.root, { part: "c 1;\n" });
  await expectCodes(editor, "dict", undefinedMacro);
});

test("follow the editor's settings, and the project file wins over those", async () => {
  const editor = await editorOn({ dict: faulty });
  await editor.open("dict");
  await expectCodes(editor, "dict", undefinedMacro);
  const foamlens = { rules: { "macro/*": "off" }, openfoam: "banana", etc: "", trace: { server: "off" } };
  await editor.connection.sendNotification("workspace/didChangeConfiguration", { settings: { foamlens } });
  await expectCodes(editor, "dict", []);
  expect(editor.messages).toEqual([expect.stringContaining('"banana" is ignored')]);
  writeTree(editor.root, { "foamlens.json": '{"rules": {"macro/undefined": "info"}, "oops": 1}' });
  await expectCodes(editor, "dict", undefinedMacro);
  await expectCodes(editor, "foamlens.json", ["config/invalid"]);
  expect(editor.published("dict")?.diagnostics[0]?.severity).toBe(3);
});

test.each([
  [true, undefinedMacro],
  [false, []],
])("with trusted %s, the environment and the project's etc are read or not", async (trusted, codes) => {
  const tree = {
    byVariable: foamFile('#include "$PARTS/part"'),
    byEtc: foamFile('#includeEtc "other"'),
    "parts/part": "a $no;\n",
    "parts/other": "a $no;\n",
    "foamlens.json": '{"etc": "parts"}',
  };
  const editor = await editorOn(tree, { env: { PARTS: "parts" }, initializationOptions: { trusted } });
  await editor.open("byVariable");
  await editor.open("byEtc");
  await expectCodes(editor, "byVariable", codes, /^macro/);
  await expectCodes(editor, "byEtc", codes, /^macro/);
});

test("an untitled document is checked in the language chosen for it", async () => {
  const editor = await editorOn({});
  await editor.open("untitled:Untitled-1", "amr-wind", openRing);
  await expectCodes(editor, "untitled:Untitled-1", ["polygon/unclosed"], /unclosed/);
});

test("files are recognised by place and header", async () => {
  const tree = {
    ...clean,
    "0/include/values": "speed 1;\n",
    "constant/triSurface/hull.stl": "solid hull\n",
    "notes/dict": faulty,
    "notes/todo": "buy milk;\n",
    "site.inp": openRing,
    "abaqus.inp": "*Heading\n*Node, nset=all\n",
    "openfast.inp": "------- TurbSim Input File -------\nFalse  Echo - Echo input data\n",
  };
  const editor = await editorOn(tree);
  const names = Object.keys(tree).filter((name) => !(name in clean));
  const languages = await Promise.all(
    names.map((name) => editor.request("foamlens/language", { uri: editor.uri(name) })),
  );
  expect(languages).toEqual(["openfoam", null, "openfoam", null, "amr-wind", null, null]);
});

test("the dialect is told with its reason, and where to set it", async () => {
  const editor = await editorOn({ ...clean, "foamlens.json": '{"openfoam": "v2312"}' });
  await editor.open("0/U");
  expect(await editor.request("foamlens/dialect", { uri: editor.uri("0/U") })).toMatchObject({
    name: "ESI v2312",
    reason: expect.stringMatching(/\w/),
    projectFile: expect.stringMatching(/%231\/foamlens\.json$/),
    versions: { esi: expect.arrayContaining(["v2312"]), foundation: expect.arrayContaining(["13"]) },
  });
});

test("an unchanged file is read afresh once the version or the etc folder changes", async () => {
  const editor = await editorOn({
    byVersion: foamFile("$no;"),
    byEtc: foamFile('#includeEtc "part"\na $b;'),
    "good/part": "b 1;\n",
    "bad/part": "c 1;\n",
    "foamlens.json": '{"openfoam": "v2312", "etc": "good"}',
  });
  await editor.open("byVersion");
  await editor.open("byEtc");
  const severity = () => editor.published("byVersion")?.diagnostics[0]?.severity;
  await expect.poll(severity, { timeout: 60_000 }).toBe(2);
  await expectCodes(editor, "byEtc", []);
  writeTree(editor.root, { "foamlens.json": '{"openfoam": "v2312", "etc": "bad"}' });
  await expectCodes(editor, "byEtc", undefinedMacro);
  writeTree(editor.root, { "foamlens.json": '{"openfoam": "13", "etc": "bad"}' });
  await expect.poll(severity, { timeout: 60_000 }).toBe(1);
});
