import {
  block,
  choice,
  enumeration,
  label,
  labelIn,
  list,
  nameOfA,
  namedBlockList,
  onOff,
  optional,
  required,
  scalar,
  scalarIn,
  selector,
  text,
  vector,
  word,
} from "../builders.ts";
import { absent } from "../conditions.ts";
import type { Choice, Option } from "../types.ts";

const noLimit = { described: "no limit" };

const cellLimits: readonly Option[] = [
  optional(
    "protectedPatches",
    list(nameOfA("patch")),
    "Patches near which no cell is split or merged. Exact names only: no groups or patterns.",
  ),
  optional(
    "nPatchesBuffers",
    labelIn({ min: 0 }),
    "Layers of cells kept as they are next to `protectedPatches`. The depth also grows with `maxRefinement` and the buffer layers.",
    { default: 1, otherwise: "protects fewer layers", manual: "The blastAMR wiki gives 3 as the default." },
  ),
  optional("refineProbes", onOff, "Whether cells that hold a probe are always split.", {
    default: true,
    manual: "The blastAMR wiki gives false as the default.",
  }),
];

const maxRefinementDoc = "How many times a cell of the base mesh may be split.";

const thresholds: readonly Option[] = [
  required(
    "lowerRefineLevel",
    scalar,
    "Cells are split where the estimate is strictly above this and below `upperRefineLevel`.",
  ),
  optional("upperRefineLevel", scalar, "Cells are split only where the estimate is strictly below this.", {
    default: noLimit,
    manual: "The blastAMR wiki says that it is required.",
  }),
  required(
    "unrefineLevel",
    scalar,
    "Cells merge where the estimate is below this, and such cells are never split. So keep it at or below `lowerRefineLevel`: the `10` that is usual with `dynamicRefineFvMesh` blocks all refinement.",
    { manual: "The blastAMR wiki says that it defaults to `lowerRefineLevel`." },
  ),
  optional("upperUnrefineLevel", scalar, "Cells merge where the estimate is above this.", {
    default: noLimit,
    manual: "The blastAMR wiki says that it defaults to `upperRefineLevel`.",
  }),
  optional("maxRefinement", labelIn({ min: 1 }), maxRefinementDoc, {
    required: absent("minDx"),
    otherwise: "splits no cell",
    mistakenAs: ["maxLevel"],
    manual: "The blastAMR wiki says that it is always required.",
  }),
  optional("minDx", scalarIn({ above: 0 }), "Cells are split while they are larger than this.", {
    unit: "m",
    readWhen: absent("maxRefinement"),
    otherwise: "has no limit to refinement",
  }),
  ...cellLimits,
];

const deltaField = required(
  "deltaField",
  nameOfA("scalarField"),
  "The scalar field whose jumps are measured.",
  { mistakenAs: ["field", "fieldName"] },
);
const fraction = scalarIn({ min: 0, max: 1 });
const allOrNothing = "selects either every cell or none";

const sizeLimits = (name: string, type = scalar): Option[] => [
  required(`min${name}`, type, "Smaller cells merge."),
  required(`max${name}`, type, "Larger cells are split."),
];

const sizeMeasure = enumeration(
  {},
  choice("volume", "The cell's volume.", sizeLimits("Volume")),
  choice("characteristic", "The cell's characteristic length.", sizeLimits("Dx")),
  choice("mag", "The magnitude of the cell's extent.", sizeLimits("Dx")),
  choice("cmpt", "The cell's extent in chosen directions.", [
    required("cmpts", list(word), "The directions."),
    ...sizeLimits("DX", vector),
  ]),
);

const codeParts = [
  "codeInclude",
  "codeOptions",
  "codeLibs",
  "localCode",
  "codeData",
  "codeDataConstruct",
  "codeRead",
];

const estimators = (): Choice[] => [
  choice("delta", "The largest jump of a field to a neighbouring cell, clipped to 0.5.", [
    deltaField,
    ...thresholds,
  ]),
  choice(
    "scaledDelta",
    "The largest jump of a field to a neighbouring cell, relative to the smaller value.",
    [
      required("scaledDeltaField", nameOfA("field"), "The field whose jumps are measured.", {
        mistakenAs: ["field", "deltaField"],
      }),
      optional("minValue", scalar, "The least that a jump is divided by.", { default: 1e-15 }),
      optional("offset", scalar, "Subtracted from the field's magnitude first.", { default: 0 }),
      ...thresholds,
    ],
  ),
  choice("fieldValue", "The magnitude of a field.", [
    required(
      "fieldName",
      nameOfA("field"),
      "The field. With a name that the solver lacks, nothing is refined and nothing is said.",
      { mistakenAs: ["field"] },
    ),
    ...thresholds,
  ]),
  choice("Lohner", "A normalised second difference of a field, which marks kinks and shocks.", [
    deltaField,
    required("epsilon", scalar, "Damps the estimate where the field only ripples.", { suggested: "0.1" }),
    ...thresholds,
  ]),
  choice(
    "gradientRange",
    "The gradient of a field, against fractions of its current range. It overwrites the four level thresholds, yet two of them must be given.",
    [
      required("gradField", nameOfA("scalarField"), "The scalar field whose gradient is measured.", {
        mistakenAs: ["field"],
      }),
      optional(
        "refineThreshold",
        fraction,
        "Cells are split above this fraction of the way from the least gradient to the greatest.",
        { default: 0.5, otherwise: allOrNothing },
      ),
      optional("unrefineThreshold", fraction, "Cells merge below this fraction.", {
        default: 0.4,
        otherwise: allOrNothing,
      }),
      ...thresholds,
    ],
  ),
  choice("cellSize", "Keeps the size of cells between two limits.", [
    required("type", sizeMeasure, "How size is measured."),
    optional("maxRefinement", label, "Read, but without effect for this estimator.", { default: 10 }),
    ...cellLimits,
  ]),
  choice("multicomponent", "Splits where any of several estimators asks for it, each to its own level.", [
    required(
      "errorEstimators",
      namedBlockList(block(() => [errorEstimator])),
      "The estimators, each a named block with all its keys.",
    ),
    optional("maxRefinement", label, maxRefinementDoc),
    ...cellLimits,
  ]),
  choice(
    "coded",
    "C++ of your own. It needs `FOAM_CODE_TEMPLATES` and `AMRLB_PROJECT` in the environment.",
    [
      optional("name", word, "The name of the generated class."),
      optional("code", text, "C++ that sets the estimate of each cell. foamlens never runs or checks it.", {
        required: absent("name"),
      }),
      ...codeParts.map((key) => optional(key, text, "A further part of the generated class or its build.")),
      ...thresholds,
    ],
    { open: true },
  ),
];

export const errorEstimator: Option = required(
  "errorEstimator",
  selector("error estimator", estimators),
  "What is measured in each cell to decide on splitting and merging.",
);
