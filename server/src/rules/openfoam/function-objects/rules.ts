import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import type { Rule } from "../../rule.ts";
import { density } from "./density.ts";
import { emptyList } from "./empty-list.ts";
import { placement } from "./placement.ts";
import { probeLocations } from "./probe-locations.ts";
import { template } from "./template.ts";
import { timing } from "./timing.ts";
import { transportedField } from "./transported-field.ts";

export const functionObjectRules: readonly Rule<FoamCase>[] = [
  placement,
  timing,
  probeLocations,
  density,
  emptyList,
  template,
  transportedField,
];
