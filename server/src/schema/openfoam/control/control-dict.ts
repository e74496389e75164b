import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  enumeration,
  list,
  nameOfA,
  onlyIn,
  onOff,
  oneOf,
  oneOfNames,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  userNamed,
  wordLike,
} from "../builders.ts";
import { allOf, condition, given, is } from "../conditions.ts";
import { functionsBlock } from "../function-objects/function-objects.ts";
import { requiredControlKeys, runOf, solvers } from "../solvers/solver-table.ts";
import type { FileSchema, Option } from "../types.ts";
import { outputOptions } from "./output-options.ts";

const moduleName = oneOfNames(
  "solver module",
  `compressibleMultiphaseVoF compressibleVoF film fluid functions incompressibleDenseParticleFluid
  incompressibleDriftFlux incompressibleFluid incompressibleMultiphaseVoF incompressibleVoF isothermalFilm
  isothermalFluid movingMesh multicomponentFluid multiphaseEuler shockFluid solid solidDisplacement XiFluid`,
);

const program = (): Option[] => [
  optional(
    "application",
    wordLike(...new Set(solvers.filter((each) => !each.module).map(({ name }) => name))),
    "The solver that run scripts start. It has no effect on a solver started by hand, but tells foamlens which fields and files the case needs.",
  ),
  ...onlyIn(foundation(11), [
    optional("solver", moduleName, "The module that `foamRun` solves with, unless `-solver` names one.", {
      instead: "Name the solver with `application`.",
    }),
    optional(
      "regionSolvers",
      block([
        userNamed("<region>", moduleName, "The module that solves this region.", { refersTo: "region" }),
      ]),
      "The module of each region, for `foamMultiRun`.",
    ),
    optional(
      "subSolver",
      moduleName,
      "The module whose fields the `functions` module sets up for its function objects.",
    ),
    optional("subSolverTime", scalar, "The time from which `subSolver` reads its fields.", { unit: "s" }),
  ]),
  optional(
    "libs",
    list(nameOfA("library")),
    "Libraries to load at the start. One that cannot be loaded draws only a warning, and then its classes are unknown.",
    { mistakenAs: ["lib", "libraries"] },
  ),
  optional(
    "functions",
    functionsBlock,
    "Function objects: sampling, forces, derived fields and other work done as the solver runs.",
    { releases: { ...esi(), ...foundation(12) }, mistakenAs: ["functionObjects"] },
  ),
  optional(
    "functions",
    oneOf(functionsBlock, list(anything)),
    "Function objects: sampling, forces, derived fields and other work done as the solver runs.",
    { releases: foundation(0, 11), mistakenAs: ["functionObjects"] },
  ),
];

const duration: readonly Option[] = [
  optional(
    "startFrom",
    enumeration({
      startTime: "Start from the time that `startTime` gives.",
      firstTime: "Start from the earliest time folder.",
      latestTime: "Start from the latest time folder, and so resume an earlier run.",
    }),
    "Which time folder the run reads its fields from.",
    { default: "latestTime" },
  ),
  required("startTime", scalar, "The time to start from. A folder of that name must hold the fields.", {
    unit: "s",
    readWhen: is("startFrom", "startTime"),
    suggested: "0",
  }),
  optional(
    "stopAt",
    enumeration({
      endTime: "Run until `endTime`.",
      writeNow: "Write the current step and stop.",
      noWriteNow: "Stop after the current step without writing it.",
      nextWrite: "Stop at the next write.",
    }),
    "When the run stops. With `runTimeModifiable`, changing it stops a running solver cleanly.",
    { default: "endTime" },
  ),
  optional(
    "endTime",
    scalar,
    "The time at which the run ends. For a steady solver, the last iteration times `deltaT`.",
    {
      unit: "s",
      default: 0,
      required: allOf(given("stopAt"), is("stopAt", "endTime")),
      mistakenAs: ["stopTime", "finalTime"],
    },
  ),
  required(
    "deltaT",
    scalar,
    "The time step, or the first one with `adjustTimeStep`. Steady solvers use 1, so that time counts iterations.",
    { unit: "s", mistakenAs: ["dt", "timeStep"] },
  ),
  optional("beginTime", scalar, "The time from which write intervals are counted, kept over restarts.", {
    unit: "s",
    default: { described: "the first start time" },
    releases: foundation(9),
  }),
  optional(
    "userTime",
    openBlock([
      optional(
        "type",
        enumeration({
          real: "Seconds.",
          engine: "Degrees of crank angle, at the speed that `omega` or `rpm` gives.",
        }),
        "The unit of time.",
      ),
    ]),
    "Another unit for the times in this file and for the names of time folders.",
    { releases: foundation(10) },
  ),
  optional("runTimeModifiable", onOff, "Whether the solver rereads edited dictionaries while it runs.", {
    default: false,
  }),
];

const adjustsTimeStep = condition("the solver can adjust its time step", ({ foamCase }) => {
  const run = runOf(foamCase);
  if (run?.solver.algorithm === "PIMPLE") return run.setup.steady ? undefined : true;
  return run?.solver.algorithm === "SIMPLE" ? false : undefined;
});

const positive = scalarIn({ above: 0 });
const crashes = "crashes, if adjustTimeStep is on";

function stepLimit(key: string, doc: string, details: Partial<Option> = {}): Option {
  const isNeeded = condition("the solver has no default for it", ({ foamCase }) =>
    requiredControlKeys(foamCase).includes(key),
  );
  return optional(key, positive, doc, {
    readWhen: adjustsTimeStep,
    otherwise: crashes,
    ...(details.default === undefined && { required: isNeeded }),
    ...details,
  });
}

const courant = "The largest Courant number that an adjusted time step may reach.";
const courantSlips = { mistakenAs: ["maxCFL", "CFL", "Co", "CoMax"] };

const stepControl: readonly Option[] = [
  optional(
    "adjustTimeStep",
    onOff,
    "Whether a transient solver changes its time step to meet `maxCo` and the other limits.",
    {
      default: false,
      mistakenAs: [
        "adjustableTimeStep",
        "adaptiveTimeStep",
        "adjustDeltaT",
        "adjustableRunTime",
        "adaptTimeStep",
      ],
    },
  ),
  stepLimit("maxCo", courant, { default: 1, releases: { ...esi(), ...foundation(0, 11) }, ...courantSlips }),
  stepLimit("maxCo", courant, {
    default: { described: "no limit" },
    releases: foundation(12),
    ...courantSlips,
  }),
  stepLimit("maxDeltaT", "The longest step that adjustment may choose.", {
    unit: "s",
    default: { described: "no limit" },
    mistakenAs: ["maxTimeStep", "maxDt", "deltaTMax"],
  }),
  stepLimit(
    "maxAlphaCo",
    "The largest Courant number in the cells of the interface. Volume-of-fluid solvers read it even with a fixed step.",
    { suggested: "1" },
  ),
  stepLimit(
    "maxAlphaDdt",
    "The largest change of a phase fraction in one step, in solvers with phase change.",
    { releases: esi() },
  ),
  stepLimit("maxAcousticCo", "The largest Courant number by the speed of sound, in cavitation solvers."),
  stepLimit("maxDi", "The largest diffusion number in solid regions."),
  stepLimit("regionFaMaxCo", "The largest Courant number in finite-area regions.", { releases: esi() }),
  optional(
    "deltaTFactor",
    scalarIn({ min: 1 }),
    "The most by which the time step may grow from one step to the next.",
    { default: 1.2, releases: foundation(12), otherwise: "shortens every step" },
  ),
];

const overrides: readonly Option[] = [
  optional("DebugSwitches", openBlock(), "Debug levels by class, in place of the installation's."),
  optional("InfoSwitches", openBlock(), "Switches for what the log shows, in place of the installation's."),
  optional(
    "OptimisationSwitches",
    openBlock(),
    "File handling, communication and signal settings, in place of the installation's.",
  ),
  optional("DimensionedConstants", openBlock(), "Physical constants, in place of the installation's."),
  optional("DimensionSets", openBlock(), "Named units, in addition to the installation's."),
  optional("profiling", openBlock(), "Records where the run spends its time.", { releases: esi() }),
  optional("UnitConversions", openBlock(), "Named units, in addition to the installation's.", {
    releases: foundation(12),
  }),
  ...["UnitSets", "units", "dimensionedConstants"].map((key) =>
    optional(key, openBlock(), "Units or physical constants, in place of the installation's.", {
      releases: foundation(14),
    }),
  ),
];

const isFragment = condition(
  "a script merges it into another case's",
  ({ foamCase, document }) =>
    document.file.path.endsWith(".orig") && foamCase.initialFolder === undefined && foamCase.scripts.exist,
);

export const controlDict: FileSchema = {
  name: "controlDict",
  appliesTo: ({ name, subfolder, folder }) =>
    name === "controlDict" && subfolder === "" && folder !== "constant",
  root: {
    ...block(() => [...program(), ...duration, ...stepControl, ...outputOptions, ...overrides]),
    skippedWhen: isFragment,
  },
};
