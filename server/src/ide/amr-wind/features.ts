import type { LanguageFeatures } from "../features.ts";

export const features: LanguageFeatures = {};
