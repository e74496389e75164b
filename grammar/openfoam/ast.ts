import type { Span, SyntaxProblem } from "../span.ts";
import type { NumberList } from "./number-list.ts";

/**
 * `text` leaves out quotes, the marks of `#{ #}` and the braces of `code`. A macro's text keeps its `$`.
 * `code` is the argument of `#eval{ }` and its like; `call` that of `#includeFunc name(...)`.
 */
export interface TextNode extends Span {
  readonly kind: "word" | "string" | "macro" | "verbatim" | "punctuation" | "code" | "call";
  readonly text: string;
}

export interface NumberNode extends Span {
  readonly kind: "number";
  readonly value: number;
  readonly integer: boolean;
}

export interface BulkNode extends Span {
  readonly kind: "bulk";
  readonly numbers: NumberList;
}

/** `{` is the repeated item of `4{0.5}`. */
export interface ListNode extends Span {
  readonly kind: "list";
  readonly bracket: "(" | "[" | "{";
  readonly items: readonly ValueNode[];
}

export interface BlockNode extends Span {
  readonly kind: "block";
  readonly statements: readonly Statement[];
}

export interface DirectiveNode extends Span {
  readonly kind: "directive";
  /** Without the `#`. */
  readonly name: string;
  readonly arguments: readonly ValueNode[];
}

export type ValueNode = TextNode | NumberNode | BulkNode | ListNode | BlockNode | DirectiveNode;

/** `key values;`, `key { ... }`, or a lone macro that merges a block in. */
export interface EntryNode extends Span {
  readonly kind: "entry";
  readonly key: TextNode;
  readonly values: readonly ValueNode[];
  readonly block?: BlockNode;
  /** Whether a `;` ends it. */
  readonly terminated: boolean;
}

/** Values with no key, as in mesh files. */
export interface DataNode extends Span {
  readonly kind: "data";
  readonly values: readonly ValueNode[];
}

export type Statement = EntryNode | DirectiveNode | DataNode;

export type FoamNode = Statement | ValueNode;

export type ProblemKind =
  | "lost-semicolon"
  | "missing-semicolon"
  | "bracket"
  | "unclosed-text"
  | "unclosed-comment"
  | "hash-comment"
  | "lost-hash"
  | "bad-number"
  | "decimal-comma"
  | "comma"
  | "lookalike"
  | "curly-quotes"
  | "split-word"
  | "unbalanced-word"
  | "truncated"
  | "limit";

export interface FoamProblem extends SyntaxProblem<ProblemKind> {
  /** More seems wrong here than the problem names, so its fix is a guess. */
  readonly garbled?: boolean;
}

/** Brackets that the text lacks are supplied, so a node may end without its closing one. */
export interface FoamTree<Node = Statement> {
  readonly nodes: readonly Node[];
  readonly comments: readonly Span[];
  /** In order of position. */
  readonly problems: readonly FoamProblem[];
}

export function childrenOf(node: FoamNode): readonly FoamNode[] {
  switch (node.kind) {
    case "entry":
      return node.block ? [node.key, node.block] : [node.key, ...node.values];
    case "data":
      return node.values;
    case "block":
      return node.statements;
    case "list":
      return node.items;
    case "directive":
      return node.arguments;
    default:
      return [];
  }
}

/** Visits every node, parents first. */
export function walk(nodes: readonly FoamNode[], visit: (node: FoamNode) => void): void {
  for (const node of nodes) {
    visit(node);
    walk(childrenOf(node), visit);
  }
}

/** The nodes that hold an offset, outermost first. Between two that touch, the later one wins. */
export function pathTo(nodes: readonly FoamNode[], offset: number): FoamNode[] {
  const node = nodes.findLast(({ start, end }) => start <= offset && offset <= end);
  return node ? [node, ...pathTo(childrenOf(node), offset)] : [];
}
