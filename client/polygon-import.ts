import * as vscode from "vscode";
import type { Server } from "./server.ts";

const title = "Import a polygon";

async function importPolygon(server: Server): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== "amr-wind")
    return void vscode.window.showInformationMessage("Open an AMR-Wind input first.");
  const [source] =
    (await vscode.window.showOpenDialog({
      title,
      defaultUri: document.isUntitled ? undefined : vscode.Uri.joinPath(document.uri, ".."),
      filters: { "GeoJSON or WKT": ["geojson", "json", "wkt", "txt"] },
    })) ?? [];
  if (!source) return;
  const label = await vscode.window.showInputBox({
    title,
    prompt: "The tagging label. One that exists gets the polygon in place of its own.",
    value: source.path.replace(/^.*\/|\.\w+$/g, "").replace(/[^\w+-]+/g, "_"),
    ignoreFocusOut: true,
  });
  if (!label) return;
  const prompt = "The map coordinates of the solver's 0 0, to subtract from every point.";
  const origin = await vscode.window.showInputBox({ title, prompt, value: "0 0", ignoreFocusOut: true });
  if (origin === undefined) return;
  const params = { uri: document.uri.toString(), source: source.toString(), label, origin };
  const result = await server.request("foamlens/importPolygon", params);
  if (!result) return;
  await vscode.workspace.applyEdit(await server.client.protocol2CodeConverter.asWorkspaceEdit(result.edit));
  if (result.notes.length > 0)
    void vscode.window.showWarningMessage(asText(result.notes.slice(0, 5).join(" ")));
}

/** Notifications turn `[text](target)` into a link, and these messages quote the user's files. */
const asText = (message: string): string => message.replaceAll("](", "] (");

export function offerPolygonImport(server: Server): vscode.Disposable[] {
  const run = (): Promise<void> =>
    importPolygon(server).catch((error: Error) => void vscode.window.showErrorMessage(asText(error.message)));
  return [vscode.commands.registerCommand("foamlens.importPolygon", run)];
}
