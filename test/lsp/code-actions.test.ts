import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { foamFile } from "../support/foam.ts";
import { closedRing, faulty, openRing } from "../support/samples.ts";
import { editorOn, expectCodes } from "./support.ts";

test("a quick fix edits the unsaved text, and names its version", async () => {
  const editor = await editorOn({ "site.inp": closedRing });
  await editor.open("site.inp");
  await editor.replace("site.inp", "0 9  0 0", "0 9");
  const [fix] = await editor.actions("site.inp", "0 0  9 0  9 9  0 9", ["quickfix"]);
  expect(fix).toMatchObject({
    isPreferred: true,
    diagnostics: [{ code: "polygon/unclosed" }],
    edit: { documentChanges: [{ textDocument: { version: 2 } }] },
  });
  expect(editor.edited("site.inp", fix!.edit!)).toBe(closedRing);
});

test.each(["\n", "\r\n"])(
  "fix-all gives what --fix gives, with line end %j, and writes nothing",
  async (lineEnd) => {
    const [before, after] = [openRing, closedRing].map((text) => text.replaceAll("\n", lineEnd));
    const editor = await editorOn({ "site.inp": before! }, { capabilities: {} });
    await editor.open("site.inp");
    const actions = await editor.actions("site.inp", "amr", ["source.fixAll"]);
    expect(actions.map(({ edit }) => editor.edited("site.inp", edit!))).toEqual([after]);
    expect(readFileSync(join(editor.root, "site.inp"), "utf8")).toBe(before);
  },
);

test.each(["on this line", "in this file"])("a finding can be ignored %s", async (scope) => {
  const editor = await editorOn({ dict: faulty });
  await editor.open("dict");
  const action = (await editor.actions("dict", "$nowhere")).find(({ title }) => title.endsWith(scope));
  await expectCodes(editor, "dict", ["macro/undefined"]);
  await editor.replace("dict", faulty, editor.edited("dict", action!.edit!));
  await expectCodes(editor, "dict", []);
});

test("a byte order mark is removed on disk, unless the file has unsaved edits", async () => {
  const text = foamFile("a 1;");
  const editor = await editorOn({ dict: `\uFEFF${text}` });
  const saved = () => readFileSync(join(editor.root, "dict"), "utf8");
  await editor.open("dict", "openfoam", text);
  const [action] = await editor.actions("dict", "FoamFile");
  await editor.replace("dict", "a 1", "a 2");
  await editor.request("workspace/executeCommand", action!.command!);
  expect([saved(), editor.messages]).toEqual([
    `\uFEFF${text}`,
    [expect.stringContaining("Save the file first")],
  ]);
  await editor.replace("dict", "a 2", "a 1");
  await editor.request("workspace/executeCommand", action!.command!);
  expect(saved()).toBe(text);
  await expectCodes(editor, "dict", []);
});
