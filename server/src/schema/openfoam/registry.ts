import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";
import { controlDict } from "./control/control-dict.ts";
import { dynamicMeshDict } from "./dynamic-mesh/dynamic-mesh-dict.ts";
import { functionsFile } from "./function-objects/function-objects.ts";
import { fvSchemes } from "./numerics/fv-schemes.ts";
import { fvSolution } from "./numerics/fv-solution.ts";
import { thermophysicalProperties } from "./physics/thermo.ts";
import { gravity, transportSchemas } from "./physics/transport.ts";
import { turbulenceProperties } from "./physics/turbulence.ts";
import { fieldSchemas } from "./fields/field-file.ts";
import { blockMeshDict } from "./meshing/block-mesh-dict.ts";
import { decomposeParDict } from "./meshing/decompose-par-dict.ts";
import { setFieldsDict } from "./meshing/set-fields-dict.ts";
import { snappyHexMeshDict } from "./meshing/snappy-hex-mesh-dict.ts";
import { topoSetDict } from "./meshing/topo-set-dict.ts";
import type { FileSchema } from "./types.ts";

/** One line a kind of file. The first that applies is used. */
export const fileSchemas: readonly FileSchema[] = [
  // system
  controlDict,
  functionsFile,
  fvSchemes,
  fvSolution,
  blockMeshDict,
  decomposeParDict,
  setFieldsDict,
  topoSetDict,
  snappyHexMeshDict,
  // constant
  dynamicMeshDict,
  ...transportSchemas,
  thermophysicalProperties,
  turbulenceProperties,
  gravity,
  // fields
  ...fieldSchemas,
];

export function schemaOf(document: CaseDocument, foamCase: FoamCase): FileSchema | undefined {
  return fileSchemas.find(
    (schema) => schema.appliesTo?.(document, foamCase) ?? schema.name === document.name,
  );
}
