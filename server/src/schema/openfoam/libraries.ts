import type { Dictionary } from "../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../case/openfoam/foam-case.ts";
import { asName, isKnown, itemsOf } from "../../case/openfoam/read-value.ts";
import { oncePer, type Origin } from "../../case/source-file.ts";
import { stockLibraries } from "./stock-libraries.ts";
import type { Scope } from "./types.ts";

export interface Library {
  /** Without directory, `lib` and `.so`. */
  readonly name: string;
  readonly written: string;
  readonly origin: Origin;
  readonly listedIn: Dictionary;
}

export interface Libraries {
  readonly listed: readonly Library[];
  /** False where an include or macro that we cannot follow may list more. */
  readonly complete: boolean;
}

const listKeys = ["libs", "functionObjectLibs", "motionSolverLibs", "dynamicFvMeshLibs"];

const libraryName = (written: string): string =>
  written.replace(/^.*\//, "").replace(/^lib|\.(?:so|dylib|dll)$/g, "");

/** What this block itself lists. */
function librariesIn(dictionary: Dictionary): Libraries {
  const entries = listKeys.flatMap((key) => dictionary.literal(key) ?? []);
  const listed = entries.flatMap((entry) =>
    (itemsOf(entry) ?? entry.values).flatMap((item) => {
      const written = asName(item);
      return written === undefined
        ? []
        : { name: libraryName(written), written, origin: item.origin, listedIn: dictionary };
    }),
  );
  return { listed, complete: !dictionary.incomplete && entries.every(isKnown) };
}

/** Function objects and mesh changers list their libraries at most two blocks down. */
function librariesUnder(dictionary: Dictionary, depth = 2): Libraries[] {
  const blocks = depth > 0 ? dictionary.entries.flatMap((entry) => entry.dictionary ?? []) : [];
  return [librariesIn(dictionary), ...blocks.flatMap((block) => librariesUnder(block, depth - 1))];
}

/** What the case loads, from controlDict, its function objects and the dynamic mesh. */
export const loadedLibraries = oncePer((foamCase: FoamCase): Libraries => {
  const meshes = foamCase.regions.map((region) =>
    ["constant", region, "dynamicMeshDict"].filter(Boolean).join("/"),
  );
  const lists = ["system/controlDict", "system/functions", ...meshes]
    .flatMap((path) => foamCase.document(path) ?? [])
    .flatMap(({ dictionary }) => librariesUnder(dictionary));
  const isCase = foamCase.locate("system/controlDict") !== undefined;
  return {
    listed: lists.flatMap(({ listed }) => listed),
    complete: isCase && lists.every(({ complete }) => complete),
  };
});

/** A library that is no part of OpenFOAM and may add names to its selection tables. */
export function ownLibrary(foamCase: FoamCase, scope?: Scope): Library | undefined {
  const listed = [...loadedLibraries(foamCase).listed];
  for (let block = scope; block; block = block.parent) listed.push(...librariesIn(block.dictionary).listed);
  return listed.find(({ name }) => !stockLibraries.has(name));
}
