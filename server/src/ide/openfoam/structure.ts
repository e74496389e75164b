import { pathTo, walk, type Statement, type ValueNode } from "../../../../grammar/openfoam/ast.ts";
import { breaksLine } from "../../../../grammar/openfoam/lines.ts";
import type { Span } from "../../../../grammar/span.ts";
import { treeOf } from "../../case/openfoam/trees.ts";
import type { CursorRequest, FileRequest, Fold, OutlineItem } from "../features.ts";

const maxDetail = 60;
const spanOf = ({ start, end }: Span): Span => ({ start, end });

function excerpt(text: string, nodes: readonly Span[]): string | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return undefined;
  const flat = text.slice(first.start, Math.min(last.end, first.start + 4 * maxDetail)).replace(/\s+/g, " ");
  return flat.length > maxDetail ? `${flat.slice(0, maxDetail)}…` : flat;
}

function typeIn(text: string, statements: readonly Statement[]): string | undefined {
  const entry = statements.find((node) => node.kind === "entry" && node.key.text === "type");
  return entry?.kind === "entry" ? excerpt(text, entry.values) : undefined;
}

/** The named blocks inside a value, as in `boundary ( inlet { ... } )`. */
function blocksAmong(text: string, values: readonly ValueNode[]): OutlineItem[] {
  return values.flatMap((node, index): OutlineItem[] => {
    const name = values[index - 1];
    if (node.kind === "list") return blocksAmong(text, node.items);
    if (node.kind !== "block") return [];
    const children = outlineOf(text, node.statements);
    if (name?.kind !== "word" && name?.kind !== "string") return children;
    const span = { start: name.start, end: node.end };
    return [
      {
        name: excerpt(text, [name])!,
        detail: typeIn(text, node.statements),
        kind: "block",
        span,
        nameSpan: spanOf(name),
        children,
      },
    ];
  });
}

function outlineOf(text: string, statements: readonly Statement[]): OutlineItem[] {
  return statements.flatMap((node): OutlineItem[] => {
    const span = spanOf(node);
    if (node.kind === "data") return blocksAmong(text, node.values);
    if (node.kind === "directive") {
      const detail = excerpt(text, node.arguments);
      return node.name.includes("include")
        ? [{ name: `#${node.name}`, detail, kind: "directive", span, nameSpan: span, children: [] }]
        : [];
    }
    const { key, block, values } = node;
    const named = { name: excerpt(text, [key])!, span, nameSpan: spanOf(key) };
    return block
      ? [
          {
            ...named,
            kind: "block",
            detail: typeIn(text, block.statements),
            children: outlineOf(text, block.statements),
          },
        ]
      : [{ ...named, kind: "entry", detail: excerpt(text, values), children: blocksAmong(text, values) }];
  });
}

export function outline({ file }: FileRequest): OutlineItem[] {
  return outlineOf(file.text, treeOf(file).nodes);
}

export function folds({ file }: FileRequest): Fold[] {
  const { nodes, comments } = treeOf(file);
  const found: Fold[] = [];
  const folded = new Set<Span>();
  const conditions: number[] = [];
  walk(nodes, (node) => {
    // A block folds from its key, so that the folded line shows its name.
    const body =
      node.kind === "entry"
        ? (node.block ?? (node.values.length === 1 ? node.values[0] : undefined))
        : undefined;
    if (body) folded.add(body);
    if (body || (!folded.has(node) && /^(?:block|list|bulk|verbatim|call)$/.test(node.kind)))
      found.push(spanOf(node));
    if (node.kind !== "directive") return;
    const start = /^(?:elif|else|endif)$/.test(node.name) ? conditions.pop() : undefined;
    if (start !== undefined) found.push({ start, end: node.start });
    if (/^(?:if|ifeq|elif|else)$/.test(node.name)) conditions.push(node.start);
  });
  for (const comment of comments) {
    const last = found.at(-1);
    const continues =
      last?.kind === "comment" && /^[ \t]*\r?\n[ \t]*$/.test(file.text.slice(last.end, comment.start));
    if (continues) found.pop();
    found.push({ start: continues ? last.start : comment.start, end: comment.end, kind: "comment" });
  }
  return found.filter(({ start, end }) => breaksLine(file.text, start, end));
}

export function selectionRanges({ file, offset }: CursorRequest): Span[] {
  const spans = pathTo(treeOf(file).nodes, offset).map(spanOf).reverse();
  return spans.filter(
    (span, index) => span.start !== spans[index - 1]?.start || span.end !== spans[index - 1]?.end,
  );
}
