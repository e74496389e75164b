import type { Origin, SourceFile } from "../source-file.ts";
import { Dictionary } from "./dictionary.ts";
import type { FoamDocument, ReadFault } from "./document.ts";
import { readFile } from "./resolve/directive-statements.ts";
import { Reading, type ReadingOptions } from "./resolve/reading.ts";

/** Faults that leave every value as the user wrote it. */
const harmless = (fault: ReadFault): boolean => fault.tolerated === true || fault.kind === "curly-quotes";

/** In a skipped branch the solver only cuts the text into tokens, and minds nothing that these faults spoil. */
const excusable = new Set<ReadFault["kind"]>([
  "bracket",
  "comma",
  "decimal-comma",
  "bad-number",
  "curly-quotes",
  "missing-semicolon",
  "lost-semicolon",
  "lost-hash",
  "lookalike",
  "hash-comment",
]);

/** More than are ever reported. Each costs a pass over the branches. */
const maxExcused = 500;

function excusedIfSkipped(fault: ReadFault, skipped: readonly Origin[]): ReadFault {
  const { file, start } = fault.at;
  const holdsIt = (branch: Origin): boolean =>
    branch.file === file && branch.start <= start && start < branch.end;
  if (!excusable.has(fault.kind) || !skipped.some(holdsIt)) return fault;
  return { ...fault, tolerated: true, message: `${fault.message} For now, a condition skips this text.` };
}

function markIncomplete(block: Dictionary): void {
  block.incomplete = true;
  for (const { dictionary } of block.entries) if (dictionary) markIncomplete(dictionary);
}

/** Resolves one file as the solver would. Never throws on bad input: faults are part of the result. */
export function readDocument(file: SourceFile, options: ReadingOptions): FoamDocument {
  const reading = new Reading(options);
  const dictionary = new Dictionary(file.at({ start: 0, end: file.text.length }));
  readFile(dictionary, { file, problems: [], scope: dictionary, chain: [file.path] }, reading);
  const header = dictionary.literal("FoamFile")?.dictionary;
  dictionary.remove("FoamFile");

  const { content, macros, includes, used, mentioned, mergedInto } = reading;
  const faults = reading.faults.map((fault, at) =>
    at < maxExcused ? excusedIfSkipped(fault, reading.skipped) : fault,
  );
  const final = (block: Dictionary): Dictionary =>
    mergedInto.has(block) ? final(mergedInto.get(block)!) : block;
  for (const block of reading.mayMergeInto) markIncomplete(final(block));
  return {
    file,
    dictionary,
    header,
    content,
    macros,
    includes,
    faults,
    scopes: reading.scopes.map(({ at, dictionary: block }) => ({ at, dictionary: final(block) })),
    firstFault: faults.find((fault) => !harmless(fault)),
    feedsMacro: (entry) => used.has(entry.keyOrigin) || mentioned.has(entry.key),
  };
}
