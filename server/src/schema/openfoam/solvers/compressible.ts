import { nameOf } from "../../../case/openfoam/read-value.ts";
import { esi, everyRelease, foundation, type Releases } from "../../../case/openfoam/releases.ts";
import { beforeModules } from "./incompressible.ts";
import {
  cellField,
  convection,
  diffusion,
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

/** With the internal energy, the work of the pressure is a term of its own. */
function pressureWork(setup: Setup): Term[] {
  if (setup.energy !== "e" || setup.solver.algorithm === "SIMPLE") return [];
  if (setup.within(esi())) return [convection("phiv", "p")];
  return setup.within(foundation(11)) ? [convection("phi", "(p|rho)")] : [];
}

function energyEquation(setup: Setup, kinetic = "K"): Needs | undefined {
  const { energy } = setup;
  if (!energy) return undefined;
  const terms = [convection("phi", energy), convection("phi", kinetic), ...pressureWork(setup)];
  return { terms, equations: [transported(energy)] };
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
  if (transonic && name === "p" && setup.within({ ...esi(), ...foundation(0, 9) })) {
    const needs = pressure(name, units.pressure, "asymmetric");
    return { ...needs, terms: [...needs.terms!, convection("phid", name)] };
  }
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

function species(setup: Setup): Needs {
  const combustion = setup.properties(files.combustion)?.dictionary;
  const isKinetic = /^(?:laminar|PaSR|EDC)$/.test(nameOf(combustion?.get("combustionModel")) ?? "");
  return {
    files: isKinetic ? [files.chemistry] : [],
    terms: [convection("phi", "Yi_h")],
    unlistedFields: true,
  };
}

const conduction = (): Needs[] => [{ files: [files.thermo], reads: [temperature] }, unlistedFields];

function conjugate(name: string, algorithm: Solver["algorithm"], releases: Releases): Solver[] {
  const common = { name, doc: "Heat transfer between fluid and solid regions.", algorithm, releases };
  // ESI can solve for the energy of all regions in one matrix, under the top level's settings.
  const fluid = (setup: Setup): Needs[] => [
    ...buoyantFlow(setup),
    { terms: setup.hasSpecies ? [] : energyEquation(setup)?.terms?.slice(0, 1) },
    unlistedFields,
  ];
  return [
    { ...common, regionKind: "fluid", ...compressible, needs: fluid },
    { ...common, regionKind: "solid", needs: conduction },
  ];
}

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
    needs: (setup) => [...centralFlow(setup), { files: [files.turbulence] }, unlistedFields],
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
    needs: (setup) => [...flow(setup), species(setup), continuity(setup)],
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
    needs: (setup) => [...moduleFlow(setup), species(setup), continuity(setup)],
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
    name: "solidDisplacementFoam",
    doc: "Small elastic deformation of a solid, with thermal stress if asked.",
    releases: beforeModules,
    needs: () => [
      {
        reads: [cellField("D", [0, 1], "vector")],
        terms: [{ section: "div", key: "div(sigmaD)", rank: "symmTensor" }, diffusion("D")],
        equations: [{ name: "D", stage: "plain", matrix: "symmetric" }],
      },
      unlistedFields,
    ],
  },
  {
    name: "solid",
    doc: "Heat conduction in a solid.",
    releases: foundation(11),
    module: true,
    algorithm: "PIMPLE",
    dynamicMesh: everyRelease,
    needs: conduction,
  },
  ...conjugate("chtMultiRegionFoam", "PIMPLE", beforeModules),
  ...conjugate("chtMultiRegionSimpleFoam", "SIMPLE", esi()),
];
