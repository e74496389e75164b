import { InputError } from "../case/input-error.ts";
import type { Entry } from "../case/openfoam/dictionary.ts";
import type { FoamDocument } from "../case/openfoam/document.ts";
import { openLooseFile } from "../case/openfoam/open-case.ts";
import { printDictionary, printValues } from "../case/openfoam/print.ts";
import { readDocument } from "../case/openfoam/read-document.ts";
import { isKnown } from "../case/openfoam/read-value.ts";
import { contextFor, existingPath } from "./context.ts";
import type { CaseOptions } from "./options.ts";
import { exitCodes, print, printable, printJson, printNote } from "./output.ts";

/** Prints a remark where the answer may differ from the solver's. */
function valueAt(path: string, document: FoamDocument): string | null {
  const steps = path.split("/");
  const inHeader = steps[0] === "FoamFile" && steps.length > 1;
  let block = inHeader ? document.header : document.dictionary;
  let entry: Entry | undefined;
  for (const step of steps.slice(inHeader ? 1 : 0)) {
    entry = block?.get(step);
    if (!entry && block?.incomplete)
      printNote(`${path} may come from an include or from code that cannot be followed.`);
    block = entry?.dictionary;
  }
  if (!entry) return null;
  if (!isKnown(entry)) printNote(`${path} cannot be evaluated without OpenFOAM, and is shown as written.`);
  return entry.dictionary ? printDictionary(entry.dictionary) : printValues(entry.values);
}

export function get(argument: string, keys: string[], options: CaseOptions & { format: string }): void {
  const path = existingPath(argument);
  const { root, files, settings, dialect } = openLooseFile(path, contextFor(path, options));
  const document = readDocument(files.read(path), { root, files, settings, dialect, asWritten: true });
  const fatal = document.faults.filter(({ kind, tolerated }) => !tolerated && kind !== "lost-semicolon");
  for (const { message, at } of fatal.slice(0, 10)) printNote(new InputError(message, at).describe());

  const values = keys.map((key) => [key, valueAt(key, document)] as const);
  if (options.format === "json") printJson(Object.fromEntries(values));
  else {
    for (const [key, value] of values) {
      if (value === null) printNote(`${argument} has no entry ${key}.`);
      else print(printable(keys.length > 1 ? `${key} ${value}` : value));
    }
  }
  if (fatal.length > 0 || values.some(([, value]) => value === null))
    process.exitCode = exitCodes.faultsFound;
}
