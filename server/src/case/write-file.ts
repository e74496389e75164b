import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { encode, type Storage } from "./encoding.ts";
import { disk } from "./file-system.ts";
import { InputError } from "./input-error.ts";
import type { SourceFile } from "./source-file.ts";
import { Workspace } from "./workspace.ts";

function writeDurably(path: string, flags: string, data: Uint8Array, like?: fs.Stats): void {
  const descriptor = fs.openSync(path, flags, like && 0o600);
  try {
    fs.writeFileSync(descriptor, data);
    fs.ftruncateSync(descriptor, data.length);
    if (like) copyOwnerAndMode(descriptor, like);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may give a file away, but any member of its group may keep that.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {
      continue;
    }
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

/** A copy-on-write disk that is full refuses even to put the old bytes back. */
class NotRestored extends InputError {}

function cannotWrite(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return `The file cannot be written (${code ?? message}).`;
}

/** Unlike `rmSync`, this does not throw where the path could never have been made. */
function discard(path: string): void {
  if (fs.existsSync(path)) fs.unlinkSync(path);
}

/** A rename would cut a file off from its other hard links, so it is overwritten while a whole copy stands by. */
function overwriteLinked(path: string, data: Uint8Array, spare: string, status: fs.Stats): void {
  const before = fs.readFileSync(path);
  writeDurably(spare, "wx", before, status);
  try {
    writeDurably(path, "r+", data);
  } catch (error) {
    try {
      writeDurably(path, "r+", before);
    } catch {
      throw new NotRestored(
        `${cannotWrite(error)} It may be damaged; its old content is in ${basename(spare)}.`,
        path,
      );
    }
    throw error;
  }
  discard(spare);
}

/** Creates or replaces a file so that a full disk or a kill leaves the old one whole. Keeps mode and links. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const data = typeof content === "string" ? Buffer.from(content) : content;
  const real = disk.realPath(path);
  const spare = join(dirname(real), `.${basename(real).slice(0, 100)}.${randomBytes(4).toString("hex")}.tmp`);
  try {
    const status = fs.statSync(real, { throwIfNoEntry: false });
    // A device such as /dev/stdout must be written to, not replaced.
    if (status && !status.isFile()) return fs.writeFileSync(path, data);
    if (status) fs.accessSync(real, fs.constants.W_OK);
    if (status && status.nlink > 1) overwriteLinked(real, data, spare, status);
    else {
      writeDurably(spare, "wx", data, status);
      fs.renameSync(spare, real);
    }
  } catch (error) {
    if (error instanceof NotRestored) throw error;
    discard(spare);
    throw new InputError(cannotWrite(error), path);
  }
}

/** Stores a new text for a file, in the way that it was stored. Refuses where that would lose something. */
export function saveText(original: SourceFile, text: string, storage: Storage = original.storage): void {
  const { path } = original;
  if (new Workspace(disk).snapshot().read(path).text !== original.text) {
    throw new InputError("The file changed while foamlens worked on it, so it was left alone.", path);
  }
  if (storage.encoding === "latin1" && /[\u0100-\uffff]/.test(text)) {
    throw new InputError("The new text does not fit the file's 8-bit encoding. Save it as UTF-8.", path);
  }
  const bytes = encode(text, storage);
  writeAtomically(path, storage.gzipped ? gzipSync(bytes) : bytes);
}
