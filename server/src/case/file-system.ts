import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";

/** `other` is a device, pipe or socket: reading one could block for ever. */
export type FileKind = "file" | "directory" | "other";

export interface FileStatus {
  readonly kind: FileKind;
  readonly size: number;
  /** Differs whenever the content may have changed. */
  readonly stamp: string;
}

/** All that foamlens needs of a disk. Paths are absolute; symbolic links are followed. */
export interface FileSystem {
  status(path: string): FileStatus | undefined;
  /** The names in a directory; none if it cannot be listed. */
  list(path: string): readonly string[];
  /** The first `maxBytes` of a file, or all of it. Throws if it cannot be read. */
  read(path: string, maxBytes?: number): Uint8Array;
  realPath(path: string): string;
}

function attempt<T>(action: () => T, fallback: T): T {
  try {
    return action();
  } catch {
    return fallback;
  }
}

export const disk: FileSystem = {
  status(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }), undefined);
    if (!stats) return undefined;
    const kind = stats.isFile() ? "file" : stats.isDirectory() ? "directory" : "other";
    return { kind, size: stats.size, stamp: `${stats.ino}:${stats.ctimeMs}:${stats.mtimeMs}:${stats.size}` };
  },
  // Most folders that are asked for do not exist, and an exception costs far more than a look.
  list: (path) => (existsSync(path) ? attempt(() => readdirSync(path), []) : []),
  read(path, maxBytes) {
    if (maxBytes === undefined) return readFileSync(path);
    const descriptor = openSync(path, "r");
    try {
      const buffer = Buffer.allocUnsafe(maxBytes);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, maxBytes, 0));
    } finally {
      closeSync(descriptor);
    }
  },
  realPath: (path) => attempt(() => realpathSync.native(path), path),
};
