import type { Span } from "../../../../grammar/span.ts";
import type { Target } from "../../case/discovery.ts";
import type { Settings } from "../../case/settings.ts";
import type { View } from "../../preview/view.ts";
import type { Preview } from "../protocol.ts";

// What passes between the server and its worker thread.

export interface Place extends Span {
  readonly path: string;
}

export interface Outcome {
  readonly headline?: string;
  readonly facts: readonly (readonly [string, string])[];
  readonly failure?: string;
  readonly warnings: readonly { code: string; message: string; at: Place; about: readonly Place[] }[];
  /** Every path that the run looked at. */
  readonly consulted: readonly string[];
}

export interface RunOrder {
  readonly kind: "run";
  readonly target: Target;
  readonly settings: Settings;
  /** The editor's text, by path. */
  readonly buffers: ReadonlyMap<string, string>;
}

export type Order =
  | RunOrder
  | { readonly kind: "cancel" }
  | { readonly kind: "draw"; readonly ticket: number; readonly path: string; readonly view: View }
  /** Drops the scenes of all other cases. */
  | { readonly kind: "keep"; readonly paths: readonly string[] };

export type Drawing = Omit<Preview, "status">;

export type Reply =
  | { readonly kind: "progress"; readonly stage: string; readonly fraction?: number }
  /** The run is taking a while, and its scene now shows the new text without a mesh. */
  | { readonly kind: "sketched" }
  /** Without an outcome, the run was cancelled. */
  | { readonly kind: "finished"; readonly outcome?: Outcome }
  | { readonly kind: "drawn"; readonly ticket: number; readonly drawing: Drawing }
  | { readonly kind: "bug"; readonly stack: string };
