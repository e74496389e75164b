import type { Span, TextEdit } from "../../../grammar/span.ts";
import type { Context, LanguageId } from "../case/settings.ts";
import type { FileEdit, Origin, SourceFile } from "../case/source-file.ts";
import type { Fix } from "../rules/rule.ts";

export interface FileRequest extends Context {
  readonly file: SourceFile;
}

export interface CursorRequest extends FileRequest {
  readonly offset: number;
}

export interface Completion {
  readonly label: string;
  readonly kind: "key" | "value" | "macro" | "directive" | "name" | "file" | "snippet";
  /** The text that accepting it replaces; on one line, and touching the cursor. */
  readonly replace: Span;
  /** In LSP snippet syntax. When absent, the label is inserted as it is. */
  readonly snippet?: string;
  readonly detail?: string;
  /** Markdown. */
  readonly documentation?: string;
  /** Lower comes first; 1 when absent. */
  readonly rank?: number;
  readonly deprecated?: boolean;
}

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export interface OutlineItem {
  readonly name: string;
  readonly detail?: string;
  readonly kind: "block" | "entry" | "directive";
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineItem[];
}

export interface Fold extends Span {
  readonly kind?: "comment";
}

export interface FileLink extends Span {
  readonly path: string;
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

/** A name with every place that spells it, its definitions included. */
export interface Occurrences {
  readonly name: string;
  readonly atCursor: Span;
  readonly places: readonly (Origin & { readonly isDefinition: boolean })[];
  /** Throws an InputError where the new name is not allowed, or the rename would change the meaning. */
  rename(newName: string): FileEdit[];
}

/** Plain functions of text and position, callable without a server. */
export interface LanguageFeatures {
  complete?(request: CursorRequest): Completion[];
  hover?(request: CursorRequest): Hover | undefined;
  definition?(request: CursorRequest): Origin[];
  occurrences?(request: CursorRequest): Occurrences | undefined;
  refactorings?(request: CursorRequest): Fix[];
  /** Innermost first; each holds the one before. */
  selectionRanges?(request: CursorRequest): Span[];
  outline?(request: FileRequest): OutlineItem[];
  folds?(request: FileRequest): Fold[];
  links?(request: FileRequest): FileLink[];
  inlayHints?(request: FileRequest): InlayHint[];
  /** Throws an InputError at the first syntax error, so that such a file stays untouched. */
  format?(file: SourceFile): TextEdit[];
  /** Markdown for each option that goes by this name. */
  explainOption?(name: string): string[];
}

export async function loadFeatures(language: LanguageId): Promise<LanguageFeatures> {
  const module = await (language === "openfoam"
    ? import("./openfoam/features.ts")
    : import("./amr-wind/features.ts"));
  return module.features;
}
