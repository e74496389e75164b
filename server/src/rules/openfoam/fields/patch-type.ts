import { isStockType, isWallType } from "../../../case/openfoam/mesh/patch.ts";
import { isOverruled } from "../../../case/openfoam/boundary-field.ts";
import { textOf } from "../../../case/source-file.ts";
import { servesRank } from "../../../schema/openfoam/fields/condition-row.ts";
import { cellCondition } from "../../../schema/openfoam/fields/condition-tables.ts";
import { replaceWith, type DiagnosticKind, type Fix } from "../../rule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { withArticle } from "../options/subject.ts";
import { assignmentsOf, fieldRule, type Assignment, type Field } from "./field-subject.ts";

const mismatch: DiagnosticKind = {
  code: "field/patch-type",
  severity: "error",
  summary: "A boundary condition does not suit the type of its patch.",
  explanation:
    "A patch of type `empty`, `wedge`, `symmetry`, `symmetryPlane`, `cyclic` or the like takes only the " +
    "condition of the same name, and those conditions stand only on such patches. A jump condition on a cyclic " +
    "patch also needs `patchType cyclic`. Wall functions for `nut` need a patch of type `wall`, and conditions " +
    "that couple regions need a mapped one. Change the condition, or the patch's type in the mesh.",
};

function suits(patchType: string, needed: string): boolean {
  if (needed === "wall") return isWallType(patchType);
  if (needed === "cyclicAMI") return /AC?MI$/.test(patchType);
  return patchType.toLowerCase().includes(needed.toLowerCase());
}

function dictatedBy({ boundary }: Field, { patch, entry, body, condition, at }: Assignment): [string, Fix[]] {
  const type = patch.type!;
  const fault = `${patch.name} is ${withArticle(type)} patch, so the solver stops on ${condition}.`;
  if (cellCondition(condition)?.patch === type) {
    const text = `patchType ${type};`;
    return [`${fault} Add ${text}`, [{ title: `Add ${text}`, edits: [appendEntries(body, [text])] }]];
  }
  if (entry.key === patch.name) {
    return [`${fault} Write ${type}.`, textOf(at) === condition ? [replaceWith(at, type)] : []];
  }
  const edit = appendEntries(boundary!.dictionary, [patch.name, "{", `    type            ${type};`, "}"]);
  return [
    `${fault} Give it an entry of its own, of type ${type}.`,
    [{ title: `Add ${patch.name}`, edits: [edit] }],
  ];
}

function faultOf(field: Field, assignment: Assignment): [string, Fix[]] | undefined {
  const { patch, body, condition } = assignment;
  const [type, row] = [patch.type!, cellCondition(condition)];
  if (isOverruled(patch, body)) return dictatedBy(field, assignment);
  // A name that this kind of field does not have is another rule's finding.
  if (!row?.patch || !servesRank(row, field.rank) || !isStockType(type) || suits(type, row.patch))
    return undefined;
  return [
    `${condition} needs ${withArticle(row.patch)} patch, and ${patch.name} is of type ${type}, so the solver stops.`,
    [],
  ];
}

export const patchTypes = fieldRule([mismatch], (field, report) => {
  const reported = new Set<Assignment["entry"]>();
  for (const assignment of assignmentsOf(field)) {
    const { entry, patch, at } = assignment;
    const [message, fixes] = faultOf(field, assignment) ?? [];
    if (!message || reported.has(entry)) continue;
    reported.add(entry);
    const related = [{ at: patch.origin, message: `${patch.name} is defined here.` }];
    report(mismatch, at, message, { severity: field.fatal, fixes, related });
  }
});
