import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { bindingOf } from "../binder.ts";
import type { BoundBlock } from "../bound-block.ts";
import type { Scope } from "../types.ts";

/** The stretch of time that a fresh run covers. */
export interface RunSpan {
  readonly start: number;
  readonly end: number;
  /** The time step that the run starts with, which adjustment may shorten or lengthen. */
  readonly step: number;
  readonly adjusted: boolean;
  /** How many steps that makes. */
  readonly steps: number;
}

export function numberIn(scope: Scope, key: string): number | undefined {
  const value = scope.value(key);
  return typeof value === "number" ? value : undefined;
}

export function controlsOf(foamCase: FoamCase): BoundBlock | undefined {
  const document = foamCase.document("system/controlDict");
  const controls = document && bindingOf(foamCase, document).block(document.dictionary);
  return controls?.skipped ? undefined : controls;
}

/** With `latestTime`, that of the first run: a resumed one keeps the same plan. */
function startOf(controls: BoundBlock): number | undefined {
  const from = controls.value("startFrom");
  if (from === "startTime") return numberIn(controls, "startTime");
  const first = Number.parseFloat(controls.foamCase.initialFolder ?? "");
  return (from === "firstTime" || from === "latestTime") && !Number.isNaN(first) ? first : undefined;
}

/** Nothing where a key is faulty or unknown, or something other than `endTime` ends the run. */
export function runSpanOf(foamCase: FoamCase): RunSpan | undefined {
  const controls = controlsOf(foamCase);
  if (!controls?.entry("endTime") || controls.value("stopAt") !== "endTime") return undefined;
  const [start, end, deltaT] = [
    startOf(controls),
    numberIn(controls, "endTime"),
    numberIn(controls, "deltaT"),
  ];
  if (start === undefined || end === undefined || deltaT === undefined || deltaT <= 0) return undefined;
  const adjusted = controls.value("adjustTimeStep") !== false;
  const limit = adjusted ? numberIn(controls, "maxDeltaT") : undefined;
  const step = limit !== undefined && limit > 0 ? Math.min(deltaT, limit) : deltaT;
  return { start, end, step, adjusted, steps: Math.max(0, Math.ceil((end - start) / step - 0.5)) };
}
