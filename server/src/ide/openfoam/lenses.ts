import { caseRootOf } from "../../case/discovery.ts";
import { openCase } from "../../case/openfoam/open-case.ts";
import { refiningEntries } from "../../dry-run/openfoam/read/refining-entries.ts";
import type { FileRequest } from "../features.ts";
import type { Lens } from "../lenses.ts";

/** Above the entry that switches refinement on, in whichever file of the case it is written. */
export function lenses(request: FileRequest): Lens[] {
  const { file, files } = request;
  const mayRefine = /dynamicFvMesh|topoChanger|loadBalancedAMR/.test(file.text);
  const root = mayRefine ? caseRootOf(file.path, files) : undefined;
  if (root === undefined) return [];
  return refiningEntries(openCase(root, request))
    .filter(({ entry }) => entry.keyOrigin.file === file)
    .map(({ entry }) => ({ kind: "dry-run", span: entry.keyOrigin }));
}
