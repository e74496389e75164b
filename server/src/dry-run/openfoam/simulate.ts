import type { Progress } from "../dry-run.ts";
import { formatCount } from "../figures.ts";
import type { Engine, Workbench } from "./engines/engine.ts";
import { limits } from "./limits.ts";
import type { AdaptiveMesh } from "./mesh/adaptive-mesh.ts";
import { scrambled } from "./mesh/arrays.ts";

export interface Clock {
  readonly start: number;
  readonly end: number;
  readonly deltaT: number;
}

export interface Step {
  /** After the step. */
  readonly cells: number;
  /** The most that the mesh had during it: after splitting and before merging. */
  readonly cellsBeforeMerging: number;
  readonly split: Int32Array;
  /** The parents whose children were merged. */
  readonly merged: Int32Array;
  /** The engine had its turn. */
  readonly wasDue: boolean;
}

type Ending =
  | { readonly kind: "settles" | "repeats"; readonly from: number; readonly period: number }
  | { readonly kind: "open" }
  | { readonly kind: "stopped"; readonly cause: string };

export interface History {
  readonly steps: readonly Step[];
  readonly ending: Ending;
}

interface Course {
  readonly clock: Clock;
  /** Without it, the run goes on until the mesh settles or repeats. */
  readonly steps?: number;
  readonly afterChange?: () => void;
  readonly progress: Progress;
}

class LimitReached extends Error {}

const nothing = new Int32Array(0);

export const changes = ({ split, merged }: Step): boolean => split.length + merged.length > 0;

/** Carries out an engine's splits and merges within the limits, and keeps a fingerprint of the mesh. */
class Bench implements Workbench {
  lastSplit: Int32Array = nothing;
  lastMerged: Int32Array = nothing;
  cellsBeforeMerging = 0;
  tick = (): void => undefined;
  readonly #sums = new Int32Array(2);

  constructor(readonly mesh: AdaptiveMesh) {}

  /** The same whenever the same cells are split: 64 bits, and the count. */
  get fingerprint(): string {
    return `${this.mesh.leafCount} ${this.#sums.join(" ")}`;
  }

  split(cells: Int32Array): void {
    const { mesh } = this;
    const children = mesh.flat ? 4 : 8;
    let fresh = 0;
    for (let at = 0; at < cells.length; at++) {
      if (mesh.splitOf(cells[at]!) < 0) fresh++;
      if (mesh.level[cells[at]!]! >= limits.level)
        throw new LimitReached(`it would pass level ${limits.level}, the finest that a dry run follows`);
    }
    if (mesh.size - mesh.patterns.length + (children - 1) * fresh > limits.cells) {
      const count = formatCount(mesh.leafCount + (children - 1) * cells.length);
      throw new LimitReached(
        `it would make ${count} cells before any merging, and a dry run holds up to ${formatCount(limits.cells)}`,
      );
    }
    this.tick();
    mesh.split(cells, this.tick);
    this.lastSplit = this.#noted(cells);
    this.cellsBeforeMerging = mesh.leafCount;
  }

  merge(parents: Int32Array): void {
    this.tick();
    this.mesh.merge(parents);
    this.lastMerged = this.#noted(parents);
  }

  #noted(cells: Int32Array): Int32Array {
    for (let at = 0; at < cells.length; at++) {
      const first = scrambled(cells[at]! + 1);
      this.#sums[0]! ^= first;
      this.#sums[1]! ^= scrambled(first + 1);
    }
    return cells.slice();
  }
}

/** The steps near which a time window opens or closes. The solver sums its time, so the very step is in doubt. */
function turningSteps({ schedule }: Engine, { clock, steps }: Course): number[] {
  const last = steps ?? (clock.end - clock.start) / clock.deltaT;
  const near = schedule.turns
    .map((time) => Math.round((time - clock.start) / clock.deltaT))
    .filter((step) => step > 0 && step <= last + 1 && Number.isFinite(step));
  return near.flatMap((step) => [step - 1, step, step + 1]).sort((a, b) => a - b);
}

/** How the run goes on for ever, given that the mesh after the last step was the same `period` steps earlier. */
function endingOf(steps: readonly Step[], period: number): Extract<Ending, { period: number }> {
  if (steps.slice(-period).some(changes)) return { kind: "repeats", from: steps.length - period, period };
  return { kind: "settles", from: steps.findLastIndex(changes) + 1, period };
}

export function simulate(mesh: AdaptiveMesh, engine: Engine, course: Course): History {
  const { clock, progress } = course;
  const bench = new Bench(mesh);
  const steps: Step[] = [];
  const turns = turningSteps(engine, course);
  /** By the mesh and the place in the schedule: the step after which we saw them. */
  const seen = new Map<string, number>();
  /** The kinds of pass that are known to leave the present mesh as it is. */
  const idle = new Set<string>();
  let [time, changeCount] = [clock.start, 0];
  let ending: Ending = { kind: "open" };

  function take(step: number): Step {
    const due = engine.schedule.due(step, (time += clock.deltaT));
    const [wasDue, kind] = [due.refine || due.merge, `${due.refine} ${due.merge} ${due.forced}`];
    [bench.lastSplit, bench.lastMerged, bench.cellsBeforeMerging] = [nothing, nothing, mesh.leafCount];
    if (wasDue && !idle.has(kind)) {
      const stage = `Step ${formatCount(step)}, ${formatCount(mesh.leafCount)} cells`;
      bench.tick = () => progress(stage, course.steps && (step - 1) / course.steps);
      bench.tick();
      engine.pass(bench, due);
      idle.add(kind);
    }
    const { lastSplit: split, lastMerged: merged, cellsBeforeMerging } = bench;
    return { cells: mesh.leafCount, cellsBeforeMerging, split, merged, wasDue };
  }

  try {
    while (steps.length < (course.steps ?? limits.steps)) {
      const step = take(steps.length + 1);
      steps.push(step);
      if (changes(step)) {
        idle.clear();
        course.afterChange?.();
        changeCount++;
      }
      for (; turns[0] !== undefined && turns[0] <= steps.length; turns.shift()) seen.clear();
      const key = `${bench.fingerprint} ${steps.length % engine.schedule.period}`;
      const period = steps.length - (seen.get(key) ?? steps.length);
      seen.set(key, steps.length);
      if (period > 0) {
        if (turns.length === 0 && ending.kind === "open") ending = endingOf(steps, period);
        if (turns.length === 0 && course.steps === undefined) break;
        // Whole cycles up to the next turn are copied, not worked out again.
        const horizon = Math.min(course.steps ?? limits.steps, (turns[0] ?? Infinity) - 1);
        for (
          let left = Math.floor((horizon - steps.length) / period) * period;
          left > 0;
          left--, time += clock.deltaT
        ) {
          steps.push(steps.at(-period)!);
        }
        seen.clear();
      }
      if (course.steps === undefined && changeCount >= limits.changes) break;
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    ending = { kind: "stopped", cause: error.message };
  }
  if (ending.kind === "settles" && course.steps === undefined) {
    // One idle turn of the engine is enough to show.
    const { from } = ending;
    steps.length =
      Math.max(
        steps.findIndex(({ wasDue }, at) => at >= from && wasDue),
        from,
      ) + 1;
  }
  return { steps, ending };
}
