import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";

/** What a step is due to do. */
export interface Due {
  readonly refine: boolean;
  readonly merge: boolean;
  /** blastAMR's first step, which refines whatever the cell count. */
  readonly forced?: boolean;
}

/** When an engine acts. */
export interface Schedule {
  due(step: number, time: number): Due;
  /** Between the times in `turns`, and after the first step, `due` repeats after so many steps. */
  readonly period: number;
  readonly turns: readonly number[];
}

/** The mesh as the engines change it. The run behind it keeps count, and stops them at its limits. */
export interface Workbench {
  readonly mesh: AdaptiveMesh;
  split(cells: Int32Array): void;
  merge(parents: Int32Array): void;
}

/** What an engine found when it looked for cells to refine, to explain a run in which none is. */
export interface Search {
  /** Of the values that were held against the thresholds. */
  readonly range: readonly [number, number];
  /** Cells that the thresholds picked, before any limit or protection. */
  readonly picked: number;
}

export interface Engine {
  readonly schedule: Schedule;
  pass(bench: Workbench, due: Due): void;
  /** One for each criterion, on the mesh as it stands. */
  search(mesh: AdaptiveMesh): Search[];
}

/** Every `interval` steps; never if that is zero. */
export function every(interval: number): Schedule {
  const due = (step: number): Due => {
    const isDue = interval > 0 && step % interval === 0;
    return { refine: isDue, merge: isDue };
  };
  return { due, period: Math.max(interval, 1), turns: [] };
}
