import type { Dictionary, Entry } from "../../case/openfoam/dictionary.ts";
import type { CaseDocument, FoamCase } from "../../case/openfoam/foam-case.ts";
import type { Releases } from "../../case/openfoam/releases.ts";

/** A list, or a function that gives it: for long tables, and for those that contain themselves. */
export type Lazy<Item> = readonly Item[] | (() => readonly Item[]);

/** What a word names in the case. */
export type NameKind =
  | "field"
  | "scalarField"
  | "vectorField"
  | "flux"
  | "patch"
  | "cellZone"
  | "faceZone"
  | "pointZone"
  | "region"
  | "library"
  | "file";

/** `min` and `max` are allowed themselves; `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

/** One word of an enumeration, or one class of a selector. */
export interface Choice {
  readonly name: string;
  readonly doc?: string;
  /** Every release when absent. A name may have several rows, for different releases. */
  readonly releases?: Releases;
  /** The library that must be loaded for it, without `lib` and `.so`. */
  readonly library?: string;
  /** The keys that it reads. A selector's choice without them reads keys that we do not know. */
  readonly options?: Lazy<Option>;
  /** It reads more keys than `options` lists. */
  readonly open?: boolean;
  /** Replaces the selector's own `coeffs`. */
  readonly coeffs?: Coeffs;
  /** A class that looks like it, whose keys people expect it to read too. */
  readonly confusedWith?: string;
  /** The name that replaces it in the releases that lack it. */
  readonly replacedBy?: string;
}

/**
 * Where a choice's keys stand: beside the selector; in a `<name>Coeffs` block if there is one, which then
 * hides those beside the selector; or in that block only.
 */
export type Coeffs = "inline" | "optional" | "required";

export interface ChoiceType {
  readonly kind: "choice";
  readonly choices: Lazy<Choice>;
  /** Present for a run-time selection table, which libraries can extend. A noun: "boundary condition". */
  readonly selects?: string;
  /** Our list is not complete, so only near misses are reported. */
  readonly partial?: boolean;
  readonly coeffs?: Coeffs;
}

export interface WordType {
  readonly kind: "word";
  readonly refersTo?: NameKind;
  /** A quoted name is a regular expression. For patches, a group's name serves too. */
  readonly patterns?: boolean;
  /** Words with a meaning of their own, such as `none`, or usual values. They need name nothing. */
  readonly suggestions?: readonly string[];
}

export interface BlockType {
  readonly kind: "block";
  readonly options: Lazy<Option>;
  /** Our table is not exhaustive, so of the unknown keys only near misses are reported. */
  readonly open?: boolean;
  /** The solver then survives a fault in this block, so nothing in it is more than a warning. */
  readonly tolerantWhen?: Condition;
  /** The solver then skips the block, so it is not judged. Completion and hover still work in it. */
  readonly skippedWhen?: Condition;
}

export type ValueType =
  | { readonly kind: "scalar" | "label"; readonly range?: Range }
  | { readonly kind: "switch" | "string" | "dimensions" }
  /** One value of the type that the file's header declares: a vector in a `volVectorField`. */
  | { readonly kind: "fieldElement" }
  | WordType
  | ChoiceType
  | BlockType
  /** `(a b c)`, with a type for each place. */
  | { readonly kind: "tuple"; readonly items: readonly ValueType[]; readonly name?: string }
  | { readonly kind: "list"; readonly item: ValueType }
  /** Values side by side, without brackets. A selector's choice gives its keys to the block after it. */
  | { readonly kind: "sequence"; readonly items: readonly ValueType[] }
  | { readonly kind: "oneOf"; readonly alternatives: readonly ValueType[] }
  | { readonly kind: "function1" | "dimensioned" | "fieldValue"; readonly of: ValueType }
  /** The rest of the entry, or one item of a list. Not judged here. */
  | { readonly kind: "any"; readonly name?: string };

/** A block of a case, as conditions see it. */
export interface Scope {
  readonly foamCase: FoamCase;
  readonly document: CaseDocument;
  readonly dictionary: Dictionary;
  readonly parent?: Scope;
  /** The case's dialect, narrowed to the releases that have the choices made here. */
  readonly dialect: Releases;
  /** The entry that the solver reads for this key, which may stand under an old name. */
  entry(key: string): Entry | undefined;
  /** The single word, number or switch in force for this key, written or by default, if we can know it. */
  value(key: string): Literal | undefined;
}

export interface Condition {
  /** Completes "Required when ...", in Markdown. */
  readonly text: string;
  /** Nothing where we cannot tell. */
  holds(scope: Scope): boolean | undefined;
}

/** A string is dictionary text, such as `ascii` or `(0 0 1)`. */
export type Literal = number | boolean | string;

export type Default = Literal | { readonly follows: string } | { readonly described: string };

export interface OldName {
  readonly key: string;
  /** The releases that read it as well as the new name. Every release when absent; `{}` for none. */
  readonly readIn?: Releases;
}

export interface OptionDetails {
  readonly default?: Default;
  readonly required?: boolean | Condition;
  /** Otherwise the solver does not look at the key, so it is neither required nor judged. */
  readonly readWhen?: Condition;
  readonly unit?: string;
  /** Every release when absent. A key may have several rows, for different releases. */
  readonly releases?: Releases;
  readonly oldNames?: readonly OldName[];
  /** Wrong names that people write for it and that are too far off to be taken for a slip. */
  readonly mistakenAs?: readonly string[];
  /** What happens on a word or number outside the choices or range, where the solver goes on: "writes ASCII". */
  readonly otherwise?: string;
  /** A value that is a sound start, for the fix that adds a missing key. */
  readonly suggested?: string;
  /** What to write in the releases that lack it, as a sentence. */
  readonly instead?: string;
  /** What a manual says, where it disagrees with the source that the row follows. */
  readonly manual?: string;
}

/** One key of a dictionary. Validation, completion, hover and the reference all read this row. */
export interface Option extends OptionDetails {
  /** For an entry that the user names, a placeholder such as `<patch>`. */
  readonly key: string;
  readonly type: ValueType;
  readonly doc: string;
  /** The row stands for every key that no other row has, or for those of them that match. */
  readonly userNamed?: { readonly refersTo?: NameKind; readonly matching?: RegExp };
}

/** The options of one kind of file. */
export interface FileSchema {
  /** As users know it: `controlDict`. */
  readonly name: string;
  readonly root: BlockType;
  /** When absent, it applies to the files of this name. */
  appliesTo?(document: CaseDocument, foamCase: FoamCase): boolean;
}
