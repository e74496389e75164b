import { toMarkup, toRange } from "../convert.ts";
import type { Feature } from "../session.ts";

export const hover: Feature = (session) => {
  const formats = session.client.textDocument?.hover?.contentFormat;
  session.connection.onHover((params) =>
    session.onCursor(params, (features, request) => {
      const found = features.hover?.(request);
      return (
        found && { contents: toMarkup(found.markdown, formats), range: toRange(request.file, found.span) }
      );
    }),
  );
  return { hoverProvider: true };
};
