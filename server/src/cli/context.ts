import { resolve } from "node:path";
import { disk } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import { etcFrom } from "../case/installation.ts";
import { defaultSettings, type Context, type Settings } from "../case/settings.ts";
import { Workspace, type Files } from "../case/workspace.ts";
import type { CaseOptions } from "./options.ts";

/** The absolute form of a path from the command line. */
export function existingPath(argument: string): string {
  const path = resolve(argument);
  if (!disk.status(path)) throw new InputError("There is no such file or directory.", argument);
  return path;
}

export function settingsFor(_path: string, options: CaseOptions, files: Files): Settings {
  const etc = options.etc === undefined ? undefined : resolve(options.etc);
  if (etc !== undefined && files.kind(etc) !== "directory") {
    throw new InputError("--etc names no directory.", options.etc);
  }
  const environment = process.env;
  return { ...defaultSettings, environment, openfoam: options.openfoam, etc: etc ?? etcFrom(environment) };
}

/** The disk and the settings in force at a file or case: flags, then the project file, then the environment. */
export function contextFor(path: string, options: CaseOptions = {}): Context {
  const files = new Workspace(disk).snapshot();
  return { files, settings: settingsFor(path, options, files) };
}
