import { touches } from "../../../../grammar/span.ts";
import { spanOf, toPosition } from "../convert.ts";
import type { Feature } from "../session.ts";

export const inlayHints: Feature = (session) => {
  session.connection.languages.inlayHint.on((params) =>
    session.onFile(params, (features, request) => {
      const visible = spanOf(request.file, params.range);
      return features
        .inlayHints?.(request)
        .filter(({ offset }) => touches(visible, offset))
        .map(({ offset, label }) => ({
          position: toPosition(request.file, offset),
          label,
          paddingLeft: true,
        }));
    }),
  );
  return { inlayHintProvider: true };
};
