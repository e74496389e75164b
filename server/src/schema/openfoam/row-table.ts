import { areSame, possibly, type Releases } from "../../case/openfoam/releases.ts";
import { oncePer } from "../../case/source-file.ts";
import type { ChoiceType, Option } from "./types.ts";

export type ChoiceRow = Option & { readonly type: ChoiceType };

export const isChoice = (row: Option): row is ChoiceRow => row.type.kind === "choice";

/** The option rows in force in a block. Blocks that make the same choices share one table. */
export interface RowTable {
  readonly byKey: ReadonlyMap<string, readonly Option[]>;
  /** Rows that only other releases read here. */
  readonly foreign: readonly Option[];
  /** The keys that some row asks for, if only under a condition. */
  readonly requiredKeys: readonly string[];
  /** The rows that can describe an entry with another key: by an old name, or as the user's own name. */
  readonly loose: readonly Option[];
  /** The keys that the rows added last have made choices. */
  readonly newChoices: readonly string[];
}

export const emptyTable: RowTable = {
  byKey: new Map(),
  foreign: [],
  requiredKeys: [],
  loose: [],
  newChoices: [],
};

function build(table: RowTable, rows: readonly Option[], dialect: Releases): RowTable {
  const byKey = new Map(table.byKey);
  const [foreign, requiredKeys] = [[...table.foreign], [...table.requiredKeys]];
  const newChoices: string[] = [];
  for (const row of rows) {
    if (!possibly(dialect, row.releases)) {
      foreign.push(row);
      continue;
    }
    const others = byKey.get(row.key) ?? [];
    if (isChoice(row) && !others.some(isChoice)) newChoices.push(row.key);
    if (row.required && !others.some(({ required }) => required)) requiredKeys.push(row.key);
    byKey.set(row.key, [...others, row]);
  }
  const loose: Option[] = [];
  for (const same of byKey.values())
    for (const row of same) if (row.oldNames ?? row.userNamed) loose.push(row);
  return { byKey, foreign, requiredKeys, loose, newChoices };
}

const latestWith = oncePer<readonly Option[], WeakMap<RowTable, { dialect: Releases; longer: RowTable }>>(
  () => new WeakMap(),
);

export function withRows(table: RowTable, rows: readonly Option[], dialect: Releases): RowTable {
  const latest = latestWith(rows);
  const known = latest.get(table);
  if (known && areSame(known.dialect, dialect)) return known.longer;
  const longer = build(table, rows, dialect);
  latest.set(table, { dialect, longer });
  return longer;
}
