import { isPassedOver, undeclaredComponents } from "../../../case/openfoam/boundary-field.ts";
import { fieldClassOf, type FieldClass, type Rank } from "../../../case/openfoam/field-files.ts";
import { mayHappen, meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  dimensions,
  fieldElement,
  fieldValue,
  list,
  nameOfA,
  onOff,
  openBlock,
  optional,
  required,
  selector,
  userNamed,
  wordLike,
} from "../builders.ts";
import { condition } from "../conditions.ts";
import { findField } from "../solvers/case-fields.ts";
import { runOf } from "../solvers/solver-table.ts";
import type { BlockType, Choice, FileSchema, Option, Scope } from "../types.ts";
import { choiceOf, servesRank, type ConditionRow } from "./condition-row.ts";
import { allPointConditions, cellConditions } from "./condition-tables.ts";
import { oncePer } from "../../../case/source-file.ts";

/** What a solver that we do not know is taken to read. */
const usualField = /^(?:U|p|p_rgh|T|k|epsilon|omega|nut|nuTilda|alphat|alpha|pointDisplacement)(?:$|\.)/;

/** The solver is not known to need the file, or changeDictionary rewrites it first. */
export function mayGoUnread({ foamCase, document }: Pick<Scope, "foamCase" | "document">): boolean {
  const field = findField(foamCase, document.name, document.subfolder);
  const isSpare = runOf(foamCase, document.subfolder)
    ? field.answer === "yes" && !field.inMemory
    : !usualField.test(document.name);
  return isSpare || mayHappen(meshFacts(foamCase, document.subfolder).steps, "editsFields");
}

const sharedChoice = oncePer(choiceOf);

function choicesFor(rows: readonly ConditionRow[], rank: Rank): Choice[] {
  return rows.filter((row) => servesRank(row, rank)).map(sharedChoice);
}

const commonKeys: readonly Option[] = [
  optional(
    "patchType",
    wordLike("cyclic", "cyclicAMI", "overset"),
    "The patch's own type. It lets a condition of another name stand on a constraint patch, as a jump does on a `cyclic` one.",
  ),
  optional("libs", list(nameOfA("library")), "Libraries to load for this condition.", {
    releases: foundation(),
  }),
  optional("useImplicit", onOff, "Solves the coupling across this patch inside the matrix.", {
    releases: esi(2112),
  }),
];

/** OpenFOAM's `setConstraintTypes` lists these groups, some with conditions that its release lacks. */
const standardGroups =
  /^(?:conformalCoupled|nonConformal\w+|nonuniformTransformCyclic|cyclic(?:Repeat)?AC?MI|internal|overset)$/;

function patchEntry(noun: string, choices: () => readonly Choice[]): BlockType {
  const type = required("type", selector(noun, choices), "The boundary condition.");
  return {
    ...block([type, ...commonKeys]),
    skippedWhen: condition("no patch can take this entry", isPassedOver),
  };
}

const dimensionsRow = required(
  "dimensions",
  dimensions,
  "The field's units, as powers of kg, m, s, K, mol, A and cd. The solver stops where its equations need others.",
);

function fieldFile(patch: BlockType): BlockType {
  const initial = "The starting value: `uniform` with one value, or `nonuniform` with one for each cell.";
  const patches = block([
    userNamed("<constraint type>", openBlock(), "The condition on every patch of this type.", {
      matching: standardGroups,
    }),
    userNamed(
      "<patch>",
      patch,
      "The condition on a patch. A patch takes the entry of its name; else the last one of its groups; else the last quoted pattern that matches its name.",
      { refersTo: "patch" },
    ),
    userNamed("<macro>", anything, "A value for macros to use."),
  ]);
  const options = [
    dimensionsRow,
    required("internalField", fieldValue(), initial),
    required("internalField", openBlock(), "A function of position that gives the starting values.", {
      releases: foundation(14),
    }),
    required("boundaryField", patches, "The boundary condition of every patch."),
    optional("referenceLevel", fieldElement, "Added to every value as the field is read."),
    optional("sources", openBlock(), "The field's value in fluid that a source adds.", {
      releases: foundation(12),
    }),
  ];
  return { ...openBlock(options), tolerantWhen: condition("the solver may not read the file", mayGoUnread) };
}

function schemaFor(name: string, root: BlockType, fits: (fieldClass: FieldClass) => boolean): FileSchema {
  return {
    name,
    root,
    appliesTo(document) {
      const fieldClass = fieldClassOf(document);
      return fieldClass !== undefined && fits(fieldClass) && !undeclaredComponents(document);
    },
  };
}

function schemasAt(location: "vol" | "point", rows: readonly ConditionRow[]): FileSchema[] {
  return (["scalar", "vector", "symmTensor", "tensor", "sphericalTensor"] as const).map((rank) => {
    const name = `${location}${rank[0]!.toUpperCase()}${rank.slice(1)}Field`;
    const root = fieldFile(patchEntry(`boundary condition for a ${name}`, () => choicesFor(rows, rank)));
    return schemaFor(name, root, (each) => each.location === location && each.rank === rank);
  });
}

export const fieldSchemas: readonly FileSchema[] = [
  schemaFor("field without a boundary", openBlock([dimensionsRow]), ({ internalOnly }) => internalOnly),
  ...schemasAt("vol", cellConditions),
  ...schemasAt("point", allPointConditions),
  schemaFor("face or area field", fieldFile(openBlock()), () => true),
];
