import * as vscode from "vscode";
import { isOurs, type Server } from "./server.ts";

/** A quick first look, so that the server is neither started nor asked for other people's files. */
function mayBeOurs(document: vscode.TextDocument): boolean {
  const head = document.getText(new vscode.Range(0, 0, 200, 0));
  const { path } = document.uri;
  if (/^\s*FoamFile\b/m.test(head)) return true;
  if (/\.(?:inp|in|i)$|\/inputs?[^/]*$/i.test(path))
    return /^[ \t]*(?:\w+\.[\w.-]+|FILE)[ \t]*=/m.test(document.getText());
  // The banner of a dictionary says C++, and VS Code believes it.
  const isUnclaimed = document.languageId === "plaintext" || head.includes("*- C++ -*");
  return isUnclaimed && /\/(?:system|constant|0|0\.ori?g)\//.test(path);
}

/** Case files have no extension, so each opened file is given its language by place and header. */
export function recogniseFiles(server: Server): vscode.Disposable[] {
  // Each is judged once: a change of language reopens the document, and the user's own choice must stand.
  const judged = new WeakSet<vscode.TextDocument>();

  async function recognise(document: vscode.TextDocument): Promise<void> {
    if (isOurs(document)) {
      judged.add(document);
      await server.started();
    } else if (document.uri.scheme === "file" && !judged.has(document) && mayBeOurs(document)) {
      const language = await server.request("foamlens/language", { uri: document.uri.toString() });
      if (!language || document.isClosed) return;
      judged.add(document);
      await vscode.languages.setTextDocumentLanguage(document, language);
    }
  }

  vscode.workspace.textDocuments.forEach((document) => void recognise(document));
  return [
    vscode.workspace.onDidOpenTextDocument(recognise),
    vscode.workspace.onDidSaveTextDocument(recognise),
  ];
}
