import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import type { Rule } from "../../rule.ts";
import { balancing } from "./balancing.ts";
import { band } from "./band.ts";
import { fluxes } from "./fluxes.ts";
import { ineffective } from "./ineffective.ts";
import { motion } from "./motion.ts";
import { startingMesh } from "./starting-mesh.ts";
import { staticMesh } from "./static-solver.ts";
import { refinementTiming } from "./timing.ts";

export const dynamicMeshRules: readonly Rule<FoamCase>[] = [
  staticMesh,
  band,
  startingMesh,
  refinementTiming,
  fluxes,
  ineffective,
  balancing,
  motion,
];
