import { basename, dirname } from "node:path/posix";
import { pathIn } from "../../../case/openfoam/case-files.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import { certainly, describeReleases, possibly } from "../../../case/openfoam/releases.ts";
import type { Origin } from "../../../case/source-file.ts";
import { fileRenames, type FileRename } from "../../../schema/openfoam/renames.ts";
import type { DiagnosticKind, Report, Rule } from "../../rule.ts";

const renamed: DiagnosticKind = {
  code: "version/file",
  severity: "info",
  summary: "A file has another name in this fork or version.",
  explanation:
    "Foundation has renamed several files, and mostly still reads the old names; then this is only a note. ESI " +
    "keeps the old names and does not read the new ones. It is a warning where the file is not read: under " +
    "a name that the release does not know, or beside its successor.",
};

function placeOf({ header, file }: CaseDocument): Origin {
  const name = header?.get("object");
  return name?.origin.file === file ? valueOrigin(name) : file.at(file.lineSpan(0));
}

function checkRename(foamCase: FoamCase, region: string, rename: FileRename, report: Report): void {
  const { dialect } = foamCase;
  const read = (path: string): CaseDocument | undefined =>
    foamCase.document(pathIn(dirname(path), region, basename(path)));
  const [old, release] = [read(rename.old), describeReleases(dialect)];
  if (!possibly(dialect, rename.releases)) {
    // A missing properties file is reported as such. The others are optional, and so ignored in silence.
    const ignored = rename.successors.filter((path) => !/Properties$|Transport$/.test(path));
    for (const document of rename.old === "system/fvOptions"
      ? []
      : ignored.flatMap((path) => read(path) ?? [])) {
      const message = `${release} does not read ${document.name}. It has ${basename(rename.old)} instead.`;
      report(renamed, placeOf(document), message, { severity: "warning" });
    }
  }
  if (!old || !certainly(dialect, rename.releases)) return;
  const holdsPhases = old.dictionary.get("phases") !== undefined;
  const now = holdsPhases
    ? "constant/phaseProperties and a physicalProperties.<phase> for each phase"
    : rename.now;
  const successors = (holdsPhases ? ["constant/phaseProperties"] : rename.successors).map(read);
  // topoSet and createZones are two programs, and a case may use both.
  const isHidden = successors.length > 0 && successors.every(Boolean) && !old.name.endsWith("Dict");
  if (isHidden) {
    report(renamed, placeOf(old), `${release} reads ${successors[0]!.name}, and ignores this file.`, {
      severity: "warning",
    });
  } else if (possibly(dialect, rename.readIn)) {
    report(
      renamed,
      placeOf(old),
      `${old.name} still works, but in ${describeReleases(rename.releases)} its place is taken by ${now}.`,
    );
  } else {
    report(renamed, placeOf(old), `${release} does not read ${old.name}. Use ${now}.`, {
      severity: "warning",
    });
  }
}

export const renamedFiles: Rule<FoamCase> = {
  kinds: [renamed],
  check(foamCase, report) {
    for (const region of foamCase.regions) {
      for (const rename of fileRenames) checkRename(foamCase, region, rename, report);
    }
  },
};
