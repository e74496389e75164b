import { DocumentHighlightKind } from "vscode-languageserver";
import { toRange } from "../convert.ts";
import type { Feature } from "../session.ts";

export const references: Feature = (session) => {
  session.connection.onReferences((params) =>
    session.onCursor(params, (features, request) =>
      features
        .occurrences?.(request)
        ?.places.filter(({ isDefinition }) => params.context.includeDeclaration || !isDefinition)
        .map((at) => session.locationOf(at)),
    ),
  );
  session.connection.onDocumentHighlight((params) =>
    session.onCursor(params, (features, request) =>
      features
        .occurrences?.(request)
        ?.places.filter(({ file }) => file.path === request.file.path)
        .map((at) => ({
          range: toRange(at.file, at),
          kind: at.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        })),
    ),
  );
  return { referencesProvider: true, documentHighlightProvider: true };
};
