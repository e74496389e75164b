import * as vscode from "vscode";
import type { Spelling } from "../../server/src/lsp/protocol.ts";
import type { Handle } from "./messages.ts";

const rangeOf = ({ range: { start, end } }: Spelling): vscode.Range =>
  new vscode.Range(start.line, start.character, end.line, end.character);

/** The vertex's editor, brought into view. Nothing if the text has moved on since the picture was drawn. */
async function editorOf(
  { places }: Handle,
  column: vscode.ViewColumn | undefined,
): Promise<vscode.TextEditor | undefined> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(places[0]!.x.uri));
  const spellings = places.flatMap(({ x, y }) => [x, y]);
  if (spellings.some((spelling) => document.getText(rangeOf(spelling)) !== spelling.text)) {
    void vscode.window.showInformationMessage(
      "The text has changed since this picture was drawn. Try again.",
    );
    return undefined;
  }
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  // With the focus in the editor, typing replaces the numbers and Undo takes a drag back.
  return vscode.window.showTextDocument(document, { viewColumn: shown?.viewColumn ?? column });
}

function select(editor: vscode.TextEditor, { places: [place] }: Handle): void {
  editor.selection = new vscode.Selection(rangeOf(place!.x).start, rangeOf(place!.y).end);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

export async function selectVertex(handle: Handle, column: vscode.ViewColumn | undefined): Promise<void> {
  const editor = await editorOf(handle, column);
  if (editor) select(editor, handle);
}

/** One edit, and so one undo step. A number that keeps its value keeps its spelling. */
export async function moveVertex(
  handle: Handle,
  to: { x: number; y: number },
  column: vscode.ViewColumn | undefined,
): Promise<void> {
  const editor = await editorOf(handle, column);
  if (!editor) return;
  select(editor, handle);
  await editor.edit((edit) => {
    for (const axis of ["x", "y"] as const) {
      if (to[axis] === handle[axis]) continue;
      for (const place of handle.places) edit.replace(rangeOf(place[axis]), String(to[axis]));
    }
  });
}
