import { join, resolve } from "node:path";
import type { Settings } from "./settings.ts";

/** The `etc` directory of the OpenFOAM installation that the environment has loaded. */
export function etcFrom({ FOAM_ETC, WM_PROJECT_DIR }: Settings["environment"]): string | undefined {
  const folder = FOAM_ETC || (WM_PROJECT_DIR && join(WM_PROJECT_DIR, "etc"));
  return folder ? resolve(folder) : undefined;
}
