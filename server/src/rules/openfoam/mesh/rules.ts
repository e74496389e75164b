import type { Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { blockJoints } from "./block-joints.ts";
import { blockLists } from "./block-lists.ts";
import { blockShapes } from "./block-shape.ts";
import { curvedEdges } from "./curved-edges.ts";
import { decomposition } from "./decomposition.ts";
import { emptySelections } from "./empty-selection.ts";
import { patchFaces } from "./patch-faces.ts";
import { patchNames } from "./patch-names.ts";
import { patchPairs } from "./patch-pairs.ts";
import { setValues } from "./set-values.ts";
import { snappySettings } from "./snappy.ts";
import { thinPatches } from "./thin-patches.ts";

/** For the dictionaries of the utilities that make and prepare the mesh. */
export const meshRules: readonly Rule<DocumentInCase>[] = [
  blockLists,
  blockShapes,
  blockJoints,
  curvedEdges,
  patchFaces,
  patchPairs,
  thinPatches,
  decomposition,
  setValues,
  emptySelections,
  patchNames,
  snappySettings,
];
