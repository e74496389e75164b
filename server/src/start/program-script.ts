import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/** Compiled code fits only the Node that made it. */
export function codeCachePath(dist: string): string {
  return join(dist, `program-${process.version}-${process.platform}-${process.arch}.cache`);
}

/** Imported on every start and seldom used, like the libraries beside the program. Each would add milliseconds. */
const isDeferred = (name: string): boolean => /^(?:node:child_process|node:zlib|\.\/.*)$/.test(name);

/** Fresh memory is the dearest part of reading, so the program and its cache pass through one buffer. */
let shared = Buffer.alloc(0);

function readShared(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    if (size > shared.length) shared = Buffer.allocUnsafe(3 * size);
    let filled = 0;
    for (let more = 1; more > 0 && filled < size; filled += more)
      more = readSync(descriptor, shared, filled, size - filled, filled);
    return shared.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** Runs the bundle of `main.ts`, which the build has written in ASCII as one function. */
export function runProgram(dist: string, cache?: string): Script {
  const filename = join(dist, "program.js");
  const source = readShared(filename).toString("latin1");
  const script = new Script(source, {
    filename,
    cachedData: cache === undefined ? undefined : readShared(cache),
  });
  shared = Buffer.alloc(0);
  const load = createRequire(filename);
  function deferred(name: string): object {
    let loaded: Record<string | symbol, unknown> | undefined;
    return new Proxy({}, { get: (_, key) => (loaded ??= load(name))[key] });
  }
  script.runInThisContext()((name: string) => (isDeferred(name) ? deferred(name) : load(name)), dist);
  return script;
}
