import { basename, dirname } from "node:path";
import { decode } from "./encoding.ts";
import { headBytes, readContent, readHead, type Abridge } from "./file-bytes.ts";
import type { FileKind, FileStatus, FileSystem, Listing } from "./file-system.ts";
import { InputError } from "./input-error.ts";
import { remember } from "./remember.ts";
import { oncePer, SourceFile } from "./source-file.ts";

/** Enough for the initial fields of a large case, which would else be read again at every keystroke. */
const maxCachedCharacters = 512 * 1024 * 1024;
/** Most files whose head is asked for are read next, so a small one is read whole at once. */
const smallFileBytes = 16384;

/** Open editor buffers laid over a file system, with the files read so far. */
export class Workspace {
  readonly #buffers = new Map<string, SourceFile>();
  readonly #cache = new Map<string, { stamp: string; file: SourceFile }>();
  #cachedCharacters = 0;

  /** The files that `abridge` has shortened. No place in them may be shown, and no edit made. */
  readonly abridged = new Set<string>();

  constructor(
    readonly fileSystem: FileSystem,
    private readonly abridge?: Abridge,
  ) {}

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
    const { bytes, gzipped, abridged } = readContent(this.fileSystem, path, status, this.abridge);
    if (abridged) this.abridged.add(path);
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

/** The result, or nothing where the input was at fault. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const lowerCased = oncePer(
  (listing: Listing) => new Set([...listing.keys()].map((name) => name.toLowerCase())),
);

/** One consistent view of the workspace, for one analysis. Paths are absolute. */
export class Files {
  readonly #buffers: ReadonlyMap<string, SourceFile>;
  readonly #statuses = new Map<string, FileStatus | undefined>();
  readonly #kinds = new Map<string, FileKind | undefined>();
  readonly #listings = new Map<string, Listing>();
  readonly #names = new Map<string, readonly string[]>();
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
    return new Set([...this.#statuses.keys(), ...this.#kinds.keys()]);
  }

  kind(path: string): FileKind | undefined {
    const saved = this.#savedKind(path);
    return this.#buffers.has(path) ? "file" : saved;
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
    return remember(this.#names, directory, () => {
      const listing = this.#savedKind(directory) === "directory" && this.workspace.fileSystem.list(directory);
      if (listing) this.#listings.set(directory, listing);
      const names = listing ? [...listing.keys()] : [];
      for (const path of this.#buffers.keys()) {
        if (dirname(path) === directory && !names.includes(basename(path))) names.push(basename(path));
      }
      return names.sort();
    });
  }

  /** False only where a listing has shown that it is none. */
  mayBeLink(path: string): boolean {
    return this.#listings.get(dirname(path))?.get(basename(path)) === undefined;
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
    return remember(this.#heads, path, () => {
      const status = this.#status(path);
      const isSmall = (status?.size ?? 0) <= smallFileBytes && !path.endsWith(".gz");
      const isAtHand = isSmall || this.#buffers.has(path) || this.#sources.has(path);
      const whole = isAtHand ? this.tryRead(path) : undefined;
      if (whole || status?.kind !== "file") return whole?.text.slice(0, headBytes) ?? "";
      return decode(readHead(this.workspace.fileSystem, path)).text;
    });
  }

  #status(path: string): FileStatus | undefined {
    return remember(this.#statuses, path, () => this.workspace.fileSystem.status(path));
  }

  /** Most lookups are for optional files, and a listing that we hold answers them without the disk. */
  #savedKind(path: string): FileKind | undefined {
    return remember(this.#kinds, path, () => {
      const name = basename(path);
      const listing = this.#listings.get(dirname(path));
      const listed = listing?.get(name);
      if (listed) return listed;
      // Some file systems ignore case and respell accents.
      const isAbsent =
        listing?.size && /^[\w.-]+$/.test(name) && !lowerCased(listing).has(name.toLowerCase());
      return isAbsent ? undefined : this.#status(path)?.kind;
    });
  }
}
