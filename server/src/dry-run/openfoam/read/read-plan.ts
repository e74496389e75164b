import { InputError } from "../../../case/input-error.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { numberOf, switchOf } from "../../../case/openfoam/read-value.ts";
import { certainly, describeReleases, foundation, possibly } from "../../../case/openfoam/releases.ts";
import type { Clock } from "../simulate.ts";
import { blastPlan } from "./blast-plan.ts";
import { Keys, soundDocument } from "./keys.ts";
import type { Plan } from "./plan.ts";
import { refinePlan } from "./refine-plan.ts";
import { refiningEntries, type RefiningEntry } from "./refining-entries.ts";

const meshDictionary = "constant/dynamicMeshDict";

/** The refinement that the case's version of OpenFOAM would run. */
export function readPlan(foamCase: FoamCase): Plan {
  const { dialect } = foamCase;
  const meshDocument = soundDocument(foamCase, meshDictionary);
  const written = refiningEntries(foamCase);
  const isRead = ({ type }: RefiningEntry): boolean =>
    type === "refiner" ? possibly(dialect, foundation(10)) : !certainly(dialect, foundation(10));
  const refining = written.find(isRead);
  if (!refining && written[0]) {
    const message = `Nothing refines: ${describeReleases(dialect)} does not read this entry. If the case is for another version, give --openfoam.`;
    throw new InputError(message, written[0].entry.keyOrigin);
  }
  if (!refining) {
    const message = `The case sets up no mesh refinement: ${meshDictionary} selects no refining mesh, and controlDict has no loadBalancedAMR function.`;
    throw new InputError(message, foamCase.root);
  }
  if (refining.type === "loadBalancedAMR") soundDocument(foamCase, "system/controlDict");
  const isBlast = refining.type === "loadBalancedAMR" || refining.type.startsWith("adaptive");
  return isBlast ? blastPlan(refining) : refinePlan(refining, new Keys(meshDocument!.dictionary), foamCase);
}

/** Only time windows depend on it, so what controlDict leaves unclear is assumed rather than refused. */
export function readClock(foamCase: FoamCase, from: number | undefined): Clock & { isSteady: boolean } {
  const control = foamCase.document("system/controlDict")?.dictionary;
  const deltaT = numberOf(control?.get("deltaT"));
  const isUsable = deltaT !== undefined && deltaT > 0 && Number.isFinite(deltaT);
  return {
    start: from ?? numberOf(control?.get("startTime")) ?? 0,
    end: numberOf(control?.get("endTime")) ?? Infinity,
    deltaT: isUsable ? deltaT : 1,
    isSteady: isUsable && !switchOf(control?.get("adjustTimeStep")),
  };
}
