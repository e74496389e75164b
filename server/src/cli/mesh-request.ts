import { resolve } from "node:path";
import { caseRootOf, isCase, languageOfNamed, type Target } from "../case/discovery.ts";
import { InputError } from "../case/input-error.ts";
import type { Context, LanguageId } from "../case/settings.ts";
import type { Files } from "../case/workspace.ts";
import type { DryRunRequest } from "../dry-run/dry-run.ts";
import { tuneV8For } from "../v8-tuning.ts";
import { contextFor, existingPath } from "./context.ts";
import type { MeshOptions } from "./mesh-options.ts";
import { Progress } from "./progress.ts";

function meshTargetOf(path: string, files: Files): Target {
  const isFolder = files.kind(path) === "directory";
  if (!isFolder && languageOfNamed(path, files) === "amr-wind") return { language: "amr-wind", path };
  const root = isFolder && isCase(path, files) ? path : caseRootOf(path, files);
  if (root !== undefined) return { language: "openfoam", path: root };
  throw new InputError(
    "Name an AMR-Wind input file, or an OpenFOAM case: a folder with system/controlDict.",
    path,
  );
}

/** A flag that is silently ignored would pass for one that was obeyed. */
function refuseForeignFlags(
  { language, path }: Target,
  overrides: readonly string[],
  flags: MeshOptions,
): void {
  const [foreign, owner] =
    language === "openfoam"
      ? [{ "--ranks": flags.ranks, "--probe": flags.probe, "key=value": overrides[0] }, "AMR-Wind inputs"]
      : [
          { "--steps": flags.steps, "--time": flags.time, "--reinitialise": flags.reinitialise },
          "OpenFOAM cases",
        ];
  const [name] = Object.entries(foreign).find(([, value]) => value !== undefined) ?? [];
  if (name) throw new InputError(`${name} applies to ${owner} only.`, path);
}

/** Hands `work` the dry run that the command line asks for, and shows its progress on a terminal. */
export async function withMeshRequest<T>(
  argument: string,
  overrides: readonly string[],
  flags: MeshOptions,
  work: (language: LanguageId, request: DryRunRequest) => Promise<T>,
): Promise<Context & { result: T }> {
  const path = existingPath(argument);
  const context = contextFor(path, flags);
  const target = meshTargetOf(path, context.files);
  refuseForeignFlags(target, overrides, flags);
  await tuneV8For("meshing");
  const line = new Progress();
  try {
    const result = await work(target.language, {
      ...context,
      path: target.path,
      options: { ...flags, overrides, probes: flags.probe },
      progress: (stage, fraction) =>
        line.update(fraction === undefined ? stage : `${Math.floor(100 * fraction)}% ${stage}`),
    });
    return { ...context, result };
  } finally {
    line.clear();
  }
}

/** The absolute form of a file to write, unless a slip of the tab key has named one that the run has read. */
export function outputPath(argument: string, files: Files): string {
  const path = resolve(argument);
  const real = files.realPath(path);
  if ([...files.consulted].some((input) => files.kind(input) === "file" && files.realPath(input) === real)) {
    throw new InputError("This is one of the case's own files, so it was not overwritten.", argument);
  }
  return path;
}
