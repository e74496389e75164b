import type { SelectionRange } from "vscode-languageserver";
import { offsetOf, toRange } from "../convert.ts";
import type { Feature } from "../session.ts";

export const selectionRanges: Feature = (session) => {
  session.connection.onSelectionRanges((params) =>
    session.onFile(params, (features, request) =>
      params.positions.map((position) => {
        const spans =
          features.selectionRanges?.({ ...request, offset: offsetOf(request.file, position) }) ?? [];
        const innermost = spans.reduceRight<SelectionRange | undefined>(
          (parent, span) => ({ range: toRange(request.file, span), parent }),
          undefined,
        );
        return innermost ?? { range: { start: position, end: position } };
      }),
    ),
  );
  return { selectionRangeProvider: true };
};
