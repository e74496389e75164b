import { esi, everyRelease, foundation } from "../../../case/openfoam/releases.ts";
import { beforeModules } from "./incompressible.ts";
import {
  cellField,
  convection,
  faceVectors,
  files,
  fluxes,
  gravity,
  hydrostatics,
  momentum,
  perhaps,
  pressure,
  scalars,
  temperature,
  transported,
  units,
  unlistedFields,
  vectors,
  velocity,
} from "./parts.ts";
import type { Setup } from "./setup.ts";
import type { Needs, Solver, Term } from "./types.ts";

const compressible = { flow: { flux: "phi", density: true, thermal: true }, material: "thermo" } as const;
const transient = { ...compressible, algorithm: "PIMPLE", dynamicMesh: everyRelease } as const;
const fluidModule = { ...transient, releases: foundation(11), module: true } as const;

function thermo({ energy, hasSpecies }: Setup): Needs {
  return {
    files: [files.thermo],
    reads: [cellField("p", units.pressure), temperature],
    makes: [
      ...scalars(`rho ${energy ?? ""}`),
      ...perhaps(scalars("K dpdt psi mu kappa Cp Cv thermo:psi thermo:mu thermo:rho thermo:alpha")),
      ...perhaps([...scalars("thermo:kappa divrhoU"), ...vectors("rhoU"), ...faceVectors("rhoUf")]),
    ],
    unlistedFields: !energy || hasSpecies,
  };
}

function energyEquation({ energy }: Setup, kinetic = "K"): Needs | undefined {
  if (!energy) return undefined;
  return { terms: [convection("phi", energy), convection("phi", kinetic)], equations: [transported(energy)] };
}

/** ESI's steady solvers fold the pressure work into the kinetic energy when they solve for `e`. */
function steadyEnergyEquation(setup: Setup): Needs | undefined {
  const needs = energyEquation(setup, setup.energy === "e" ? "Ekp" : "K");
  const isSettled = setup.energy !== "e" || setup.within({ ...esi(), ...foundation(0, 9) });
  return isSettled ? needs : { ...needs, terms: needs?.terms?.slice(0, 1) };
}

function pressureEquation(setup: Setup, name: string): Needs {
  // Convection of the pressure makes the transonic matrix asymmetric.
  const transonic = setup.control("transonic", false);
  return pressure(name, units.pressure, transonic === false ? "symmetric" : undefined);
}

function continuity(setup: Setup): Needs | false {
  const isSolved = setup.steady === false && setup.control("SIMPLErho", false) === false;
  return isSolved && { equations: [{ name: "rho", stage: "outerLoop", matrix: "diagonal" }] };
}

const flow = (setup: Setup, name = "p"): Needs[] => [
  thermo(setup),
  momentum(setup),
  pressureEquation(setup, name),
];

const buoyantFlow = (setup: Setup): Needs[] => [...flow(setup, "p_rgh"), gravity, hydrostatics];

const moduleFlow = (setup: Setup): Needs[] =>
  setup.isBuoyant ? [...buoyantFlow(setup), { makes: vectors("netForce") }] : flow(setup);

function centralFlow(setup: Setup): Needs[] {
  const reconstructed = (name: string, rank: Term["rank"]): Term => ({
    section: "interpolation",
    key: `reconstruct(${name})`,
    rank,
    convective: true,
  });
  return [
    thermo(setup),
    {
      reads: [velocity],
      makes: [...fluxes("phi"), ...perhaps([...fluxes("pos neg"), ...scalars("rhoE rDeltaT")])],
      terms: [reconstructed("rho", "scalar"), reconstructed("U", "vector"), reconstructed("T", "scalar")],
      equations: [{ name: "rho", stage: "plain", matrix: "diagonal" }],
    },
  ];
}

const species: Needs = { terms: [convection("phi", "Yi_h")], unlistedFields: true };

export const compressibleSolvers: readonly Solver[] = [
  {
    name: "rhoSimpleFoam",
    doc: "Steady compressible flow.",
    releases: beforeModules,
    algorithm: "SIMPLE",
    ...compressible,
    needs: (setup) => [...flow(setup), steadyEnergyEquation(setup)],
  },
  {
    name: "rhoPimpleFoam",
    doc: "Transient compressible flow, on a fixed or changing mesh.",
    releases: beforeModules,
    ...transient,
    needs: (setup) => [...flow(setup), energyEquation(setup), continuity(setup)],
  },
  {
    name: "sonicFoam",
    doc: "Transient flow of a gas near or above the speed of sound.",
    releases: { ...esi(), ...foundation(0, 6) },
    algorithm: "PIMPLE",
    ...compressible,
    needs: (setup) => [
      thermo(setup),
      momentum(setup),
      energyEquation(setup),
      { terms: [convection("phid", "p")], equations: [transported("p")] },
    ],
  },
  {
    name: "rhoCentralFoam",
    doc: "Compressible flow with shocks, by central-upwind fluxes.",
    releases: beforeModules,
    dynamicMesh: { ...esi(2006), ...foundation(7) },
    material: "thermo",
    needs: (setup) => [...centralFlow(setup), unlistedFields],
  },
  {
    name: "buoyantSimpleFoam",
    doc: "Steady buoyant flow with heat transfer.",
    releases: { ...esi(), ...foundation(0, 9) },
    algorithm: "SIMPLE",
    ...compressible,
    needs: (setup) => [...buoyantFlow(setup), steadyEnergyEquation(setup)],
  },
  {
    name: "buoyantPimpleFoam",
    doc: "Transient buoyant flow with heat transfer.",
    releases: { ...esi(), ...foundation(0, 9) },
    ...transient,
    dynamicMesh: { ...esi(2006), ...foundation(8) },
    needs: (setup) => [...buoyantFlow(setup), energyEquation(setup), continuity(setup)],
  },
  {
    name: "buoyantFoam",
    doc: "Steady or transient buoyant flow with heat transfer.",
    releases: foundation(10, 10),
    ...transient,
    needs: (setup) => [...buoyantFlow(setup), energyEquation(setup), continuity(setup)],
  },
  ...["reactingFoam", "rhoReactingFoam"].map((name): Solver => ({
    name,
    doc: "Transient flow of reacting species.",
    releases: name === "reactingFoam" ? beforeModules : { ...esi(), ...foundation(0, 8) },
    ...transient,
    dynamicMesh: name === "reactingFoam" ? foundation(9) : foundation(),
    needs: (setup) => [...flow(setup), species, continuity(setup)],
  })),
  {
    name: "reactingParcelFoam",
    doc: "Transient flow of reacting species with a cloud of reacting particles.",
    releases: { ...esi(), ...foundation(0, 8) },
    ...transient,
    dynamicMesh: esi(2006),
    needs: (setup) => [thermo(setup), { reads: [velocity] }, gravity, unlistedFields],
  },
  {
    name: "isothermalFluid",
    doc: "Steady or transient compressible flow with no energy equation.",
    ...fluidModule,
    needs: (setup) => [...moduleFlow(setup), continuity(setup)],
  },
  {
    name: "fluid",
    doc: "Steady or transient compressible flow with heat transfer, buoyant if the case has `p_rgh`.",
    ...fluidModule,
    needs: (setup) => [...moduleFlow(setup), energyEquation(setup), continuity(setup)],
  },
  {
    name: "multicomponentFluid",
    doc: "Compressible flow of several species, which may react.",
    ...fluidModule,
    needs: (setup) => [...moduleFlow(setup), species, continuity(setup)],
  },
  {
    name: "XiFluid",
    doc: "Premixed combustion by a flame wrinkling model.",
    ...fluidModule,
    flow: undefined,
    material: undefined,
    needs: () => [{ reads: [velocity, cellField("p", units.pressure)] }, unlistedFields],
  },
  {
    name: "shockFluid",
    doc: "Compressible flow with shocks, by central-upwind fluxes.",
    ...fluidModule,
    flow: undefined,
    needs: (setup) => [...centralFlow(setup).map((needs) => ({ ...needs, equations: [] })), unlistedFields],
  },
  {
    name: "solid",
    doc: "Heat conduction in a solid.",
    releases: foundation(11),
    module: true,
    algorithm: "PIMPLE",
    dynamicMesh: everyRelease,
    needs: () => [{ files: [files.thermo], reads: [temperature] }, unlistedFields],
  },
];
