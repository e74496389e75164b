import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { expect } from "vitest";
import type { Tree } from "./workspace.ts";

export const foamFile = (body: string, className = "dictionary", object = "dict") =>
  `FoamFile { version 2.0; format ascii; class ${className}; object ${object}; }\n${body}\n`;

/** The files of a folder under `test-fixtures/`. */
export function fixture(name: string): Tree {
  const folder = join(import.meta.dirname, "../../test-fixtures", name);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    statSync(join(folder, file)).isFile(),
  );
  return Object.fromEntries(
    files.map((file) => {
      const bytes = readFileSync(join(folder, file));
      return [file.replaceAll(sep, "/"), bytes.includes(0) ? bytes : bytes.toString()];
    }),
  );
}

/** The files with one piece of text in one of them replaced. */
export function withEdit(tree: Tree, name: string, find: string, replacement: string): Tree {
  const text = String(tree[name]);
  expect(text).toContain(find);
  return { ...tree, [name]: text.replace(find, () => replacement) };
}
