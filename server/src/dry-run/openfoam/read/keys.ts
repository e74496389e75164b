import { InputError } from "../../../case/input-error.ts";
import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import {
  asName,
  asVector,
  isKnown,
  itemsOf,
  nameOf,
  numberOf,
  switchOf,
  valueOrigin,
  vectorOf,
  type Vector,
} from "../../../case/openfoam/read-value.ts";
import type { Value } from "../../../case/openfoam/value.ts";

/** The case is sound, but the count depends on something that only the solver can work out. */
export class Unpredictable extends Error {}

/** A file of the case, if there is one. Throws where the solver would not read it as it stands. */
export function soundDocument(foamCase: FoamCase, path: string): CaseDocument | undefined {
  const located = foamCase.locate(path);
  if (located === undefined) return undefined;
  // For the error that says why it cannot be read.
  foamCase.files.read(located);
  return sound(foamCase.document(path));
}

export function sound(document: CaseDocument | undefined): CaseDocument | undefined {
  if (document?.firstFault) throw new InputError(document.firstFault.message, document.firstFault.at);
  return document;
}

/** Reads the values that a dry run cannot do without. One with no fallback must be there. */
export class Keys {
  constructor(readonly dictionary: Dictionary) {}

  has(key: string): boolean {
    return this.dictionary.get(key) !== undefined;
  }

  /** The spelling in use, for a key that has several. */
  spelling(...keys: [string, ...string[]]): string {
    return keys.find((key) => this.has(key)) ?? keys[0];
  }

  fault(key: string, message: string): InputError {
    const entry = this.dictionary.get(key);
    return new InputError(message, entry ? valueOrigin(entry) : this.dictionary.origin);
  }

  read<T>(key: string, wanted: string, read: (entry: Entry) => T | undefined, fallback?: T): T {
    const entry = this.dictionary.get(key);
    const value = entry ? read(entry) : fallback;
    if (value !== undefined) return value;
    if (!entry) throw this.fault(key, `The dry run needs '${key}' here: ${wanted}.`);
    const cause = isKnown(entry) ? `must be ${wanted}` : "has a value that only OpenFOAM can work out";
    throw this.fault(key, `'${key}' ${cause}.`);
  }

  number(key: string, fallback?: number): number {
    return this.read(key, "a number", (entry) => [numberOf(entry)].find(Number.isFinite), fallback);
  }

  whole(key: string, least: number, fallback?: number): number {
    const fits = (value: number | undefined): boolean => Number.isInteger(value) && value! >= least;
    return this.read(
      key,
      `a whole number from ${least} up`,
      (entry) => [numberOf(entry)].find(fits),
      fallback,
    );
  }

  name(key: string, fallback?: string): string {
    return this.read(key, "a name", nameOf, fallback);
  }

  oneOf<Name extends string>(key: string, names: readonly Name[], fallback?: Name): Name {
    return this.read(
      key,
      `one of ${names.join(", ")}`,
      (entry) => names.find((name) => name === nameOf(entry)),
      fallback,
    );
  }

  flag(key: string, fallback?: boolean): boolean {
    return this.read(key, "on or off", switchOf, fallback);
  }

  vector(key: string, fallback?: Vector): Vector {
    return this.read(key, "a vector such as (0 0 1)", vectorOf, fallback);
  }

  items(key: string, fallback?: readonly Value[]): readonly Value[] {
    return this.read(
      key,
      "a list in round brackets",
      (entry) => (isKnown(entry) ? itemsOf(entry) : undefined),
      fallback,
    );
  }

  /** One name, or a list of them. */
  names(key: string, fallback?: readonly string[]): readonly string[] {
    return this.read(
      key,
      "a list of names",
      (entry) => allOf(itemsOf(entry) ?? entry.values, asName),
      fallback,
    );
  }

  /** Vectors one after the other, in a list or not. */
  vectors(key: string): readonly Vector[] {
    const read = (entry: Entry): Vector[] | undefined =>
      allOf(entry.values, asVector) ?? allOf(itemsOf(entry), asVector);
    return this.read(key, "a list of points", read);
  }

  block(key: string): Keys | undefined {
    const dictionary = this.dictionary.block(key);
    return dictionary && new Keys(dictionary);
  }

  /** The blocks directly inside this one. */
  get blocks(): [name: string, keys: Keys][] {
    return this.dictionary.entries.flatMap(({ key, dictionary }): [string, Keys][] =>
      dictionary ? [[key, new Keys(dictionary)]] : [],
    );
  }
}

function allOf<T>(
  values: readonly Value[] | undefined,
  read: (value: Value) => T | undefined,
): T[] | undefined {
  const all = values?.map(read);
  return all?.every((each) => each !== undefined) ? all : undefined;
}
