import { existsSync } from "node:fs";
import { join } from "node:path";

const debian = "/usr/share/doc/openfoam-examples/examples";

/** ESI's `tutorials` folder: the one that `FOAM_TUTORIALS` names, or else Debian's. */
export const tutorials = [process.env.FOAM_TUTORIALS, debian].find((folder) => folder && existsSync(folder));

export const tutorialsEtc = [join(tutorials ?? "", "../etc"), "/usr/share/openfoam/etc"].find(existsSync);

export const noTutorials = "not run: set FOAM_TUTORIALS";
