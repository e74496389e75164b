import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import type { Rule } from "../../rule.ts";
import { application } from "./application.ts";
import { libraries } from "./libraries.ts";
import { references } from "./references.ts";
import { runLength } from "./run-length.ts";
import { startFolder } from "./start-folder.ts";
import { timeStep } from "./time-step.ts";
import { writing } from "./writing.ts";

export const controlRules: readonly Rule<FoamCase>[] = [
  application,
  runLength,
  startFolder,
  writing,
  timeStep,
  libraries,
  references,
];
