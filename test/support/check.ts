import { expect } from "vitest";
import { applyEdits } from "../../grammar/span.ts";
import { decode } from "../../server/src/case/encoding.ts";
import type { Settings } from "../../server/src/case/settings.ts";
import type { FileEdit } from "../../server/src/case/source-file.ts";
import { lint, type Target } from "../../server/src/rules/linter.ts";
import { absolute, contextOf, nameOf, root, type Tree } from "./workspace.ts";

/** Marks a diagnostic in test text: `deltaT «error value/type: fast»;`. */
const annotation = /«(?:error|warning|info|hint) [\w/-]+: ?|»/g;

const mapTexts = (tree: Tree, change: (text: string, name: string) => string): Tree =>
  Object.fromEntries(
    Object.entries(tree).map(([name, data]) => [name, typeof data === "string" ? change(data, name) : data]),
  );

const withoutAnnotations = (tree: Tree) => mapTexts(tree, (text) => text.replace(annotation, ""));

/** The first `.inp` file; else the case, if there is a `system` folder; else the first file. */
export function targetOf(tree: Tree): Target {
  const names = Object.keys(tree);
  const input = names.find((name) => name.endsWith(".inp"));
  if (input) return { language: "amr-wind", path: absolute(input) };
  const isCase = names.some((name) => name.startsWith("system/"));
  return { language: "openfoam", path: isCase ? root : absolute(names[0]!) };
}

export interface CheckOptions extends Partial<Settings> {
  /** Judge only the codes that match. A rule that throws always counts. */
  only?: RegExp;
}

export async function findingsIn(tree: Tree, { only = /./, ...settings }: CheckOptions = {}) {
  const findings = await lint(targetOf(tree), contextOf(withoutAnnotations(tree), settings));
  return findings.filter(({ code }) => only.test(code) || code.startsWith("internal/"));
}

export function edited(tree: Tree, edits: readonly FileEdit[]): Tree {
  const result = withoutAnnotations(tree);
  for (const name of new Set(edits.map((edit) => nameOf(edit.file.path)))) {
    const data = result[name] ?? "";
    const text = typeof data === "string" ? data.replace(/^\uFEFF/, "") : decode(data).text;
    result[name] = applyEdits(
      text,
      edits.filter((edit) => nameOf(edit.file.path) === name),
    );
  }
  return result;
}

/** Asserts that the diagnostics are exactly those marked in the text, and returns them. */
export async function check(tree: Tree, options: CheckOptions = {}) {
  const findings = await findingsIn(tree, options);
  const marks = findings.flatMap(({ at, severity, code }) => {
    const opening = `«${severity} ${code}: `;
    return at.start === at.end
      ? [{ ...at, text: `${opening}»` }]
      : [
          { ...at, end: at.start, text: opening },
          { ...at, start: at.end, text: "»" },
        ];
  });
  const messages = findings.map(({ code, message }) => `${code}: ${message}`).join("\n");
  expect(edited(tree, marks), messages).toEqual(tree);
  return findings;
}

/** The files after the first fix of the first diagnostic with this code. */
export async function fixed(tree: Tree, code: string, options: CheckOptions = {}) {
  const fix = (await findingsIn(tree, options)).find((finding) => finding.code === code)?.fixes[0];
  expect(fix, `a fix for ${code}`).toBeDefined();
  return edited(tree, fix!.edits);
}
