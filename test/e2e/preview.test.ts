import { readFileSync } from "node:fs";
import type { Locator } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { under } from "../support/disk.ts";
import { fixture } from "../support/foam.ts";
import { VsCode } from "./support/vscode.ts";

const example = (name: string) => readFileSync(`examples/wind-farm/${name}`, "utf8");
const original = example("site.inp");
const refusals: string[] = [];
let vscode: VsCode;
/** The text of the finished picture of the unchanged input. */
let before: string | null;

const inPanel = (selector: string) =>
  vscode.page.frameLocator("iframe.webview").frameLocator("#active-frame").locator(selector);
const lens = (title: string | RegExp) =>
  vscode.page.locator(".codelens-decoration > *", { hasText: title }).first();
const words = () => inPanel("#picture").textContent();
const planWindow = async () =>
  (await inPanel('[data-figure="plan"]').getAttribute("data-window"))!.split(" ").map(Number);

async function boxOf(element: Locator) {
  let box: Awaited<ReturnType<Locator["boundingBox"]>> = null;
  // A redrawing may replace the element between finding and measuring it.
  while (!box) box = await element.boundingBox();
  return box;
}

async function middleOf(element: Locator): Promise<[number, number]> {
  const box = await boxOf(element);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

async function drag([x, y]: [number, number], dx: number, dy: number): Promise<void> {
  const { mouse } = vscode.page;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 4 });
  await mouse.up();
}

async function savedText(): Promise<string> {
  await vscode.page.keyboard.press("Control+s");
  return vscode.saved("site.inp");
}

beforeAll(async () => {
  const tree = {
    "site.inp": original,
    "terrain.amrwind": example("terrain.amrwind"),
    ...under("drop", fixture("cases/dropAmr")),
  };
  vscode = await VsCode.start(tree, {
    settings: {
      "breadcrumbs.enabled": false,
      "editor.fontSize": 13,
      "editor.guides.indentation": false,
      "window.commandCenter": false,
    },
  });
  vscode.page.on(
    "console",
    (message) => void (/Content.Security.Policy/.test(message.text()) && refusals.push(message.text())),
  );
  await vscode.page.setViewportSize({ width: 1440, height: 1040 });
  await vscode.open("site.inp");
  await vscode.page.keyboard.press("Control+b");
});

afterAll(() => vscode?.stop());

test("lenses give the cell count and the polygon's facts, and open the panel", async () => {
  await lens(/[\d,]+\scells\son\s4\slevels/).waitFor();
  await lens(/9\svertices.*1\shole.*km².*counter-clockwise/).waitFor();
  await lens("Preview").click();
  await expect.poll(async () => (before = await words())).toMatch(/cells on 4 levels/);
  expect(refusals).toEqual([]);
});

test("a click on a vertex selects its numbers", async () => {
  await vscode.page.mouse.click(...(await middleOf(inPanel('[data-handle="4"]'))));
  await vscode.statusBarItem(`(${"3300 1380".length} selected)`).waitFor();
  await vscode.screenshot("preview");
});

test("the picture follows typing", async () => {
  await vscode.page.keyboard.type("1000 2300");
  await inPanel(".fault").first().waitFor();
  await expect.poll(words).toContain("vertex 5: 1000 2300");
  await vscode.screenshot("preview-fault");
  await vscode.command("File: Revert File");
  await expect.poll(words).toContain("vertex 5: 3300 1380");
});

test("a drag edits both spellings of the first vertex, as one undo step", async () => {
  await expect.poll(words).toBe(before);
  await drag(await middleOf(inPanel('[data-handle="0"]')), -40, 30);
  await expect.poll(savedText).not.toBe(original);
  const [, x, y] = /poly_exterior +=\s(\S+) (\S+)/.exec(vscode.saved("site.inp"))!;
  expect(vscode.saved("site.inp")).toBe(original.replaceAll("600 700", `${x} ${y}`));
  const [left, right] = await planWindow();
  const metresPerPixel = (right - left) / (await boxOf(inPanel('[data-figure="plan"] .frame'))).width;
  expect(Math.abs(Number(x) - (600 - 40 * metresPerPixel))).toBeLessThan(2 * metresPerPixel);
  expect(Math.abs(Number(y) - (700 - 30 * metresPerPixel))).toBeLessThan(2 * metresPerPixel);
  await expect.poll(words).not.toBe(before);
  await vscode.page.keyboard.press("Control+z");
  await expect.poll(savedText).toBe(original);
  await expect.poll(words).toBe(before);
});

test("the plan zooms, pans and fits again", async () => {
  const whole = await planWindow();
  const [x, y] = await middleOf(inPanel('[data-figure="plan"] .frame'));
  await vscode.page.mouse.move(x + 100, y + 100);
  await vscode.page.mouse.wheel(0, -500);
  await expect.poll(async () => (await planWindow())[0]).toBeGreaterThan(whole[0] + 1000);
  const [left] = await planWindow();
  await drag([x + 150, y + 120], 80, 0);
  await expect.poll(async () => (await planWindow())[0]).toBeLessThan(left - 100);
  await vscode.screenshot("preview-zoomed");
  await inPanel("#fit").click();
  await expect.poll(planWindow).toEqual(whole);
});

test("the slice moves by its line, by number and by axis", async () => {
  await drag(await middleOf(inPanel("[data-slice]")), 0, 130);
  await expect.poll(words).toMatch(/Slice at y = \d{3} m/);
  await inPanel("#axis").selectOption("x");
  await expect.poll(words).toContain("Slice at x");
  await inPanel("#exact").fill("2600");
  await inPanel("#exact").press("Enter");
  await expect.poll(words).toContain("Slice at x = 2600 m");
});

test("the picture follows the theme", async () => {
  const ink = () => inPanel("#picture > svg").getAttribute("fill");
  expect(await ink()).toBe("#e6e6e6");
  await vscode.command("Preferences: Toggle between Light/Dark Themes");
  await expect.poll(ink).toBe("#1f2328");
  await vscode.screenshot("preview-light");
});

test("an OpenFOAM case has the same lens and panel, with a step slider", async () => {
  await vscode.command("View: Show Explorer");
  await vscode.command("View: Focus First Editor Group");
  await vscode.open("drop/constant/dynamicMeshDict");
  await lens(/\d\scells/).waitFor();
  await lens("Preview").click();
  await expect.poll(() => inPanel("#stepName").textContent()).toMatch(/^([1-9]\d*) of \1$/);
  await vscode.screenshot("preview-openfoam");
  const refined = await inPanel("#picture").innerHTML();
  await inPanel("#step").fill("0");
  await expect.poll(() => inPanel("#stepName").textContent()).toMatch(/^0 of/);
  expect(await inPanel("#picture").innerHTML()).not.toBe(refined);
  expect(refusals).toEqual([]);
});
