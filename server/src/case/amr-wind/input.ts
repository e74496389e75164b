import { dirname, resolve } from "node:path";
import type { ParmParseDocument } from "../../../../grammar/parmparse/ast.ts";
import { parseParmParse } from "../../../../grammar/parmparse/parse.ts";
import { InputError } from "../input-error.ts";
import { oncePer, SourceFile, type Origin } from "../source-file.ts";
import type { Files } from "../workspace.ts";
import { Definition } from "./definition.ts";

export const parsed = oncePer((file: SourceFile): ParmParseDocument => parseParmParse(file.text));

const maxIncludes = 1000;
const maxDefinitions = 1_000_000;

export interface Include {
  readonly at: Origin;
  readonly path: string;
  /** Why it was not read, as a sentence. */
  readonly failure?: string;
}

/** An input file with its includes and overrides: the table that the solver reads its keys from. */
export class Input {
  /** Where the solver is taken to run. Every file name in the input is relative to it. */
  readonly directory: string;
  readonly sources = new Set<SourceFile>();
  readonly includes: Include[] = [];
  /** In the solver's order, with those that a later one replaces. */
  readonly definitions: Definition[] = [];
  readonly #inForce = new Map<string, Definition>();
  #isComplete = true;

  /** `overrides` are the solver's command-line arguments, such as `amr.max_level=2`. */
  constructor(
    readonly file: SourceFile,
    readonly files: Files,
    overrides: readonly string[] = [],
  ) {
    this.directory = dirname(file.path);
    this.#read(file, []);
    if (overrides.length > 0) this.#read(new SourceFile("command line", overrides.join(" ")), []);
  }

  /** False if an include could not be read or an entry lacks its `=`, so that any key might be meant after all. */
  get isComplete(): boolean {
    return this.#isComplete;
  }

  get inForce(): ReadonlyMap<string, Definition> {
    return this.#inForce;
  }

  get(name: string): Definition | undefined {
    return this.#inForce.get(name);
  }

  resolve(fileName: string): string {
    return resolve(this.directory, fileName);
  }

  #read(file: SourceFile, includers: readonly SourceFile[]): void {
    this.sources.add(file);
    if (parsed(file).problems.some(({ kind }) => kind === "missing-equals")) this.#isComplete = false;
    for (const entry of parsed(file).entries) {
      const definition = new Definition(file, entry);
      const { name, values } = definition;
      if (name === "FILE" && values.count === 1) this.#include(definition, [...includers, file]);
      else if (name === "UNSET") {
        for (let index = 0; index < values.count; index++) this.#inForce.delete(values.text(index));
      } else {
        this.definitions.push(definition);
        this.#inForce.set(name, definition);
      }
    }
  }

  #include(definition: Definition, includers: readonly SourceFile[]): void {
    const name = definition.values.text(0);
    if (name === "") return;
    const include = { at: definition.within(0), path: this.resolve(name) };
    try {
      if (this.includes.length >= maxIncludes || this.definitions.length >= maxDefinitions) {
        if (this.includes.at(-1)?.failure) return;
        throw new InputError(
          `foamlens follows at most ${maxIncludes} includes and ${maxDefinitions} entries.`,
        );
      }
      const file = this.files.read(include.path);
      if (includers.includes(file)) throw new InputError("It includes itself, without end.");
      this.includes.push(include);
      this.#read(file, includers);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#isComplete = false;
      this.includes.push({ ...include, failure: error.message });
    }
  }
}
