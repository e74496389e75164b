import type * as lsp from "vscode-languageserver";
import { isInInstallation } from "../case/installation.ts";
import { InputError } from "../case/input-error.ts";
import type { Context } from "../case/settings.ts";
import type { FileEdit, SourceFile } from "../case/source-file.ts";
import { toTextEdit } from "./convert.ts";
import type { Session } from "./session.ts";

function refuseUnlessEditable({ path, storage }: SourceFile, context: Context): void {
  if (context.files.isOpen(path)) return;
  if (isInInstallation(path, context)) {
    throw new InputError("This file belongs to the OpenFOAM installation, which is left alone.", path);
  }
  // An editor would load it as UTF-8 text, and save it damaged.
  if (storage.gzipped || storage.encoding === "latin1") {
    throw new InputError(
      "This file is compressed, binary or not UTF-8, so the editor cannot change it safely.",
      path,
    );
  }
}

/** Throws an InputError if one of the files must not or cannot be changed through the editor. */
export function toWorkspaceEdit(
  edits: readonly FileEdit[],
  session: Session,
  context: Context,
): lsp.WorkspaceEdit {
  const { documentChanges, resourceOperations } = session.client.workspace?.workspaceEdit ?? {};
  const changes = [...new Map(edits.map(({ file }) => [file.path, file])).values()].map((file) => {
    refuseUnlessEditable(file, context);
    if ((session.workspace.buffers.get(file.path) ?? file).text !== file.text) {
      throw new InputError("The file has changed meanwhile. Try again.", file.path);
    }
    const isNew = context.files.kind(file.path) === undefined;
    if (isNew && !resourceOperations?.includes("create")) {
      throw new InputError("This editor cannot create the file.", file.path);
    }
    return {
      isNew,
      textDocument: {
        uri: session.uriOf(file.path),
        version: session.documents.get(file.path)?.version ?? null,
      },
      edits: edits.filter((edit) => edit.file.path === file.path).map((edit) => toTextEdit(edit.file, edit)),
    };
  });
  if (!documentChanges) {
    return { changes: Object.fromEntries(changes.map((each) => [each.textDocument.uri, each.edits])) };
  }
  return {
    documentChanges: changes.flatMap(({ isNew, ...change }) =>
      isNew ? [{ kind: "create" as const, uri: change.textDocument.uri }, change] : [change],
    ),
  };
}
