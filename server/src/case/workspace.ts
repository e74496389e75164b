import { basename, dirname } from "node:path";
import { constants, gunzipSync } from "node:zlib";
import { decode } from "./encoding.ts";
import type { FileKind, FileStatus, FileSystem } from "./file-system.ts";
import { InputError } from "./input-error.ts";
import { oncePer, SourceFile } from "./source-file.ts";

/** Just under the longest string that Node can hold. Applies after decompression too. */
export const maxFileBytes = 500 * 1024 * 1024;
/** Enough for the initial fields of a large case, which would else be read again at every keystroke. */
const maxCachedCharacters = 512 * 1024 * 1024;
const headBytes = 4096;

/** Past our limit, which is not the solver's. */
export class FileTooLarge extends InputError {}

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Open editor buffers laid over a file system, with the files read so far. */
export class Workspace {
  readonly #buffers = new Map<string, SourceFile>();
  readonly #cache = new Map<string, { stamp: string; file: SourceFile }>();
  #cachedCharacters = 0;

  constructor(readonly fileSystem: FileSystem) {}

  get buffers(): ReadonlyMap<string, SourceFile> {
    return this.#buffers;
  }

  /** Editors hide the encoding and the byte order mark, so those are taken from the saved file. */
  setBuffer(path: string, text: string): void {
    const status = this.fileSystem.status(path);
    const saved = status && unlessUnreadable(() => this.saved(path, status));
    this.#buffers.set(path, new SourceFile(path, text.replace(/^\uFEFF/, ""), saved?.storage));
  }

  closeBuffer(path: string): void {
    this.#buffers.delete(path);
  }

  snapshot(): Files {
    return new Files(this);
  }

  saved(path: string, status: FileStatus): SourceFile {
    const cached = this.#cache.get(path);
    if (cached?.stamp === status.stamp) return cached.file;
    const { bytes, gzipped } = readWhole(this.fileSystem, path, status);
    const { text, storage } = decode(bytes, gzipped);
    const file = new SourceFile(path, text, storage);
    this.#forget(path);
    this.#cache.set(path, { stamp: status.stamp, file });
    this.#cachedCharacters += text.length;
    for (const oldest of this.#cache.keys()) {
      if (this.#cachedCharacters <= maxCachedCharacters) break;
      this.#forget(oldest);
    }
    return file;
  }

  #forget(path: string): void {
    this.#cachedCharacters -= this.#cache.get(path)?.file.text.length ?? 0;
    this.#cache.delete(path);
  }
}

function readWhole(
  fileSystem: FileSystem,
  path: string,
  status: FileStatus,
): { bytes: Uint8Array; gzipped: boolean } {
  const tooLarge = `holds more than ${maxFileBytes / 1024 ** 2} MB, the most that foamlens reads`;
  if (status.kind === "directory") throw new InputError("This is a directory, not a file.", path);
  if (status.kind === "other") throw new InputError("This is a device or a pipe, not a file.", path);
  if (status.size > maxFileBytes) throw new FileTooLarge(`The file ${tooLarge}.`, path);
  try {
    // Kernel files claim to be empty and may never end, so an empty file is not opened.
    const bytes = status.size === 0 ? new Uint8Array() : fileSystem.read(path);
    const gzipped = isGzip(bytes);
    return { bytes: gzipped ? gunzipSync(bytes, { maxOutputLength: maxFileBytes }) : bytes, gzipped };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw new FileTooLarge(`Unpacked, the file ${tooLarge}.`, path);
    if (code.startsWith("Z_")) throw new InputError(`The gzip data is damaged: ${message}.`, path);
    throw new InputError(`The file cannot be read (${code || message}).`, path);
  }
}

/** The result, or nothing where the input was at fault. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function remember<T>(results: Map<string, T>, path: string, compute: () => T): T {
  if (!results.has(path)) results.set(path, compute());
  return results.get(path) as T;
}

const lowerCased = oncePer((names: readonly string[]) => new Set(names.map((name) => name.toLowerCase())));

/** One consistent view of the workspace, for one analysis. Paths are absolute. */
export class Files {
  readonly #buffers: ReadonlyMap<string, SourceFile>;
  readonly #statuses = new Map<string, FileStatus | undefined>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #heads = new Map<string, string>();
  readonly #sources = new Map<string, SourceFile>();

  constructor(
    private readonly workspace: Workspace,
    buffers = workspace.buffers,
  ) {
    this.#buffers = new Map(buffers);
  }

  /** The same view with another text for one file, to see what an edit would mean. */
  with(file: SourceFile): Files {
    return new Files(this.workspace, new Map(this.#buffers).set(file.path, file));
  }

  /** Every path looked at, present or not: a change to one of them can change the result. */
  get consulted(): ReadonlySet<string> {
    return new Set([...this.#statuses.keys(), ...this.#listings.keys()]);
  }

  kind(path: string): FileKind | undefined {
    const status = this.#status(path);
    return this.#buffers.has(path) ? "file" : status?.kind;
  }

  size(path: string): number {
    const status = this.#status(path);
    return this.#buffers.get(path)?.text.length ?? status?.size ?? 0;
  }

  isOpen(path: string): boolean {
    return this.#buffers.has(path);
  }

  /** Sorted names, unsaved new files included. */
  list(directory: string): readonly string[] {
    return remember(this.#listings, directory, () => {
      const open = [...this.#buffers.keys()].filter((path) => dirname(path) === directory);
      const names = [...this.workspace.fileSystem.list(directory), ...open.map((path) => basename(path))];
      return [...new Set(names)].sort();
    });
  }

  realPath(path: string): string {
    return this.workspace.fileSystem.realPath(path);
  }

  /** The file's text, unpacked if gzipped. Throws an InputError that says why it cannot be read. */
  read(path: string): SourceFile {
    return remember(this.#sources, path, () => {
      const status = this.#status(path);
      const file = this.#buffers.get(path) ?? (status && this.workspace.saved(path, status));
      if (!file) throw new InputError("There is no such file.", path);
      return file;
    });
  }

  tryRead(path: string): SourceFile | undefined {
    return this.kind(path) === "file" ? unlessUnreadable(() => this.read(path)) : undefined;
  }

  /** The first few kilobytes, to recognise a file or read its header without loading it. */
  head(path: string): string {
    const status = this.#status(path);
    const loaded = this.#buffers.get(path) ?? this.#sources.get(path);
    if (loaded) return loaded.text.slice(0, headBytes);
    if (status?.kind !== "file" || status.size === 0) return "";
    return remember(this.#heads, path, () => this.#readHead(path));
  }

  #readHead(path: string): string {
    try {
      const bytes = this.workspace.fileSystem.read(path, headBytes);
      const plain = isGzip(bytes) ? gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }) : bytes;
      return decode(plain.subarray(0, headBytes)).text;
    } catch {
      return "";
    }
  }

  #status(path: string): FileStatus | undefined {
    return remember(this.#statuses, path, () =>
      this.#isUnlisted(path) ? undefined : this.workspace.fileSystem.status(path),
    );
  }

  /** Most lookups are for optional files, and a listing that we hold already answers them without the disk. */
  #isUnlisted(path: string): boolean {
    const [folder, name] = [dirname(path), basename(path).toLowerCase()];
    const listing = this.#listings.get(folder);
    // Some file systems ignore case and respell accents.
    if (!listing?.length || !/^[\w.-]+$/.test(name)) return false;
    return !lowerCased(listing).has(name);
  }
}
