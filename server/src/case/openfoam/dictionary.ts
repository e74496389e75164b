import type { Origin } from "../source-file.ts";
import { matchesPattern } from "./pattern.ts";
import type { Value } from "./value.ts";

/** One key with its value, after includes, macros and merging. */
export interface Entry {
  /** Without quotes. */
  readonly key: string;
  /** A quoted key, which is a regular expression. */
  readonly isPattern: boolean;
  readonly keyOrigin: Origin;
  /** From the key to the `;` or `}`. */
  readonly origin: Origin;
  /** Empty for a block. */
  readonly values: readonly Value[];
  /** Present for `key { ... }`. */
  readonly dictionary?: Dictionary;
  /** The `$block;` or include directive that brought it here, if it is not written in place. */
  readonly via?: Origin;
  /** The earlier entry of this key, which this one replaced or was merged into. */
  readonly overrides?: Entry;
  /** A fault inside it is already reported, so its values draw no further diagnostic. */
  readonly damaged: boolean;
}

export class Dictionary {
  readonly #entries = new Map<string, Entry>();
  #patterns: Entry[] = [];
  #inOrder?: readonly Entry[];

  /** An include, macro or condition that we cannot follow may have added or replaced entries. */
  incomplete = false;

  /** The `name(arguments)` of each `#includeFunc` or its like that adds a block we have not read. */
  readonly unreadTemplates: string[] = [];

  constructor(
    /** From `{` to `}`, or the whole file. For merged blocks, the first. */
    readonly origin: Origin,
    readonly parent?: Dictionary,
  ) {}

  get entries(): readonly Entry[] {
    return (this.#inOrder ??= [...this.#entries.values()]);
  }

  /** The entry spelt exactly so. */
  literal(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  /** The solver's usual lookup: the literal key, then patterns from the last to the first. */
  get(key: string): Entry | undefined {
    const literal = this.#entries.get(key);
    if (literal || this.#patterns.length === 0) return literal;
    return this.#patterns.findLast((entry) => matchesPattern(entry.key, key));
  }

  block(key: string): Dictionary | undefined {
    return this.get(key)?.dictionary;
  }

  /** A key that exists already keeps its position, as in OpenFOAM. */
  set(entry: Entry): void {
    this.#inOrder = undefined;
    if (this.#patterns.length > 0 && this.#entries.get(entry.key)?.isPattern) this.#dropPattern(entry.key);
    this.#entries.set(entry.key, entry);
    if (entry.isPattern) this.#patterns.push(entry);
  }

  remove(key: string): void {
    this.#inOrder = undefined;
    this.#entries.delete(key);
    this.#dropPattern(key);
  }

  #dropPattern(key: string): void {
    this.#patterns = this.#patterns.filter((entry) => entry.key !== key);
  }
}
