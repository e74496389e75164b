import { basename, extname, join } from "node:path";
import { isAmrWindInput } from "./amr-wind/recognise.ts";
import { InputError } from "./input-error.ts";
import { ancestorsOf, portablePath } from "./paths.ts";
import type { LanguageId } from "./settings.ts";
import type { Files } from "./workspace.ts";

/** What is checked as a whole: a case directory, a dictionary outside any case, or an AMR-Wind input. */
export interface Target {
  readonly language: LanguageId;
  readonly path: string;
}

const timeName = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/;
const templateOfTime = /^0\.(?:orig|org)$/;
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

/** The `etc` folder of an OpenFOAM installation. */
export function isInstallationEtc(folder: string, files: Files): boolean {
  return basename(folder) === "etc" && files.kind(join(folder, "caseDicts")) === "directory";
}

function isInputFolder(name: string, root: string, files: Files): boolean {
  if (name === "system" || name === "constant" || name === "0" || templateOfTime.test(name)) return true;
  const isEarlier = (other: string): boolean =>
    templateOfTime.test(other) || (timeName.test(other) && Number(other) < Number(name));
  return timeName.test(name) && !files.list(root).some(isEarlier);
}

/** The case that has this file in `system`, `constant` or its initial folder. */
function caseWithInput(path: string, files: Files): string | undefined {
  const root = caseRootOf(path, files);
  if (root === undefined) return undefined;
  const [folder, ...rest] = portablePath(root, path).split("/");
  return rest.length > 0 && isInputFolder(folder!, root, files) ? root : undefined;
}

const withoutGzip = (path: string): string => path.replace(/\.gz$/, "");
const hasFoamHeader = (head: string): boolean => /^\s*FoamFile\s*(?:\/\/.*\s*)*\{/m.test(head);
const isForeign = (path: string, head: string): boolean =>
  foreignExtension.test(withoutGzip(path)) || basename(path).startsWith(".") || head.startsWith("#!");

/** By header and place, since case files have no extension. Nothing for other programs' files. */
export function languageOf(path: string, files: Files): LanguageId | undefined {
  if (foreignExtension.test(withoutGzip(path)) && extname(path) !== ".txt") return undefined;
  const head = files.head(path);
  if (isAmrWindInput(path, head)) return "amr-wind";
  if (isForeign(path, head)) return undefined;
  return hasFoamHeader(head) || caseWithInput(path, files) !== undefined ? "openfoam" : undefined;
}

/** For a file that the user named, which needs no header to be taken as ours. */
export function languageOfNamed(path: string, files: Files): LanguageId {
  const known = languageOf(path, files);
  if (known) return known;
  const head = files.read(path).text.slice(0, 65536);
  if (hasFoamHeader(head)) return "openfoam";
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
  const owner = hasFoamHeader(files.head(path)) ? caseWithInput(path, files) : caseRootOf(path, files);
  return { language, path: owner ?? path };
}

/** What a walk leaves out: results, meshes, hidden folders and other tools' stores. */
export function isSkippedName(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || resultsName.test(name);
}

/**
 * Every case, input and loose dictionary in a tree. `snapshot` is called for each folder, so that memory
 * does not grow with the tree.
 */
export function* targetsUnder(
  top: string,
  snapshot: () => Files,
  isIgnored: (path: string) => boolean = () => false,
): Generator<Target> {
  const visited = new Set<string>();

  function* walk(folder: string, insideCase: boolean): Generator<Target> {
    const files = snapshot();
    const real = files.realPath(folder);
    if (visited.has(real) || (folder !== top && isInstallationEtc(folder, files))) return;
    visited.add(real);
    const isRoot = isCase(folder, files);
    if (isRoot) yield { language: "openfoam", path: folder };
    for (const name of files.list(folder)) {
      const isOwnedByCase = isRoot && (timeName.test(name) || /^(?:system|constant|0\.ori?g)$/.test(name));
      const path = join(folder, name);
      if (isOwnedByCase || isSkippedName(name) || isIgnored(path)) continue;
      const kind = files.kind(path);
      if (kind === "directory") yield* walk(path, insideCase || isRoot);
      const language = kind === "file" ? languageOf(path, files) : undefined;
      // Stray dictionaries inside a case are templates and spare copies that the solver never reads.
      if (language === "amr-wind" || (language && !insideCase && !isRoot)) yield { language, path };
    }
  }

  yield* walk(top, false);
}
