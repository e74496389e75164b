import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import type { CodeLens } from "vscode-languageserver";
import type { Preview } from "../../server/src/lsp/protocol.ts";
import { cube, polygon, site } from "../dry-run/amr-wind/support.ts";
import { onDisk } from "../support/disk.ts";
import { Editor, richClient } from "../support/editor.ts";
import type { Tree } from "../support/workspace.ts";

const soon = <T>(read: () => T) => expect.poll(read, { timeout: 60_000 });

async function editing(tree: Tree, hasPanel = true) {
  const capabilities = {
    ...richClient,
    window: { workDoneProgress: true },
    experimental: { foamlensPreview: hasPanel },
  };
  const editor = await Editor.start(onDisk(tree), { capabilities });
  onTestFinished(async () => void (await editor.stop()));
  await editor.open("case.inp", "amr-wind");
  const uri = editor.uri("case.inp");
  return {
    editor,
    lenses: async () =>
      (await editor.about<CodeLens[]>("codeLens", "case.inp")).map(({ command }) => command!.title),
    codes: () => editor.published("case.inp")?.diagnostics.map(({ code }) => code),
    command: (command: string) => editor.request("workspace/executeCommand", { command, arguments: [uri] }),
    preview: (view = {}) => editor.request<Preview>("foamlens/preview", { uri, view }),
  };
}

test("lenses give the cell count of the unsaved text, and each polygon's facts", async () => {
  const hole = "poly_num_holes = 1\npoly_hole_0 = 300 300 300 400 400 400 400 300 300 300\nlevel = 0";
  const { editor, lenses, command } = await editing(
    site({ a: polygon("200 200 600 200 600 600 200 600 200 200", hole) }),
  );
  await soon(lenses).toEqual([
    "149,504 cells on 2 levels",
    "Run",
    "Preview",
    "4 vertices · 1 hole · 0.15 km² · counter-clockwise",
    "Preview",
  ]);
  await editor.replace("case.inp", "600 200 600 600", "600 600 600 200");
  await editor.replace("case.inp", "max_level = 2", "max_level = 0");
  await soon(lenses).toEqual(
    expect.arrayContaining(["131,072 cells on 1 level", "4 vertices · 1 hole · invalid"]),
  );
  await command("foamlens.dryRun");
  await soon(() => editor.messages.join()).toContain("Memory: about 131 MB");
});

test("a change to the terrain on disk runs it again, and a failure is a click away", async () => {
  const { editor, lenses, command } = await editing(site({ a: polygon("0 0 500 0 0 500 0 0") }), false);
  await soon(lenses).toEqual([
    expect.stringContaining("on 3 levels"),
    "Run",
    expect.stringContaining("3 vertices"),
  ]);
  writeFileSync(join(editor.root, "terrain.amrwind"), "2 2 0");
  await soon(lenses).toContain("Cells cannot be counted");
  await command("foamlens.dryRun");
  await soon(() => editor.messages.join()).toContain("cut short");
});

test("a label that tags no cell is warned of until that is mended, and never twice", async () => {
  const { editor, codes, lenses } = await editing(
    site({ a: cube("0 0 0", 200), b: cube("900 900 0", 100, "level = 1") }),
  );
  await soon(codes).toEqual(["tagging/no-cells"]);
  expect(editor.published("case.inp")!.diagnostics[0].message).toContain("outside the grids of level 1");
  const [before] = await lenses();
  await editor.replace("case.inp", "b.level = 1", "b.level = 0");
  await soon(codes).toEqual([]);
  await soon(lenses).not.toContain(before);
  await editor.replace("case.inp", "900 900 0", "9000 900 0");
  await soon(lenses).toContain(before);
  await soon(codes).toEqual(["tagging/outside-domain"]);
});

test("a long run shows progress, holds nothing up, and can be cancelled", async () => {
  // No interval can settle this function, so each of the billion cells is tested.
  const slow = 'type = GeometryRefinement\nshapes = s\ns.type = udf\ns.udf = "fmod(x * y, z) < 0"';
  const { editor, lenses, command, preview } = await editing(
    site({ a: slow }, "amr.n_cell = 1024 1024 1024"),
  );
  const progress: { kind: string; cancellable?: boolean }[] = [];
  editor.connection.onUnhandledProgress(({ value }) => void progress.push(value));
  await preview();
  await soon(lenses).toEqual(["Counting cells…", "Cancel", "Preview"]);
  await soon(() => progress[0]).toMatchObject({ kind: "begin", cancellable: true });
  expect(await editor.after("hover", "case.inp", "amr.n_ce")).not.toBeNull();
  await command("foamlens.cancelDryRun");
  await soon(lenses).toEqual(["Dry run cancelled", "Run", "Preview"]);
  await soon(() => progress.at(-1)).toMatchObject({ kind: "end" });
  await editor.replace("case.inp", "fmod(x * y, z) < 0", "x < 0");
  await soon(async () => (await preview()).picture?.svg).toContain("1,073,741,824 cells");
});

test("a preview's vertices know their text, in an included file too", async () => {
  const whole = site({ a: polygon("200 200 600 200 600 600") });
  const [main, ring] = String(whole["case.inp"]).split(/(?=tagging.a.poly_exterior)/);
  const { editor, preview } = await editing({
    ...whole,
    "case.inp": `${main}FILE = ring.inp\n`,
    "ring.inp": ring,
  });
  await soon(async () => (await preview()).picture?.handles[1]).toMatchObject({
    x: 600,
    places: [
      { x: { uri: editor.uri("ring.inp"), text: "600", range: { start: { line: 0, character: 34 } } } },
    ],
  });
});
