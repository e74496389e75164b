import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** The panel's document. It holds nothing of the user's; pictures arrive later, as messages. */
export function pageFor(webview: vscode.Webview, dist: vscode.Uri): string {
  const nonce = randomBytes(16).toString("hex");
  const resource = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(dist, name));
  const policy = [
    "default-src 'none'",
    "img-src data:",
    `style-src 'nonce-${nonce}'`,
    `script-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
    <link rel="stylesheet" nonce="${nonce}" href="${resource("preview.css")}">
    <title>Mesh preview</title>
  </head>
  <body>
    <header>
      <span id="slice" class="control" hidden>
        <label>Slice <select id="axis" aria-label="Slice axis"></select></label>
        <input id="position" type="range" step="any" aria-label="Slice position">
        <input id="exact" type="number" step="any" aria-label="Exact slice position">
      </span>
      <label id="steps" class="control" hidden>
        Step <input id="step" type="range" min="0" step="1" aria-label="Refinement step"> <output id="stepName"></output>
      </label>
      <button id="fit" title="Drag to pan; scroll, or press + and -, to zoom" disabled>Fit</button>
    </header>
    <p id="failure" role="alert" hidden></p>
    <main id="picture"></main>
    <footer>
      <progress id="progress" hidden></progress>
      <span id="status" role="status"></span>
      <button id="cancel" hidden>Cancel</button>
      <button id="run" hidden>Run</button>
    </footer>
    <span id="readout"></span>
    <script nonce="${nonce}" src="${resource("preview.js")}"></script>
  </body>
</html>`;
}
