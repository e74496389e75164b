import type { FoamCase } from "../../case/openfoam/foam-case.ts";
import { openCase, openLooseFile } from "../../case/openfoam/open-case.ts";
import { SourceFile } from "../../case/source-file.ts";
import type { Linter } from "../linter.ts";
import type { Rule } from "../rule.ts";
import { runRules } from "../run-rules.ts";
import { solverNeedsRules } from "./needs/rules.ts";
import { numericsRules } from "./numerics/rules.ts";
import { schemeText } from "./numerics/scheme-text.ts";
import { controlRules } from "./control/rules.ts";
import { dynamicMeshRules } from "./dynamic-mesh/rules.ts";
import { functionObjectRules } from "./function-objects/rules.ts";
import { optionRules } from "./options/rules.ts";
import { fieldRules } from "./fields/rules.ts";
import { meshRules } from "./mesh/rules.ts";
import { duplicates } from "./reading/duplicates.ts";
import { readingFaults } from "./reading/faults.ts";
import { header } from "./reading/header.ts";
import { storage } from "./reading/storage.ts";
import { unreadableFiles } from "./reading/unreadable-files.ts";
import type { DocumentInCase } from "./subject.ts";
import { renamedApplication } from "./versions/renamed-application.ts";
import { renamedFiles } from "./versions/renamed-file.ts";
import { renamedKeys } from "./versions/renamed-key.ts";

/** These need nothing but the file, so they also run on a dictionary outside any case. */
const fileRules: readonly Rule<DocumentInCase>[] = [
  storage,
  readingFaults,
  header,
  duplicates,
  ...optionRules,
  // one rule a line
];

/** These run on each document of a case. */
const documentRules: readonly Rule<DocumentInCase>[] = [
  schemeText,
  ...fieldRules,
  ...meshRules,
  renamedKeys,
  // one rule a line
];

const caseRules: readonly Rule<FoamCase>[] = [
  unreadableFiles,
  ...solverNeedsRules,
  ...numericsRules,
  renamedFiles,
  renamedApplication,
  ...controlRules,
  ...functionObjectRules,
  ...dynamicMeshRules,
  // one rule a line
];

export const linter: Linter = {
  kinds: [...fileRules, ...documentRules, ...caseRules].flatMap((rule) => rule.kinds),
  check(path, context, report) {
    const isCase = context.files.kind(path) === "directory";
    const foamCase = isCase ? openCase(path, context) : openLooseFile(path, context);
    const rules = isCase ? [...fileRules, ...documentRules] : fileRules;
    const start = { start: 0, end: 0 };
    for (const document of foamCase.documents) {
      runRules(rules, { foamCase, document }, document.file.at(start), report);
    }
    const home = foamCase.document("system/controlDict") ?? foamCase.documents[0];
    if (isCase) runRules(caseRules, foamCase, (home?.file ?? new SourceFile(path, "")).at(start), report);
  },
};
