import { dirname, join } from "node:path";
import picomatch from "picomatch";
import { etcFrom } from "../installation.ts";
import { isWithin, portablePath } from "../paths.ts";
import { oncePerName } from "../remember.ts";
import { defaultSettings, type Settings } from "../settings.ts";
import { oncePer, type SourceFile } from "../source-file.ts";
import type { Files } from "../workspace.ts";
import { parseOptions, projectFileName, type Options } from "./options.ts";

const projectFilesIn = oncePerName((files: Files, folder: string): readonly SourceFile[] => {
  const above = dirname(folder) === folder ? [] : projectFilesIn(files, dirname(folder));
  const own = join(folder, projectFileName);
  return files.kind(own) === "file" ? [...above, files.read(own)] : above;
});

/** The project files in force at a file or folder, outermost first. */
export function projectFilesAt(path: string, files: Files): readonly SourceFile[] {
  return projectFilesIn(files, files.kind(path) === "directory" ? path : dirname(path));
}

/** Later layers win. Rules and known names add up. */
export function mergeSettings(layers: readonly Options[], environment: Settings["environment"]): Settings {
  return layers.reduce<Settings>(
    (below, layer) => ({
      environment,
      openfoam: layer.openfoam ?? below.openfoam,
      etc: layer.etc ?? below.etc,
      polygonOrientation: layer.polygonOrientation ?? below.polygonOrientation,
      rules: { ...below.rules, ...layer.rules },
      knownKeys: [...below.knownKeys, ...(layer.knownKeys ?? [])],
      knownTypes: [...below.knownTypes, ...(layer.knownTypes ?? [])],
    }),
    { ...defaultSettings, environment, etc: etcFrom(environment) },
  );
}

/** As in `.gitignore`: a pattern without an inner slash matches at any depth, and a folder takes its content along. */
const ignoreMatcher = oncePer((file: SourceFile): ((path: string) => boolean) => {
  const globs = (parseOptions(file).options.ignore ?? []).flatMap((pattern) => {
    const plain = pattern.replaceAll("\\", "/").replace(/\/+$/, "");
    const glob = plain.includes("/") ? plain.replace(/^\.?\//, "") : `**/${plain}`;
    return [glob, `${glob}/**`];
  });
  const matches = picomatch(globs, { dot: true, nonegate: true, noextglob: true });
  const folder = dirname(file.path);
  return (path) => globs.length > 0 && isWithin(folder, path) && matches(portablePath(folder, path));
});

export function isIgnored(path: string, files: Files): boolean {
  return projectFilesAt(path, files).some((file) => ignoreMatcher(file)(path));
}
