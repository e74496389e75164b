import { pathIn } from "../../../case/openfoam/case-files.ts";
import { oncePerName } from "../../../case/remember.ts";
import { fieldFiles } from "../../../case/openfoam/field-files.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { storedFields } from "./function-object-fields.ts";
import { runOf } from "./solver-table.ts";

export interface CaseField {
  readonly name: string;
  /** As in a file's header: `volScalarField`. Absent where we cannot know. */
  readonly className?: string;
  /** Who reads or makes it, for messages: `interFoam`, `function object vorticity1`, `0/T`. */
  readonly source: string;
  /**
   * Whether the running solver holds it, so that refinement and function objects can find it. False for a
   * file that nothing reads. Absent where we cannot know.
   */
  readonly inMemory?: boolean;
}

export type FieldAnswer = ({ readonly answer: "yes" } & CaseField) | { readonly answer: "no" | "unknown" };

interface Inventory {
  readonly fields: readonly CaseField[];
  readonly complete: boolean;
}

/** Models that bring fields of their own. */
const modelFiles = ["fvOptions", "fvModels", "radiationProperties", "thermophysicalTransport"];

/** Old time levels, cached gradients, and the fields of mesh motion, refinement and wave boundaries. */
const incidental =
  /_0$|PrevIter$|\(|^(?:cell|point)(?:Motion|Displacement|Level)|^(?:meshPhi|(?:error|zeta)$)/;

function takeInventory(foamCase: FoamCase, region: string): Inventory {
  const run = runOf(foamCase, region);
  const stored = storedFields(foamCase);
  const hasModels = modelFiles.some((name) =>
    ["constant", "system"].some((folder) => foamCase.locate(pathIn(folder, region, name))),
  );
  const complete = !!run && stored.complete && !hasModels && !run.demands.some((each) => each.unlistedFields);
  const fields = new Map<string, CaseField>();
  for (const { name, className, path } of fieldFiles(foamCase, region)) {
    const inMemory = complete && !incidental.test(name) ? false : undefined;
    fields.set(name, { name, className, source: path, inMemory });
  }
  for (const { name, className, by } of stored.fields) {
    fields.set(name, { name, className, source: `function object ${by}` });
  }
  for (const { reads = [], makes = [], by } of run?.demands ?? []) {
    for (const { name, className, doubtful } of [...makes, ...reads]) {
      if (fields.get(name)?.inMemory) continue;
      fields.set(name, { name, className, source: by, inMemory: doubtful ? undefined : true });
    }
  }
  return { fields: [...fields.values()], complete };
}

const inventory = oncePerName(takeInventory);

/** The field files, and the fields that the solver, its turbulence model and function objects may make. */
export function fieldsOf(foamCase: FoamCase, region = ""): CaseField[] {
  return [...inventory(foamCase, region).fields];
}

/** The scalar face fields, which `correctFluxes` should list where `inMemory` is true. */
export function fluxesOf(foamCase: FoamCase, region = ""): CaseField[] {
  return fieldsOf(foamCase, region).filter((field) => field.className === "surfaceScalarField");
}

export function findField(foamCase: FoamCase, name: string, region = ""): FieldAnswer {
  const { fields, complete } = inventory(foamCase, region);
  const field = fields.find((each) => each.name === name);
  if (field) return { answer: "yes", ...field };
  return { answer: complete && !incidental.test(name) ? "no" : "unknown" };
}
