import type { Definition } from "../../case/amr-wind/definition.ts";
import type { Fault, FaultKind } from "../../case/amr-wind/fault.ts";
import type { Input } from "../../case/amr-wind/input.ts";
import type { NumberReader } from "../../case/amr-wind/numbers.ts";
import type { Origin } from "../../case/source-file.ts";
import { optionIn, type Option, type OptionTable, type ValueType, type ValueTypes } from "./option.ts";
import { ValueReader } from "./read-value.ts";

/** What the sections of one input share while they are read. */
export interface Reading {
  readonly input: Input;
  readonly numbers: NumberReader;
  readonly faults: Fault[];
  /** By prefix. A later section of the same prefix has more options, and replaces the earlier. */
  readonly sections: Map<string, Section>;
  /** Each key that the solver reads and the input defines, with its value if that is sound. */
  readonly values: Map<string, ValueTypes[ValueType] | undefined>;
}

/** The keys under one prefix, such as `amr` or `tagging.site`, read by their table. */
export class Section<Table extends OptionTable = OptionTable> {
  constructor(
    readonly reading: Reading,
    readonly prefix: string,
    readonly options: Table,
    /** Where a missing key is reported. */
    readonly home: Origin,
  ) {
    reading.sections.set(prefix, this);
  }

  /** This section with the options that its `type` adds. */
  extended<More extends OptionTable>(more: More): Section<Table & More> {
    return new Section(this.reading, this.prefix, { ...this.options, ...more }, this.at("type"));
  }

  definition(key: string): Definition | undefined {
    return this.reading.input.get(`${this.prefix}.${key}`);
  }

  /** The values of a key; `home` if it is not defined. */
  at(key: string): Origin {
    return this.definition(key)?.allValues ?? this.home;
  }

  /** The value in force, which may be the default. Nothing if it is absent or at fault. */
  read<Key extends keyof Table & string>(key: Key): ValueTypes[Table[Key]["type"]] | undefined {
    return this.readAny(key) as ValueTypes[Table[Key]["type"]] | undefined;
  }

  readAny(key: string): ValueTypes[ValueType] | undefined {
    const { numbers, faults, values } = this.reading;
    const option: Option = optionIn(this.options, key) ?? { type: "word", doc: "" };
    const definition = this.definition(key);
    if (!definition) {
      if (option.required) this.missing(key);
      return option.default;
    }
    if (!values.has(definition.name)) {
      values.set(
        definition.name,
        new ValueReader(definition, option, numbers, (fault) => faults.push(fault)).read(),
      );
    }
    return values.get(definition.name);
  }

  /** Whether every one of its keys that was read is sound, and none that is required is missing. */
  get isSound(): boolean {
    return Object.entries(this.options).every(([key, { required }]) => {
      const name = `${this.prefix}.${key}`;
      return this.reading.values.has(name) ? this.reading.values.get(name) !== undefined : !required;
    });
  }

  missing(key: string, what = `${this.prefix}.${key}`): void {
    const { input, faults } = this.reading;
    const message = `${what} is missing, so the solver aborts.`;
    if (input.isComplete)
      faults.push({ kind: "missing", key: `${this.prefix}.${key}`, at: this.home, message });
  }

  fault(kind: FaultKind, key: string, message: string, more: Partial<Fault> = {}): void {
    const definition = this.definition(key);
    this.reading.faults.push({
      kind,
      key: `${this.prefix}.${key}`,
      definition,
      at: this.at(key),
      message,
      ...more,
    });
  }
}

/** Where a key belongs: the section with the longest prefix, and the rest of the key. */
export function placeOf(
  { sections }: Reading,
  name: string,
): { section: Section; key: string; option?: Option } | undefined {
  for (let dot = name.lastIndexOf("."); dot > 0; dot = name.lastIndexOf(".", dot - 1)) {
    const [section, key] = [sections.get(name.slice(0, dot)), name.slice(dot + 1)];
    if (section) return { section, key, option: optionIn(section.options, key) };
  }
  return undefined;
}
