import { basename, join, resolve } from "node:path";
import { ancestorsOf, isWithin } from "./paths.ts";
import type { Context, Settings } from "./settings.ts";
import type { Files } from "./workspace.ts";

/** The `etc` directory of the OpenFOAM installation that the environment has loaded. */
export function etcFrom({ FOAM_ETC, WM_PROJECT_DIR }: Settings["environment"]): string | undefined {
  const folder = FOAM_ETC || (WM_PROJECT_DIR && join(WM_PROJECT_DIR, "etc"));
  return folder ? resolve(folder) : undefined;
}

/** The `etc` folder of an OpenFOAM installation. */
export function isInstallationEtc(folder: string, files: Files): boolean {
  return basename(folder) === "etc" && files.kind(join(folder, "caseDicts")) === "directory";
}

/** Whether a file is one that OpenFOAM ships for cases to include. We never change those. */
export function isInInstallation(path: string, { files, settings }: Context): boolean {
  const real = files.realPath(path);
  if (settings.etc !== undefined && isWithin(files.realPath(settings.etc), real)) return true;
  return [...ancestorsOf(real)].some((folder) => isInstallationEtc(folder, files));
}
