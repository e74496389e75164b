import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/** Compiled code fits only the Node that made it. */
export function codeCachePath(dist: string): string {
  return join(dist, `program-${process.version}-${process.platform}-${process.arch}.cache`);
}

/** Imported on every start and seldom used. Each would add several milliseconds. */
const deferredModules = new Set(["node:child_process", "node:zlib"]);

/** Runs the bundle of `main.ts`, which the build has written in ASCII as one function. */
export function runProgram(dist: string, cachedData?: Buffer): Script {
  const filename = join(dist, "program.js");
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const load = createRequire(filename);
  const deferred = (name: string): object => new Proxy({}, { get: (_, key) => load(name)[key] });
  script.runInThisContext()(
    (name: string) => (deferredModules.has(name) ? deferred(name) : load(name)),
    dist,
  );
  return script;
}
