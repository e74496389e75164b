import { idleControls } from "./idle-controls.ts";
import { idleSchemes } from "./idle-scheme.ts";
import { interfaceCompression } from "./interface-compression.ts";
import { missingLinearSolvers } from "./missing-linear-solver.ts";
import { missingSchemes } from "./missing-scheme.ts";
import { pressureReference } from "./pressure-reference.ts";
import { relaxation } from "./relaxation.ts";
import { timeScheme } from "./time-scheme.ts";
import { unsuitedLinearSolvers } from "./unsuited-linear-solver.ts";

/** fvSchemes and fvSolution against the equations that the solver table lists. */
export const numericsRules = [
  missingSchemes,
  idleSchemes,
  timeScheme,
  missingLinearSolvers,
  unsuitedLinearSolvers,
  pressureReference,
  relaxation,
  idleControls,
  interfaceCompression,
];
