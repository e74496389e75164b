import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";
import { controlDict } from "./control/control-dict.ts";
import { dynamicMeshDict } from "./dynamic-mesh/dynamic-mesh-dict.ts";
import { functionsFile } from "./function-objects/function-objects.ts";
import { fvSchemes } from "./numerics/fv-schemes.ts";
import { fvSolution } from "./numerics/fv-solution.ts";
import { gravity, transportSchemas } from "./physics/transport.ts";
import { turbulenceProperties } from "./physics/turbulence.ts";
import { fieldSchemas } from "./fields/field-file.ts";
import type { FileSchema } from "./types.ts";

/** One line a kind of file. The first that applies is used. */
export const fileSchemas: readonly FileSchema[] = [
  // system
  controlDict,
  functionsFile,
  fvSchemes,
  fvSolution,
  // constant
  dynamicMeshDict,
  ...transportSchemas,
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
