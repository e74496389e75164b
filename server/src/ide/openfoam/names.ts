import { join } from "node:path";
import { fieldFiles } from "../../case/openfoam/field-files.ts";
import { meshFacts } from "../../case/openfoam/mesh-facts.ts";
import type { Origin } from "../../case/source-file.ts";
import { fieldsOf, fluxesOf, type CaseField } from "../../schema/openfoam/solvers/case-fields.ts";
import { stockLibraries } from "../../schema/openfoam/stock-libraries.ts";
import type { NameKind } from "../../schema/openfoam/types.ts";
import { entryAt, valueAt, type Site } from "./site.ts";

/** Something in the case that a word can name. */
export interface Named {
  readonly name: string;
  readonly detail: string;
  readonly definition?: () => Origin | undefined;
}

function fields({ foamCase, region }: Site, all: CaseField[], rank = ""): Named[] {
  const fileOf = (name: string): Origin | undefined => {
    const path = fieldFiles(foamCase, region).find((field) => field.name === name)?.path;
    return path === undefined ? undefined : foamCase.document(path)?.file.at({ start: 0, end: 0 });
  };
  return all
    .filter(({ className }) => className?.includes(rank) ?? true)
    .map(({ name, className = "field", source }) => ({
      name,
      detail: `${className} of ${source}`,
      definition: () => fileOf(name),
    }));
}

function patches({ foamCase, region }: Site): Named[] {
  const { known } = meshFacts(foamCase, region).patches;
  const groups = [...new Set(known.flatMap((patch) => patch.groups))].filter(
    (group) => !known.some(({ name }) => name === group),
  );
  const members = (group: string): string =>
    known.flatMap((patch) => (patch.groups.includes(group) ? patch.name : [])).join(", ");
  return [
    ...known.map(({ name, type, origin }) => ({
      name,
      detail: type ? `patch of type ${type}` : "patch",
      definition: () => origin,
    })),
    ...groups.map((name) => ({ name, detail: `group of ${members(name)}` })),
  ];
}

export function namesOfKind(kind: NameKind, site: Site): Named[] {
  const { foamCase, region } = site;
  switch (kind) {
    case "field":
      return fields(site, fieldsOf(foamCase, region));
    case "scalarField":
      return fields(site, fieldsOf(foamCase, region), "volScalar");
    case "vectorField":
      return fields(site, fieldsOf(foamCase, region), "volVector");
    case "flux":
      return fields(site, fluxesOf(foamCase, region));
    case "patch":
      return patches(site);
    case "cellZone":
    case "faceZone": {
      const { known } = meshFacts(foamCase, region)[`${kind}s`];
      return known.map(({ name, origin }) => ({ name, detail: kind, definition: () => origin }));
    }
    case "region":
      return foamCase.regions.filter(Boolean).map((name) => ({ name, detail: "region" }));
    case "library":
      return [...stockLibraries].map((name) => ({ name: `"lib${name}.so"`, detail: "library" }));
    case "file":
      return foamCase.files
        .list(join(foamCase.root, "constant"))
        .map((name) => ({ name: `"constant/${name}"`, detail: "file" }));
    case "pointZone":
      return [];
  }
}

export interface NameUse {
  readonly kind: NameKind;
  readonly text: string;
  readonly isPattern: boolean;
  readonly at: Origin;
}

/** The key or word at the offset, if the schema says that it names something. */
export function nameAt(site: Site, offset: number): NameUse | undefined {
  const found = entryAt(site, offset);
  const bound = found && site.binding.entry(found.inForce);
  if (!found || !bound) return undefined;
  const { key, isPattern, keyOrigin } = found.written;
  const keyKind = bound.option.userNamed?.refersTo;
  if (offset <= keyOrigin.end) return keyKind && { kind: keyKind, text: key, isPattern, at: keyOrigin };
  const value = valueAt(found.written, site.file, offset);
  const type = bound.parts.find((part) => part.value === value)?.type;
  if (type?.kind !== "word" || !type.refersTo || !value || !("text" in value)) return undefined;
  return { kind: type.refersTo, text: value.text, isPattern: value.kind === "string", at: value.origin };
}
