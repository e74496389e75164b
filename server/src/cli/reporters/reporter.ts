import type { Severity } from "../../case/settings.ts";
import type { Origin } from "../../case/source-file.ts";
import type { Finding } from "../../rules/rule.ts";

export interface Summary extends Record<Severity, number> {
  /** Cases, inputs and loose dictionaries. */
  checked: number;
  fixable: number;
  fixed: number;
}

/** Findings hold their whole file, so a reporter prints or copies what it needs, and keeps none. */
export interface Reporter {
  add(finding: Finding): void;
  finish(summary: Summary): void | Promise<void>;
}

/** One-based; the end is the first position after the text. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function regionOf({ file, start, end }: Origin): Region {
  const [from, to] = [file.position(start), file.position(end)];
  return { line: from.line + 1, column: from.column + 1, endLine: to.line + 1, endColumn: to.column + 1 };
}
