import { createConnection, TextDocumentSyncKind, type ServerCapabilities } from "vscode-languageserver/node";
import { version } from "../../../package.json";
import { tuneV8For } from "../v8-tuning.ts";
import { codeActions } from "./features/code-actions.ts";
import { codeLenses } from "./features/code-lenses.ts";
import { completion } from "./features/completion.ts";
import { definition } from "./features/definition.ts";
import { diagnostics } from "./features/diagnostics.ts";
import { dialect } from "./features/dialect.ts";
import { documentLinks } from "./features/document-links.ts";
import { documentSymbols } from "./features/document-symbols.ts";
import { foldingRanges } from "./features/folding-ranges.ts";
import { formatting } from "./features/formatting.ts";
import { hover } from "./features/hover.ts";
import { inlayHints } from "./features/inlay-hints.ts";
import { polygonImport } from "./features/polygon-import.ts";
import { preview } from "./features/preview.ts";
import { recognition } from "./features/recognition.ts";
import { references } from "./features/references.ts";
import { rename } from "./features/rename.ts";
import { selectionRanges } from "./features/selection-ranges.ts";
import { workspaceSymbols } from "./features/workspace-symbols.ts";
import { Session, type Feature } from "./session.ts";
import { pathOf } from "./uris.ts";

const features: Feature[] = [
  diagnostics,
  codeActions,
  codeLenses,
  completion,
  definition,
  dialect,
  documentLinks,
  documentSymbols,
  foldingRanges,
  formatting,
  hover,
  inlayHints,
  polygonImport,
  preview,
  recognition,
  references,
  rename,
  selectionRanges,
  workspaceSymbols,
];

function followSettings(session: Session): void {
  const { connection, client } = session;
  const pull = async (): Promise<void> => {
    if (client.workspace?.configuration)
      session.configure(await connection.workspace.getConfiguration("foamlens"));
  };
  const pullOrLog = (): void => void pull().catch((error) => session.logFailure("the settings", error));
  connection.onDidChangeConfiguration(({ settings }) => {
    const section = (settings as { foamlens?: unknown } | null)?.foamlens;
    if (section) session.configure(section);
    else pullOrLog();
  });
  connection.onInitialized(() => {
    pullOrLog();
    if (!client.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = session.folders.filter((folder) => !removed.some(({ uri }) => pathOf(uri) === folder));
      session.folders = [...kept, ...added.map(({ uri }) => pathOf(uri))];
    });
  });
}

export async function serve(): Promise<void> {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    const session = new Session(connection, params);
    followSettings(session);
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
    for (const feature of features) Object.assign(capabilities, feature(session));
    const commands = [...session.commands.keys()];
    connection.onExecuteCommand(({ command, arguments: given = [] }) =>
      session.commands.get(command)?.(...given),
    );
    return {
      capabilities: { ...capabilities, executeCommandProvider: { commands } },
      serverInfo: { name: "foamlens", version },
    };
  });
  await tuneV8For("checks");
  connection.listen();
}
