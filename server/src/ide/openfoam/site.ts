import { targetOf } from "../../case/discovery.ts";
import { standardName } from "../../case/openfoam/case-files.ts";
import type { Dictionary, Entry } from "../../case/openfoam/dictionary.ts";
import { regionOf, type CaseDocument, type FoamCase } from "../../case/openfoam/foam-case.ts";
import { openCase, openLooseFile } from "../../case/openfoam/open-case.ts";
import type { Value } from "../../case/openfoam/value.ts";
import { portablePath } from "../../case/paths.ts";
import type { Origin, SourceFile } from "../../case/source-file.ts";
import { bindingOf, type Binding } from "../../schema/openfoam/binder.ts";
import type { FileRequest } from "../features.ts";

/** A file in the document that gives it its meaning: its own, or one that includes it. */
export interface Site {
  readonly file: SourceFile;
  readonly foamCase: FoamCase;
  readonly document: CaseDocument;
  readonly binding: Binding;
  readonly region: string;
}

function documentOf(foamCase: FoamCase, file: SourceFile): CaseDocument | undefined {
  const own = foamCase.document(portablePath(foamCase.root, file.path));
  // Only a fragment needs the other documents read.
  if (own && standardName.test(own.name)) return own;
  const { documents } = foamCase;
  return (
    documents.find((each) => each.file === file) ??
    documents.find(({ includes }) => includes.some((include) => include.file === file)) ??
    own
  );
}

export function siteOf({ file, settings, files: snapshot }: FileRequest): Site {
  const context = { files: snapshot.tryRead(file.path) === file ? snapshot : snapshot.with(file), settings };
  const { path } = targetOf(file.path, "openfoam", context.files);
  const foamCase = path === file.path ? openLooseFile(path, context) : openCase(path, context);
  const document = documentOf(foamCase, file)!;
  return {
    file,
    foamCase,
    document,
    binding: bindingOf(foamCase, document),
    region: regionOf({ foamCase, document }),
  };
}

export function holds(origin: Origin | undefined, file: SourceFile, offset: number): boolean {
  return origin?.file === file && origin.start <= offset && offset <= origin.end;
}

/** The innermost block whose text holds the offset. */
export function dictionaryAt({ document, file }: Site, offset: number): Dictionary {
  const isInside = (at: Origin): boolean =>
    holds(at, file, offset) &&
    (at.end - at.start === file.text.length ||
      (at.start < offset && (offset < at.end || file.text[at.end - 1] !== "}")));
  return document.scopes.findLast(({ at }) => isInside(at))?.dictionary ?? document.dictionary;
}

/** An entry and those that it replaced, latest first. */
export function versionsOf(entry: Entry): Entry[] {
  const versions = [entry];
  for (let earlier = entry.overrides; earlier; earlier = earlier.overrides) versions.push(earlier);
  return versions;
}

export interface WrittenEntry {
  readonly dictionary: Dictionary;
  readonly written: Entry;
  /** The entry that the solver uses for this key, which a later one may be. */
  readonly inForce: Entry;
}

/** The innermost entry whose text holds the offset. */
export function entryAt(site: Site, offset: number): WrittenEntry | undefined {
  const dictionary = dictionaryAt(site, offset);
  const candidates = dictionary.entries.flatMap((inForce) =>
    versionsOf(inForce).flatMap((written) =>
      holds(written.origin, site.file, offset) ? [{ dictionary, written, inForce }] : [],
    ),
  );
  return candidates.sort((a, b) => b.written.origin.start - a.written.origin.start)[0];
}

/** Values and, depth first, the items of their lists. */
export function* flatValues(values: readonly Value[]): Generator<Value> {
  for (const value of values) {
    yield value;
    if ("items" in value) yield* flatValues(value.items);
  }
}

/** The innermost value that is written at the offset. */
export function valueAt(entry: Entry, file: SourceFile, offset: number): Value | undefined {
  return [...flatValues(entry.values)].findLast((value) => !value.via && holds(value.origin, file, offset));
}

/** The case's documents, and the site's own even where the case does not check it. */
export function siteDocuments({ foamCase, document }: Site): CaseDocument[] {
  const { documents } = foamCase;
  return documents.some(({ file }) => file === document.file) ? [...documents] : [document, ...documents];
}
