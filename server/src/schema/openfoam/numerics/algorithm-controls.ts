import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  block,
  dimensioned,
  function1,
  label,
  labelIn,
  oneOf,
  onOff,
  onlyIn,
  openBlock,
  optional,
  required,
  scalar,
  userNamed,
  vector,
} from "../builders.ts";
import { condition, isNot } from "../conditions.ts";
import type { Option } from "../types.ts";

const flows = isNot("frozenFlow", true);
const isTopLevel = condition("the block is not a region's", ({ document }) => document.subfolder === "");

const atLeast = (min: number): Option["type"] => labelIn({ min });

// prettier-ignore
const common: readonly Option[] = [
  optional("nNonOrthogonalCorrectors", atLeast(0), "Extra solutions of the pressure equation, for a non-orthogonal mesh.", { default: 0, readWhen: flows, otherwise: "never solves for the pressure" }),
  optional("momentumPredictor", onOff, "Solve the momentum equation before the pressure. Often off in slow or multiphase flow.", { default: true }),
  optional("consistent", onOff, "Use SIMPLEC, which needs less under-relaxation.", { default: false }),
  optional("transonic", onOff, "Convect the pressure implicitly, for flow near the speed of sound.", { default: false }),
  optional("pRefCell", atLeast(0), "The cell whose pressure is fixed where no boundary fixes it.", { otherwise: "stops if it needs the reference" }),
  optional("pRefPoint", vector, "A point in the cell whose pressure is fixed where no boundary fixes it.", { unit: "m" }),
  optional("pRefValue", scalar, "The pressure in the reference cell."),
  ...["pMin", "pMax"].map((key) => optional(key, dimensioned(scalar), "A bound on the pressure of a compressible flow.", { unit: "Pa" })),
  ...["pMinFactor", "pMaxFactor"].map((key) => optional(key, scalar, "A bound on the pressure, as a multiple of that on the boundaries.")),
  ...["rhoMin", "rhoMax"].map((key) => optional(key, dimensioned(scalar), "A bound on the density.", { unit: "kg/m³" })),
  optional("frozenFlow", onOff, "Keep the velocity and pressure as they are, and solve only the other equations.", { default: false }),
  ...onlyIn(foundation(8), [
    optional("flow", onOff, "Solve for the velocity and pressure.", { default: true }),
    optional("thermophysics", onOff, "Solve for energy and species.", { default: true }),
    optional("models", onOff, "Update the models in fvModels.", { default: true }),
  ]),
];

const endOfRun = (target: Option["type"]): Option =>
  optional(
    "residualControl",
    oneOf(
      block([userNamed("<field>", target, "The initial residual to fall below.", { refersTo: "field" })]),
      scalar,
    ),
    "Ends the run once the initial residuals of all these fields are below their values.",
  );

function endOfOuterLoop(key: string): Option {
  const criteria = block([
    required("tolerance", scalar, "The initial residual to fall below."),
    required("relTol", scalar, "Or this share of the first outer iteration's residual.", { suggested: "0" }),
  ]);
  const doc = "Ends a time step's outer iterations once all these fields have converged.";
  return optional(
    key,
    block([userNamed("<field>", criteria, "When it has converged.", { refersTo: "field" })]),
    doc,
  );
}

const pressureCorrectors = optional(
  "nCorrectors",
  atLeast(1),
  "Pressure corrections in each outer iteration; 2 or 3 are usual.",
  {
    default: 1,
    readWhen: flows,
    otherwise: "never solves for the pressure",
  },
);

export const simpleControls: readonly Option[] = [...common, endOfRun(scalar)];

export const pisoControls: readonly Option[] = [...common, pressureCorrectors];

// prettier-ignore
export const pimpleControls: readonly Option[] = [
  ...pisoControls,
  optional("nOuterCorrectors", atLeast(1), "Passes over all equations in each time step. With 1, this is PISO.", { default: 1, readWhen: isTopLevel, otherwise: "solves nothing" }),
  { ...endOfOuterLoop("residualControl"), releases: { ...esi(), ...foundation(0, 5) } },
  // Blocks here are the form before version 6, which has its own diagnostic.
  { ...endOfRun(oneOf(scalar, openBlock())), releases: foundation(6) },
  { ...endOfOuterLoop("outerCorrectorResidualControl"), releases: foundation(6), instead: "Write `residualControl`." },
  optional("turbOnFinalIterOnly", onOff, "Solve for turbulence in the last outer iteration only.", { default: true, releases: { ...esi(), ...foundation(0, 10) } }),
  optional("transportCorrectionFinal", onOff, "Solve for turbulence in the last outer iteration only.", { default: true, releases: foundation(11), oldNames: [{ key: "turbOnFinalIterOnly" }] }),
  optional("transportPredictionFirst", onOff, "Predict the transport models in the first outer iteration only.", { default: true, releases: foundation(11) }),
  optional("correctPhi", onOff, "Make the flux conservative again after the mesh has changed. It solves for `pcorr`.", { default: { described: "on if the mesh is dynamic" } }),
  optional("checkMeshCourantNo", onOff, "Print the Courant number of the mesh's motion.", { default: false }),
  optional("moveMeshOuterCorrectors", onOff, "Move the mesh in every outer iteration, not just the first.", { default: false }),
  optional("SIMPLErho", onOff, "Take the density from the equation of state, not from continuity.", { default: false }),
  optional("simpleRho", onOff, "Take the density from the equation of state, not from continuity.", { releases: foundation() }),
  optional("nEnergyCorrectors", label, "Passes over the phases' energy equations.", { default: 1 }),
  optional("faceMomentum", onOff, "Solve the phases' momentum on the faces.", { default: false }),
  ...onlyIn(esi(), [
    optional("finalOnLastPimpleIterOnly", onOff, "Use the pressure's `Final` settings in the last outer iteration only.", { default: false }),
    optional("ddtCorr", onOff, "Couple the flux to its old value, against checkerboarding.", { default: true }),
    optional("solveFlow", onOff, "Solve for the velocity and pressure.", { default: true }),
  ]),
  optional("maxCo", function1(scalar), "The Courant number of each cell's step. Read with `localEuler` only; otherwise see controlDict."),
  optional("maxAlphaCo", scalar, "The Courant number at the interface. Read with `localEuler` only; otherwise see controlDict."),
  optional("maxDeltaT", function1(scalar), "The longest step of any cell, with `localEuler`.", { unit: "s" }),
  optional("minDeltaT", function1(scalar), "The shortest step of any cell, with `localEuler`.", { unit: "s", releases: foundation() }),
  optional("rDeltaTSmoothingCoeff", scalar, "How fast the local step may change from cell to cell."),
  optional("rDeltaTDampingCoeff", scalar, "How fast the local step may grow from one iteration to the next."),
];

export const potentialFlowControls = openBlock([
  optional(
    "nNonOrthogonalCorrectors",
    atLeast(0),
    "Extra solutions of the potential, for a non-orthogonal mesh.",
    { default: 0 },
  ),
  optional("PhiRefCell", atLeast(0), "The cell whose potential is fixed where no boundary fixes it."),
  optional("PhiRefPoint", vector, "A point in the cell whose potential is fixed.", { unit: "m" }),
  optional("PhiRefValue", scalar, "The potential in the reference cell."),
]);
