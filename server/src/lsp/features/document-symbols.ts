import { SymbolKind, type DocumentSymbol, type SymbolInformation } from "vscode-languageserver";
import type { SourceFile } from "../../case/source-file.ts";
import type { OutlineItem } from "../../ide/features.ts";
import { toRange } from "../convert.ts";
import type { Feature, Session } from "../session.ts";

const kinds: Record<OutlineItem["kind"], SymbolKind> = {
  block: SymbolKind.Namespace,
  entry: SymbolKind.Property,
  directive: SymbolKind.Module,
};

/** VS Code drops the whole outline if one name is blank. */
const nameOf = ({ name }: OutlineItem): string => name.trim() || '""';

function toTree(file: SourceFile, item: OutlineItem): DocumentSymbol {
  return {
    name: nameOf(item),
    detail: item.detail,
    kind: kinds[item.kind],
    range: toRange(file, item.span),
    selectionRange: toRange(file, item.nameSpan),
    children: item.children.map((child) => toTree(file, child)),
  };
}

/** The items at every depth whose names pass a test. */
export function toFlatSymbols(
  items: readonly OutlineItem[],
  file: SourceFile,
  session: Session,
  accepts: (name: string) => boolean = () => true,
): SymbolInformation[] {
  const symbols: SymbolInformation[] = [];
  function visit(item: OutlineItem, containerName?: string): void {
    const name = nameOf(item);
    if (accepts(name)) {
      symbols.push({
        name,
        kind: kinds[item.kind],
        location: session.locationOf(file.at(item.span)),
        containerName,
      });
    }
    for (const child of item.children) visit(child, name);
  }
  for (const item of items) visit(item);
  return symbols;
}

export const documentSymbols: Feature = (session) => {
  const takesTree = session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  session.connection.onDocumentSymbol((params) =>
    session.onFile<DocumentSymbol[] | SymbolInformation[]>(params, (features, request) => {
      const items = features.outline?.(request) ?? [];
      return takesTree
        ? items.map((item) => toTree(request.file, item))
        : toFlatSymbols(items, request.file, session);
    }),
  );
  return { documentSymbolProvider: true };
};
