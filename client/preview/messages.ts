import type { Preview, RunStatus } from "../../server/src/lsp/protocol.ts";
import type { View } from "../../server/src/preview/view.ts";

export type Handle = NonNullable<Preview["picture"]>["handles"][number];

/** From the extension to its webview. */
export type Update =
  /** The answer to `draw`; each gets exactly one. */
  | { readonly kind: "drawn"; readonly preview: Preview }
  | { readonly kind: "status"; readonly status: RunStatus }
  /** The panel now shows another case. */
  | { readonly kind: "switched" };

/** From the webview to the extension. */
export type Action =
  | { readonly kind: "draw"; readonly view: View }
  | { readonly kind: "select"; readonly handle: Handle }
  | { readonly kind: "move"; readonly handle: Handle; readonly x: number; readonly y: number }
  | { readonly kind: "run" | "cancel" };
