import { unlessUnreadable } from "../../case/workspace.ts";
import { toTextEdit } from "../convert.ts";
import type { Feature } from "../session.ts";

/** A file with a syntax error is left alone in silence: it has its squiggle, and format-on-save must not nag. */
export const formatting: Feature = (session) => {
  session.connection.onDocumentFormatting((params) =>
    session.onFile(params, (features, { file }) =>
      unlessUnreadable(() => features.format?.(file))?.map((edit) => toTextEdit(file, edit)),
    ),
  );
  return { documentFormattingProvider: true };
};
