import { toRange } from "../convert.ts";
import type { Feature } from "../session.ts";

export const documentLinks: Feature = (session) => {
  session.connection.onDocumentLinks((params) =>
    session.onFile(params, (features, request) =>
      features
        .links?.(request)
        .map((link) => ({ range: toRange(request.file, link), target: session.uriOf(link.path) })),
    ),
  );
  return { documentLinkProvider: {} };
};
