import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  block,
  choice,
  label,
  labelIn,
  list,
  nameOfA,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  sequence,
  tuple,
  userNamed,
  selector,
} from "../builders.ts";
import { absent, allOf, anyOf, condition, inReleases, is, isNot, unknowable } from "../conditions.ts";
import { switchOf } from "../../../case/openfoam/read-value.ts";
import { setSources } from "../meshing/set-sources.ts";
import type { Choice, Condition, Option } from "../types.ts";

export const fluxTable = list(tuple(nameOfA("flux"), nameOfA("vectorField", "none", "NaN")));

const fluxesDoc =
  "How each flux is rebuilt on new faces: from a velocity field, not at all (`none`), or as `NaN` to expose any use.";

export const bufferLayers = labelIn({ min: 0 });
export const noBuffer = { otherwise: "keeps no buffer" };

const refineInterval = required(
  "refineInterval",
  labelIn({ min: 0 }),
  "Refines and merges at every so many time steps. 0 turns both off.",
  { suggested: "1" },
);
const maxCells = required(
  "maxCells",
  labelIn({ min: 1 }),
  "Refinement stops once the mesh has this many cells. It is no cap: a pass splits a whole level at a time, and can nearly multiply the count by eight.",
);
const dumpLevel = required(
  "dumpLevel",
  onOff,
  "Whether the level of each cell is written as the field `cellLevel`.",
  { suggested: "false" },
);
const cellZone = optional("cellZone", nameOfA("cellZone"), "Only cells of this zone are tested.", {
  releases: foundation(9),
  instead: "Here the whole mesh is tested.",
});

function criterion(readWhen?: Condition): Option[] {
  return [
    required("field", nameOfA("scalarField"), "The scalar field whose values select the cells.", {
      readWhen,
      mistakenAs: ["fieldName"],
    }),
    required(
      "lowerRefineLevel",
      scalar,
      "Cells are split where the field is strictly above this and below `upperRefineLevel`.",
      { readWhen },
    ),
    required(
      "upperRefineLevel",
      scalar,
      "Cells are split where the field is strictly below this and above `lowerRefineLevel`.",
      { readWhen },
    ),
    required(
      "maxRefinement",
      labelIn({ min: 1 }),
      "How many times a cell of the base mesh may be split. Each split makes eight cells of one.",
      { readWhen, mistakenAs: ["maxLevel", "maxRefineLevel"] },
    ),
    { ...cellZone, readWhen },
  ];
}

const refinementRegions = optional(
  "refinementRegions",
  block([userNamed("<name>", block(criterion()), "One criterion. A cell is split if any selects it.")]),
  "Several criteria, in place of the `field` and levels beside this block. The largest `maxRefinement` applies to all.",
  { releases: foundation(9), instead: "Here there is one `field` with one band." },
);

const isRefining = isNot("refineInterval", 0);
const hasOneCriterion = {
  ...anyOf(absent("refinementRegions"), inReleases({ ...esi(), ...foundation(0, 8) })),
  text: "there is no `refinementRegions`",
};

const unrefineLevel = optional(
  "unrefineLevel",
  scalar,
  "Eight sibling cells merge only where the field is below this. A value above the field's range lets everything outside the band and its buffer merge.",
  {
    default: { described: "no limit" },
    mistakenAs: ["unrefineThreshold", "lowerUnrefineLevel", "coarsenLevel", "unrefinementLevel"],
  },
);

/** An absent `refineInterval` is one fault, and must not hide the others. */
const unlessOff = condition(isRefining.text, (scope) => isRefining.holds(scope) !== false);

const refineOptions: readonly Option[] = [
  refineInterval,
  ...criterion(allOf(unlessOff, hasOneCriterion)),
  refinementRegions,
  { ...unrefineLevel, readWhen: unlessOff },
  required(
    "nBufferLayers",
    bufferLayers,
    "Layers of cells around the refined region that may not merge. They are never split for it.",
    { readWhen: unlessOff, suggested: "1", ...noBuffer },
  ),
  { ...maxCells, readWhen: unlessOff },
  required(
    "correctFluxes",
    fluxTable,
    `${fluxesDoc} A flux that is not listed draws a warning at each change.`,
    { suggested: "((phi none))" },
  ),
  dumpLevel,
];

export const dynamicRefineFvMesh = choice(
  "dynamicRefineFvMesh",
  "Splits hexahedra into eight where a field lies in a band, and merges them again.",
  refineOptions,
  { coeffs: "optional", confusedWith: "adaptiveFvMesh" },
);

const weightedFields = (kind: "scalarField" | "vectorField"): Option["type"] =>
  list(sequence(nameOfA(kind), tuple(scalar, scalar)));
const controlsOn = condition("`enableRefinementControl` is on", ({ document }) =>
  switchOf(document.dictionary.block("refinementControls")?.get("enableRefinementControl")),
);
const enabled = { readWhen: is("enableRefinementControl", true) };

const refinementControls = block([
  required(
    "enableRefinementControl",
    onOff,
    "Builds the field `internalRefinementField` from the lists below. It acts only where `field` names it.",
    { suggested: "true" },
  ),
  optional(
    "gradients",
    weightedFields("scalarField"),
    "`field (weight maxLevel)`: refines by the field's gradient times the cell size and the weight.",
    enabled,
  ),
  optional(
    "curls",
    weightedFields("vectorField"),
    "`field (weight maxLevel)`: refines by the field's curl times the cell size and the weight.",
    enabled,
  ),
  optional(
    "regions",
    list(
      sequence(
        selector("cell source", setSources, { partial: true }),
        openBlock([required("minLevel", label, "The level that the region's cells are raised to.")]),
      ),
    ),
    "Cell sources, such as `boxToCell`, whose cells are refined whatever the flow.",
    enabled,
  ),
]);

export const dynamicRefineBalancedFvMesh = choice(
  "dynamicRefineBalancedFvMesh",
  "meshBalancing's `dynamicRefineFvMesh`, which also evens out the cells over the processors, by `system/balanceParDict`.",
  [
    required(
      "dynamicRefineFvMeshCoeffs",
      block([
        ...refineOptions.filter(({ key }) => key !== "unrefineLevel"),
        { ...unrefineLevel, required: controlsOn },
        required("enableBalancing", onOff, "Whether cells are moved between processors.", {
          suggested: "true",
        }),
        optional(
          "allowableImbalance",
          scalarIn({ min: 0 }),
          "Balances once a processor's cell count is off the mean by more than this share.",
          {
            required: unknowable("the run is parallel, even with balancing off"),
            otherwise: "balances at every change",
            mistakenAs: ["allowedImbalance", "maxImbalance"],
          },
        ),
      ]),
      "The settings of refinement and balancing.",
    ),
    optional(
      "refinementControls",
      refinementControls,
      "Builds a refinement field from gradients, curls and regions.",
      { manual: "The README of meshBalancing calls it `refinementControl`, which is ignored." },
    ),
  ],
  { library: "dynamicFvMesh-dev" },
);

export const refiner: Choice = choice(
  "refiner",
  "Splits hexahedra into eight where a field lies in a band, and merges them again.",
  [
    refineInterval,
    ...criterion(absent("refinementRegions")),
    refinementRegions,
    required("nBufferLayers", bufferLayers, "Layers of cells around the band that are split with it.", {
      suggested: "1",
      ...noBuffer,
    }),
    maxCells,
    optional("correctFluxes", fluxTable, fluxesDoc, {
      required: inReleases(foundation(10, 10)),
      suggested: "((phi none))",
    }),
    dumpLevel,
    {
      ...unrefineLevel,
      releases: { ...esi(), ...foundation(0, 9) },
      instead: "Cells merge as soon as they leave the band and its buffer, so remove it.",
    },
  ],
  { library: "fvMeshTopoChangers" },
);
