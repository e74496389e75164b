import { applyEdits } from "../../../grammar/span.ts";
import { features } from "../../../server/src/ide/openfoam/features.ts";
import { requestAt } from "../../support/cursor.ts";
import { fixture, foamFile } from "../../support/foam.ts";
import type { Tree } from "../../support/workspace.ts";

export const drop = fixture("cases/dropAmr");
export const duct = fixture("cases/ductRas");
export const channel = fixture("cases/shakenChannel");

export const withDynamicMesh = (body: string): Tree => ({
  ...drop,
  "constant/dynamicMeshDict": foamFile(body),
});

export const completionsAt = (tree: Tree, openfoam = "v2312") =>
  features.complete!(requestAt(tree, { openfoam }));
export const labelsAt = (tree: Tree, openfoam?: string) =>
  completionsAt(tree, openfoam).map(({ label }) => label);
export const hoverAt = (tree: Tree) => features.hover!(requestAt(tree, { openfoam: "v2312" }))?.markdown;

/** The file's text after accepting a completion with its snippet's first choices. */
export function accepted(tree: Tree, label: string) {
  const { replace, snippet = label } = completionsAt(tree).find((item) => item.label === label)!;
  const text = snippet.replace(/\$\{\d+[:|]([^,|}]*)[^}]*\}|\$\d+/g, "$1").replace(/\\(.)/g, "$1");
  return applyEdits(requestAt(tree).file.text, [{ ...replace, text }]);
}
