import { distance } from "fastest-levenshtein";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { itemsOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { certainly, foundation, possibly } from "../../../case/openfoam/releases.ts";
import { nearest } from "../../../case/spelling.ts";
import type { BoundBlock, Selection } from "../../../schema/openfoam/bound-block.ts";
import { controlsOf } from "../../../schema/openfoam/control/run-span.ts";
import { dynamicMeshesOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { functionObjectsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import {
  isKnownLibrary,
  librariesIn,
  libraryKeys,
  loadedLibraries,
  type Library,
} from "../../../schema/openfoam/libraries.ts";
import { optionalLibraries } from "../../../schema/openfoam/optional-libraries.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import { stockLibraries } from "../../../schema/openfoam/stock-libraries.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report, type Rule } from "../../rule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { isAttempted } from "../options/strays.ts";
import { fatalIn } from "../options/subject.ts";

const notLoaded: DiagnosticKind = {
  code: "library/missing",
  severity: "error",
  summary: "A class is used, but its library is not loaded.",
  explanation:
    "Function objects, motion solvers and blastAMR live in libraries that the solver does not load by itself. " +
    "Without an entry in `libs` the class is unknown: the solver stops, except that ESI releases, and Foundation " +
    "up to 9, skip a function object with a warning.",
};

const badName: DiagnosticKind = {
  code: "library/name",
  severity: "warning",
  summary: "A library's name is misspelt or incomplete.",
  explanation:
    "A library that cannot be loaded draws one warning in the log, and its classes stay unknown. ESI releases " +
    'complete `forces` to `libforces.so`; Foundation releases need the whole name, `"libforces.so"`.',
};

const fileName = (name: string): string => `"lib${name}.so"`;

/** Only one wrong or two swapped letters count, since people name their own libraries after those that they copy. */
function slipFor({ name }: Library): string | undefined {
  if (isKnownLibrary(name)) return undefined;
  const meant = nearest(name, [...stockLibraries, ...optionalLibraries.keys()]);
  const allowed = meant?.length === name.length ? 2 : 1;
  return meant && distance(name.toLowerCase(), meant.toLowerCase()) <= allowed ? meant : undefined;
}

function checkName(library: Library, foamCase: FoamCase, report: Report): void {
  const { name, written, origin } = library;
  const isIncomplete = certainly(foamCase.dialect, foundation()) && !/^(?:.*\/)?lib.*\.\w+$/.test(written);
  const meant = slipFor(library) ?? (isIncomplete ? name : undefined);
  if (meant === undefined || foamCase.settings.knownTypes.includes(name)) return;
  const fault =
    meant === name ? "Foundation releases need a library's whole name" : `OpenFOAM has no library ${written}`;
  report(badName, origin, `${fault}. The solver warns and goes on without it. Write ${fileName(meant)}.`, {
    fixes: [replaceWith(origin, fileName(meant))],
  });
}

/** What has been loaded so far. A misspelt name counts as the one meant, since it is reported already. */
class Loaded {
  readonly names = new Set<string>();
  complete = true;
  own: Library | undefined;
  readonly #seen = new Set<BoundBlock>();

  add(block: BoundBlock): void {
    if (this.#seen.has(block)) return;
    this.#seen.add(block);
    const { listed, complete } = librariesIn(block.dictionary);
    this.complete &&= complete && !isAttempted(block, ...libraryKeys);
    for (const library of listed) {
      const name = slipFor(library) ?? library.name;
      this.names.add(name);
      if (!isKnownLibrary(name)) this.own ??= library;
    }
  }
}

function listing(block: BoundBlock, library: string): Fix[] {
  const holds = (each: BoundBlock | undefined): [BoundBlock, string] | undefined => {
    const key = ["libs", "motionSolverLibs"].find(
      (name) => each?.option(name) && each.reads(each.option(name)!),
    );
    return each && key ? [each, key] : each && holds(each.parent);
  };
  const controls = controlsOf(block.foamCase);
  const [home, key] = holds(block) ?? holds(controls) ?? [];
  if (!home || !key) return [];
  const [title, entry] = [`Add ${fileName(library)} to ${key}`, home.entry(key)];
  if (!entry) return [{ title, edits: [appendEntries(home.dictionary, [`${key} (${fileName(library)});`])] }];
  const [list] = entry.values;
  if (list?.kind !== "list") return [];
  const start = list.origin.start + 1;
  return [
    replaceWith(
      { ...list.origin, start, end: start },
      fileName(library) + (itemsOf(entry)?.length ? " " : ""),
      title,
    ),
  ];
}

function checkLoaded(
  block: BoundBlock,
  { name, choices, entry }: Selection,
  { names, own }: Loaded,
  report: Report,
): void {
  const { foamCase } = block;
  const needed = choices.map(({ library }) => library ?? "");
  if (!entry || needed.length === 0 || !needed.every((library) => optionalLibraries.has(library))) return;
  // From Foundation 11, a function object's library is tried under the name of its type.
  const isLoaded = (library: string): boolean =>
    names.has(library) || (library === name && possibly(block.dialect, foundation(11)));
  const suppliers = needed.flatMap((library) => [library, ...optionalLibraries.get(library)!]);
  const isSolverKnown = foamCase.regions.some((region) => runOf(foamCase, region));
  const library = needed.at(-1)!;
  if (suppliers.some(isLoaded) || (!isSolverKnown && stockLibraries.has(library))) return;
  const otherwise = block.rows(entry.key).find((row) => row.otherwise)?.otherwise;
  const unless = own
    ? ` Unless ${own.written} links it, the`
    : isSolverKnown
      ? " The"
      : " Unless it is linked in, the";
  report(
    notLoaded,
    valueOrigin(entry),
    `${name} is in lib${library}.so, which is not loaded.${unless} solver ${otherwise ?? "stops"}.`,
    {
      severity: otherwise || own || !isSolverKnown || foamCase.scripts.exist ? "warning" : fatalIn(block),
      fixes: listing(block, library),
    },
  );
}

/** The samplers work without their library, which solvers link, so a made-up name for it shows only in the log. */
function checkSampler(block: BoundBlock, report: Report): void {
  const [only, ...others] = librariesIn(block.dictionary).listed;
  if (block.selections[0]?.choices[0]?.library !== "sampling" || !only || others.length > 0) return;
  if (isKnownLibrary(only.name) || slipFor(only) || block.foamCase.settings.knownTypes.includes(only.name))
    return;
  report(
    badName,
    only.origin,
    `OpenFOAM has no library ${only.written}. ${block.selections[0].name} is in libsampling.so.`,
    { fixes: [replaceWith(only.origin, fileName("sampling"))] },
  );
}

function checkBlock(block: BoundBlock, loaded: Loaded, report: Report): void {
  if (!loaded.complete) return;
  for (const selection of block.selections) checkLoaded(block, selection, loaded, report);
}

export const libraries: Rule<FoamCase> = {
  kinds: [notLoaded, badName],
  check(foamCase, report) {
    for (const library of loadedLibraries(foamCase)) checkName(library, foamCase, report);
    const controls = controlsOf(foamCase);
    if (!controls) return;
    const loaded = new Loaded();
    loaded.add(controls);
    // The mesh is built first, then the function objects in order, so a later one's library comes too late.
    const meshBlocks = dynamicMeshesOf(foamCase).flatMap(({ blocks }) => blocks);
    for (const block of meshBlocks) loaded.add(block);
    for (const block of meshBlocks) checkBlock(block, loaded, report);
    for (const block of functionObjectsOf(foamCase)) {
      checkSampler(block, report);
      loaded.add(block.parent!);
      loaded.add(block);
      checkBlock(block, loaded, report);
    }
  },
};
