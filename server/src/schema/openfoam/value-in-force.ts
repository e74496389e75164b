import type { Entry } from "../../case/openfoam/dictionary.ts";
import type { BoundBlock } from "./bound-block.ts";

/** What the solver uses for a key. `follows` lists the keys whose value it takes over, nearest first. */
export type ValueInForce = { readonly follows: readonly string[] } & (
  | { readonly from: "entry"; readonly entry: Entry }
  /** `text` is Markdown. */
  | { readonly from: "default"; readonly text: string }
);

/** Nothing where the key is absent and has no default, or an include that we cannot read may set it. */
export function valueInForce(block: BoundBlock, key: string): ValueInForce | undefined {
  const entry = block.entry(key);
  if (entry) return { from: "entry", entry, follows: [] };
  const fallback = block.option(key)?.default;
  if (fallback === undefined || block.dictionary.incomplete) return undefined;
  if (typeof fallback !== "object") return { from: "default", text: `\`${fallback}\``, follows: [] };
  if ("described" in fallback) return { from: "default", text: fallback.described, follows: [] };
  const followed = valueInForce(block, fallback.follows);
  return followed && { ...followed, follows: [fallback.follows, ...followed.follows] };
}
