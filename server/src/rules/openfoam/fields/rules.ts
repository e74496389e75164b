import type { Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { dimensionSets } from "./dimension-set.ts";
import { fieldClass } from "./field-class.ts";
import { patchCoverage } from "./missing-patch.ts";
import { namedFields } from "./named-field.ts";
import { patchTypes } from "./patch-type.ts";
import { physicalRanges } from "./physical-range.ts";
import { valuesForUtilities } from "./value-for-utilities.ts";
import { solvedField } from "./solved-field.ts";
import { valueLists } from "./value-list.ts";
import { wallFunctions } from "./wall-functions.ts";

export const fieldRules: readonly Rule<DocumentInCase>[] = [
  fieldClass,
  dimensionSets,
  valueLists,
  patchCoverage,
  patchTypes,
  wallFunctions,
  solvedField,
  namedFields,
  physicalRanges,
  valuesForUtilities,
];
