import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { itemsOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { certainly, foundation } from "../../../case/openfoam/releases.ts";
import { nearest } from "../../../case/spelling.ts";
import type { BoundBlock, Selection } from "../../../schema/openfoam/bound-block.ts";
import { controlsOf } from "../../../schema/openfoam/control/run-span.ts";
import { dynamicMeshesOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { functionObjectsOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import { isKnownLibrary, loadedLibraries, type Library } from "../../../schema/openfoam/libraries.ts";
import { optionalLibraries } from "../../../schema/openfoam/optional-libraries.ts";
import { runOf } from "../../../schema/openfoam/solvers/solver-table.ts";
import { stockLibraries } from "../../../schema/openfoam/stock-libraries.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report, type Rule } from "../../rule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { straysIn } from "../options/strays.ts";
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

/** Only a slip of one letter counts, since people name their own libraries after those that they copy. */
function slipFor({ name }: Library): string | undefined {
  if (isKnownLibrary(name)) return undefined;
  const candidates = [...stockLibraries, ...optionalLibraries.keys()].filter(
    (each) => Math.abs(each.length - name.length) <= 1,
  );
  return nearest(name, candidates);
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
  listed: readonly Library[],
  report: Report,
): void {
  const { foamCase } = block;
  const needed = choices.map(({ library }) => library ?? "");
  if (!entry || needed.length === 0 || !needed.every((library) => optionalLibraries.has(library))) return;
  // From Foundation 11, a function object's library is tried under the name of its type.
  const tried = certainly(block.dialect, foundation(0, 10)) || !block.dialect.foundation ? [] : [name];
  const loaded = [...listed.map((library) => slipFor(library) ?? library.name), ...tried];
  const suppliers = needed.flatMap((library) => [library, ...optionalLibraries.get(library)!]);
  const isSolverKnown = foamCase.regions.some((region) => runOf(foamCase, region));
  const library = needed.at(-1)!;
  if (suppliers.some((each) => loaded.includes(each)) || (!isSolverKnown && stockLibraries.has(library)))
    return;
  const otherwise = block.rows(entry.key).find((row) => row.otherwise)?.otherwise;
  const own = listed.find((each) => !isKnownLibrary(each.name));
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

export const libraries: Rule<FoamCase> = {
  kinds: [notLoaded, badName],
  check(foamCase, report) {
    const { listed, complete } = loadedLibraries(foamCase);
    for (const library of listed) checkName(library, foamCase, report);
    if (!complete) return;
    const functionObjects = functionObjectsOf(foamCase);
    const meshBlocks = dynamicMeshesOf(foamCase).flatMap(({ blocks }) => blocks);
    for (const block of [...meshBlocks, ...functionObjects]) {
      if (straysIn(block).some(({ meant }) => meant && /libs$/i.test(meant.key))) continue;
      // Function objects are built in order, after the mesh, so a later one's library comes too late.
      const later = new Set(
        functionObjects.slice(functionObjects.indexOf(block) + 1).map((each) => each.dictionary),
      );
      const inTime = listed.filter(({ listedIn }) => !later.has(listedIn));
      for (const selection of block.selections) checkLoaded(block, selection, inTime, report);
    }
  },
};
