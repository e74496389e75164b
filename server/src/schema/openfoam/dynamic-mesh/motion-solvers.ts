import { esi, foundation, type Releases } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  list,
  nameOfA,
  namesOnly,
  oneOf,
  oneOfNames,
  onlyIn,
  onOff,
  openBlock,
  optional,
  patternOfA,
  required,
  scalar,
  scalarIn,
  selector,
  sequence,
  tensor,
  userNamed,
  vector,
  word,
  wordLike,
} from "../builders.ts";
import { is } from "../conditions.ts";
import type { Choice, Option } from "../types.ts";
import { solidBodyMotion } from "./solid-body.ts";

const open = { open: true };
const until = (version: number): Releases => ({ ...esi(), ...foundation(0, version) });

const solidBodyOptions: readonly Option[] = [
  ...solidBodyMotion,
  optional("cellZone", patternOfA("cellZone"), "The cells that move.", {
    default: { described: "the whole mesh" },
    releases: until(10),
    mistakenAs: ["zone"],
  }),
  optional("cellZone", oneOf(nameOfA("cellZone", "all"), openBlock()), "The cells that move, or `all`.", {
    releases: foundation(11),
  }),
  optional("cellSet", word, "The cells that move, as a set.", { releases: until(12) }),
  optional("select", wordLike("all", "cellZone", "cellSet"), "How the moving cells are given.", {
    releases: foundation(11),
  }),
];

const diffusivityName = oneOfNames(
  "diffusivity",
  "uniform directional motionDirectional inverseDistance inverseFaceDistance inversePointDistance inverseVolume quadratic exponential file",
);

const diffusion: readonly Option[] = [
  required(
    "diffusivity",
    sequence(diffusivityName, anything),
    "Where the mesh is stiff. `inverseDistance (patches)` keeps the cells near those patches in shape.",
    { suggested: "uniform" },
  ),
  optional("frozenPointsZone", nameOfA("pointZone"), "Points that do not move."),
];
const oneDirection = [
  ...diffusion,
  required(
    "component",
    enumeration({ x: "Along x.", y: "Along y.", z: "Along z." }),
    "The direction that the points move in.",
  ),
];

const morphing: readonly Option[] = [
  required("patches", list(patternOfA("patch")), "The surface of the body."),
  required("innerDistance", scalar, "The mesh within this distance of the body moves rigidly with it.", {
    unit: "m",
  }),
  required("outerDistance", scalar, "The mesh beyond this distance does not move.", { unit: "m" }),
];

const integration: readonly Option[] = [
  required(
    "solver",
    openBlock([
      required(
        "type",
        selector("rigid-body solver", [
          choice("Newmark", "Implicit and second order."),
          choice("CrankNicolson", "Implicit, with adjustable off-centring."),
          choice("symplectic", "Explicit: for one update of the mesh in each time step only."),
        ]),
        "The time integration scheme.",
      ),
    ]),
    "How the body's motion is integrated.",
  ),
  optional("rho", wordLike("rho", "rhoInf"), "The density field, or `rhoInf` for an incompressible solver.", {
    default: "rho",
  }),
  required("rhoInf", scalar, "The density of the fluid.", { unit: "kg/m³", readWhen: is("rho", "rhoInf") }),
  optional("g", vector, "Gravity, where the solver has none.", { unit: "m/s²" }),
  optional("accelerationRelaxation", anything, "Under-relaxes the acceleration, for a light body.", {
    default: 1,
  }),
  optional("accelerationDamping", scalar, "Scales the acceleration down, to reach a steady state sooner.", {
    default: 1,
  }),
  optional("report", onOff, "Whether the log shows the body's state.", { default: false }),
  optional("restraints", openBlock(), "Springs and dampers, by name."),
];

const sixDoF: readonly Option[] = [
  ...morphing,
  ...integration,
  required("mass", scalarIn({ above: 0 }), "The mass of the body.", {
    unit: "kg",
    otherwise: "computes a motion that makes no sense",
  }),
  required("momentOfInertia", vector, "The principal moments of inertia.", { unit: "kg m²" }),
  optional("centreOfMass", vector, "The centre of mass at the start.", { unit: "m" }),
  optional("orientation", tensor, "The principal axes at the start."),
  optional("velocity", vector, "The velocity at the start.", { unit: "m/s" }),
  optional("constraints", openBlock(), "Limits on translation and rotation, by name."),
];

const bodies = required(
  "bodies",
  openBlock(),
  "The bodies, each with its parent, joint, inertia and patches.",
);
const fromMotionSolvers = { library: "fvMotionSolvers", ...open };
const libraryOfSixDoF = (library: string, releases: Releases): Choice =>
  choice(
    "sixDoFRigidBodyMotion",
    "Moves a rigid body by the forces of the flow, and morphs the mesh around it.",
    sixDoF,
    { library, releases, ...open },
  );

const solidBody = choice("solidBody", "Moves the mesh, or one zone of it, rigidly.", solidBodyOptions);
const zonesDoc = "Moves several cell zones rigidly, each in its own way.";
const movingZones = [
  userNamed("<cellZone>", oneOf(openBlock(solidBodyMotion), anything), "A cell zone and its motion."),
];

/** Those that keep their name when Foundation 14 makes them types of `mover`. */
const lasting = (): Choice[] => [
  choice(
    "displacementLaplacian",
    "Diffuses the boundary displacement of `pointDisplacement` into the mesh.",
    diffusion,
    fromMotionSolvers,
  ),
  choice(
    "displacementSBRStress",
    "As `displacementLaplacian`, but keeps cells in shape under rotation.",
    diffusion,
    fromMotionSolvers,
  ),
  choice(
    "velocityLaplacian",
    "Diffuses the boundary velocity of `pointMotionU` into the mesh.",
    diffusion,
    fromMotionSolvers,
  ),
  choice(
    "displacementComponentLaplacian",
    "`displacementLaplacian` in one direction.",
    oneDirection,
    fromMotionSolvers,
  ),
  choice(
    "velocityComponentLaplacian",
    "`velocityLaplacian` in one direction.",
    oneDirection,
    fromMotionSolvers,
  ),
  choice(
    "rigidBodyMotion",
    "Moves jointed rigid bodies by the forces of the flow, and morphs the mesh around them.",
    [...integration, bodies],
    { library: "rigidBodyMeshMotion", ...open },
  ),
];

const motionSolvers = (): Choice[] => [
  solidBody,
  ...lasting(),
  libraryOfSixDoF("sixDoFRigidBodyMotion", until(13)),
  choice("multiSolidBodyMotionSolver", zonesDoc, movingZones),
  choice(
    "interpolatingSolidBody",
    "Moves patches rigidly, and morphs the mesh around them.",
    [...solidBodyMotion, ...morphing],
    { releases: foundation(), ...open },
  ),
  ...namesOnly("rigidBodyMotionSolver", { library: "rigidBodyMeshMotion" }),
  ...namesOnly("displacementMeshMover"),
  ...namesOnly("displacementInterpolation", { releases: until(8) }),
  ...namesOnly("displacementLayeredMotion", { releases: until(12), replacedBy: "displacementLayered" }),
  ...namesOnly("displacementLinearMotion", { releases: foundation(0, 12), replacedBy: "displacementLinear" }),
  ...namesOnly("displacementLayered displacementLinear", { releases: foundation(13) }),
  ...namesOnly("motionSolverList", { releases: foundation() }),
  ...onlyIn(
    esi(),
    namesOnly(`coded velocityDisplacement solidBodyDisplacementLaplacian surfaceAlignedSBRStress
    elasticityMotionSolver laplacianMotionSolver pLaplacianMotionSolver volumetricBSplinesMotionSolver`),
  ),
];

export const pointMeshMovers = (): Choice[] =>
  onlyIn(foundation(14), [
    { ...solidBody, library: "pointMeshMovers" },
    ...lasting(),
    libraryOfSixDoF("sixDoFRigidBodyMotion_pointMeshMovers", foundation(14)),
    ...namesOnly("functionalRigidBody layeredDisplacement linearDisplacement list multiSolidBody", {
      library: "pointMeshMovers",
    }),
    ...namesOnly("rigidBodyDisplacement externalDisplacement pointMeshMover"),
  ]).map((each) => ({ ...each, coeffs: "optional" }));

export const motionSolver = required(
  "motionSolver",
  selector("motion solver", motionSolvers, { coeffs: "optional" }),
  "How the points of the mesh move.",
  {
    oldNames: [{ key: "solver", readIn: until(8) }],
  },
);

export const motionOptions: readonly Option[] = [
  motionSolver,
  optional("motionSolverLibs", list(nameOfA("library")), "Libraries to load for the motion solver."),
];

export const motionSolverList = optional(
  "solvers",
  block([userNamed("<name>", oneOf(block(motionOptions), anything), "One motion solver.")]),
  "Several motion solvers, whose displacements add up.",
);
