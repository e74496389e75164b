import type * as lsp from "vscode-languageserver";
import type { Span, TextEdit } from "../../../grammar/span.ts";
import type { SourceFile } from "../case/source-file.ts";

export function toPosition(file: SourceFile, offset: number): lsp.Position {
  const { line, column } = file.position(offset);
  return { line, character: column };
}

export function toRange(file: SourceFile, { start, end }: Span): lsp.Range {
  return { start: toPosition(file, start), end: toPosition(file, end) };
}

export function toTextEdit(file: SourceFile, edit: TextEdit): lsp.TextEdit {
  return { range: toRange(file, edit), newText: edit.text };
}

export function offsetOf(file: SourceFile, { line, character }: lsp.Position): number {
  return file.offset({ line, column: character });
}

export function spanOf(file: SourceFile, { start, end }: lsp.Range): Span {
  return { start: offsetOf(file, start), end: offsetOf(file, end) };
}

/** Our Markdown reads well enough as plain text, for a client that shows nothing else. */
export function toMarkup(value: string, formats: readonly lsp.MarkupKind[] = []): lsp.MarkupContent {
  return { kind: formats.includes("markdown") ? "markdown" : "plaintext", value };
}
