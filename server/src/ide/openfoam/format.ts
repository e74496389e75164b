import type {
  BlockNode,
  EntryNode,
  ListNode,
  Statement,
  ValueNode,
} from "../../../../grammar/openfoam/ast.ts";
import { breaksLine } from "../../../../grammar/openfoam/lines.ts";
import type { Span, TextEdit } from "../../../../grammar/span.ts";
import { InputError } from "../../case/input-error.ts";
import { treeOf } from "../../case/openfoam/trees.ts";
import type { SourceFile } from "../../case/source-file.ts";

const indentStep = 4;
const valueColumn = 16;
const headerValueColumn = 12;
const maxBlankLines = 2;
/** A counted list longer than this was written by a program, and stays as it is. */
const largeList = 20;

/** What to do where the text has no line break: start a line, put so many blanks, or leave it. */
type OnSameLine = "break" | number | "keep";

/** Changes only the blanks before tokens and comments, so the tokens stay what they were. */
class Layout {
  readonly edits: TextEdit[] = [];
  readonly #text: string;
  #nextComment = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly comments: readonly Span[],
  ) {
    this.#text = file.text;
  }

  statements(nodes: readonly Statement[], indent: number, column = valueColumn): void {
    for (const node of nodes) {
      this.#place(node.start, indent, "break");
      if (node.kind === "entry") this.#entry(node, indent, column);
      else
        this.#values(
          node.kind === "data" ? node.values : node.arguments,
          indent,
          node.kind === "data" ? undefined : "keep",
        );
    }
  }

  finish(): void {
    this.#placeComments(Infinity, 0);
    const end = this.#text.length;
    const start = this.#gapStart(end);
    this.#replace(
      start,
      end,
      start === 0 ? "" : (/\r?\n/.exec(this.#text.slice(start))?.[0] ?? this.file.lineEnd),
    );
  }

  #entry({ key, values, block, terminated, end }: EntryNode, indent: number, column: number): void {
    if (block) return this.#block(block, indent, key.text === "FoamFile" ? headerValueColumn : valueColumn);
    const [first] = values;
    const opensLines =
      first?.kind === "list" && values.length === 1 && this.#startsLine(first.items[0]?.start);
    this.#values(values, indent, opensLines ? "break" : Math.max(column - (key.end - key.start), 1));
    const lastEnd = values.at(-1)?.end ?? key.end;
    const joinable = this.#gapStart(end - 1) === lastEnd && !isLarge(values, values.length - 1);
    if (terminated && joinable) this.#replace(lastEnd, end - 1, "");
  }

  #block(node: BlockNode, indent: number, column = valueColumn): void {
    const isEmpty = this.#text.slice(node.start + 1, node.end - 1).trim() === "";
    this.#place(node.start, indent, isEmpty ? 1 : "break", false);
    if (isEmpty && !this.#startsLine(node.end - 1)) return;
    this.statements(node.statements, indent + indentStep, column);
    this.#placeComments(node.end - 1, indent + indentStep);
    this.#place(node.end - 1, indent, "break", false);
  }

  /** `first` places the first value; without it, that one is placed already. */
  #values(nodes: readonly ValueNode[], indent: number, first: OnSameLine | undefined): void {
    nodes.forEach((node, index) => {
      if (isLarge(nodes, index) || isLarge(nodes, index + 1)) return this.#skipTo(node.end);
      const spansLines = breaksLine(this.#text, node.start, node.end);
      const ownIndent =
        spansLines || node.kind === "list" || node.kind === "verbatim" || first === undefined
          ? indent
          : indent + indentStep;
      const touching = index > 0 && nodes[index - 1]!.end === node.start;
      const gap = index === 0 ? first : touching ? "keep" : 1;
      if (gap !== undefined && !(node.kind === "block" && spansLines))
        this.#place(node.start, ownIndent, gap);
      this.#inside(node, indent);
    });
  }

  #inside(node: ValueNode, indent: number): void {
    if (!breaksLine(this.#text, node.start, node.end)) this.#skipTo(node.end);
    else if (node.kind === "block") this.#block(node, indent);
    else if (node.kind === "list") this.#list(node, indent);
    else if (node.kind === "directive") this.#values(node.arguments, indent, "keep");
  }

  /** People align the columns of a list, so the blanks within its lines stay. */
  #list({ items, end }: ListNode, indent: number): void {
    const inner = indent + indentStep;
    items.forEach((item, index) => {
      if (isLarge(items, index) || isLarge(items, index + 1)) return this.#skipTo(item.end);
      if (item.kind !== "block" || !breaksLine(this.#text, item.start, item.end))
        this.#place(item.start, inner, "keep");
      this.#inside(item, inner);
    });
    this.#placeComments(end - 1, inner);
    this.#place(end - 1, indent, "keep", false);
  }

  #gapStart(offset: number): number {
    let start = offset;
    while (/[ \t\r\n]/.test(this.#text[start - 1] ?? "")) start--;
    return start;
  }

  #startsLine(offset: number | undefined): boolean {
    return offset !== undefined && breaksLine(this.#text, this.#gapStart(offset), offset);
  }

  #skipTo(offset: number): void {
    while ((this.comments[this.#nextComment]?.start ?? Infinity) < offset) this.#nextComment++;
  }

  #placeComments(before: number, indent: number): void {
    for (
      let comment;
      (comment = this.comments[this.#nextComment]) && comment.start < before;
      this.#nextComment++
    ) {
      const previous = this.comments[this.#nextComment - 1];
      const columnOf = ({ start }: Span): number => this.file.position(start).column;
      const continuesTrailing =
        previous?.end === this.#gapStart(comment.start) && columnOf(comment) > indent + valueColumn;
      if (!breaksLine(this.#text, comment.start, comment.end) && !continuesTrailing)
        this.#setGap(comment.start, indent, "keep", true);
    }
  }

  #place(offset: number, indent: number, sameLine: OnSameLine, keepBlankLines = true): void {
    this.#placeComments(offset, indent);
    this.#setGap(offset, indent, sameLine, keepBlankLines);
  }

  #setGap(offset: number, indent: number, sameLine: OnSameLine, keepBlankLines: boolean): void {
    const start = this.#gapStart(offset);
    if (start === 0) return this.#replace(0, offset, "");
    const breaks =
      this.#text.slice(start, offset).match(/\r?\n/g) ?? (sameLine === "break" ? [this.file.lineEnd] : []);
    const kept = breaks.slice(0, keepBlankLines ? maxBlankLines + 1 : 1);
    if (kept.length > 0) this.#replace(start, offset, kept.join("") + " ".repeat(indent));
    else if (typeof sameLine === "number") this.#replace(start, offset, " ".repeat(sameLine));
  }

  #replace(start: number, end: number, text: string): void {
    const placed = this.edits.at(-1)?.end === end;
    if (!placed && this.#text.slice(start, end) !== text) this.edits.push({ start, end, text });
  }
}

function isLarge(nodes: readonly ValueNode[], index: number): boolean {
  const [count, node] = [nodes[index - 1], nodes[index]];
  if (node?.kind === "bulk") return true;
  return (
    node?.kind === "list" &&
    node.items.length > largeList &&
    count?.kind === "number" &&
    count.value > largeList &&
    node.items.every(({ kind }) => kind !== "block")
  );
}

export function format(file: SourceFile): TextEdit[] {
  const { nodes, comments, problems } = treeOf(file);
  const [problem] = problems;
  if (problem) throw new InputError(problem.message, file.at(problem));
  const layout = new Layout(file, comments);
  layout.statements(nodes, 0);
  layout.finish();
  return layout.edits;
}
