import { basename, extname, join } from "node:path";
import { isAmrWindInput, mayBeAmrWindInput } from "./amr-wind/recognise.ts";
import { InputError } from "./input-error.ts";
import { isInstallationEtc } from "./installation.ts";
import {
  dictionariesUnder,
  hasHeader,
  initialFolderOf,
  locateIn,
  timeFoldersOf,
} from "./openfoam/case-files.ts";
import { ancestorsOf, portablePath } from "./paths.ts";
import type { LanguageId } from "./settings.ts";
import type { Files } from "./workspace.ts";

/** What is checked as a whole: a case directory, a dictionary outside any case, or an AMR-Wind input. */
export interface Target {
  readonly language: LanguageId;
  readonly path: string;
}

const maxReadToRecognise = 16 * 1024 * 1024;
const resultsName =
  /^(?:processors?\d.*|postProcessing|VTK|EnSight|dynamicCode|polyMesh|post_processing|(?:plt|chk)\d{5,}.*)$/;
const foreignExtension =
  /\.(?:[CHch]|[ch]pp|py|sh|md|txt|csv|dat|xy|json|ya?ml|xml|html|log|gp|m4|stlb?|obj|vt[kpu]|nas|msh|geo|png|jpe?g|pdf|foam|bak|swp|tmp)$|~$/;

/** A case whose `controlDict` is missing still shows itself by its other two dictionaries. */
export function isCase(folder: string, files: Files): boolean {
  const names = files.list(join(folder, "system"));
  const has = (name: string): boolean => ["", ".orig", ".gz"].some((end) => names.includes(name + end));
  return has("controlDict") || (has("fvSchemes") && has("fvSolution"));
}

/** The nearest case that holds a path. */
export function caseRootOf(path: string, files: Files): string | undefined {
  for (const folder of ancestorsOf(path)) if (isCase(folder, files)) return folder;
  return undefined;
}

function inputFoldersOf(root: string, files: Files): string[] {
  return [...new Set(["system", "constant", "0", initialFolderOf(root, files) ?? "0"])];
}

/** The case that has this file in `system`, `constant` or its initial folder. */
function caseWithInput(path: string, files: Files): string | undefined {
  const root = caseRootOf(path, files);
  if (root === undefined) return undefined;
  const [folder, ...rest] = portablePath(root, path).split("/");
  return rest.length > 0 && inputFoldersOf(root, files).includes(folder!) ? root : undefined;
}

const withoutGzip = (path: string): string => path.replace(/\.gz$/, "");
const isForeign = (path: string, head: string): boolean =>
  foreignExtension.test(withoutGzip(path)) || basename(path).startsWith(".") || head.startsWith("#!");

/** The telling keys of an input may follow pages of comments or coordinates. */
function startOf(path: string, files: Files): string {
  return files.size(path) <= maxReadToRecognise ? (files.tryRead(path)?.text ?? "") : files.head(path);
}

/** By header and place, since case files have no extension. Nothing for other programs' files. */
export function languageOf(path: string, files: Files): LanguageId | undefined {
  if (mayBeAmrWindInput(path) && isAmrWindInput(path, startOf(path, files))) return "amr-wind";
  if (isForeign(path, "")) return undefined;
  if (hasHeader(path, files)) return "openfoam";
  const isFragment = caseWithInput(path, files) !== undefined && !isForeign(path, files.head(path));
  return isFragment ? "openfoam" : undefined;
}

/** For a file that the user named, which needs no header to be taken as ours. */
export function languageOfNamed(path: string, files: Files): LanguageId {
  const known = languageOf(path, files);
  if (known) return known;
  const head = files.read(path).text.slice(0, 65536);
  if (hasHeader(path, files)) return "openfoam";
  if (!isForeign(path, head)) {
    if (/^[ \t]*[A-Za-z]\w*\.[\w.-]+[ \t]*=/m.test(head)) return "amr-wind";
    if (extname(path) !== ".inp" && /[;{]|^\s*(?:#include|\/[/*])/m.test(head)) return "openfoam";
  }
  throw new InputError("This is neither an OpenFOAM dictionary nor an AMR-Wind input.", path);
}

/** What must be checked to get a file's findings. */
export function targetOf(path: string, language: LanguageId, files: Files): Target {
  if (language === "amr-wind") return { language, path };
  // A file without a header elsewhere in a case is a fragment, which has a meaning only where it is included.
  const owner = hasHeader(path, files) ? caseWithInput(path, files) : caseRootOf(path, files);
  return { language, path: owner ?? path };
}

/** What a walk leaves out: results, meshes, hidden folders and other tools' stores. */
function isSkippedName(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || resultsName.test(name);
}

/**
 * Every case, input and loose dictionary in a tree. `snapshot` is called for each folder, so that memory
 * does not grow with the tree.
 */
export function* targetsUnder(top: string, snapshot: () => Files): Generator<Target> {
  const visited = new Set<string>();

  function* walk(folder: string, real: string, insideCase: boolean): Generator<Target> {
    const files = snapshot();
    if (visited.has(real) || (folder !== top && isInstallationEtc(folder, files))) return;
    visited.add(real);
    const names = files.list(folder);
    const isRoot = isCase(folder, files);
    if (isRoot) yield { language: "openfoam", path: folder };
    const owned = new Set(isRoot ? [...inputFoldersOf(folder, files), ...timeFoldersOf(folder, files)] : []);
    for (const name of names) {
      if (owned.has(name) || isSkippedName(name)) continue;
      const path = join(folder, name);
      const kind = files.kind(path);
      if (kind === "directory")
        yield* walk(
          path,
          files.mayBeLink(path) ? files.realPath(path) : join(real, name),
          insideCase || isRoot,
        );
      // Stray dictionaries inside a case are templates and spare copies that the solver never reads.
      const takesDictionaries = !insideCase && !isRoot;
      if (kind !== "file" || !(takesDictionaries || mayBeAmrWindInput(path))) continue;
      const language = languageOf(path, files);
      if (language === "amr-wind" || (language && takesDictionaries)) yield { language, path };
    }
  }

  yield* walk(top, snapshot().realPath(top), false);
}

/** The files of a target that people write: for a case, the dictionaries of its input folders. */
export function sourcesOf({ path: root }: Target, files: Files): string[] {
  if (files.kind(root) !== "directory") return [root];
  return inputFoldersOf(root, files)
    .flatMap((folder) => dictionariesUnder(root, folder, files))
    .flatMap((path) => locateIn(root, path, files) ?? []);
}
