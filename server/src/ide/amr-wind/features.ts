import type { LanguageFeatures } from "../features.ts";
import { complete } from "./completion/complete.ts";
import { definition } from "./definition.ts";
import { explainOption } from "./describe-option.ts";
import { format } from "./format.ts";
import { hover } from "./hover.ts";
import { inlayHints } from "./inlay-hints.ts";
import { links } from "./links.ts";
import { occurrences } from "./occurrences.ts";
import { folds, outline, selectionRanges } from "./outline.ts";

export const features: LanguageFeatures = {
  complete,
  hover,
  definition,
  occurrences,
  selectionRanges,
  outline,
  folds,
  links,
  inlayHints,
  format,
  explainOption,
};
