import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { under } from "../support/disk.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";
import { closedRing } from "../support/samples.ts";
import { VsCode } from "./support/vscode.ts";

const mesh = "drop/constant/dynamicMeshDict";
const drop = under("drop", fixture("cases/dropAmr"));
const banner = "/*--------------------------------*- C++ -*----------------------------------*/\n";

describe("in a trusted workspace", () => {
  let vscode: VsCode;
  const language = () => vscode.page.locator('[id="status.editor.mode"]').innerText();

  beforeAll(async () => {
    vscode = await VsCode.start({
      ...withEdit(drop, mesh, "maxRefinement 1;", "maxRefinement deep;"),
      "drop/0/U": banner + String(drop["drop/0/U"]),
      "job.inp": "*Heading\n*Node\n1, 0, 0\n",
      "site.inp": closedRing.replace("0 9  0 0", "0 9"),
      marked: `\uFEFF${foamFile("a 1;")}`,
    });
  });
  afterAll(() => vscode?.stop());

  test("a wrong value gets a squiggle, and a key its documentation", async () => {
    await vscode.open(mesh);
    await vscode.editor.locator(".squiggly-error").first().waitFor();
    await vscode.goTo(mesh, "maxCel");
    await vscode.command("Show or Focus Hover");
    await vscode.editor.locator(".monaco-hover", { hasText: /maxCells.*integer/s }).waitFor();
    await vscode.screenshot("hover");
    await vscode.page.keyboard.press("Escape");
  });

  test("completion inserts a value that fits the key", async () => {
    const name = "drop/system/controlDict";
    await vscode.open(name);
    await vscode.goTo(name, "writeFormat ascii");
    await vscode.page.keyboard.press("Control+Backspace");
    await vscode.command("Trigger Suggest");
    const row = vscode.page.locator(".suggest-widget .monaco-list-row", { hasText: "binary" });
    await row.waitFor();
    await vscode.screenshot("completion");
    await row.click();
    await vscode.editor.getByText(/writeFormat\sbinary;/).waitFor();
    await vscode.save();
    await expect.poll(() => vscode.saved(name)).toContain("\nwriteFormat binary;\n");
  });

  test("a quick fix closes a polygon", async () => {
    await vscode.open("site.inp");
    await vscode.editor.locator(".squiggly-warning").first().waitFor();
    await vscode.goTo("site.inp", "9 9  0 9");
    await vscode.quickFix(/close/i, "polygon-fix");
    await vscode.editor.getByText(/0\s9\s\s0\s0/).waitFor();
    await vscode.save();
    await expect.poll(() => vscode.saved("site.inp")).toBe(closedRing);
  });

  test("a quick fix removes a byte order mark", async () => {
    await vscode.open("marked");
    await vscode.editor.locator(".squiggly-error").first().waitFor();
    await vscode.goTo("marked", "");
    await vscode.quickFix(/UTF-8/);
    await expect.poll(() => vscode.saved("marked")).toBe(foamFile("a 1;"));
    await expect
      .poll(() => vscode.page.locator('[id="status.editor.encoding"]').innerText())
      .toMatch(/UTF-8\s*$/);
  });

  test("a field whose banner says C++ is recognised, and an Abaqus input is left alone", async () => {
    await vscode.open("job.inp");
    await vscode.open("drop/0/U");
    await expect.poll(language).toContain("OpenFOAM");
    await vscode.open("job.inp");
    await expect.poll(language).toContain("Plain Text");
  });

  test("the status bar shows the OpenFOAM version and changes it", async () => {
    const item = vscode.page.locator('.statusbar-item[id$="foamlens.version"]');
    for (const [version, name] of [
      ["v2312", "ESI v2312"],
      ["13", "Foundation 13"],
    ] as const) {
      await vscode.open(mesh);
      await item.click();
      await vscode.pick(version, new RegExp(`^${version}`));
      await expect.poll(() => item.innerText()).toContain(name);
      await expect.poll(() => vscode.saved("drop/foamlens.json")).toContain(`"openfoam": "${version}"`);
    }
    await vscode.screenshot("version");
  });
});

test("in Restricted Mode it checks, but reads no environment variable", async () => {
  const tree = { dict: foamFile('#include "$PARTS/part"\na 1;\na 2;'), "parts/part": "b $no;\n" };
  const vscode = await VsCode.start(tree, { untrusted: true, env: { PARTS: "parts" } });
  try {
    await vscode.statusBarItem("Restricted Mode").waitFor();
    await vscode.open("dict");
    await vscode.editor.locator(".squiggly-warning").first().waitFor();
    expect(await vscode.editor.locator(".squiggly-error").count()).toBe(0);
  } finally {
    await vscode.stop();
  }
});
