import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";
import type { FileSchema } from "./types.ts";

/** One line a kind of file. The first that applies is used. */
export const fileSchemas: readonly FileSchema[] = [
  // system
  // constant
  // fields
];

export function schemaOf(document: CaseDocument, foamCase: FoamCase): FileSchema | undefined {
  return fileSchemas.find(
    (schema) => schema.appliesTo?.(document, foamCase) ?? schema.name === document.name,
  );
}
