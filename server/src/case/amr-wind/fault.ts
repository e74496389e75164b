import type { Origin } from "../source-file.ts";
import type { Definition } from "./definition.ts";

export type FaultKind =
  "missing" | "type" | "count" | "choice" | "range" | "conflict" | "blocking" | "odd-ring";

/** Something that makes the solver abort while it reads its keys. */
export interface Fault {
  readonly kind: FaultKind;
  readonly at: Origin;
  readonly message: string;
  /** The full name of the key concerned. */
  readonly key: string;
  readonly definition?: Definition;
  /** What could stand at `at`, best first. */
  readonly replacements?: readonly string[];
  /** Some versions accept this, or it is past our limits; the solver may well run. */
  readonly uncertain?: boolean;
  /** An expression names a key that the input lacks. */
  readonly undefinedName?: boolean;
}
