import { disk } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import type { Settings } from "../case/settings.ts";
import { Workspace } from "../case/workspace.ts";
import { settingsFor } from "./context.ts";
import type { CaseOptions } from "./options.ts";
import { displayPath, exitCodes, printNote } from "./output.ts";
import { Progress } from "./progress.ts";
import type { Selected } from "./selection.ts";

/** Neighbours share included files, but trees kept for a thousand cases would fill the memory. */
const targetsPerWorkspace = 16;

/** Work on many targets, where one that fails costs only itself. */
export class Batch {
  readonly progress = new Progress();
  workspace = new Workspace(disk);
  #failed = false;

  async run(
    targets: readonly Selected[],
    flags: CaseOptions,
    work: (target: Selected, settings: Settings) => Promise<void>,
  ): Promise<void> {
    // All are read first, so that a faulty project file stops the command before it writes anything.
    const files = this.workspace.snapshot();
    const settings = targets.map(({ path }) => settingsFor(path, flags, files));
    for (const [index, target] of targets.entries()) {
      if (index % targetsPerWorkspace === 0) this.workspace = new Workspace(disk);
      this.progress.update(`${index + 1}/${targets.length} ${displayPath(target.path)}`);
      await this.attempt(target.path, () => work(target, settings[index]!));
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
