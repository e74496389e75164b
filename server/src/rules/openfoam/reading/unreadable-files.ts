import { join } from "node:path";
import { InputError } from "../../../case/input-error.ts";
import { solverName, standardName } from "../../../case/openfoam/case-files.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { SourceFile } from "../../../case/source-file.ts";
import { FileTooLarge } from "../../../case/file-bytes.ts";
import type { Rule } from "../../rule.ts";
import { unreadable } from "./kinds.ts";

/** Such files give no document, so no other rule would speak of them. */
export const unreadableFiles: Rule<FoamCase> = {
  kinds: [],
  check({ root, files, initialFolder }, report) {
    for (const folder of ["system", "constant", ...(initialFolder ? [initialFolder] : [])]) {
      for (const name of files.list(join(root, folder))) {
        const path = join(root, folder, name);
        const isInput =
          standardName.test(solverName(name)) ||
          (folder === initialFolder && files.head(path).includes("FoamFile"));
        if (!isInput || !files.kind(path)) continue;
        try {
          files.read(path);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          const tooLarge = error instanceof FileTooLarge;
          report(unreadable, new SourceFile(path, "").at({ start: 0, end: 0 }), error.message, {
            severity: tooLarge ? "warning" : "error",
          });
        }
      }
    }
  },
};
