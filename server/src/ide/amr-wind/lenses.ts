import type { FileRequest } from "../features.ts";
import type { Lens } from "../lenses.ts";

export const lenses: (request: FileRequest) => Lens[] = () => [];
