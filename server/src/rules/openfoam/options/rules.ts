import type { Rule } from "../../rule.ts";
import { choiceName } from "./choice.ts";
import { foreignKey } from "./foreign-key.ts";
import { misplacedKeys } from "./misplaced-key.ts";
import { missingKey } from "./missing-key.ts";
import { misspeltKey } from "./misspelt-key.ts";
import { defaultValue, unreadKey } from "./no-effect.ts";
import { oldName } from "./old-name.ts";
import type { DocumentInCase } from "../subject.ts";
import { valueRange } from "./value-range.ts";
import { valueType } from "./value-type.ts";

/** The checks that follow from the option tables alone, for every kind of file. */
export const optionRules: readonly Rule<DocumentInCase>[] = [
  valueType,
  valueRange,
  choiceName,
  missingKey,
  misspeltKey,
  misplacedKeys,
  foreignKey,
  oldName,
  unreadKey,
  defaultValue,
];
