import { certainly, esi } from "../../../case/openfoam/releases.ts";
import { treeOf } from "../../../case/openfoam/trees.ts";
import { checkEncoding, encodingKinds } from "../../encoding.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";

const finalComment: DiagnosticKind = {
  code: "syntax/final-comment",
  severity: "error",
  summary: "The file ends in a // comment with no line end.",
  explanation: "ESI v1912 and earlier read past the end of such a file and abort. Later releases accept it.",
};

export const storage: Rule<DocumentInCase> = {
  kinds: [...encodingKinds, finalComment],
  check({ foamCase, document }, report) {
    for (const file of new Set([
      document.file,
      ...document.includes.flatMap((include) => include.file ?? []),
    ])) {
      checkEncoding(file, "OpenFOAM", report);
    }
    const { file } = document;
    const last = treeOf(file).comments.at(-1);
    if (
      last?.end !== file.text.length ||
      file.text[last.start + 1] !== "/" ||
      !certainly(foamCase.dialect, esi(0, 1912))
    )
      return;
    const edits = [{ file, start: last.end, end: last.end, text: file.lineEnd }];
    report(finalComment, file.at(last), "This release aborts on a last-line comment that has no line end.", {
      fixes: [{ title: "Add a line end", edits, safe: true }],
    });
  },
};
