import { InputError } from "../../case/input-error.ts";
import type { Progress } from "../dry-run.ts";
import { formatCount } from "../figures.ts";

/** Each lies far above real use, and keeps a slip of the keyboard from taking all time or memory. */
export const limits = {
  cellsAcross: 2 ** 24,
  errorBuffer: 128,
  nestingWidth: 32,
  settlingPasses: 1000,
  gridsPerLevel: 2_000_000,
  cellsPerLevel: 2e11,
  /** For one set of marked blocks. */
  blockMegabytes: 400,
  /** A step is about one cell tested, or one column or run handled: a few nanoseconds. */
  steps: 1e10,
};

export function pastLimit(cause: string, limit: number): InputError {
  return new InputError(`${cause}; the dry run stops at ${formatCount(limit)}.`);
}

const stepsBetweenReports = 500_000;

/** Counts work, so that a long run reports progress, can be cancelled, and ends. */
export class Meter {
  #spent = 0;
  #nextReport = 0;
  #stage = "";
  #fraction = 0;

  constructor(private readonly progress: Progress) {}

  enter(stage: string, fraction: number): void {
    [this.#stage, this.#fraction] = [stage, fraction];
    this.progress(stage, fraction);
  }

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#spent < this.#nextReport) return;
    if (this.#spent > limits.steps) {
      throw pastLimit(`The mesh takes too many steps to work out (${this.#stage})`, limits.steps);
    }
    this.#nextReport = this.#spent + stepsBetweenReports;
    this.progress(this.#stage, this.#fraction);
  }
}
