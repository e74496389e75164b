import { openLooseFile } from "../../../server/src/case/openfoam/open-case.ts";
import { printValues } from "../../../server/src/case/openfoam/print.ts";
import { isKnown } from "../../../server/src/case/openfoam/read-value.ts";
import type { Settings } from "../../../server/src/case/settings.ts";
import { absolute, contextOf, type Tree } from "../../support/workspace.ts";

export const documentOf = (tree: Tree, settings: Partial<Settings> = {}) =>
  openLooseFile(absolute("dict"), contextOf(tree, settings)).documents[0]!;

/** The value of `x` in a dictionary's text: its tokens, `?` if unknown, or nothing if absent. */
export function valueOfX(text: string, settings: Partial<Settings> = {}, others: Tree = {}) {
  const entry = documentOf({ dict: text, ...others }, settings).dictionary.get("x");
  return entry && (isKnown(entry) ? printValues(entry.values) : "?");
}
