import { constants, gunzipSync } from "node:zlib";
import { windowOn, type FileStatus, type FileSystem, type Window } from "./file-system.ts";
import { InputError } from "./input-error.ts";

/** Just under the longest string that Node can hold. Applies after decompression too. */
export const maxFileBytes = 500 * 1024 * 1024;
export const headBytes = 4096;
/** A smaller file is quicker to read whole. */
const minAbridgedBytes = 256 * 1024;

/** Past our limit, which is not the solver's. */
export class FileTooLarge extends InputError {}

/** Gives a shorter file of the same meaning, if it can. */
export type Abridge = (window: Window) => Uint8Array | undefined;

interface Content {
  readonly bytes: Uint8Array;
  readonly gzipped: boolean;
  readonly abridged: boolean;
}

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

function unpack(packed: Uint8Array): Uint8Array {
  // The last four bytes claim the unpacked size, which saves copying the pieces together.
  const claimed = packed.length < 4 ? 0 : windowOn(packed)(packed.length - 4).readUInt32LE();
  const chunkSize = Math.max(Math.min(claimed + 1, maxFileBytes), constants.Z_DEFAULT_CHUNK);
  return gunzipSync(packed, { chunkSize, maxOutputLength: maxFileBytes });
}

function contentOf(fileSystem: FileSystem, path: string, size: number, abridge?: Abridge): Content {
  const short =
    abridge && size >= minAbridgedBytes
      ? fileSystem.inspect(path, (window) => (isGzip(window(0, 2)) ? undefined : abridge(window)))
      : undefined;
  // Kernel files claim to be empty and may never end, so an empty file is not opened.
  const stored = short ?? (size === 0 ? new Uint8Array() : fileSystem.read(path, size));
  if (!isGzip(stored)) return { bytes: stored, gzipped: false, abridged: short !== undefined };
  const whole = unpack(stored);
  const bytes = (whole.length >= minAbridgedBytes && abridge?.(windowOn(whole))) || whole;
  return { bytes, gzipped: true, abridged: bytes !== whole };
}

/** Unpacked if gzipped. Throws an InputError that says why the file cannot be read. */
export function readContent(
  fileSystem: FileSystem,
  path: string,
  status: FileStatus,
  abridge?: Abridge,
): Content {
  const tooLarge = `holds more than ${maxFileBytes / 1024 ** 2} MB, the most that foamlens reads`;
  if (status.kind === "directory") throw new InputError("This is a directory, not a file.", path);
  if (status.kind === "other") throw new InputError("This is a device or a pipe, not a file.", path);
  if (status.size > maxFileBytes) throw new FileTooLarge(`The file ${tooLarge}.`, path);
  try {
    return contentOf(fileSystem, path, status.size, abridge);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw new FileTooLarge(`Unpacked, the file ${tooLarge}.`, path);
    if (code.startsWith("Z_")) throw new InputError(`The gzip data is damaged: ${message}.`, path);
    throw new InputError(`The file cannot be read (${code || message}).`, path);
  }
}

/** A field can pack a thousandfold, so no more is unpacked than the head needs. */
function unpackHead(packed: Uint8Array): Uint8Array {
  for (let length = 640; ; length *= 2) {
    const plain = gunzipSync(packed.subarray(0, length), { finishFlush: constants.Z_SYNC_FLUSH });
    if (plain.length >= headBytes || length >= packed.length) return plain.subarray(0, headBytes);
  }
}

/** The first few kilobytes, unpacked if gzipped; none if they cannot be read. */
export function readHead(fileSystem: FileSystem, path: string): Uint8Array {
  try {
    const bytes = fileSystem.inspect(path, (window) => window(0, headBytes));
    return isGzip(bytes) ? unpackHead(bytes) : bytes;
  } catch {
    return new Uint8Array();
  }
}
