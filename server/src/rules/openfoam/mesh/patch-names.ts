import { regionOf } from "../../../case/openfoam/foam-case.ts";
import { meshFacts, selectPatches } from "../../../case/openfoam/mesh-facts.ts";
import { asName } from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";
import { judgedEntries } from "../options/subject.ts";
import type { DocumentInCase } from "../subject.ts";

const unknownPatch: DiagnosticKind = {
  code: "set/unknown-patch",
  severity: "warning",
  summary: "A source of faces or a decomposition constraint names a patch that the mesh lacks.",
  explanation:
    "The utility warns and goes on with nothing selected. The rule is silent where a meshing step that " +
    "foamlens cannot follow may add the patch.",
};

export const patchNames: Rule<DocumentInCase> = {
  kinds: [unknownPatch],
  check(subject, report) {
    if (!/^(?:setFields|topoSet|decomposePar)Dict/.test(subject.document.name)) return;
    const mesh = meshFacts(subject.foamCase, regionOf(subject));
    if (!mesh.patches.complete) return;
    for (const { value, type } of judgedEntries(subject).flatMap(({ parts }) => parts)) {
      const name = type.kind === "word" && type.refersTo === "patch" ? asName(value) : undefined;
      if (name === undefined || selectPatches(mesh, name, value.kind === "string").length > 0) continue;
      const meant = nearest(
        name,
        mesh.patches.known.map((patch) => patch.name),
      );
      report(
        unknownPatch,
        value.origin,
        `${name} selects no patch of the mesh.${meant ? ` Did you mean ${meant}?` : ""}`,
        {
          fixes: meant ? [replaceWith(value.origin, meant)] : [],
        },
      );
    }
  },
};
