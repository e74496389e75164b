import { headerLines, standardName } from "../../../case/openfoam/case-files.ts";
import type { CaseDocument } from "../../../case/openfoam/foam-case.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { certainly, esi, foundation } from "../../../case/openfoam/releases.ts";
import { treeOf } from "../../../case/openfoam/trees.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report, type Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";

const missingHeader: DiagnosticKind = {
  code: "header/missing",
  severity: "error",
  summary: "A file does not start with the FoamFile header.",
  explanation:
    "OpenFOAM opens a case file only if its first token is `FoamFile`. It aborts on a file that it needs. " +
    "An optional one, such as `dynamicMeshDict` or `fvOptions`, is skipped, so the run goes on without its settings.",
};

const invalidHeader: DiagnosticKind = {
  code: "header/invalid",
  severity: "error",
  summary: "The FoamFile header is incomplete or wrong.",
  explanation:
    "The header needs `format`, `class` and `object`, and before ESI v2106 and Foundation 9 also `version`. " +
    "`object` need not match the file's name.",
};

const skippedWithoutHeader = /^(?:dynamicMeshDict|fvOptions|fvModels|fvConstraints)$/;
const needVersion = { ...esi(0, 2012), ...foundation(0, 8) };

function addHeader({ file, name, folder }: CaseDocument, offset: number): Fix[] {
  if (folder === "initial") return [];
  const className = name === "g" ? "uniformDimensionedVectorField" : "dictionary";
  const text = [...headerLines(className, name, "    "), "", ""].join(file.lineEnd);
  return [replaceWith(file.at({ start: offset, end: offset }), text, "Add the header")];
}

function checkKeys({ foamCase, document }: DocumentInCase, report: Report): void {
  const { header, file } = document;
  if (!header || header.incomplete) return;
  const required = [
    "format",
    "class",
    "object",
    ...(certainly(foamCase.dialect, needVersion) ? ["version"] : []),
  ];
  for (const key of required.filter((each) => !header.literal(each))) {
    const slip = header.entries.find((entry) => nearest(entry.key, [key]));
    const at = slip?.keyOrigin ?? file.at({ start: header.origin.start, end: header.origin.start + 1 });
    report(invalidHeader, at, `The header has no ${key}, so OpenFOAM aborts.`, {
      fixes: slip && [replaceWith(at, key)],
    });
  }
  const format = header.literal("format");
  if (format && !/^(?:ascii|binary|)$/.test(nameOf(format) ?? "")) {
    const at = valueOrigin(format);
    const aborts = certainly(foamCase.dialect, foundation());
    report(invalidHeader, at, "The format of a file is ascii or binary.", {
      severity: aborts ? "error" : "warning",
      fixes: [replaceWith(at, "ascii")],
    });
  }
}

export const header: Rule<DocumentInCase> = {
  kinds: [missingHeader, invalidHeader],
  check(subject, report) {
    const { document } = subject;
    const { file, name, folder } = document;
    if (!standardName.test(name) && !(folder === "initial" && document.dictionary.literal("internalField")))
      return;
    const { nodes, problems } = treeOf(file);
    const [first] = nodes;
    const key = first?.kind === "entry" ? first.key : undefined;
    if (key?.text === "FoamFile") return checkKeys(subject, report);
    if (problems.some(({ start }) => start <= (first?.start ?? Infinity))) return;

    const start = first?.start ?? 0;
    const at = file.at(key ?? { start, end: Math.min(start + 1, file.text.length) });
    const skipped = skippedWithoutHeader.test(name);
    const effect = skipped ? "skips this file and runs without its settings" : "aborts on opening this file";
    const misspelt = key && nearest(key.text, ["FoamFile"]);
    const cause = document.header
      ? "The FoamFile header must come before everything else"
      : "There is no FoamFile header";
    const fixes = misspelt ? [replaceWith(at, misspelt)] : document.header ? [] : addHeader(document, start);
    report(missingHeader, at, `${cause}, so OpenFOAM ${effect}.`, {
      severity: skipped ? "warning" : "error",
      fixes,
    });
  },
};
