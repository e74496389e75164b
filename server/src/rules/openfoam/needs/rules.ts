import { fieldKinds } from "./field-kind.ts";
import { missingFields } from "./missing-field.ts";
import { missingFiles } from "./missing-file.ts";
import { missingPhases } from "./missing-phase.ts";

/** The files and fields that the solver table says a case must have. */
export const solverNeedsRules = [missingFiles, missingFields, fieldKinds, missingPhases];
