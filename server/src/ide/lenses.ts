import type { Span } from "../../../grammar/span.ts";
import type { LanguageId } from "../case/settings.ts";
import type { FileRequest } from "./features.ts";

/** A place for code lenses. Finding them is quick: the server adds the dry run's result when it has one. */
export type Lens =
  /** Where refinement is set up: shows the dry run's headline, and offers to run and to preview. */
  | { readonly kind: "dry-run"; readonly span: Span }
  /** Facts about one shape; opens the preview. */
  | { readonly kind: "shape"; readonly span: Span; readonly title: string };

export async function lensesIn(language: LanguageId, request: FileRequest): Promise<Lens[]> {
  const module = await (language === "openfoam"
    ? import("./openfoam/lenses.ts")
    : import("./amr-wind/lenses.ts"));
  return module.lenses(request);
}
