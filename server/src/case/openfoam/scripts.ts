import { join } from "node:path";
import { ancestorsOf } from "../paths.ts";
import type { Files } from "../workspace.ts";
import type { Scripts } from "./foam-case.ts";

const scriptName =
  /^(?:All(?!w?clean)|run|mesh|make|setup|prepare|submit|job)[\w.-]*$|\.(?:sh|bash|slurm|sbatch|pbs|py)$/i;

function holdsWord(text: string, word: string): boolean {
  const isLetter = (at: number): boolean => /\w/.test(text[at] ?? "");
  for (let at = text.indexOf(word); at >= 0 && word !== ""; at = text.indexOf(word, at + 1)) {
    if (!isLetter(at - 1) && !isLetter(at + word.length)) return true;
  }
  return false;
}

/** A case may also be driven from up to `levelsUp` directories above, as the members of a study are. */
export function readScripts(root: string, files: Files, levelsUp: number): Scripts {
  const own = files
    .list(root)
    .filter((name) => scriptName.test(name))
    .map((name) => join(root, name));
  const above = [...ancestorsOf(root)]
    .filter((folder) => folder !== root)
    .slice(0, levelsUp)
    .flatMap((folder) => [join(folder, "Allrun"), join(folder, "Allrun.pre")]);
  const texts = [...own, ...above]
    .filter((path) => files.kind(path) === "file")
    .map((path) => files.tryRead(path)?.text ?? "");
  return {
    exist: texts.length > 0,
    mayMention: (name) => texts.some((text) => text.trim() === "" || holdsWord(text, name)),
  };
}
