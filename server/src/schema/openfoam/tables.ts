import { itemsIn } from "./builders.ts";
import { fileSchemas } from "./registry.ts";
import type { Choice, Lazy, Option, ValueType } from "./types.ts";

/** The options of one block, or those that one choice brings. */
export interface Table {
  /** The kind of file, then a key for each block and `key name` for each choice on the way here. */
  readonly path: readonly string[];
  readonly options: readonly Option[];
  readonly choice?: Choice;
}

function innerTypes(type: ValueType): readonly ValueType[] {
  if ("items" in type) return type.items;
  if ("item" in type) return [type.item];
  return "alternatives" in type ? type.alternatives : [];
}

/** Every table of every kind of file, for `explain` and the reference. One that several places share comes once. */
export function allTables(): Table[] {
  const tables: Table[] = [];
  const seen = new Set<unknown>();
  const isNew = (thing: unknown): boolean => !seen.has(thing) && Boolean(seen.add(thing));

  function visitTable(rows: Lazy<Option> | undefined, path: readonly string[], choice?: Choice): void {
    const options = itemsIn(rows);
    if (options.length === 0 || !isNew(choice ?? options)) return;
    tables.push({ path, options, choice });
    for (const { key, type } of options) visitType(type, path, key);
  }

  function visitType(type: ValueType, path: readonly string[], key: string): void {
    if (type.kind === "block") visitTable(type.options, [...path, key]);
    if (type.kind === "choice") {
      for (const each of itemsIn(type.choices))
        visitTable(each.options, [...path, `${key} ${each.name}`], each);
    }
    for (const inner of innerTypes(type)) visitType(inner, path, key);
  }

  for (const { name, root } of fileSchemas) visitTable(root.options, [name]);
  return tables;
}
