import { esi, foundation, type Releases } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  labelIn,
  list,
  nameOfA,
  namesOnly,
  onlyIn,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  selector,
  word,
} from "../builders.ts";
import { absent, anyOf, condition } from "../conditions.ts";
import { supportsDynamicMesh } from "../solvers/solver-table.ts";
import type { Choice, FileSchema, Lazy, Option } from "../types.ts";
import { adaptiveMeshes } from "./blast-amr.ts";
import { motionOptions, motionSolver, motionSolverList, pointMeshMovers } from "./motion-solvers.ts";
import { dynamicRefineBalancedFvMesh, dynamicRefineFvMesh, refiner } from "./refinement.ts";

const byClass: Releases = { ...esi(), ...foundation(0, 9) };

const inkJet: readonly Option[] = [
  required("amplitude", scalar, "The share by which the mesh is compressed."),
  required("frequency", scalar, "The frequency of the compression.", { unit: "Hz" }),
  required("refPlaneX", scalar, "The x at which the compression starts.", { unit: "m" }),
];
const inkJetDoc = "Compresses the mesh along x, as a sine.";

/** The motion solver is optional beside a list of them. */
const oneOrMoreSolvers = [
  motionSolverList,
  ...motionOptions.map((row) => (row === motionSolver ? { ...row, required: false } : row)),
];

const meshClasses = (): Choice[] => [
  choice("staticFvMesh", "The mesh does not change.", []),
  choice("dynamicMotionSolverFvMesh", "Moves the points of the mesh by a motion solver.", [
    { ...motionSolver, required: absent("solvers", "motionSolvers") },
    ...motionOptions.slice(1),
    optional("solvers", anything, "Several motion solvers, whose displacements add up.", {
      releases: foundation(),
    }),
  ]),
  dynamicRefineFvMesh,
  dynamicRefineBalancedFvMesh,
  ...adaptiveMeshes,
  choice("dynamicInkJetFvMesh", inkJetDoc, inkJet, { coeffs: "optional" }),
  ...onlyIn(esi(), [
    choice("dynamicMotionSolverListFvMesh", "Moves the mesh by several motion solvers.", oneOrMoreSolvers),
    choice("dynamicOversetFvMesh", "Moves overset meshes through each other.", oneOrMoreSolvers, {
      library: "overset",
      open: true,
    }),
    choice(
      "dynamicMotionSolverFvMeshAMI",
      "Moves the mesh, and keeps sliding interfaces conservative by changing their faces.",
      motionOptions,
    ),
    choice("dynamicMultiMotionSolverFvMesh", "Moves each cell zone by its own motion solver."),
    ...namesOnly("staticOversetFvMesh interfaceTrackingFvMesh dynamicMotionSolverTopoFvMesh"),
  ]),
  ...namesOnly("dynamicInterpolatedFvMesh", { releases: foundation() }),
  ...namesOnly(
    "linearValveFvMesh linearValveLayersFvMesh mixerFvMesh movingConeTopoFvMesh rawTopoChangerFvMesh",
  ),
];

const none = choice("none", "Does nothing.", []);

const topoChangers = (): Choice[] => [
  refiner,
  choice(
    "meshToMesh",
    "Maps the solution onto other meshes at listed times.",
    [
      required("times", list(scalar), "The times at which the mesh is replaced."),
      required("timeDelta", scalar, "How near a step must be to one of the times."),
    ],
    { library: "meshToMeshTopoChanger", open: true },
  ),
  none,
  ...namesOnly("list"),
  ...namesOnly("movingCone raw", { releases: foundation(10, 11) }),
];

const movers = (): Choice[] => [
  choice("motionSolver", "Moves the points by a motion solver.", motionOptions, {
    releases: foundation(10, 13),
  }),
  choice(
    "motionSolver",
    "The old form: from Foundation 14, the motion solver's own name is the type.",
    undefined,
    { releases: foundation(14) },
  ),
  ...pointMeshMovers(),
  choice("inkJet", inkJetDoc, inkJet),
  choice("interpolator", "Interpolates between stored positions of the points."),
  choice("layeredEngine", "Moves a piston by stretching layers of cells.", undefined, {
    releases: foundation(10, 11),
  }),
  choice("multiValveEngine", "Moves the piston and valves of an engine.", undefined, {
    releases: foundation(12),
  }),
  none,
];

const redistribution: readonly Option[] = [
  optional("redistributionInterval", labelIn({ min: 1 }), "Checks the balance at every so many time steps.", {
    default: 10,
    mistakenAs: ["balanceInterval"],
    otherwise: "may divide by zero",
  }),
  optional(
    "maxImbalance",
    scalarIn({ min: 0 }),
    "Redistributes once a processor's load is off the mean by more than this share.",
    { default: 0.1, mistakenAs: ["allowableImbalance"], otherwise: "redistributes at every check" },
  ),
];

const distributors = (): Choice[] => [
  choice("distributor", "Evens out the number of cells.", redistribution, { library: "fvMeshDistributors" }),
  choice(
    "loadBalancer",
    "Evens out the measured CPU time.",
    [
      ...redistribution,
      optional(
        "multiConstraint",
        onOff,
        "Whether each kind of load, such as chemistry, is balanced in its own right.",
        { default: true },
      ),
    ],
    { library: "fvMeshDistributors" },
  ),
  none,
];

function meshChanger(key: string, choices: Lazy<Choice>, doc: string, instead: string): Option {
  const options = [
    required("type", selector(key, choices), `The kind of ${key}.`),
    optional(
      "libs",
      list(nameOfA("library")),
      "Libraries to load, which must include the one that holds the type.",
    ),
  ];
  return optional(key, block(options), doc, { releases: foundation(10), instead });
}

const isDynamicSolver = condition("the solver has a dynamic mesh", ({ foamCase, document }) =>
  supportsDynamicMesh(foamCase, document.subfolder),
);

const rootOptions = (): Option[] => [
  ...onlyIn(byClass, [
    // Utilities such as moveMesh build a motion solver straight from the file, without a mesh class.
    optional(
      "dynamicFvMesh",
      selector("mesh class", meshClasses),
      "How the mesh changes. Classes do not combine: only the last entry counts.",
      {
        required: {
          ...anyOf(isDynamicSolver, absent("motionSolver", "solver", "mover", "topoChanger")),
          text: isDynamicSolver.text,
        },
        instead: "The mesh stays static: use `mover`, `topoChanger` and `distributor` blocks.",
      },
    ),
    ...motionOptions.map((row) => ({ ...row, required: false, readWhen: absent("dynamicFvMesh") })),
    optional("dynamicFvMeshLibs", list(nameOfA("library")), "Libraries to load for the mesh class."),
  ]),
  ...onlyIn(esi(2006), [
    { ...motionSolverList, type: openBlock(), doc: "Motion solvers that move the mesh as well." },
    optional(
      "updateControl",
      word,
      "What `updateInterval` counts, as in a function object's `writeControl`.",
      { default: "timeStep" },
    ),
    optional("updateInterval", scalar, "How often the mesh is updated."),
  ]),
  optional(
    "velocityFields",
    list(nameOfA("vectorField")),
    "Velocities whose boundary values are updated after the mesh moves.",
    { releases: foundation() },
  ),
  meshChanger(
    "mover",
    movers,
    "Moves the points of the mesh.",
    "Use `dynamicFvMesh dynamicMotionSolverFvMesh;`.",
  ),
  meshChanger(
    "topoChanger",
    topoChangers,
    "Changes the cells of the mesh, as by refinement.",
    "Use `dynamicFvMesh dynamicRefineFvMesh;`.",
  ),
  meshChanger(
    "distributor",
    distributors,
    "Moves cells between processors, by the `distributor` or `method` of `decomposeParDict`. It acts only in parallel runs.",
    "Balancing needs a library such as blastAMR.",
  ),
];

export const dynamicMeshDict: FileSchema = {
  name: "dynamicMeshDict",
  root: {
    ...block(rootOptions),
    tolerantWhen: condition(
      "the solver has a static mesh",
      (scope) => isDynamicSolver.holds(scope) === false,
    ),
  },
};
