import type { ConditionRow } from "./condition-row.ts";
import { adjointConditions } from "./conditions/adjoint.ts";
import { atmosphereConditions } from "./conditions/atmosphere.ts";
import { basicConditions } from "./conditions/basic.ts";
import { constraintConditions } from "./conditions/constraint.ts";
import { heatConditions } from "./conditions/heat.ts";
import { mappedConditions } from "./conditions/mapped.ts";
import { multiphaseConditions } from "./conditions/multiphase.ts";
import { pointConditions } from "./conditions/point.ts";
import { pressureConditions } from "./conditions/pressure.ts";
import { surfacePhysicsConditions } from "./conditions/surface-physics.ts";
import { turbulenceConditions } from "./conditions/turbulence.ts";
import { velocityConditions } from "./conditions/velocity.ts";

/** For fields in cells, the most used subjects first. */
export const cellConditions: readonly ConditionRow[] = [
  ...basicConditions,
  ...constraintConditions,
  ...velocityConditions,
  ...pressureConditions,
  ...turbulenceConditions,
  ...heatConditions,
  ...multiphaseConditions,
  ...mappedConditions,
  ...atmosphereConditions,
  ...surfacePhysicsConditions,
  ...adjointConditions,
];

/** For fields on points. */
export const allPointConditions: readonly ConditionRow[] = [
  ...pointConditions,
  ...constraintConditions.filter(({ name, patch }) => name === patch),
];

const byName = new Map(cellConditions.map((row) => [row.name, row]));

export const cellCondition = (name: string | undefined): ConditionRow | undefined => byName.get(name ?? "");
