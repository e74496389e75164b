import { pathIn } from "../../case/openfoam/case-files.ts";
import { InputError } from "../../case/input-error.ts";
import { readBlockMesh } from "../../case/openfoam/block-mesh.ts";
import type { Entry } from "../../case/openfoam/dictionary.ts";
import { regionOf, type CaseDocument } from "../../case/openfoam/foam-case.ts";
import { meshFacts } from "../../case/openfoam/mesh-facts.ts";
import { matchesPattern } from "../../case/openfoam/pattern.ts";
import type { Value } from "../../case/openfoam/value.ts";
import { textOf, type FileEdit, type Origin } from "../../case/source-file.ts";
import { bindingOf } from "../../schema/openfoam/binder.ts";
import type { Occurrences } from "../features.ts";
import { distinct, identity } from "./places.ts";
import { flatValues, holds, siteDocuments, versionsOf, type Site } from "./site.ts";

/** A word or quoted pattern that stands where patches are named. */
interface Selector {
  readonly text: string;
  readonly isPattern: boolean;
  readonly at: Origin;
}

/** Keys that name patches in dictionaries whose schema we lack. */
const patchKey = /(?:^p|P)atch(?:es|Names?|Pairs)?$/;

const ofKey = ({ key, isPattern, keyOrigin }: Entry): Selector => ({ text: key, isPattern, at: keyOrigin });

function ofValue(value: Value): Selector[] {
  return value.kind === "word" || value.kind === "string"
    ? [{ text: value.text, isPattern: value.kind === "string", at: value.origin }]
    : [];
}

function selectorsIn(document: CaseDocument, site: Site): Selector[] {
  const binding = bindingOf(site.foamCase, document);
  const bound = binding.entries.flatMap(({ entry, option, parts }) => [
    ...(option.userNamed?.refersTo === "patch" ? versionsOf(entry).map(ofKey) : []),
    ...parts.flatMap(({ type, value }) =>
      type.kind === "word" && type.refersTo === "patch" ? ofValue(value) : [],
    ),
  ]);
  const byKey = document.scopes
    .flatMap(({ dictionary }) => dictionary.entries)
    .flatMap(({ key, values, dictionary }) => {
      if (key === "boundaryField" || key === "layers")
        return dictionary?.entries.flatMap(versionsOf).map(ofKey) ?? [];
      // blockMeshDict's old `patches` list defines them, and gives their types too.
      const names = patchKey.test(key) && !(document.name === "blockMeshDict" && key === "patches");
      return names ? [...flatValues(values)].flatMap(ofValue) : [];
    });
  const inCalls = document.includes.flatMap(({ at }) =>
    [...textOf(at).matchAll(/(?<=\bpatch(?:es)?\s*=\s*(?:\([^()]*)?)(?<![\w.])[A-Za-z][\w.]*/g)].map(
      ({ 0: text, index }) => ({
        text,
        isPattern: false,
        at: at.file.at({ start: at.start + index, end: at.start + index + text.length }),
      }),
    ),
  );
  return [...bound, ...byKey, ...inCalls];
}

/** Where a selector spells the name: as a whole, or as one alternative of a pattern. */
function spellings({ text, isPattern, at }: Selector, name: string): Origin[] {
  if (isPattern ? !matchesPattern(text, name) : text !== name) return [];
  return [...textOf(at).matchAll(/[^"(|)]+/g)]
    .filter(([piece]) => piece.replaceAll("\\.", ".") === name)
    .map(({ 0: piece, index }) =>
      at.file.at({ start: at.start + index, end: at.start + index + piece.length }),
    );
}

/** A pattern that spells no name must go on selecting the patch, and no other may start to. */
function keepPattern(selector: Selector, name: string, newName: string): FileEdit[] {
  const { text, at } = selector;
  const [before, after] = [matchesPattern(text, name), matchesPattern(text, newName)];
  if (before === after || spellings(selector, name).length > 0) return [];
  if (after)
    throw new InputError(`The pattern "${text}" would start to match ${newName}. Choose another name.`, at);
  return [{ ...at, start: at.end - 1, end: at.end - 1, text: `|${newName}` }];
}

export function patchOccurrences(site: Site, offset: number): Occurrences | undefined {
  const { foamCase, region, file } = site;
  const meshFolder = pathIn("constant", region, "polyMesh");
  const documents = [
    ...siteDocuments(site),
    ...[foamCase.document(`${meshFolder}/boundary`) ?? []].flat(),
  ].filter((document) => regionOf({ foamCase, document }) === region);
  const patches = meshFacts(foamCase, region).patches.known;
  const definitions = [
    ...patches.map(({ name, origin }) => ({ text: name, isPattern: false, at: origin })),
    ...documents.filter(({ name }) => name === "blockMeshDict").flatMap(declaredIn),
  ];
  const selectors = [...definitions, ...documents.flatMap((document) => selectorsIn(document, site))];
  const placesOf = (name: string): Origin[] =>
    distinct(selectors.flatMap((selector) => spellings(selector, name)));
  const here = selectors.filter(({ at }) => holds(at, file, offset));
  const atCursorOf = (name: string): Origin | undefined =>
    here.flatMap((selector) => spellings(selector, name)).find((at) => holds(at, file, offset));
  const name = patches.find((patch) => atCursorOf(patch.name))?.name;
  if (name === undefined) return undefined;

  const viaMacros = documents
    .flatMap(({ macros }) => macros)
    .filter(
      ({ target }) =>
        target?.key === name && selectors.some(({ at }) => identity(at) === identity(target.keyOrigin)),
    )
    .flatMap(({ at }) => {
      const index = textOf(at).lastIndexOf(name);
      return index < 0 ? [] : [at.file.at({ start: at.start + index, end: at.start + index + name.length })];
    });
  const places = distinct([...placesOf(name), ...viaMacros]);
  return {
    name,
    atCursor: atCursorOf(name)!,
    places: places.map((at) => ({
      ...at,
      isDefinition: definitions.some((each) => holds(each.at, at.file, at.start)),
    })),
    rename(newName) {
      if (!/^[A-Za-z_][\w.-]*$/.test(newName))
        throw new InputError("A patch's name has letters, digits and _ . -, and starts with a letter.");
      if (
        newName !== name &&
        patches.some((patch) => patch.name === newName || patch.groups.includes(newName))
      ) {
        throw new InputError(`There is a patch or group named ${newName} already.`);
      }
      if (!definitions.some((each) => spellings(each, name).length > 0)) {
        throw new InputError(
          `The name ${name} is not written in a dictionary of the case, so it cannot be changed here.`,
        );
      }
      const widened = selectors
        .filter(({ isPattern }) => isPattern)
        .flatMap((selector) => keepPattern(selector, name, newName));
      return distinct([...places.map((at) => ({ ...at, text: newName })), ...widened]);
    },
  };
}

/** Once a mesh exists its own list is the one in force, but the next blockMesh run would undo a rename. */
function declaredIn({ dictionary }: CaseDocument): Selector[] {
  return readBlockMesh(dictionary).patches.map(({ name, origin }) => ({
    text: name,
    isPattern: false,
    at: origin,
  }));
}
