import { parseOptions } from "../case/project/options.ts";
import type { Origin, SourceFile } from "../case/source-file.ts";
import { nearest } from "../case/spelling.ts";
import type { DiagnosticKind, Finding } from "./rule.ts";
import { familyOf } from "./suppression.ts";

const invalid: DiagnosticKind = {
  code: "config/invalid",
  severity: "error",
  summary: "The project file has a fault.",
  explanation:
    "`foamlens.json` is not valid JSON, or has a key or value that foamlens does not know. " +
    "The command line stops, since it would check by the wrong settings; the editor goes on without the faulty part.",
};

const unknownRule: DiagnosticKind = {
  code: "config/unknown-rule",
  severity: "warning",
  summary: "The project file names a rule that does not exist.",
  explanation: "The entry under `rules` has no effect. `foamlens explain` lists the codes.",
};

export const projectFileKinds = [invalid, unknownRule];

export function checkProjectFile(file: SourceFile, kinds: readonly DiagnosticKind[]): Finding[] {
  const { problems, ruleCodes } = parseOptions(file);
  const known = new Set(kinds.flatMap(({ code }) => [code, familyOf(code)]));
  const finding = ({ code, severity }: DiagnosticKind, at: Origin, message: string): Finding => {
    return { code, severity, at, message, fixes: [], related: [] };
  };
  const unknown = [...ruleCodes].filter(([code]) => !known.has(code));
  return [
    ...problems.map(({ place, message }) => finding(invalid, place as Origin, message)),
    ...unknown.map(([code, at]) => {
      const meant = nearest(code, known);
      return finding(unknownRule, at, `There is no rule ${code}.${meant ? ` Did you mean ${meant}?` : ""}`);
    }),
  ];
}
