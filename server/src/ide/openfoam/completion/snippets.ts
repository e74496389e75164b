import { possibly, type Releases } from "../../../case/openfoam/releases.ts";
import { itemsIn } from "../../../schema/openfoam/builders.ts";
import { choiceNames } from "../../../schema/openfoam/describe.ts";
import type { Option, ValueType } from "../../../schema/openfoam/types.ts";
import { snippetText } from "../../markup.ts";

const maxChoices = 12;
const maxDepth = 2;
const valueColumn = 16;

/** Writes entries as LSP snippets, with one tab stop a value. */
export class SnippetWriter {
  #stops = 0;

  /** `element` is a value of the file's own type, such as `(0 0 0)`. */
  constructor(
    private readonly dialect: Releases,
    private readonly element: string,
  ) {}

  entry(option: Option, key = option.key, depth = 0): string {
    const { type, suggested, default: fallback } = option;
    if (type.kind === "block")
      return this.block(key, depth < maxDepth ? itemsIn(type.options) : [], depth + 1);
    const start = suggested ?? (typeof fallback === "object" ? undefined : fallback?.toString());
    return `${snippetText(key.padEnd(valueColumn - 1))} ${this.#value(type, start)};`;
  }

  block(key: string, options: readonly Option[], depth = 1): string {
    const body = this.required(options, depth).join("\n") || this.#stop("");
    return `${snippetText(key)}\n{\n${body.replace(/^/gm, "\t")}\n}`;
  }

  required(options: readonly Option[], depth = 0): string[] {
    const needed = options.filter(
      (option) => option.required === true && !option.userNamed && possibly(this.dialect, option.releases),
    );
    return [...new Map(needed.map((option) => [option.key, option])).values()].map((option) =>
      this.entry(option, option.key, depth),
    );
  }

  #stop(text: string): string {
    return text ? `\${${++this.#stops}:${snippetText(text)}}` : `$${++this.#stops}`;
  }

  #oneOf(names: readonly string[], first?: string): string {
    const ordered = [...new Set([...(first ? [first] : []), ...names])];
    return `\${${++this.#stops}|${ordered.map((name) => name.replace(/[\\,|]/g, "\\$&")).join(",")}|}`;
  }

  #value(type: ValueType, start: string | undefined): string {
    if (type.kind === "switch") return this.#oneOf(["true", "false"], start);
    if (type.kind === "choice" && !type.selects) {
      const names = choiceNames(type, this.dialect);
      if (names.length > 0 && names.length <= maxChoices) return this.#oneOf(names, start);
    }
    if (start !== undefined) return this.#stop(start);
    switch (type.kind) {
      case "fieldElement":
        return this.#stop(this.element);
      case "fieldValue":
        return `uniform ${this.#value(type.of, type.of.kind === "scalar" ? "0" : undefined)}`;
      case "function1":
      case "dimensioned":
        return this.#value(type.of, undefined);
      case "tuple":
        return `(${this.#stop(type.items.every(({ kind }) => kind === "scalar") ? type.items.map(() => 0).join(" ") : "")})`;
      case "list":
        return `(${this.#stop("")})`;
      case "string":
        return `"${this.#stop("")}"`;
      case "dimensions":
        return `[${this.#stop("0 0 0 0 0 0 0")}]`;
      default:
        return this.#stop("");
    }
  }
}
