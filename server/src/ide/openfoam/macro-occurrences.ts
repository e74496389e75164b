import { walk } from "../../../../grammar/openfoam/ast.ts";
import { InputError } from "../../case/input-error.ts";
import type { Dictionary, Entry } from "../../case/openfoam/dictionary.ts";
import type { MacroUse } from "../../case/openfoam/document.ts";
import type { CaseDocument } from "../../case/openfoam/foam-case.ts";
import { macrosIn } from "../../case/openfoam/resolve/macros.ts";
import { treeOf } from "../../case/openfoam/trees.ts";
import { textOf, type Origin } from "../../case/source-file.ts";
import { bindingOf } from "../../schema/openfoam/binder.ts";
import type { Occurrences } from "../features.ts";
import { distinct, identity } from "./places.ts";
import { entryAt, holds, siteDocuments, versionsOf, type Site } from "./site.ts";

/** Where each step of a macro's name is spelt. A name built from other macros spells none. */
function stepsOf({ at, trail }: MacroUse): { entry: Entry; at?: Origin }[] {
  const text = textOf(at);
  let end = text.length;
  return trail.toReversed().map((entry) => {
    const start = text.lastIndexOf(entry.key, end - entry.key.length);
    const isWhole = start > 0 && !/\w/.test(text[start - 1]! + (text[start + entry.key.length] ?? ""));
    if (!isWhole || entry.isPattern) return { entry };
    end = start;
    return { entry, at: at.file.at({ start: at.start + start, end: at.start + start + entry.key.length }) };
  });
}

/** `$name` in strings and code, which the solver expands when it uses them. */
function mentions(name: string, document: CaseDocument): Origin[] {
  const found: Origin[] = [];
  const expanded = new Set(document.macros.map(({ at }) => `${at.file.path}:${at.start}`));
  for (const file of new Set([
    document.file,
    ...document.includes.flatMap((include) => include.file ?? []),
  ])) {
    walk(treeOf(file).nodes, (node) => {
      if (node.kind !== "string" && node.kind !== "verbatim" && node.kind !== "call") return;
      const text = file.text.slice(node.start, node.end);
      for (const { macro, start, end } of macrosIn(text)) {
        if (
          /^\$\{?[:!/]?([^.}]*)/.exec(macro)?.[1] !== name ||
          expanded.has(`${file.path}:${node.start + start}`)
        )
          continue;
        const nameStart =
          node.start +
          start +
          text
            .slice(start, end)
            .replace(/<\w+>|\(\w+\)/, (type) => " ".repeat(type.length))
            .indexOf(name);
        found.push(file.at({ start: nameStart, end: nameStart + name.length }));
      }
    });
  }
  return found;
}

function sees(dictionary: Dictionary | undefined, key: string): boolean {
  return dictionary !== undefined && (dictionary.literal(key) !== undefined || sees(dictionary.parent, key));
}

export function macroOccurrences(site: Site, offset: number): Occurrences | undefined {
  const { file, foamCase } = site;
  const step = site.document.macros.flatMap(stepsOf).find(({ at }) => holds(at, file, offset));
  const written = entryAt(site, offset)?.written;
  const subject = step?.entry ?? (written && holds(written.keyOrigin, file, offset) ? written : undefined);
  if (!subject || subject.isPattern || textOf(subject.keyOrigin) !== subject.key) return undefined;

  // An included file's key is a separate entry in each document that reads it.
  const homes = siteDocuments(site).flatMap((document) =>
    document.scopes.flatMap(({ dictionary }) => {
      const entry = dictionary.literal(subject.key);
      const isOurs =
        entry && versionsOf(entry).some((each) => identity(each.keyOrigin) === identity(subject.keyOrigin));
      return isOurs ? [{ document, dictionary, entry }] : [];
    }),
  );
  const definitions = distinct(
    [subject, ...homes.flatMap(({ entry }) => versionsOf(entry))].map(({ keyOrigin }) => keyOrigin),
  );
  const defined = new Set(definitions.map(identity));
  const steps = siteDocuments(site)
    .flatMap(({ macros }) => macros.flatMap(stepsOf))
    .filter(({ entry }) => defined.has(identity(entry.keyOrigin)));
  const uses = distinct([
    ...steps.flatMap(({ at }) => at ?? []),
    ...homes.flatMap(({ document }) => mentions(subject.key, document)),
  ]);
  if (steps.length + uses.length === 0) return undefined;

  const refuse = (reason: string): never => {
    throw new InputError(`${subject.key} cannot be renamed: ${reason}.`);
  };
  return {
    name: subject.key,
    atCursor: step?.at ?? subject.keyOrigin,
    places: [
      ...definitions.map((at) => ({ ...at, isDefinition: true })),
      ...uses.map((at) => ({ ...at, isDefinition: false })),
    ],
    rename(newName) {
      if (!/^[A-Za-z_]\w*$/.test(newName))
        refuse("a macro's name has letters, digits and _, and starts with no digit");
      if (steps.some(({ at }) => !at)) refuse("a macro builds this name from another one");
      for (const { document, dictionary, entry } of homes) {
        const binding = bindingOf(foamCase, document);
        if (binding.entry(entry)) refuse("the solver reads it by this name");
        if (binding.block(dictionary)?.option(newName))
          refuse(`the solver would read it as its own key ${newName}`);
        const isTaken =
          sees(dictionary, newName) ||
          document.scopes.some(
            (scope) =>
              scope.dictionary.literal(newName) && uses.some((at) => holds(scope.at, at.file, at.start)),
          );
        if (isTaken && newName !== subject.key) refuse(`${newName} exists already`);
      }
      return [...definitions, ...uses].map((at) => ({ ...at, text: newName }));
    },
  };
}
