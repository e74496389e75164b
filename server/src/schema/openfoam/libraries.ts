import { pathIn } from "../../case/openfoam/case-files.ts";
import type { Dictionary } from "../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../case/openfoam/foam-case.ts";
import { asName, isKnown, itemsOf } from "../../case/openfoam/read-value.ts";
import { oncePer, type Origin } from "../../case/source-file.ts";
import { optionalLibraries } from "./optional-libraries.ts";
import { stockLibraries } from "./stock-libraries.ts";
import type { Scope } from "./types.ts";

export interface Library {
  /** Without directory, `lib` and `.so`. */
  readonly name: string;
  readonly written: string;
  readonly origin: Origin;
}

export interface Libraries {
  readonly listed: readonly Library[];
  /** False where an include or macro that we cannot follow may list more. */
  readonly complete: boolean;
}

export const libraryKeys = ["libs", "functionObjectLibs", "motionSolverLibs", "dynamicFvMeshLibs"];

const libraryName = (written: string): string =>
  written.replace(/^.*\//, "").replace(/^lib|\.(?:so|dylib|dll)$/g, "");

/** What this block itself lists. */
export const librariesIn = oncePer((dictionary: Dictionary): Libraries => {
  const entries = libraryKeys.flatMap((key) => dictionary.literal(key) ?? []);
  const listed = entries.flatMap((entry) =>
    (itemsOf(entry) ?? entry.values).flatMap((item) => {
      const written = asName(item);
      return written === undefined ? [] : { name: libraryName(written), written, origin: item.origin };
    }),
  );
  const seenWhole = !dictionary.incomplete && dictionary.unreadTemplates.length === 0;
  return { listed, complete: seenWhole && entries.every(isKnown) };
});

/** Function objects and mesh changers list their libraries at most two blocks down. */
function librariesUnder(dictionary: Dictionary, depth = 2): Libraries[] {
  const blocks = depth > 0 ? dictionary.entries.flatMap((entry) => entry.dictionary ?? []) : [];
  return [librariesIn(dictionary), ...blocks.flatMap((block) => librariesUnder(block, depth - 1))];
}

/** What the case loads, from controlDict, its function objects and the dynamic mesh. */
export const loadedLibraries = oncePer((foamCase: FoamCase): Library[] => {
  const meshes = foamCase.regions.map((region) => pathIn("constant", region, "dynamicMeshDict"));
  const lists = ["system/controlDict", "system/functions", ...meshes]
    .flatMap((path) => foamCase.document(path) ?? [])
    .flatMap(({ dictionary }) => librariesUnder(dictionary));
  return lists.flatMap(({ listed }) => listed);
});

function librariesFor(foamCase: FoamCase, scope: Scope | undefined): Library[] {
  const listed = [...loadedLibraries(foamCase)];
  for (let block = scope; block; block = block.parent) listed.push(...librariesIn(block.dictionary).listed);
  return listed;
}

/** OpenFOAM's own, blastAMR's or meshBalancing's. */
export const isKnownLibrary = (name: string): boolean =>
  stockLibraries.has(name) || optionalLibraries.has(name);

/** A library that may add names to the selection tables of a block, or of any block. */
export function ownLibrary(foamCase: FoamCase, scope?: Scope): Library | undefined {
  // Our tables hold what blastAMR and meshBalancing add to these files, but not what they add to others.
  const isDescribed = ["controlDict", "dynamicMeshDict"].includes(scope?.document.name ?? "");
  return librariesFor(foamCase, scope).find(
    ({ name }) => !(isDescribed ? isKnownLibrary(name) : stockLibraries.has(name)),
  );
}
