import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { withoutPlaceholders } from "../../server/src/lsp/features/completion.ts";
import { pathOf } from "../../server/src/lsp/uris.ts";
import { under } from "../support/disk.ts";
import { fixture, foamFile } from "../support/foam.ts";
import { editorOn } from "./support.ts";

const clean = fixture("cases/dropAmr");
const mesh = "constant/dynamicMeshDict";
const dict = foamFile('#include "part"\nblock\n{\n    size $width;\n    other 2;\n}');

async function openDict(capabilities?: lsp.ClientCapabilities) {
  const editor = await editorOn({ dict, part: "width 3;\n" }, { capabilities });
  await editor.open("dict");
  await editor.open("part", "openfoam");
  return editor;
}

describe.each([
  ["a rich client", undefined],
  ["a plain client", {}],
])("%s", (_, capabilities) => {
  const isRich = capabilities === undefined;

  test("completion and hover", async () => {
    const editor = await editorOn(clean, { capabilities });
    await editor.open(mesh);
    expect(await editor.after("hover", mesh, "maxCel")).toMatchObject({
      contents: { kind: isRich ? "markdown" : "plaintext", value: expect.stringContaining("maxCells") },
      range: editor.find(mesh, "maxCells"),
    });
    await editor.replace(mesh, "maxCells 5000;", "maxC");
    const items = await editor.after<lsp.CompletionItem[]>("completion", mesh, "maxC");
    const { textEdit, insertTextFormat } = items.find(({ label }) => label === "maxCells")!;
    expect(textEdit).toMatchObject({ range: editor.find(mesh, "maxC") });
    expect([insertTextFormat === 2, textEdit!.newText.includes("$")]).toEqual([isRich, isRich]);
  });

  test("outline", async () => {
    const symbols = await (await openDict(capabilities)).about("documentSymbol", "dict");
    const expected = isRich
      ? { name: "block", children: [expect.objectContaining({ name: "size" }), expect.anything()] }
      : { name: "size", containerName: "block" };
    expect(symbols).toContainEqual(expect.objectContaining(expected));
  });

  test("rename across files", async () => {
    const editor = await openDict(capabilities);
    expect(await editor.after("prepareRename", "dict", "$wid")).toEqual({
      range: editor.find("dict", "width"),
      placeholder: "width",
    });
    const edit = await editor.after<lsp.WorkspaceEdit>("rename", "dict", "$wid", { newName: "span" });
    expect("changes" in edit).toBe(!isRich);
    expect([editor.edited("dict", edit), editor.edited("part", edit)]).toEqual([
      dict.replace("width", "span"),
      "span 3;\n",
    ]);
    await expect(editor.after("rename", "dict", "$wid", { newName: "a b" })).rejects.toMatchObject({
      code: -32803,
    });
  });
});

test("navigation", async () => {
  const editor = await openDict();
  const definition = { uri: editor.uri("part"), range: editor.find("part", "width") };
  const use = { uri: editor.uri("dict"), range: editor.find("dict", "width") };
  const references = (includeDeclaration: boolean) =>
    editor.after("references", "dict", "$wid", { context: { includeDeclaration } });
  expect(await editor.after("definition", "dict", "$wid")).toEqual([definition]);
  expect(await references(false)).toEqual([use]);
  expect(await references(true)).toContainEqual(definition);
  expect(await editor.after("documentHighlight", "dict", "$wid")).toEqual([{ range: use.range, kind: 2 }]);
  expect(await editor.about("documentLink", "dict")).toMatchObject([{ target: editor.uri("part") }]);
});

test("folding, selection, inlay hints and formatting", async () => {
  const editor = await openDict();
  const macro = editor.find("dict", "$width");
  expect(await editor.about("foldingRange", "dict")).toMatchObject([{ endLine: 5 }]);
  const [selection] = await editor.about<lsp.SelectionRange[]>("selectionRange", "dict", {
    positions: [macro.end],
  });
  expect([selection?.range, selection?.parent?.range.start.line]).toEqual([macro, macro.start.line]);
  expect(await editor.about("inlayHint", "dict", { range: macro })).toMatchObject([
    { label: expect.stringContaining("3") },
  ]);
  expect(await editor.about("inlayHint", "dict", { range: editor.find("dict", "other") })).toEqual([]);
  const format = () =>
    editor.about<lsp.TextEdit[]>("formatting", "dict", { options: { tabSize: 4, insertSpaces: true } });
  expect(editor.edited("dict", await format())).toMatch(/^FoamFile\n\{\n/);
  await editor.replace("dict", "2;\n}", "2;");
  expect(await format()).toBeNull();
});

test("workspace symbols reach cases with no open file", async () => {
  const editor = await editorOn({ ...under("a", clean), ...under("b", clean) });
  const symbols = await editor.request<lsp.SymbolInformation[]>("workspace/symbol", { query: "maxcells" });
  expect(symbols.map(({ location }) => pathOf(location.uri))).toEqual(
    ["a", "b"].map((name) => pathOf(editor.uri(`${name}/${mesh}`))),
  );
});

test.each([
  ["part.gz", gzipSync("width 3;\n"), "compressed"],
  ["part", Buffer.from("width 3; // °\n", "latin1"), "not UTF-8"],
  ["etc/caseDicts/part", "width 3;\n", "installation"],
])("a rename that would have to change %s is refused", async (name, content, cause) => {
  const editor = await editorOn({ dict: dict.replace("part", name.replace(".gz", "")), [name]: content });
  await editor.open("dict");
  await expect(editor.after("rename", "dict", "$wid", { newName: "span" })).rejects.toThrow(cause);
});

test("a file that is closed or not ours gets no answer", async () => {
  const editor = await editorOn({ "job.inp": "*Heading\n" });
  expect(await editor.about("documentSymbol", "job.inp")).toBeNull();
  await editor.open("job.inp");
  expect(await editor.after("hover", "job.inp", "*He")).toBeNull();
});

test.each([
  ["a ${1:1};$0", "a 1;"],
  ["a ${1|on,off|}; b $1;", "a on; b on;"],
  ["${1:x ${2:y}} { \\$z ${2} \\} }", "x y { $z y } }"],
  ["{ a $1}", "{ a }"],
])("the snippet %s is %s as plain text", (snippet, text) => expect(withoutPlaceholders(snippet)).toBe(text));
test("refactorings are offered as such", async () => {
  const editor = await editorOn(clean);
  await editor.open(mesh);
  const [action] = await editor.actions(mesh, "dynamicFvMesh", ["refactor"]);
  expect(action?.kind).toBe("refactor.rewrite");
  expect(editor.edited(mesh, action!.edit!)).toContain("topoChanger");
});
