import { disk, rememberingAbsence } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import type { Settings } from "../case/settings.ts";
import { Workspace } from "../case/workspace.ts";
import { tuneV8For } from "../v8-tuning.ts";
import { settingsFor } from "./context.ts";
import type { CaseOptions } from "./options.ts";
import { displayPath, exitCodes, printNote } from "./output.ts";
import { Progress } from "./progress.ts";
import type { Selected } from "./selection.ts";

/** From here on, V8's optimiser matters. */
const manyTargets = 20;

/** Work on many targets, where one that fails costs only itself. */
export class Batch {
  readonly progress = new Progress();
  readonly #disk = rememberingAbsence(disk);
  /** One view of the folders round the targets, for their project files. */
  readonly surroundings = new Workspace(this.#disk).snapshot();
  #failed = false;

  async run(
    targets: readonly Selected[],
    flags: CaseOptions,
    work: (target: Selected, settings: Settings, workspace: Workspace) => Promise<void>,
  ): Promise<void> {
    // All are read first, so that a faulty project file stops the command before it writes anything.
    const settings = targets.map(({ path }) => settingsFor(path, flags, this.surroundings));
    if (targets.length >= manyTargets) await tuneV8For("checks");
    for (const [index, target] of targets.entries()) {
      this.progress.update(`${index + 1}/${targets.length} ${displayPath(target.path)}`);
      // Each has a workspace of its own, so that memory does not grow with their number.
      await this.attempt(target.path, () => work(target, settings[index]!, new Workspace(this.#disk)));
    }
    this.progress.clear();
  }

  async attempt(path: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.progress.clear();
      printNote(error instanceof InputError ? error.describe() : `${path}: Internal error: ${String(error)}`);
      this.#failed = true;
    }
  }

  exit(foundFaults: boolean): void {
    if (this.#failed) process.exitCode = exitCodes.couldNotRun;
    else if (foundFaults) process.exitCode = exitCodes.faultsFound;
  }
}
