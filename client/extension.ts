import * as vscode from "vscode";
import { showDialect } from "./dialect-status.ts";
import { offerPolygonImport } from "./polygon-import.ts";
import { showPreview } from "./preview/panel.ts";
import { recogniseFiles } from "./recognition.ts";
import { Server } from "./server.ts";

type Part = (server: Server, context: vscode.ExtensionContext) => vscode.Disposable[];

const parts: Part[] = [recogniseFiles, offerPolygonImport, showDialect, showPreview];

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = (running = new Server(context));
  context.subscriptions.push(
    ...parts.flatMap((part) => part(server, context)),
    vscode.commands.registerCommand("foamlens.restart", () => server.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
