import type { Severity } from "../case/settings.ts";
import type { FileEdit, Origin } from "../case/source-file.ts";

/** One kind of diagnostic. Its code is public: once released it is never renamed or removed. */
export interface DiagnosticKind {
  /** Reads `family/name`. */
  readonly code: string;
  /** The usual severity. A finding may lower or raise it, where the evidence differs. */
  readonly severity: Severity;
  readonly summary: string;
  /** Markdown for `explain` and the rule reference: what the solver does, and what to write. */
  readonly explanation: string;
  /** Silent unless the user gives it a severity. */
  readonly optIn?: boolean;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly FileEdit[];
  /** Certain enough for `--fix` and fix-all, which apply it unseen. */
  readonly safe?: boolean;
  /** Also store the diagnostic's file as UTF-8 without a byte order mark. */
  readonly saveAsUtf8?: boolean;
}

export interface RelatedPlace {
  readonly at: Origin;
  readonly message: string;
}

export interface Finding {
  readonly code: string;
  readonly severity: Severity;
  readonly at: Origin;
  readonly message: string;
  readonly fixes: readonly Fix[];
  readonly related: readonly RelatedPlace[];
}

export type Report = (
  kind: DiagnosticKind,
  at: Origin,
  message: string,
  details?: Partial<Pick<Finding, "severity" | "fixes" | "related">>,
) => void;

export interface Rule<Subject> {
  readonly kinds: readonly DiagnosticKind[];
  check(subject: Subject, report: Report): void;
}

export function replaceWith(at: Origin, text: string, title = `Change to ${text}`): Fix {
  return { title, edits: [{ ...at, text }] };
}

/** Deletes a piece of text, and its line too if nothing else stands there. */
export function removal(at: Origin, title: string): Fix {
  const { file } = at;
  const first = file.lineSpan(file.position(at.start).line);
  const lastLine = file.position(at.end).line;
  const rest = file.text.slice(first.start, at.start) + file.text.slice(at.end, file.lineSpan(lastLine).end);
  const span = rest.trim() === "" ? { start: first.start, end: file.lineSpan(lastLine + 1).start } : at;
  return replaceWith(file.at(span), "", title);
}
