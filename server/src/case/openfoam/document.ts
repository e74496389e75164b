import type { Origin, SourceFile } from "../source-file.ts";
import type { Dictionary, Entry } from "./dictionary.ts";
import type { Value } from "./value.ts";

export interface MacroUse {
  readonly at: Origin;
  readonly name: string;
  /** The entry it names, as it stood when the macro was read. */
  readonly target?: Entry;
}

export interface IncludeUse {
  /** The directive's argument. */
  readonly at: Origin;
  readonly file?: SourceFile;
}

/** A dictionary file as the solver sees it after reading: includes, macros and directives are resolved. */
export interface FoamDocument {
  readonly file: SourceFile;
  /** Without the header. An entry that a lost `;` swallowed is present, as the user meant it. */
  readonly dictionary: Dictionary;
  /** The `FoamFile` block. */
  readonly header?: Dictionary;
  /** Data outside any entry, such as the list in `polyMesh/points`. */
  readonly content: readonly Value[];
  readonly macros: readonly MacroUse[];
  readonly includes: readonly IncludeUse[];
  /** The first fault that makes the solver read something other than `dictionary`, or abort. */
  readonly firstFault?: { readonly at: Origin; readonly message: string };
  /** Whether a macro, in code or strings too, reads this entry or the block around it. */
  feedsMacro(entry: Entry): boolean;
}
