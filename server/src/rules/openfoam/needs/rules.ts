import { fieldKinds } from "./field-kind.ts";
import { missingFields } from "./missing-field.ts";
import { missingFiles } from "./missing-file.ts";
import { missingInterfaces, missingPhases } from "./missing-phase.ts";
import { misspeltSolver } from "./misspelt-solver.ts";
import { unavailableModel } from "./unavailable-model.ts";

/** The files and fields that the solver table says a case must have. */
export const solverNeedsRules = [
  missingFiles,
  missingFields,
  fieldKinds,
  missingPhases,
  missingInterfaces,
  unavailableModel,
  misspeltSolver,
];
