import { pathIn } from "../../../case/openfoam/case-files.ts";
import type { Entry } from "../../../case/openfoam/dictionary.ts";
import { componentCount } from "../../../case/openfoam/field-files.ts";
import { asName, asNumbers, isKnown } from "../../../case/openfoam/read-value.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import type { DiagnosticKind, Report } from "../../rule.ts";
import { assignmentsOf, fieldRule, type Field } from "./field-subject.ts";

const list: DiagnosticKind = {
  code: "field/list",
  severity: "error",
  summary: "A `nonuniform` list does not fit its field or the mesh.",
  explanation:
    "The form is `nonuniform List<scalar> N (...)`, with N values of the field's kind: one for each cell in " +
    "`internalField`, and one for each face on a patch. A list that setFields or mapFields wrote no longer fits " +
    "once the mesh changes: start again from a `uniform` value and run the utility again.",
};

interface Size {
  readonly count: number;
  /** Completes "The list has 5 values, but ...". */
  readonly fact: string;
}

const widthOf = (item: Value): number | undefined => (item.kind === "number" ? 1 : asNumbers(item)?.length);

function faultIn({ rank }: Field, { values }: Entry, size: Size | undefined): [Origin, string] | undefined {
  const [form, ...rest] = values as [Value, ...Value[]];
  const typeWord = rest[0]?.kind === "word" ? rest.shift() : undefined;
  const count = rest[0]?.kind === "number" ? rest[0] : undefined;
  const body = rest[count ? 1 : 0];
  if (count?.value === 0 && !size?.count) return undefined;
  if (body?.kind !== "list" && body?.kind !== "bulk" && body?.kind !== "repeat") {
    return [
      form.origin,
      `nonuniform needs a list, such as List<${rank}> 2 (...); one value for all is uniform`,
    ];
  }
  if (typeWord && asName(typeWord) !== `List<${rank}>`)
    return [typeWord.origin, `This field takes a List<${rank}>`];
  const wanted = componentCount[rank];
  const misfit =
    body.kind === "bulk"
      ? body.numbers.width !== wanted && form
      : body.items.find((item) => widthOf(item) !== wanted);
  if (misfit) return [misfit.origin, `Each value of this list must be a ${rank}`];
  const length =
    body.kind === "bulk" ? body.numbers.length : body.kind === "list" ? body.items.length : count?.value;
  const at = (count ?? form).origin;
  if (count && count.value !== length) return [at, `The list has ${length} values, not ${count.value}`];
  return size && size.count !== length ? [at, `The list has ${length} values, but ${size.fact}`] : undefined;
}

/** Whether the field belongs to the very mesh that we know. */
function hasKnownMesh({ foamCase, document, mesh, location }: Field): boolean {
  const ownMesh = pathIn(foamCase.initialFolder, document.subfolder, "polyMesh/owner");
  const isRemapped =
    foamCase.scripts.exist && ["mapFields", "updateMesh"].some((name) => foamCase.scripts.mayMention(name));
  return (
    location === "vol" &&
    !!mesh.cells?.exact &&
    !isRemapped &&
    !foamCase.locate(ownMesh) &&
    !foamCase.document("0/cellLevel")
  );
}

function judge(field: Field, entry: Entry | undefined, size: Size | undefined, report: Report): void {
  const form = entry?.values[0];
  if (!entry || !form || asName(form) !== "nonuniform" || !isKnown(entry)) return;
  const [at, fault] = faultIn(field, entry, hasKnownMesh(field) ? size : undefined) ?? [];
  // A fault in a list that a macro copies is reported where the list is written.
  if (!at || (form.via && faultIn(field, entry, cellsOf(field)))) return;
  report(list, form.via ?? at, `${fault}, so the solver stops.`, { severity: field.fatal });
}

const sizeOf = (owner: string, count: number | undefined, unit: string): Size | undefined =>
  count ? { count, fact: `${owner} has ${count} ${unit}` } : undefined;

const cellsOf = ({ mesh }: Field): Size | undefined => sizeOf("the mesh", mesh.cells?.count, "cells");

export const valueLists = fieldRule([list], (field, report) => {
  const { foamCase, document } = field;
  judge(field, document.dictionary.get("internalField"), cellsOf(field), report);
  for (const { patch, body } of assignmentsOf(field)) {
    const block = bindingOf(foamCase, document).block(body);
    for (const { key, type } of block?.options ?? []) {
      if (type.kind !== "fieldValue" || type.of.kind !== "fieldElement") continue;
      judge(field, body.get(key), sizeOf(patch.name, patch.faceCount, "faces"), report);
    }
  }
});
