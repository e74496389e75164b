import { expect, onTestFinished, test } from "vitest";
import { fixture } from "../support/foam.ts";
import { VsCode } from "./support/vscode.ts";

test("a GIS polygon is imported into the open input", async () => {
  const vscode = await VsCode.start({
    ...fixture("../examples/wind-farm"),
    "extension.wkt": "POLYGON ((412100 5731100, 412100 5731500, 412500 5731100))",
  });
  onTestFinished(() => vscode.stop());
  const { page } = vscode;
  await vscode.open("site.inp");
  await vscode.statusBarItem("AMR-Wind").first().waitFor();
  await vscode.command("Import Polygon from GeoJSON or WKT");

  const dialog = page.locator(".quick-input-widget");
  await dialog.locator(".monaco-list-row", { hasText: "extension.wkt" }).click();
  await dialog.getByText("The tagging label").waitFor();
  await page.keyboard.press("Enter");
  await dialog.getByText("The map coordinates").waitFor();
  await dialog.locator("input[type=text]").fill("412000 5731000");
  await page.keyboard.press("Enter");

  await page.locator(".notification-toast", { hasText: "vertical_distance = 100" }).waitFor();
  await vscode.screenshot("polygon-import");
  await vscode.command("File: Save All");
  await expect.poll(() => vscode.saved("site.inp")).toContain("= 100 100  500 100  100 500  100 100");
  expect(vscode.saved("site.inp")).toContain("tagging.labels = site turbine extension\n");
});
