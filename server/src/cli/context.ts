import { resolve } from "node:path";
import { disk } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import { parseOptions } from "../case/project/options.ts";
import { mergeSettings, projectFilesAt } from "../case/project/project.ts";
import type { Context, Settings } from "../case/settings.ts";
import { Workspace, type Files } from "../case/workspace.ts";
import type { CaseOptions } from "./options.ts";

/** The absolute form of a path from the command line. */
export function existingPath(argument: string): string {
  const path = resolve(argument);
  if (!disk.status(path)) throw new InputError("There is no such file or directory.", argument);
  return path;
}

/** Throws the first fault in a project file: going on would judge by the wrong settings. */
export function settingsFor(path: string, flags: CaseOptions, files: Files): Settings {
  const etc = flags.etc === undefined ? undefined : resolve(flags.etc);
  if (etc !== undefined && files.kind(etc) !== "directory") {
    throw new InputError("--etc names no directory.", flags.etc);
  }
  const layers = projectFilesAt(path, files).map((file) => {
    const { options, problems } = parseOptions(file);
    if (problems[0]) throw problems[0];
    return options;
  });
  return mergeSettings([...layers, { openfoam: flags.openfoam, etc }], process.env);
}

/** The disk and the settings in force at a file or case: flags, then the project file, then the environment. */
export function contextFor(path: string, options: CaseOptions = {}): Context {
  const files = new Workspace(disk).snapshot();
  return { files, settings: settingsFor(path, options, files) };
}
