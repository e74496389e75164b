import { expect } from "vitest";
import { check, findingsIn, fixed, type CheckOptions } from "../../support/check.ts";
import { fixture, foamFile, withEdit } from "../../support/foam.ts";
import type { Tree } from "../../support/workspace.ts";

export const controlDict = "system/controlDict";
export const dynamicMeshDict = "constant/dynamicMeshDict";

export const drop = fixture("cases/dropAmr");
export const duct = fixture("cases/ductRas");
export const channel = fixture("cases/shakenChannel");

const only =
  /^(option|control|library|reference|function|refinement|balance|motion|dynamic-mesh)\/|^version\/(key|old-key|choice)$/;

export const settings = (more: CheckOptions = {}): CheckOptions => ({ only, openfoam: "v1912", ...more });

/** A function that makes one edit to a file of a case. */
export const editor = (tree: Tree, name: string) => (find: string, replacement: string) =>
  withEdit(tree, name, find, replacement);

export const withMesh = (body: string, tree = drop): Tree => ({ ...tree, [dynamicMeshDict]: foamFile(body) });

/** Asserts the marked diagnostics, and gives their messages. */
export async function marks(tree: Tree, more?: CheckOptions) {
  return (await check(tree, settings(more))).map(({ message }) => message).join("\n");
}

/** Asserts the marked diagnostic, and that its fix leaves the case clean. Gives the fixed case. */
export async function repaired(tree: Tree, more?: CheckOptions) {
  const [finding] = await check(tree, settings(more));
  const result = await fixed(tree, finding!.code, settings(more));
  await check(result, settings(more));
  return result;
}

/** For other dialects, whose remaining files differ: `severity code` of each finding in one file. */
export async function codesIn(tree: Tree, name: string, more?: CheckOptions) {
  const findings = await findingsIn(tree, settings(more));
  expect(Object.keys(tree)).toContain(name);
  return findings
    .filter(({ at }) => at.file.path.replaceAll("\\", "/").endsWith(name))
    .map(({ severity, code }) => `${severity} ${code}`);
}
