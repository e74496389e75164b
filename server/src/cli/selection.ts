import {
  caseRootOf,
  isCase,
  languageOfNamed,
  sourcesOf,
  targetOf,
  targetsUnder,
  type Target,
} from "../case/discovery.ts";
import { disk } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import { isInInstallation } from "../case/installation.ts";
import { ancestorsOf, isWithin } from "../case/paths.ts";
import { isIgnored } from "../case/project/project.ts";
import type { Context } from "../case/settings.ts";
import { Workspace, type Files } from "../case/workspace.ts";
import { existingPath } from "./context.ts";

/** A target, with the files or folders in it that the user asked about. */
export interface Selected extends Target {
  /** Absent where the user asked for the whole target. */
  readonly parts?: readonly string[];
}

function selectIn(path: string, workspace: Workspace): Selected[] {
  const files = workspace.snapshot();
  if (files.kind(path) !== "directory") {
    const target = targetOf(path, languageOfNamed(path, files), files);
    return [target.path === path ? target : { ...target, parts: [path] }];
  }
  const found = [...targetsUnder(path, () => workspace.snapshot())];
  const owner = isCase(path, files) ? undefined : caseRootOf(path, files);
  // A folder of a case, such as `system`, stands for that part of the case.
  const selected = found.map((target): Selected => {
    if (owner === undefined || isCase(target.path, files)) return target;
    const whole = targetOf(target.path, target.language, files);
    return whole.path === target.path ? target : { ...whole, parts: [path] };
  });
  if (selected.length > 0) return selected;
  throw new InputError(
    "There is no OpenFOAM case or dictionary and no AMR-Wind input in this directory.",
    path,
  );
}

/** What the paths on a command line stand for. Each target comes once. */
export function select(pathArguments: readonly string[], surroundings: Files): Selected[] {
  const byPath = new Map<string, Selected>();
  for (const path of pathArguments.map(existingPath)) {
    for (const next of selectIn(path, new Workspace(disk))) {
      const earlier = byPath.get(next.path) ?? next;
      const parts = earlier.parts && next.parts && [...new Set([...earlier.parts, ...next.parts])];
      byPath.set(next.path, { ...next, parts });
    }
  }
  return [...byPath.values()].filter(({ path }) => !isIgnored(path, surroundings));
}

/** The files that the user's paths stand for in a target. */
export function filesOf(selected: Selected, files: Files): string[] {
  const inPart = (part: string): string[] =>
    files.kind(part) === "file" ? [part] : sourcesOf(selected, files).filter((path) => isWithin(part, path));
  return selected.parts?.flatMap(inPart) ?? sourcesOf(selected, files);
}

/** Whether a file may be rewritten: it really lies in the paths given, and not in an OpenFOAM installation. */
export function writableWithin(
  pathArguments: readonly string[],
): (path: string, context: Context) => boolean {
  const given = new Set(pathArguments.map((argument) => disk.realPath(existingPath(argument))));
  return (path, context) => {
    const real = context.files.realPath(path);
    if (given.has(real)) return true;
    return [...ancestorsOf(real)].some((folder) => given.has(folder)) && !isInInstallation(path, context);
  };
}
