import { entryForPatch } from "../../../case/openfoam/boundary-field.ts";
import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { fieldClassOf, type FieldClass } from "../../../case/openfoam/field-files.ts";
import { meshFacts, type MeshFacts } from "../../../case/openfoam/mesh-facts.ts";
import type { Patch } from "../../../case/openfoam/mesh/patch.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import type { Severity } from "../../../case/settings.ts";
import { oncePer, type Origin } from "../../../case/source-file.ts";
import { mayGoUnread } from "../../../schema/openfoam/fields/field-file.ts";
import type { DiagnosticKind, Report, Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";

export interface Field extends DocumentInCase, FieldClass {
  readonly mesh: MeshFacts;
  /** The `boundaryField` entry, if it is a block. */
  readonly boundary?: Entry & { readonly dictionary: Dictionary };
  /** For a fault that stops the solver: an error, unless the file may be rewritten or never read. */
  readonly fatal: Severity;
}

export const fieldOf = oncePer(({ foamCase, document }: DocumentInCase): Field | undefined => {
  const fieldClass = fieldClassOf(document);
  if (!fieldClass || document.folder !== "initial") return undefined;
  const { scripts } = foamCase;
  const entry = document.dictionary.get("boundaryField");
  const mayBeEdited = scripts.exist && ["foamDictionary", "sed"].some((tool) => scripts.mayMention(tool));
  return {
    foamCase,
    document,
    ...fieldClass,
    mesh: meshFacts(foamCase, document.subfolder),
    boundary: entry?.dictionary && { ...entry, dictionary: entry.dictionary },
    fatal: mayBeEdited || mayGoUnread({ foamCase, document }) ? "warning" : "error",
  };
});

/** A rule for the initial fields. */
export function fieldRule(
  kinds: readonly DiagnosticKind[],
  check: (field: Field, report: Report) => void,
): Rule<DocumentInCase> {
  return {
    kinds,
    check(subject, report) {
      const field = fieldOf(subject);
      if (field) check(field, report);
    },
  };
}

/** A patch with the condition that it takes. */
export interface Assignment {
  readonly patch: Patch;
  readonly entry: Entry;
  readonly body: Dictionary;
  readonly condition: string;
  /** The condition's name, or else what brings it into this file. */
  readonly at: Origin;
}

/** For the patches whose existence and type we are sure of, and whose entry no unknown include can replace. */
export const assignmentsOf = oncePer(
  ({ boundary, mesh, location, document }: Field): readonly Assignment[] => {
    if (!boundary || location !== "vol") return [];
    return mesh.patches.known.flatMap((patch) => {
      const entry = patch.certain && patch.type ? entryForPatch(boundary.dictionary, patch) : undefined;
      const [body, type] = [entry?.dictionary, entry?.dictionary?.get("type")];
      const condition = nameOf(type);
      if (!entry || !body || !type || !condition || body.incomplete) return [];
      if (boundary.dictionary.incomplete && entry.key !== patch.name) return [];
      const written = valueOrigin(type);
      const at = type.via ?? (written.file === document.file ? written : (entry.via ?? written));
      return { patch, entry, body, condition, at };
    });
  },
);
