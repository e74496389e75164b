import { posix } from "node:path";
import * as vscode from "vscode";
import type { Preview, RunStatus } from "../../server/src/lsp/protocol.ts";
import type { View } from "../../server/src/preview/view.ts";
import { isOurs, type Server } from "../server.ts";
import type { Action, Update } from "./messages.ts";
import { pageFor } from "./page.ts";
import { moveVertex, selectVertex } from "./vertices.ts";

/** The picture of one case, beside the editor. */
class Panel {
  readonly #panel: vscode.WebviewPanel;
  #source: vscode.Uri | undefined;
  #sourceColumn: vscode.ViewColumn | undefined;
  #isClosed = false;

  constructor(
    private readonly server: Server,
    extension: vscode.Uri,
    onClose: () => void,
  ) {
    const dist = vscode.Uri.joinPath(extension, "dist");
    this.#panel = vscode.window.createWebviewPanel(
      "foamlens.preview",
      "Mesh preview",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [dist], retainContextWhenHidden: true },
    );
    const { webview } = this.#panel;
    webview.html = pageFor(webview, dist);
    webview.onDidReceiveMessage((action: Action) => this.#act(action));
    this.#panel.onDidDispose(() => {
      this.#isClosed = true;
      onClose();
      server.request("foamlens/closePreview", {}).catch(() => {});
    });
  }

  show(source: vscode.Uri): void {
    const isSwitch = this.#source !== undefined && this.#source.toString() !== source.toString();
    this.#source = source;
    this.#sourceColumn = vscode.window.activeTextEditor?.viewColumn;
    this.#panel.title = `Preview ${posix.basename(source.path)}`;
    this.#panel.reveal(undefined, true);
    if (isSwitch) this.post({ kind: "switched" });
  }

  post(update: Update): void {
    if (!this.#isClosed) void this.#panel.webview.postMessage(update);
  }

  dispose(): void {
    this.#panel.dispose();
  }

  async #draw(view: View): Promise<void> {
    const preview = await this.server
      .request("foamlens/preview", { uri: String(this.#source), view })
      .catch((error: Error): Preview => ({ status: { revision: 0 }, failure: error.message }));
    this.post({ kind: "drawn", preview });
  }

  #act(action: Action): Thenable<unknown> {
    switch (action.kind) {
      case "draw":
        return this.#draw(action.view);
      case "select":
        return selectVertex(action.handle, this.#sourceColumn);
      case "move":
        return moveVertex(action.handle, action, this.#sourceColumn);
      case "run":
        return vscode.commands.executeCommand("foamlens.dryRun", String(this.#source));
      case "cancel":
        return vscode.commands.executeCommand("foamlens.cancelDryRun");
    }
  }
}

export function showPreview(server: Server, context: vscode.ExtensionContext): vscode.Disposable[] {
  let panel: Panel | undefined;

  /** A code lens gives a string, a menu a Uri, and the palette nothing. */
  function open(source?: string | vscode.Uri): void {
    const active = vscode.window.activeTextEditor?.document;
    const uri =
      typeof source === "string"
        ? vscode.Uri.parse(source)
        : (source ?? (active && isOurs(active) && active.uri));
    if (!uri) {
      return void vscode.window.showInformationMessage(
        "Open an AMR-Wind input or a file of an OpenFOAM case first.",
      );
    }
    panel ??= new Panel(server, context.extensionUri, () => (panel = undefined));
    panel.show(uri);
  }

  // The server offers the preview in its code lenses only to a client that has this panel.
  server.client.registerFeature({
    fillClientCapabilities: (capabilities) => (capabilities.experimental = { foamlensPreview: true }),
    initialize: () => panel?.post({ kind: "switched" }),
    getState: () => ({ kind: "static" }),
    clear() {},
  });
  return [
    vscode.commands.registerCommand("foamlens.showPreview", open),
    server.client.onNotification("foamlens/previewStatus", (status: RunStatus) =>
      panel?.post({ kind: "status", status }),
    ),
    { dispose: () => panel?.dispose() },
  ];
}
