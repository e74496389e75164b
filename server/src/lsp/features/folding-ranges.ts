import type { Feature } from "../session.ts";

export const foldingRanges: Feature = (session) => {
  session.connection.onFoldingRanges((params) =>
    session.onFile(params, (features, request) =>
      features.folds?.(request).flatMap(({ start, end, kind }) => {
        const { file } = request;
        const startLine = file.position(start).line;
        // A closing bracket stays in view.
        const endLine =
          file.position(end).line - (!kind && /[)}]\s*;?$/.test(file.text.slice(end - 2, end)) ? 1 : 0);
        return endLine > startLine ? [{ startLine, endLine, kind }] : [];
      }),
    ),
  );
  return { foldingRangeProvider: true };
};
