import type { FileSystem } from "../case/file-system.ts";

const pollMilliseconds = 1000;

/** A running solver's log grows all the time, and only its banner is read. */
const logName = /(?:[\\/]log(?:\.\w+)?|\.log)$/;
const settledLogBytes = 4096;

/**
 * Notices changes to the paths that a result depends on. It polls: many editors send no file events, none
 * sends them for files outside the workspace, and the network file systems of clusters raise none.
 */
export class DiskWatcher {
  #stamps = new Map<string, string | undefined>();

  constructor(
    private readonly fileSystem: FileSystem,
    onChange: (path: string) => void,
  ) {
    setInterval(() => {
      for (const [path, before] of this.#stamps) {
        const now = this.#stampOf(path);
        if (now === before) continue;
        this.#stamps.set(path, now);
        onChange(path);
      }
    }, pollMilliseconds).unref();
  }

  /** Replaces the set of watched paths. */
  watch(paths: Iterable<string>): void {
    const known = this.#stamps;
    this.#stamps = new Map();
    for (const path of paths) this.#stamps.set(path, known.has(path) ? known.get(path) : this.#stampOf(path));
  }

  #stampOf(path: string): string | undefined {
    const status = this.fileSystem.status(path);
    return status?.kind === "file" && status.size > settledLogBytes && logName.test(path)
      ? "log"
      : status?.stamp;
  }
}
