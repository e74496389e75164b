import { toRange } from "../convert.ts";
import type { Feature } from "../session.ts";
import { toWorkspaceEdit } from "../workspace-edit.ts";

export const rename: Feature = (session) => {
  session.connection.onPrepareRename((params) =>
    session.onCursor(params, (features, request) => {
      const found = features.occurrences?.(request);
      return found && { range: toRange(request.file, found.atCursor), placeholder: found.name };
    }),
  );
  session.connection.onRenameRequest((params) =>
    session.onCursor(params, (features, request) => {
      const edits = features.occurrences?.(request)?.rename(params.newName);
      return edits && toWorkspaceEdit(edits, session, request);
    }),
  );
  return {
    renameProvider: session.client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  };
};
