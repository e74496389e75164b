import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  type Dirent,
} from "node:fs";

/** `other` is a device, pipe or socket: reading one could block for ever. */
export type FileKind = "file" | "directory" | "other";

export interface FileStatus {
  readonly kind: FileKind;
  readonly size: number;
  /** Differs whenever the content may have changed. */
  readonly stamp: string;
}

/** The names in a directory. A link has no kind here; only `status` follows it. */
export type Listing = ReadonlyMap<string, FileKind | undefined>;

/** The bytes from a position on, 64 KB unless told, which the next call may overwrite. Empty at the end. */
export type Window = (position: number, length?: number) => Buffer;

const windowBytes = 65536;

/** All that foamlens needs of a disk. Paths are absolute; symbolic links are followed. */
export interface FileSystem {
  status(path: string): FileStatus | undefined;
  /** Empty if the directory cannot be listed. */
  list(path: string): Listing;
  /** `size` is what `status` gave. Throws if the file cannot be read, as `inspect` does. */
  read(path: string, size: number): Uint8Array;
  /** Looks at parts of a file without holding it whole. */
  inspect<T>(path: string, look: (window: Window) => T): T;
  realPath(path: string): string;
}

export function windowOn({ buffer, byteOffset, byteLength }: Uint8Array): Window {
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  return (position, length = windowBytes) => bytes.subarray(position, position + length);
}

const listedKind = (entry: Dirent): FileKind | undefined =>
  entry.isFile() ? "file" : entry.isDirectory() ? "directory" : undefined;

function attempt<T>(action: () => T, fallback: T): T {
  try {
    return action();
  } catch {
    return fallback;
  }
}

function inspect<T>(path: string, look: (window: Window) => T): T {
  const descriptor = openSync(path, "r");
  let buffer: Buffer | undefined;
  try {
    return look((position, length = windowBytes) => {
      if (!buffer || buffer.length < length) buffer = Buffer.allocUnsafe(length);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, length, position));
    });
  } finally {
    closeSync(descriptor);
  }
}

export const disk: FileSystem = {
  status(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }), undefined);
    if (!stats) return undefined;
    const kind = stats.isFile() ? "file" : stats.isDirectory() ? "directory" : "other";
    return { kind, size: stats.size, stamp: `${stats.ino}:${stats.ctimeMs}:${stats.mtimeMs}:${stats.size}` };
  },
  list(path) {
    const listing = new Map<string, FileKind | undefined>();
    for (const entry of attempt(() => readdirSync(path, { withFileTypes: true }), []))
      listing.set(entry.name, listedKind(entry));
    return listing;
  },
  read(path, size) {
    // One read serves, unless the file has changed or the system gives less than is asked.
    const bytes = inspect(path, (window) => window(0, size + 1));
    return bytes.length === size ? bytes : readFileSync(path);
  },
  inspect,
  realPath: (path) => attempt(() => realpathSync.native(path), path),
};

const maxRemembered = 4096;

/** For one command over many cases, which ask again and again for the same absent files in the folders above. */
export function rememberingAbsence(fileSystem: FileSystem): FileSystem {
  const absent = new Set<string>();
  return {
    ...fileSystem,
    status(path) {
      if (absent.has(path)) return undefined;
      const status = fileSystem.status(path);
      if (absent.size >= maxRemembered) absent.clear();
      if (!status) absent.add(path);
      return status;
    },
  };
}
