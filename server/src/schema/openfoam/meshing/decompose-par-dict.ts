import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  labelIn,
  list,
  onOff,
  openBlock,
  optional,
  patternOfA,
  required,
  scalar,
  selector,
  text,
  tuple,
  userNamed,
  nameOfA,
} from "../builders.ts";
import { absent, allOf, condition, inReleases } from "../conditions.ts";
import type { Condition, FileSchema, Option, Scope } from "../types.ts";

const graph = "Partitions the graph of cells, so that few faces lie between processors.";

const decompositionMethod = selector("decomposition method", [
  choice("scotch", `${graph} It needs no settings, and does not run in parallel.`, []),
  choice("ptscotch", `${graph} The parallel form of \`scotch\`, which rebalancing needs.`, []),
  choice("simple", "Cuts the domain into `n` slabs along each axis.", []),
  choice(
    "hierarchical",
    "Cuts along one axis after another, so that the parts have equal numbers of cells.",
    [],
  ),
  choice("metis", `${graph} It needs the METIS library.`, []),
  choice("kahip", `${graph} It needs the KaHIP library.`, [], { releases: esi() }),
  choice("parMetis", `${graph} The parallel form of \`metis\`.`, [], { releases: foundation(11) }),
  choice("zoltan", "The parallel partitioners of the Zoltan library, suited to rebalancing.", [], {
    releases: foundation(10),
  }),
  choice(
    "multiLevel",
    "Splits in stages, each with its own method: first among nodes, then among cores.",
    [],
  ),
  choice("structured", "Decomposes one patch, and follows the layers of cells away from it.", []),
  choice("manual", "Reads each cell's processor from a file.", []),
  choice("random", "Deals out cells at random, for testing.", [], {
    releases: { ...esi(), ...foundation(12) },
  }),
  choice("none", "Leaves the cells where they are.", []),
]);

/** The methods that decomposePar and a rebalancing would use. */
function methodsOf(scope: Scope): unknown[] {
  const fallback = scope.value("method");
  return [scope.value("decomposer") ?? fallback, scope.value("distributor") ?? fallback];
}

const uses = (...names: string[]): Condition =>
  condition(`the method is ${names.map((name) => `\`${name}\``).join(" or ")}`, (scope) =>
    methodsOf(scope).some((method) => names.includes(String(method))),
  );

const parts = labelIn({ min: 1 });
const divisionsDoc = "The number of parts along x, y and z. Their product must be `numberOfSubdomains`.";
const divisions = tuple(parts, parts, parts);

function geometricSettings(isHierarchical: boolean): Option[] {
  const orders = ["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"].map(
    (order) => [order, `Cuts along ${[...order].join(", then ")}.`] as const,
  );
  return [
    required("n", divisions, divisionsDoc),
    optional("delta", scalar, "A slight skew of the axes, which keeps a cut off a plane of cell centres.", {
      default: 0.001,
      required: inReleases(foundation(0, 8)),
      suggested: "0.001",
    }),
    optional(
      "order",
      isHierarchical ? enumeration(Object.fromEntries(orders)) : anything,
      "The order of the cuts of `hierarchical`.",
      {
        required: isHierarchical && inReleases(foundation()),
        suggested: "xyz",
      },
    ),
    optional("transform", openBlock(), "A coordinate system to cut in.", { releases: esi(2106) }),
  ];
}

function geometricBlock(method: string): Option {
  return optional(
    `${method}Coeffs`,
    block(geometricSettings(method === "hierarchical")),
    `The settings of \`${method}\`.`,
    {
      readWhen: uses(method),
      required: absent("n", "coeffs", method),
    },
  );
}

const servesGeometricMethod = allOf(
  uses("simple", "hierarchical"),
  absent("simpleCoeffs", "hierarchicalCoeffs"),
);

const sharedSettings = openBlock([
  optional("n", divisions, divisionsDoc, {
    required: condition(
      servesGeometricMethod.text,
      ({ parent }) => parent && servesGeometricMethod.holds(parent),
    ),
  }),
]);

const constraint = openBlock([
  required(
    "type",
    selector("decomposition constraint", [
      choice(
        "refinementHistory",
        "Keeps the children of a refined cell together, so that they can merge again.",
        [],
      ),
      choice("preserveBaffles", "Keeps both sides of each baffle together.", []),
      choice("preservePatches", "Keeps both sides of coupled patches together.", [
        required("patches", list(patternOfA("patch")), "The coupled patches."),
      ]),
      choice("preserveFaceZones", "Keeps the cells on both sides of face zones together.", [
        required("zones", list(patternOfA("faceZone")), "The face zones."),
      ]),
      choice("singleProcessorFaceSets", "Keeps all cells at a face set on one processor."),
      choice("geometric", "Keeps the cells within given shapes together.", undefined, { releases: esi() }),
    ]),
    "What to keep on one processor.",
  ),
  optional("enabled", onOff, "Whether the constraint applies.", { default: true, releases: esi() }),
]);

const root: readonly Option[] = [
  required(
    "numberOfSubdomains",
    parts,
    "The number of processors. A parallel run must be started with just as many.",
  ),
  optional("method", decompositionMethod, "How cells are dealt out to processors.", {
    required: absent("decomposer"),
    suggested: "scotch",
  }),
  optional("decomposer", decompositionMethod, "The method of decomposePar.", {
    default: { follows: "method" },
    releases: foundation(10),
    instead: "Write `method`.",
  }),
  optional(
    "distributor",
    decompositionMethod,
    "The method for moving cells during a parallel run. It must itself run in parallel.",
    {
      default: { follows: "method" },
      releases: foundation(10),
    },
  ),
  geometricBlock("simple"),
  geometricBlock("hierarchical"),
  optional("coeffs", sharedSettings, "The settings of the method, where it has no block of its own.", {
    releases: esi(),
    instead: "Write `simpleCoeffs` or the like.",
  }),
  optional("n", divisions, divisionsDoc, { readWhen: uses("simple", "hierarchical") }),
  optional(
    "manualCoeffs",
    block([required("dataFile", text, "The file in `constant` that lists each cell's processor.")]),
    "The settings of `manual`.",
    {
      readWhen: uses("manual"),
      required: absent("dataFile", "coeffs", "manual"),
    },
  ),
  ...["multiLevel", "structured"].map((method) =>
    optional(`${method}Coeffs`, openBlock(), `The settings of \`${method}\`.`, {
      required: allOf(uses(method), absent("coeffs", method)),
    }),
  ),
  ...["scotch", "metis", "kahip", "zoltan", "parMetis"].map((method) =>
    optional(`${method}Coeffs`, openBlock(), `The settings of \`${method}\`.`),
  ),
  optional(
    "constraints",
    block([userNamed("<name>", constraint, "One constraint.")]),
    "Cells that must stay together on one processor.",
  ),
  optional(
    "preservePatches",
    list(patternOfA("patch")),
    "Coupled patches whose two sides stay on one processor.",
  ),
  optional(
    "preserveFaceZones",
    list(patternOfA("faceZone")),
    "Face zones whose two sides stay on one processor.",
  ),
  optional("weightField", nameOfA("scalarField"), "A field that gives the cost of each cell."),
  optional("regions", openBlock(), "Other settings for single regions.", { releases: esi() }),
  optional("distributed", onOff, "Each processor has the case on a disk of its own, under `roots`.", {
    default: false,
  }),
  optional("roots", list(text), "The folder that holds the case, for each processor but the first."),
  optional("libs", list(nameOfA("library")), "Libraries to load for the method."),
];

/** For a dictionary that is laid over decomposeParDict, and therefore needs none of its keys. */
export const decompositionOverrides: readonly Option[] = root.map((row) => ({ ...row, required: false }));

export const decomposeParDict: FileSchema = {
  name: "decomposeParDict",
  root: openBlock(root),
  appliesTo: ({ name }) => name === "decomposeParDict" || name === "balanceParDict",
};
