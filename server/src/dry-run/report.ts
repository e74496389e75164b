import type { Origin } from "../case/source-file.ts";

export interface Table {
  /** Columns are aligned to the right, unless `text` is set. */
  readonly columns: readonly { readonly title: string; readonly text?: boolean }[];
  readonly rows: readonly (readonly string[])[];
}

/** Something that only a dry run can find. The editor shows it as a diagnostic. */
export interface RunWarning {
  /** One of the kinds in `rules/dry-run.ts`. */
  readonly code: string;
  readonly at: Origin;
  readonly message: string;
  /** The entries that it is about. The editor leaves it out where a rule already faults one of them. */
  readonly about?: readonly Origin[];
}

/** What a dry run has to say, in plain text, for the terminal, the code lens and the preview alike. */
export interface Report {
  /** A few words, such as `1,077,760 cells on 4 levels`. */
  readonly headline: string;
  readonly tables: readonly Table[];
  /** Figures that fit no table, as name and value: the total, the memory estimate. */
  readonly facts: readonly (readonly [string, string])[];
  /** Sentences on what was assumed or could not be predicted. */
  readonly notes: readonly string[];
  readonly warnings: readonly RunWarning[];
  /** The fields of `--format json`, to which the command adds `notes` and `warnings`. They are public. */
  readonly json: Readonly<Record<string, unknown>>;
}

/** The rows as lines of text, the titles first. */
export function tableLines({ columns, rows }: Table): string[] {
  const all = [columns.map(({ title }) => title), ...rows];
  const widths = columns.map((_, at) => all.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  return all.map((row) =>
    columns
      .map(({ text }, at) => (row[at] ?? "")[text ? "padEnd" : "padStart"](widths[at]!))
      .join("  ")
      .trimEnd(),
  );
}
