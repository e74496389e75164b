import type { Entry } from "../../../../grammar/parmparse/ast.ts";
import { touches, type Span } from "../../../../grammar/span.ts";
import { parsed } from "../../case/amr-wind/input.ts";
import { oncePer, type SourceFile } from "../../case/source-file.ts";
import type { CursorRequest, FileRequest, Fold, OutlineItem } from "../features.ts";
import { spotAt } from "./context.ts";

const maxDepth = 3;
const maxDetail = 60;

function detailOf({ text }: SourceFile, { equals, end }: Entry): string {
  const shown = text
    .slice(equals.end, Math.min(end, equals.end + 20 * maxDetail))
    .replace(/(?:\s|\\(?=\s))+/g, " ")
    .trim();
  return shown.length > maxDetail ? `${shown.slice(0, maxDetail)}…` : shown;
}

/** The part of a name after `skip` characters and before the next dot, if there is such a dot. */
function groupOf({ name }: Entry, skip: number): string | undefined {
  const dot = name.indexOf(".", skip);
  return dot > skip && dot < name.length - 1 ? name.slice(skip, dot) : undefined;
}

/** Keys are flat, so a block is a run of neighbouring entries with the same prefix. */
function itemsOf(file: SourceFile, entries: readonly Entry[], skip: number, depth: number): OutlineItem[] {
  const items: OutlineItem[] = [];
  for (let index = 0; index < entries.length;) {
    const first = entries[index]!;
    const group = depth < maxDepth ? groupOf(first, skip) : undefined;
    const from = index++;
    if (group === undefined) {
      const kind = first.name === "FILE" ? "directive" : "entry";
      const span = { start: first.start, end: first.end };
      items.push({
        name: first.name.slice(skip).trim() || '""',
        detail: detailOf(file, first),
        kind,
        span,
        nameSpan: first.key,
        children: [],
      });
      continue;
    }
    while (index < entries.length && groupOf(entries[index]!, skip) === group) index++;
    const children = itemsOf(file, entries.slice(from, index), skip + group.length + 1, depth + 1);
    const span = { start: first.start, end: entries[index - 1]!.end };
    const detail = children.find(({ name }) => name === "type")?.detail;
    items.push({ name: group.trim() || '""', detail, kind: "block", span, nameSpan: first.key, children });
  }
  return items;
}

const outlineOf = oncePer((file: SourceFile) => itemsOf(file, parsed(file).entries, 0, 0));

export const outline = ({ file }: FileRequest): OutlineItem[] => outlineOf(file);

const spansIn = (items: readonly OutlineItem[]): Span[] =>
  items.flatMap(({ span, children }) => [span, ...spansIn(children)]);

function commentBlocks(file: SourceFile): Span[] {
  const blocks: { start: number; end: number }[] = [];
  for (const { start, end } of parsed(file).comments) {
    const lineStart = file.lineSpan(file.position(start).line).start;
    if (file.text.slice(lineStart, start).trim() !== "") continue;
    const last = blocks.at(-1);
    if (last && file.position(last.end).line + 1 === file.position(start).line) last.end = end;
    else blocks.push({ start, end });
  }
  return blocks;
}

export function folds({ file }: FileRequest): Fold[] {
  const skipped = parsed(file).skipped.map(({ start, end }) => ({
    start,
    end: start + file.text.slice(start, end).trimEnd().length,
  }));
  const comments = commentBlocks(file).map((span): Fold => ({ ...span, kind: "comment" }));
  const byStart = new Map<number, Fold>();
  for (const fold of [...spansIn(outlineOf(file)), ...skipped, ...comments]) {
    // Editors show one fold a line, and the innermost is the one that the line is about.
    if (file.position(fold.end).line > file.position(fold.start).line) byStart.set(fold.start, fold);
  }
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

export function selectionRanges(request: CursorRequest): Span[] {
  const { file, offset } = request;
  const spans: Span[] = [{ start: 0, end: file.text.length }];
  for (
    let item, items: readonly OutlineItem[] = outlineOf(file);
    (item = items.findLast(({ span }) => touches(span, offset)));
    items = item.children
  ) {
    spans.push(item.span);
  }
  const { definition, isOnKey, value } = spotAt(request) ?? {};
  if (definition && isOnKey) spans.push(definition.key);
  else if (definition && value !== undefined) {
    const partner = Math.min(value | 1, definition.values.count - 1);
    const isRing = /\.poly_(?:exterior|hole_\d+)$/.test(definition.name);
    spans.push(
      definition.allValues,
      ...(isRing ? [definition.at(value & ~1, partner)] : []),
      definition.at(value),
    );
  }
  return spans
    .filter(({ start, end }, index) => start !== spans[index - 1]?.start || end !== spans[index - 1]?.end)
    .map(({ start, end }) => ({ start, end }))
    .reverse();
}
