import { formatReal } from "../../dry-run/figures.ts";
import type { FileRequest, InlayHint } from "../features.ts";
import { setupOf } from "./context.ts";

/** The value of each expression that the mesh and tagging keys use. */
export function inlayHints(request: FileRequest): InlayHint[] {
  const own = setupOf(request).numbers.computed.filter(({ at }) => at.file === request.file);
  const hints = new Map(own.map(({ at, value }) => [at.end, `= ${formatReal(value, 7)}`]));
  return [...hints].map(([offset, label]) => ({ offset, label })).sort((a, b) => a.offset - b.offset);
}
