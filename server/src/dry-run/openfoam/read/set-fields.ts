import { InputError } from "../../../case/input-error.ts";
import { asName, namedBlocks } from "../../../case/openfoam/read-value.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import type { Region } from "../engines/regions.ts";
import type { CellSources } from "./cell-sources.ts";
import { Keys, Unpredictable } from "./keys.ts";
import { numbersIn } from "./number-lists.ts";

/** A value that setFields gives a field: in a region, or everywhere. */
export interface Assignment {
  readonly value: readonly number[];
  readonly region?: Region;
}

/** The value of a cell's worth of components, such as `1` or `(0 0 1)`. */
export function cellValue(values: readonly Value[], width: number, place: InputError["place"]): number[] {
  if (values.some(({ kind }) => kind !== "number" && kind !== "list")) {
    throw new Unpredictable("a value of the field is one that only OpenFOAM can work out");
  }
  const numbers = numbersIn(values);
  if (numbers.length === width && numbers.every(Number.isFinite)) return numbers;
  throw new InputError(
    `The field takes ${width === 1 ? "one finite number" : `${width} finite numbers in brackets`} here.`,
    place,
  );
}

/** What setFieldsDict does to one field, in order. It takes both `regions` and Foundation's `zones`. */
export function assignmentsTo(field: string, width: number, keys: Keys, sources: CellSources): Assignment[] {
  const listed = (within: Keys, key: string): number[] | undefined => {
    const items = within.items(key, []);
    const at = items.findLastIndex(
      (item, at) => asName(item) === field && /^vol\w+FieldValue$/.test(asName(items[at - 1]) ?? ""),
    );
    return at < 0 ? undefined : cellValue(items.slice(at + 1, at + 2), width, items[at]!.origin);
  };
  const keyed = (within: Keys, key: string): number[] | undefined => {
    const entry = within.dictionary.block(key)?.literal(field);
    if (entry?.dictionary) throw new Unpredictable(`setFieldsDict sets ${field} by a function`);
    return entry && cellValue(entry.values, width, entry.keyOrigin);
  };
  const everywhere = keyed(keys, "defaultValues") ?? listed(keys, "defaultFieldValues");
  const regions = namedBlocks(keys.items("regions", [])).flatMap(({ name, dictionary }) => {
    const body = new Keys(dictionary);
    const value = name.endsWith("ToFace") ? undefined : listed(body, "fieldValues");
    return value ? { value, region: sources.source(name, body) } : [];
  });
  const zones = (keys.block("zones")?.blocks ?? []).flatMap(([name, body]) => {
    const value = body.name("zoneType", "cell") === "cell" ? keyed(body, "values") : undefined;
    return value ? { value, region: sources.zone(name, body) } : [];
  });
  return [...(everywhere ? [{ value: everywhere }] : []), ...regions, ...zones];
}
