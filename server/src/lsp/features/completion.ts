import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
  type CompletionItem,
} from "vscode-languageserver";
import type { SourceFile } from "../../case/source-file.ts";
import type { Completion } from "../../ide/features.ts";
import { toMarkup, toRange } from "../convert.ts";
import type { Feature } from "../session.ts";

const kinds: Record<Completion["kind"], CompletionItemKind> = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  macro: CompletionItemKind.Variable,
  directive: CompletionItemKind.Keyword,
  name: CompletionItemKind.Reference,
  file: CompletionItemKind.File,
  snippet: CompletionItemKind.Snippet,
};

const snippetPart =
  /\\([\\$}])|\$\{(\d+)\|((?:\\.|[^\\,|])*)(?:\\.|[^\\|])*\|\}|\$\{(\d+):|\$(\d+|\{\d+\})|\}|[^]/g;

/** What a snippet inserts if the user accepts every default. */
export function withoutPlaceholders(snippet: string): string {
  const defaults = new Map<string, string>();
  const open: { stop: string; start: number }[] = [];
  let text = "";
  for (const [part, escaped, choiceStop, choice, opened, mirror] of snippet.matchAll(snippetPart)) {
    if (opened) open.push({ stop: opened, start: text.length });
    else if (part === "}" && open.length > 0) defaults.set(open.at(-1)!.stop, text.slice(open.pop()!.start));
    else if (mirror) text += defaults.get(mirror.replace(/\D/g, "")) ?? "";
    else if (choiceStop) text += defaults.set(choiceStop, choice!.replace(/\\(.)/g, "$1")).get(choiceStop);
    else text += escaped ?? part;
  }
  return text;
}

export const completion: Feature = (session) => {
  const { snippetSupport, documentationFormat } =
    session.client.textDocument?.completion?.completionItem ?? {};

  function toItem(file: SourceFile, entry: Completion, index: number): CompletionItem {
    const { label, kind, replace, snippet, detail, documentation, rank = 1, deprecated } = entry;
    const newText = snippet === undefined ? label : snippetSupport ? snippet : withoutPlaceholders(snippet);
    return {
      label,
      kind: kinds[kind],
      detail,
      documentation: documentation === undefined ? undefined : toMarkup(documentation, documentationFormat),
      sortText: String(Math.round((rank + 100) * 1e7) + index).padStart(12, "0"),
      tags: deprecated ? [CompletionItemTag.Deprecated] : undefined,
      insertTextFormat: snippetSupport && snippet !== undefined ? InsertTextFormat.Snippet : undefined,
      textEdit: { range: toRange(file, replace), newText },
    };
  }

  session.connection.onCompletion((params) =>
    session.onCursor(params, (features, request) =>
      features.complete?.(request).map((entry, index) => toItem(request.file, entry, index)),
    ),
  );
  return { completionProvider: { triggerCharacters: ["$", "#", ".", "/", '"'] } };
};
