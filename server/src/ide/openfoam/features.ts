import type { LanguageFeatures } from "../features.ts";
import { complete } from "./completion/complete.ts";
import { definition, links } from "./definition.ts";
import { format } from "./format.ts";
import { hover } from "./hover.ts";
import { inlayHints } from "./inlay-hints.ts";
import { macroOccurrences } from "./macro-occurrences.ts";
import { explainOption } from "./option-docs.ts";
import { patchOccurrences } from "./patch-occurrences.ts";
import { siteOf } from "./site.ts";
import { folds, outline, selectionRanges } from "./structure.ts";
import { toTopoChanger } from "./to-topo-changer.ts";

export const features: LanguageFeatures = {
  complete,
  hover,
  definition,
  occurrences(request) {
    const site = siteOf(request);
    return patchOccurrences(site, request.offset) ?? macroOccurrences(site, request.offset);
  },
  refactorings: toTopoChanger,
  selectionRanges,
  outline,
  folds,
  links,
  inlayHints,
  format,
  explainOption,
};
