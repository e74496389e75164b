import type { Span } from "../../../../../grammar/span.ts";
import { componentCount, parseFieldClass } from "../../../case/openfoam/field-files.ts";
import { nameOf } from "../../../case/openfoam/read-value.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import type { Site } from "../site.ts";
import { SnippetWriter } from "./snippets.ts";

/** The word being typed. `site` shows the text with a marker in its place, so that it always resolves. */
export interface Slot {
  readonly site: Site;
  readonly replace: Span;
  /** The rest of the line after the word, in the user's text. */
  readonly rest: string;
  /** Nothing follows that belongs to this entry, so a completion may write it whole. */
  readonly endsEntry: boolean;
}

export function snippetWriter({ site }: Slot, block: BoundBlock): SnippetWriter {
  const rank = parseFieldClass(nameOf(site.document.header?.get("class")))?.rank ?? "scalar";
  const zeros = Array.from({ length: componentCount[rank] }, () => 0).join(" ");
  return new SnippetWriter(block.dialect, rank === "scalar" ? zeros : `(${zeros})`);
}
