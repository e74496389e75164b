import { textOf } from "../../case/source-file.ts";
import type { FileLink, FileRequest } from "../features.ts";
import { setupOf } from "./context.ts";

const namesFile = /^(?:TerrainDrag\.terrain_file|tagging\..+\.static_refinement_def)$/;

/** Includes, terrain and box files that exist. */
export function links(request: FileRequest): FileLink[] {
  const { input } = setupOf(request);
  const dataFiles = input.definitions
    .filter(({ name, values }) => namesFile.test(name) && values.count > 0)
    .map((definition) => definition.within(0))
    .map((at) => ({ at, path: input.resolve(textOf(at)) }));
  return [...input.includes, ...dataFiles]
    .filter(({ at, path }) => at.file === request.file && request.files.kind(path) === "file")
    .map(({ at: { start, end }, path }) => ({ start, end, path }));
}
