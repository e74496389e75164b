import { dirname, join } from "node:path";
import type { Files } from "../workspace.ts";
import type { Scripts } from "./foam-case.ts";

const scriptName =
  /^(?:All(?!w?clean)|run|mesh|make|setup|prepare|submit|job)[\w.-]*$|\.(?:sh|bash|slurm|sbatch|pbs|py)$/i;

/** A case may also be driven from the directory above, as the members of a study are. */
export function readScripts(root: string, files: Files): Scripts {
  const inFolder = (folder: string, pattern: RegExp): string[] =>
    files
      .list(folder)
      .filter((name) => pattern.test(name) && files.kind(join(folder, name)) === "file")
      .map((name) => files.tryRead(join(folder, name))?.text ?? "");
  const parent = dirname(root);
  const above = ["Allrun", "Allrun.pre"].flatMap((name) => files.tryRead(join(parent, name))?.text ?? []);
  const texts = [...inFolder(root, scriptName), ...above];
  return {
    exist: texts.length > 0,
    mayMention: (name) => texts.some((text) => text.trim() === "" || text.includes(name)),
  };
}
