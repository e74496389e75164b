import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import type { Origin } from "../../../case/source-file.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { numberIn, runSpanOf, type RunSpan } from "../../../schema/openfoam/control/run-span.ts";

/** Where the value of a key that is known to be written stands. */
export const valueAt = (block: BoundBlock, key: string): Origin => valueOrigin(block.entry(key)!);

/** A run that does something. One that does not is a fault of its own, and would trip every schedule. */
export function plannedRun(foamCase: FoamCase): RunSpan | undefined {
  const run = runSpanOf(foamCase);
  const { scripts } = foamCase;
  const isRewritten = scripts.exist && scripts.mayMention("controlDict");
  return run && run.steps > 0 && !isRewritten ? run : undefined;
}

/** Why a count of steps is never reached, if it is not. */
export function beyondLastStep(steps: number | undefined, run: RunSpan | undefined): string | undefined {
  // Steps are numbered on from an earlier run, whose length we do not know.
  if (!run || steps === undefined || steps <= run.steps || run.start > 0) return undefined;
  const count = `${run.steps} ${run.steps === 1 ? "step" : "steps"}`;
  return run.adjusted
    ? `the run has ${count} unless its step falls below ${run.step}`
    : `the run has only ${count}`;
}

/** Why the interval of a `...Control` never comes round, if it does not. */
export function intervalNeverDue(
  block: BoundBlock,
  prefix: string,
  run: RunSpan | undefined,
): string | undefined {
  const [control, interval] = [block.value(`${prefix}Control`), numberIn(block, `${prefix}Interval`)];
  if (control === "timeStep") return beyondLastStep(interval, run);
  const isInSeconds = control === "runTime" || control === "adjustableRunTime" || control === "adjustable";
  if (!run || !isInSeconds || interval === undefined || interval <= run.end - run.start + run.step / 2)
    return undefined;
  return `the run lasts only from ${run.start} to ${run.end}`;
}

/** The key to edit and the reason, where a window of time is empty or lies outside the run. */
export function windowFault(
  block: BoundBlock,
  beginKey: string,
  endKey: string,
): [Origin, string] | undefined {
  const [begin, end] = [beginKey, endKey].map((key) => (block.entry(key) ? numberIn(block, key) : undefined));
  const run = plannedRun(block.foamCase);
  if (begin !== undefined && end !== undefined && begin > end) {
    return [valueAt(block, beginKey), `${beginKey} is after ${endKey}, ${end}`];
  }
  if (run && begin !== undefined && begin > run.end + run.step / 2) {
    return [valueAt(block, beginKey), `${beginKey} is after the end of the run, ${run.end}`];
  }
  return run && end !== undefined && end < run.start
    ? [valueAt(block, endKey), `${endKey} is before the start of the run, ${run.start}`]
    : undefined;
}
