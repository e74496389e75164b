import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";

export interface DocumentInCase {
  readonly foamCase: FoamCase;
  readonly document: CaseDocument;
}
