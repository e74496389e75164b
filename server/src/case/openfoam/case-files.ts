import { dirname, join } from "node:path";
import type { Files } from "../workspace.ts";

/** Files that a program opens by name, and that therefore need a header. */
export const standardName =
  /^(?:controlDict|fvSchemes|fvSolution|fvOptions|fvModels|fvConstraints|g|momentumTransport|(?:blockMesh|snappyHexMesh|decomposePar|balancePar|setFields|topoSet|dynamicMesh)Dict|(?:transport|turbulence|thermophysical|physical|phase)Properties)$/;

/** Meshes, geometry and other bulk data. */
const dataFolder =
  /^(?:polyMesh|faMesh|triSurface|geometry|boundaryData|extendedFeatureEdgeMesh|uniform|lagrangian|sets)$/;
/** Backups, templates that a script fills in, and data in other formats. */
const notADictionary =
  /^[.#]|~$|\.(?:m4|template|tmpl|in|bak|old|save|swp|rej|stl|stlb|obj|vtk|vtp|eMesh|csv|dat|xy|txt|md|inp|py|sh|[CHch])$/i;
const maxDepth = 3;

export const solverName = (fileName: string): string => fileName.replace(/\.gz$/, "").replace(/\.orig$/, "");

/** From the case's root. The default region has no folder of its own. */
export function pathIn(folder: string | undefined, region: string, name: string): string {
  return [folder, region, name].filter(Boolean).join("/");
}

export function locateIn(root: string, path: string, files: Files): string | undefined {
  const plain = join(root, path);
  // One listing answers for all four names, and for every other file of the folder.
  if (files.list(dirname(plain)).length === 0) return undefined;
  const suffix = ["", ".gz", ".orig", ".orig.gz"].find((each) => files.kind(plain + each) === "file");
  return suffix === undefined ? undefined : plain + suffix;
}

export function hasHeader(path: string, files: Files): boolean {
  return /^[^/\n]*\bFoamFile\b/m.test(files.head(path));
}

/** Paths from the root of the dictionaries in and under one folder, by the names the solver uses. */
export function dictionariesUnder(root: string, folder: string, files: Files, depth = 1): string[] {
  const paths = files.list(join(root, folder)).flatMap((fileName) => {
    const name = solverName(fileName);
    const path = `${folder}/${fileName}`;
    if (notADictionary.test(name)) return [];
    const absolute = join(root, path);
    if (files.kind(absolute) === "directory") {
      if (name === "polyMesh")
        return locateIn(root, `${path}/blockMeshDict`, files) ? [`${path}/blockMeshDict`] : [];
      return depth < maxDepth && !dataFolder.test(name)
        ? dictionariesUnder(root, path, files, depth + 1)
        : [];
    }
    const isField = (): boolean =>
      folder.startsWith("0") &&
      depth === 1 &&
      /^\s*dimensions\b[^]*^\s*internalField\b/m.test(files.head(absolute));
    return standardName.test(name) || hasHeader(absolute, files) || isField() ? [`${folder}/${name}`] : [];
  });
  return [...new Set(paths)];
}

export function timeFoldersOf(root: string, files: Files): string[] {
  return files
    .list(root)
    .filter((name) => /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/.test(name))
    .sort((a, b) => Number(a) - Number(b));
}

export function initialFolderOf(root: string, files: Files): string | undefined {
  const holdsFiles = (name: string): boolean =>
    files.list(join(root, name)).some((each) => !each.startsWith("."));
  // Run scripts copy 0.orig over 0, so 0.orig is what the user edits.
  return ["0.orig", "0.org", "0"].find(holdsFiles) ?? timeFoldersOf(root, files).find(holdsFiles);
}

/** The lines of a new `FoamFile` header. */
export function headerLines(className: string, object: string, indent: string): string[] {
  const rows = ["version     2.0", "format      ascii", `class       ${className}`, `object      ${object}`];
  return ["FoamFile", "{", ...rows.map((row) => `${indent}${row};`), "}"];
}
