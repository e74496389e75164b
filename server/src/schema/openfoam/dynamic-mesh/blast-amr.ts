import { esi } from "../../../case/openfoam/releases.ts";
import {
  block,
  choice,
  enumeration,
  label,
  labelIn,
  list,
  namesOnly,
  onOff,
  optional,
  scalar,
  scalarIn,
  selector,
  word,
  wordLike,
} from "../builders.ts";
import { anyOf, is, unknowable } from "../conditions.ts";
import { decompositionOverrides } from "../meshing/decompose-par-dict.ts";
import type { Choice, Option } from "../types.ts";
import { errorEstimator } from "./error-estimators.ts";
import { bufferLayers, fluxTable, noBuffer } from "./refinement.ts";

const interval = labelIn({ min: 1 });
const followsRefine = { default: { follows: "refineInterval" } };
const followsBuffer = { default: { follows: "nBufferLayers" }, ...noBuffer };

function timeWindow(name: string, action: string): Option[] {
  return [
    optional(`begin${name}`, scalar, `The time from which ${action}.`, {
      unit: "s",
      default: 0,
      mistakenAs: [`start${name}`],
    }),
    optional(`end${name}`, scalar, `The last time at which ${action}.`, {
      unit: "s",
      default: { described: "no limit" },
      mistakenAs: [`stop${name}`],
    }),
  ];
}

const refiners = selector("refiner", [
  choice("hexRefiner", "Splits hexahedra into eight, or into four in 2-D. Other cells stay as they are.", [
    optional("force3D", onOff, "Splits into eight in 2-D too.", { default: false }),
  ]),
  choice(
    "polyRefiner",
    "Splits any polyhedron, into one cell for each corner. It wants at least 3 refinement and 2 unrefinement buffer layers, and has no budget: `maxCells` only stops the next pass.",
    [
      optional(
        "edgeBasedConsistency",
        onOff,
        "Whether cells that share only an edge also stay within one level of each other.",
        { default: true },
      ),
      optional(
        "hexRefinementHistory",
        onOff,
        "Whether a mesh refined by `snappyHexMesh` or `hexRefiner` keeps its history.",
        { default: false },
      ),
    ],
  ),
  choice("directionalRefiner", "Splits cells in two, along one direction.", [
    optional(
      "direction",
      enumeration({ x: "Along x.", y: "Along y.", z: "Along z." }),
      "The direction to split in.",
      { required: unknowable("the mesh is not 1-D") },
    ),
    optional("useGeoCut", onOff, "Cuts by geometry, instead of by the topology of a hexahedron.", {
      default: false,
    }),
  ]),
]);

const refining: readonly Option[] = [
  optional("refiner", refiners, "How cells are split.", {
    default: "hexRefiner",
    required: unknowable("the mesh is 1-D"),
    manual: "The blastAMR wiki says that it is always required.",
  }),
  optional("refine", onOff, "Whether cells are split. The first step splits cells even when this is off.", {
    default: true,
  }),
  optional("unrefine", onOff, "Whether cells merge.", { default: true }),
  optional(
    "refineInterval",
    interval,
    "Splits cells at every so many time steps, and always at the first. 0 crashes the solver.",
    { default: 1 },
  ),
  optional("unrefineInterval", interval, "Merges cells at every so many time steps.", followsRefine),
  ...timeWindow("Refine", "cells are split, the first step aside"),
  ...timeWindow("Unrefine", "cells merge"),
  optional(
    "maxCells",
    labelIn({ min: 1 }),
    "Refinement stops once the mesh has this many cells. It is no cap: a pass can go far beyond it.",
    { default: { described: "no limit" } },
  ),
  optional("nBufferLayers", bufferLayers, "The default of both kinds of buffer layer.", {
    default: 0,
    ...noBuffer,
  }),
  optional(
    "nRefinementBufferLayers",
    bufferLayers,
    "Layers of cells around the selected ones that are split with them.",
    followsBuffer,
  ),
  optional(
    "nUnrefinementBufferLayers",
    bufferLayers,
    "Further layers of cells that may not merge.",
    followsBuffer,
  ),
  optional(
    "protectRefinementHistory",
    onOff,
    "Keeps cells that were split before the run from merging. Only `polyRefiner` acts on it.",
    { default: false },
  ),
  optional(
    "correctFluxes",
    fluxTable,
    "How each flux is rebuilt on new faces: from a velocity field, not at all (`none`), or as `NaN`. Of two entries for one flux, the first counts.",
  ),
  optional("dumpLevel", onOff, "Whether the level of each cell is written as the field `cellLevel`.", {
    default: false,
  }),
];

const countOptions: readonly Option[] = [
  optional("particleCoeff", scalar, "The load of one particle, where a cell's is 1.", { default: 1 }),
  optional(
    "minCellsPerProc",
    label,
    "A new distribution is rejected if it leaves a processor fewer cells than this.",
    { default: 5 },
  ),
];

const weight = (key: string, cells: string, fallback: number): Option =>
  optional(key, scalarIn({ min: 0 }), `The load of ${cells} cell.`, { default: fallback });

const policies = selector("load policy", [
  choice("cellCount", "A processor's load is its cells and particles.", countOptions),
  choice("cellCountWithOverset", "As `cellCount`, with a weight for each kind of overset cell.", [
    ...countOptions,
    weight("holeWeight", "a hole", 0.01),
    weight("interpolatedWeight", "an interpolated", 1),
    weight("porousWeight", "a porous", 1),
    weight("specialWeight", "a special", 1),
  ]),
  choice(
    "cpuLoad",
    "A processor's load is the time that it computes, outside MPI calls. The solver must be started with `libamrLoadPolicies.so` and `libamrCPULoad.so` in `LD_PRELOAD`.",
    [
      optional(
        "maxLBCycleLength",
        labelIn({ min: 1 }),
        "The steps after which the measured times start afresh. Make it a multiple of `balanceInterval`.",
        { default: 50, otherwise: "measures only the latest step" },
      ),
      optional(
        "timeUnit",
        enumeration({}, ...namesOnly("nano nanoseconds ns milli milliseconds ms micro microseconds us")),
        "The unit of the times in the log.",
        { default: "milli", otherwise: "logs microseconds" },
      ),
    ],
  ),
]);

const balancer: readonly Option[] = [
  optional(
    "balance",
    onOff,
    "Whether cells are moved between processors to even out the load. It acts only in parallel runs.",
    {
      default: false,
      mistakenAs: ["enableBalancing"],
      manual: "The blastAMR wiki gives true as the default for `adaptiveFvMesh`, which held in 2024.",
    },
  ),
  optional(
    "allowableImbalance",
    scalarIn({ min: 0 }),
    "Balances once a processor's load is off the mean by more than this share.",
    {
      default: 0.2,
      otherwise: "balances at every chance",
      mistakenAs: ["allowableBalance", "allowedImbalance", "maxImbalance"],
    },
  ),
  optional("loadPolicy", policies, "How the load of a processor is measured.", { default: "cellCount" }),
  ...decompositionOverrides
    .filter(({ key }) => key !== "libs" && key !== "regions")
    .map((row) => ({ ...row, default: { described: "that of `decomposeParDict`" }, releases: undefined })),
  optional("writeDecomposeDict", onOff, "Whether the decomposition settings in use are written out.", {
    default: false,
  }),
];

const balancing: readonly Option[] = [
  ...balancer,
  optional("balanceInterval", interval, "Checks the balance at every so many time steps.", followsRefine),
  ...timeWindow("Balance", "the load is balanced"),
  optional(
    "loadBalance",
    block(balancer),
    "A block for the balancer's keys, which are then read from it alone. `balance` must be on outside it too.",
  ),
  optional("expireSampledSurfacesOnLB", onOff, "Whether sampled surfaces are rebuilt after balancing.", {
    default: false,
  }),
];

const overset: readonly Option[] = [
  optional(
    "oversetHandler",
    wordLike("oversetHandler", "none"),
    "What keeps overset data in step with the mesh. `none` turns it off.",
    { default: "oversetHandler" },
  ),
  optional("protectZones", list(word), "Overset zones whose cells are not refined."),
];

const meshOptions = [errorEstimator, ...refining, ...balancing];
const meshClass = { coeffs: "optional", library: "amrDynamicFvMesh", releases: esi() } as const;

export const adaptiveMeshes: readonly Choice[] = [
  choice(
    "adaptiveFvMesh",
    "blastAMR: refinement of 2-D and 3-D meshes, with load balancing.",
    meshOptions,
    meshClass,
  ),
  choice("adaptiveOversetFvMesh", "blastAMR on an overset mesh.", [...meshOptions, ...overset], meshClass),
];

export const loadBalancedAmr = choice(
  "loadBalancedAMR",
  "blastAMR as a function object: refines and balances after each step, beside whatever moves the mesh. The solver must have a dynamic mesh.",
  [
    { ...errorEstimator, readWhen: anyOf(is("refine", true), is("unrefine", true)) },
    ...refining,
    ...balancing,
    ...overset,
  ],
  { library: "amrFunctionObjects", releases: esi() },
);
