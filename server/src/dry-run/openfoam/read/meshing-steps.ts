import { join } from "node:path";
import { InputError } from "../../../case/input-error.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { meshingSteps, type MeshingStep } from "../../../case/openfoam/mesh/meshing-steps.ts";
import { isCyclic } from "./poly-mesh.ts";

/** The text of the case's own run scripts, without comments. It is searched, never run. */
export function scriptText({ root, files }: FoamCase): string {
  return files
    .list(root)
    .filter((name) => /^All(?!w?clean|test)|\.sh$/.test(name))
    .map((name) => files.tryRead(join(root, name))?.text.replace(/(?:^|\s)#.*/gm, "") ?? "")
    .join("\n");
}

function altersRefinement({ program, effects, patches = [] }: MeshingStep): boolean {
  if (/^(?:blockMeshDict|subsetMesh|moveDynamicMesh|moveMesh)/.test(program)) return false;
  return (
    effects.includes("changesCells") ||
    effects.includes("movesPoints") ||
    /Baffles|stitchMesh/.test(program) ||
    patches.some(({ type = "" }) => isCyclic(type) || type === "empty" || type === "wedge")
  );
}

/** The steps besides blockMesh and subsetMesh that the case shows signs of, and that bear on the count. */
export function furtherSteps(foamCase: FoamCase): string[] {
  const script = scriptText(foamCase);
  const hasDictionary = (program: string): boolean =>
    foamCase.documents.some(({ name }) => name.startsWith(program));
  // A script that meshes tells which dictionaries are in use. Without one, any of them may be.
  const isUsed = (program: string): boolean =>
    script.includes("blockMesh") && !program.includes("Dict")
      ? script.includes(program)
      : hasDictionary(program) || script.includes(program);
  return [
    ...new Set(
      meshingSteps(foamCase, "")
        .filter(altersRefinement)
        .map(({ program }) => program),
    ),
  ].filter(isUsed);
}

/** A step that is known by its dictionary alone goes by that name. */
const spoken = (step: string): string => (step.includes("Dict") ? `the program that reads ${step}` : step);

export function noMeshYet(foamCase: FoamCase, steps: readonly string[]): InputError {
  const message =
    steps.length > 0
      ? `The mesh is made with ${steps.map(spoken).join(" and ")}, which the dry run cannot follow, and there is no constant/polyMesh yet. Make the mesh first.`
      : "There is no mesh to start from: no constant/polyMesh and no system/blockMeshDict.";
  return new InputError(message, foamCase.root);
}

/** The set that a script has subsetMesh keep, and the patch for the faces that this lays bare. */
export function subsetCommand(
  foamCase: FoamCase,
): { set: string | undefined; patch: string | undefined } | undefined {
  const words = /\bsubsetMesh[ \t]+([^\n>|;&]*)/.exec(scriptText(foamCase))?.[1]?.trim().split(/\s+/);
  if (!words) return undefined;
  const takesValue = /^-(?:patch|patches|region|case|resultTime|dict|time)$/;
  return {
    set: words.find((word, at) => /^\w/.test(word) && !takesValue.test(words[at - 1] ?? "")),
    patch: words.find((_, at) => words[at - 1] === "-patch"),
  };
}
