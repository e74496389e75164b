import type { FoamProblem, ProblemKind } from "../../../../grammar/openfoam/ast.ts";
import { textOf, type Origin, type SourceFile } from "../source-file.ts";
import type { Dictionary, Entry } from "./dictionary.ts";
import type { Value } from "./value.ts";

export interface MacroUse {
  readonly at: Origin;
  readonly name: string;
  /** The entry it names, as it stood when the macro was read. */
  readonly target?: Entry;
  /** The blocks that a scoped name passes through, then the target. */
  readonly trail: readonly Entry[];
}

export interface IncludeUse {
  /** The directive's argument. */
  readonly at: Origin;
  /** Without the `#`. */
  readonly directive: string;
  /** Absent where the file is missing or out of our sight. */
  readonly file?: SourceFile;
}

/** This standard include only gives each constraint type's group its own condition, so it need not be read. */
export const namesConstraintTypes = (argument: Origin): boolean =>
  textOf(argument).endsWith('caseDicts/setConstraintTypes"');

/** Whether that include is the only kind that could not be read, and there is one. */
export function lacksOnlyConstraintTypes({ includes }: FoamDocument): boolean {
  const unread = includes.filter(({ file }) => !file);
  return unread.length > 0 && unread.every(({ at }) => namesConstraintTypes(at));
}

/** A stretch of text whose entries go into one block. */
export interface ScopeUse {
  readonly at: Origin;
  readonly dictionary: Dictionary;
}

export type FaultKind =
  | ProblemKind
  | "no-key"
  | "pattern"
  | "repeated-key"
  | "directive"
  | "conditional"
  | "expression"
  | "undefined-macro"
  | "macro-syntax"
  | "missing-include"
  | "unreadable-include"
  | "include-cycle";

/** Something that goes wrong while the solver reads a document, in it or in a file it includes. */
export interface ReadFault {
  readonly kind: FaultKind;
  readonly at: Origin;
  readonly message: string;
  readonly fix?: FoamProblem["fix"];
  readonly garbled?: boolean;
  /** What probably belongs at `at`. */
  readonly replacement?: string;
  /** The name of the missing file or macro, which a run script may supply. */
  readonly subject?: string;
  /** The solver goes on, or may do. */
  readonly tolerated?: boolean;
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
  readonly scopes: readonly ScopeUse[];
  readonly faults: readonly ReadFault[];
  /** The first fault that makes the solver read something other than `dictionary`, or abort. */
  readonly firstFault?: ReadFault;
  /** Whether a macro, in code or strings too, reads this entry or the block around it. */
  feedsMacro(entry: Entry): boolean;
}
