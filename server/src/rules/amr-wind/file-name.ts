import { basename, dirname } from "node:path";
import { textOf, type Origin } from "../../case/source-file.ts";
import { nearest } from "../../case/spelling.ts";
import type { Files } from "../../case/workspace.ts";
import { replaceWith, type Fix } from "../rule.ts";

/** Offers the file beside a missing one whose name is nearly the same, if `at` spells that name. */
export function similarFileFixes(path: string, at: Origin, files: Files): Fix[] {
  const name = basename(path);
  if (files.kind(path) || !textOf(at).endsWith(name)) return [];
  const meant = nearest(name, files.list(dirname(path)));
  return meant && !/[\s="]/.test(meant) ? [replaceWith({ ...at, start: at.end - name.length }, meant)] : [];
}
