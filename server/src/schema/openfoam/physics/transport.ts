import { spellDimensions, type Dimensions } from "../../../case/openfoam/dimensions.ts";
import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  dimensioned,
  dimensions,
  function1,
  list,
  namedBlockList,
  namesOnly,
  oneOf,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  selector,
  userNamed,
  vector,
  word,
} from "../builders.ts";
import { condition } from "../conditions.ts";
import { files, units } from "../solvers/parts.ts";
import { runIn } from "../solvers/solver-table.ts";
import type { FileSpec, Solver } from "../solvers/types.ts";
import type { Choice, Condition, FileSchema, Option, OptionDetails, ValueType } from "../types.ts";

/** The dimensions that the solver demands of a row, if the user writes any. */
export const demandedDimensions = new WeakMap<ValueType, Dimensions>();

function demanding(of: Dimensions, type: ValueType): ValueType {
  demandedDimensions.set(type, of);
  return type;
}

function quantity(key: string, of: Dimensions, doc: string, details?: OptionDetails): Option {
  const type = demanding(of, dimensioned(scalarIn(key === "rho" ? { above: 0 } : { min: 0 })));
  const unit = of.some(Boolean) ? spellDimensions(of) : undefined;
  return required(key, type, doc, {
    unit,
    otherwise: "computes an unphysical flow, and may diverge",
    ...details,
  });
}

const viscosity = (key: string, doc: string, details?: OptionDetails): Option =>
  quantity(key, units.diffusivity, doc, details);
const nu = viscosity("nu", "The kinematic viscosity: the dynamic viscosity divided by the density.", {
  mistakenAs: ["mu", "viscosity"],
});
const atRest = viscosity("nu0", "The viscosity at rest.");
const atHighShear = viscosity("nuInf", "The viscosity at very high shear.");
const limits = [viscosity("nuMin", "The lowest viscosity."), viscosity("nuMax", "The highest viscosity.")];
const power = required("n", dimensioned(scalar), "The power-law index.");
const consistency = (key: string): Option => viscosity(key, "The consistency index.");
const timeScale = (key: string): Option =>
  quantity(key, [0, 0, 1], "The time scale at which thinning sets in.");
const yieldStress = quantity("tau0", units.velocitySquared, "The yield stress divided by the density.");

// prettier-ignore
const strainRateModels: readonly Choice[] = [
  choice("Newtonian", "A constant viscosity.", [nu], { coeffs: "inline" }),
  choice("powerLaw", "A power of the strain rate, between two limits.", [consistency("k"), power, ...limits]),
  choice("CrossPowerLaw", "Shear thinning between two plateaus, after Cross.", [atRest, atHighShear, timeScale("m"), power]),
  choice("BirdCarreau", "Shear thinning between two plateaus, after Bird and Carreau.", [atRest, atHighShear, timeScale("k"), power], { open: true }),
  choice("HerschelBulkley", "A power law with a yield stress.", [consistency("k"), power, yieldStress, atRest]),
  choice("Casson", "A yield stress fluid, often used for blood.", [consistency("m"), yieldStress, ...limits]),
  choice("strainRateFunction", "Any function of the strain rate.", [required("function", function1(scalar), "The viscosity by strain rate.")], { open: true }),
  ...namesOnly("ArrheniusBirdCarreau ArrheniusCasson ArrheniusCrossPowerLaw ArrheniusHerschelBulkley ArrheniusNewtonian", { releases: esi() }),
];

const beforePhysicalProperties = { ...esi(), ...foundation(0, 9) };

const constantViscosity = selector("viscosity model", [
  choice("constant", "A constant viscosity. Other laws go under `laminar` in momentumTransport.", [nu]),
  choice("Newtonian", "The old name of `constant`.", [nu], {
    releases: foundation(10, 13),
    replacedBy: "constant",
  }),
]);

const viscosityRows: readonly Option[] = [
  required(
    "transportModel",
    selector("viscosity model", strainRateModels, { coeffs: "optional" }),
    "The law of the viscosity.",
    {
      releases: beforePhysicalProperties,
      suggested: "Newtonian",
    },
  ),
  required("viscosityModel", constantViscosity, "The law of the viscosity.", {
    releases: foundation(10),
    oldNames: [{ key: "transportModel", readIn: foundation(10, 13) }],
    suggested: "constant",
  }),
];

const density = quantity("rho", units.density, "The phase's density.");
const phaseRows = [...viscosityRows, density];

const isSolver = (text: string, names: RegExp): Condition =>
  condition(`the solver is ${text}`, (scope) => names.test(runIn(scope)?.solver.name ?? ""));

const boussinesq = { required: true, readWhen: isSolver("a Boussinesq solver", /Boussinesq/) };

// prettier-ignore
const boussinesqRows: readonly Option[] = [
  optional("beta", demanding([0, 0, 0, -1], dimensioned(scalar)), "The coefficient of thermal expansion.", { unit: "1/K", ...boussinesq }),
  optional("TRef", demanding(units.temperature, dimensioned(scalar)), "The temperature at which there is no buoyancy.", { unit: "K", ...boussinesq }),
  optional("Pr", demanding(units.none, dimensioned(scalar)), "The laminar Prandtl number.", boussinesq),
  optional("Prt", demanding(units.none, dimensioned(scalar)), "The turbulent Prandtl number.", boussinesq),
];

const sigma = quantity("sigma", units.surfaceTension, "The surface tension between the two phases.");

const surfaceTensionModel = openBlock([
  required(
    "type",
    selector("surface tension model", [
      choice("constant", "A constant surface tension.", [sigma]),
      choice("temperatureDependent", "A function of the temperature."),
      choice("liquidProperties", "That of a built-in liquid."),
    ]),
    "The law of the surface tension.",
  ),
]);

const twoPhaseRows: readonly Option[] = [
  required(
    "phases",
    list(word),
    "The two phases. The solver reads `alpha.<first>`, and the second fills the rest.",
  ),
  { ...sigma, type: oneOf(sigma.type, surfaceTensionModel), mistakenAs: ["surfaceTension"] },
];

const isPhase = condition("the block is one of `phases`", ({ dictionary, parent, ...file }) =>
  runIn(file)?.setup.phases?.some((phase) => parent?.dictionary.block(phase) === dictionary),
);

/** Foundation 10 and later convert an old transportProperties on the first run. */
const phaseBlock = userNamed(
  "<phase>",
  oneOf(openBlock(phaseRows.map((row) => ({ ...row, readWhen: isPhase }))), anything),
  "The properties of one phase.",
  { matching: /^(?!sig|pha|surfaceT)/i },
);

/** The file in which a solver of this kind finds its material. */
export function describes(material: Solver["material"], file: FileSpec): FileSchema["appliesTo"] {
  return (document, foamCase) => {
    const run = document.folder === "constant" ? runIn({ foamCase, document }) : undefined;
    return run !== undefined && run.solver.material === material && run.setup.properties(file) === document;
  };
}

export const transportSchemas: readonly FileSchema[] = [
  {
    name: "transportProperties",
    appliesTo: describes("viscosity", files.transport),
    root: openBlock([...viscosityRows, ...boussinesqRows]),
  },
  {
    name: "transportProperties",
    appliesTo: describes("constants", files.transport),
    root: openBlock([
      { ...nu, required: isSolver("icoFoam", /^icoFoam$/) },
      viscosity("DT", "The diffusivity of `T`.", { required: isSolver("scalarTransportFoam", /^scalar/) }),
    ]),
  },
  {
    name: "phaseProperties",
    appliesTo: describes("twoPhases", files.phases),
    root: openBlock([...twoPhaseRows, phaseBlock]),
  },
  {
    name: "phaseProperties",
    appliesTo: describes("phases", files.phases),
    root: openBlock([
      required(
        "phases",
        oneOf(namedBlockList(openBlock(phaseRows)), list(word)),
        "The phases. The solver reads `alpha.<phase>` for each.",
      ),
      required("sigmas", anything, "The surface tension of each pair of phases: `((air water) 0.07 ...)`."),
    ]),
  },
  {
    name: "physicalProperties.<phase>",
    appliesTo(document, foamCase) {
      const run = document.folder === "constant" ? runIn({ foamCase, document }) : undefined;
      const isLiquid = run?.solver.material === "twoPhases" || run?.solver.material === "phases";
      return (
        isLiquid && (run.setup.phases ?? []).some((phase) => document.name === `physicalProperties.${phase}`)
      );
    },
    root: openBlock(phaseRows),
  },
];

export const gravity: FileSchema = {
  name: "g",
  appliesTo: ({ name, folder }) => name === "g" && folder === "constant",
  root: block([
    required("dimensions", demanding(units.acceleration, { ...dimensions }), "Those of an acceleration.", {
      suggested: "[0 1 -2 0 0 0 0]",
    }),
    required("value", vector, "The acceleration of gravity.", { unit: "m/s²" }),
  ]),
};
