import { dirname, join } from "node:path";
import type { SourceFile } from "../source-file.ts";
import type { Files } from "../workspace.ts";
import { Input } from "./input.ts";
import { mayBeAmrWindInput } from "./recognise.ts";

const maxNeighbours = 100;
const maxNeighbourBytes = 4 * 1024 * 1024;

/** Inputs in the same folder, the one above, and those just below. */
function* neighboursOf(path: string, files: Files): Generator<string> {
  const home = dirname(path);
  const inputsIn = (folder: string): string[] =>
    files
      .list(folder)
      .filter(mayBeAmrWindInput)
      .map((name) => join(folder, name));
  yield* inputsIn(home);
  yield* inputsIn(dirname(home));
  const folders = files.list(home).filter((name) => !/\.|^(?:plt|chk)\d|^post_processing$/.test(name));
  for (const name of folders.slice(0, maxNeighbours)) yield* inputsIn(join(home, name));
}

/** The inputs nearby that read this file through `FILE =`, and that nothing else includes. */
export function includersOf(file: SourceFile, files: Files): Input[] {
  const inputs: Input[] = [];
  let looked = 0;
  for (const path of neighboursOf(file.path, files)) {
    if (++looked > maxNeighbours) break;
    const other = path !== file.path && files.size(path) <= maxNeighbourBytes && files.tryRead(path);
    if (!other || !/\bFILE\s*=/.test(other.text)) continue;
    const input = new Input(other, files);
    if (input.sources.has(file)) inputs.push(input);
  }
  return inputs.filter((input) => !inputs.some((other) => other !== input && other.sources.has(input.file)));
}
