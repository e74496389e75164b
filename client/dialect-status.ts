import { applyEdits, modify } from "jsonc-parser";
import * as vscode from "vscode";
import type { Dialect } from "../server/src/lsp/protocol.ts";
import type { Server } from "./server.ts";

const command = "foamlens.selectVersion";

interface Choice extends vscode.QuickPickItem {
  readonly version?: string;
}

const separator = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });

function choicesFor({ versions }: Dialect): Choice[] {
  const group = (title: string, names: readonly string[]): Choice[] => [
    separator(title),
    ...names.map((version) => ({ label: version, description: title, version })),
  ];
  return [
    { label: "Detect from the case" },
    ...group("ESI (openfoam.com)", versions.esi),
    ...group("Foundation (openfoam.org)", versions.foundation),
  ];
}

/** The choice goes in the case's project file, so that the command line and colleagues agree with the editor. */
async function storeVersion(projectFile: vscode.Uri, version: string | undefined): Promise<void> {
  const exists = await vscode.workspace.fs.stat(projectFile).then(Boolean, () => false);
  if (!exists) {
    const text = `${JSON.stringify({ version: 1, openfoam: version }, undefined, 2)}\n`;
    if (version) await vscode.workspace.fs.writeFile(projectFile, Buffer.from(text));
    return;
  }
  const document = await vscode.workspace.openTextDocument(projectFile);
  const text = document.getText();
  const changes = modify(text, ["openfoam"], version, {
    formattingOptions: { insertSpaces: true, tabSize: 2 },
  });
  const edit = new vscode.WorkspaceEdit();
  edit.replace(projectFile, new vscode.Range(0, 0, document.lineCount, 0), applyEdits(text, changes));
  if (await vscode.workspace.applyEdit(edit)) await document.save();
}

/** Shows which OpenFOAM the active case is checked for, and lets the user change it. */
export function showDialect(server: Server): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem("foamlens.version", vscode.StatusBarAlignment.Right, 100);
  item.name = "OpenFOAM version";
  item.command = command;
  let latest: Promise<Dialect | null> | undefined;

  function activeDialect(): Promise<Dialect | null> | undefined {
    const document = vscode.window.activeTextEditor?.document;
    if (document?.languageId !== "openfoam") return undefined;
    return server.request("foamlens/dialect", { uri: document.uri.toString() }).catch(() => null);
  }

  async function update(): Promise<void> {
    const asked = (latest = activeDialect());
    const dialect = await asked;
    if (asked !== latest) return;
    if (!dialect) return item.hide();
    item.text = `$(versions) ${dialect.name}`;
    item.tooltip = `Checked for ${dialect.name}: ${dialect.reason}. Click to change.`;
    item.show();
  }

  async function select(): Promise<void> {
    const dialect = await activeDialect();
    if (!dialect) return void vscode.window.showInformationMessage("Open a file of an OpenFOAM case first.");
    const choice = await vscode.window.showQuickPick(choicesFor(dialect), {
      title: "OpenFOAM version of this case (stored in foamlens.json)",
      placeHolder: `Now ${dialect.name}: ${dialect.reason}`,
      matchOnDescription: true,
    });
    if (choice) await storeVersion(vscode.Uri.parse(dialect.projectFile), choice.version);
  }

  void update();
  return [
    item,
    vscode.commands.registerCommand(command, select),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidOpenTextDocument(update),
    server.client.onNotification("foamlens/checked", update),
  ];
}
