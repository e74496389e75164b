import { esi, everyRelease, foundation } from "../../../case/openfoam/releases.ts";
import {
  cellField,
  convection,
  diffusion,
  files,
  fluxCorrection,
  fluxes,
  gradient,
  gravity,
  hydrostatics,
  momentum,
  perhaps,
  pressure,
  scalars,
  temperature,
  timeDerivative,
  transported,
  units,
  unlistedFields,
  vectors,
  velocity,
} from "./parts.ts";
import type { Setup } from "./setup.ts";
import type { Needs, Solver } from "./types.ts";

/** From version 11 Foundation has modules in place of most applications. */
export const beforeModules = { ...esi(), ...foundation(0, 10) };

const kinematic = {
  flow: { flux: "phi", density: false },
  material: "viscosity",
  reference: "p",
} as const;

const boussinesq = { ...kinematic, reference: "p_rgh" } as const;
const inertia: Needs = { terms: [timeDerivative("U")] };
const viscosity: Needs = { files: [files.transport], makes: scalars("nu") };

function kinematicFlow(setup: Setup): Needs[] {
  return [momentum(setup), pressure("p", units.velocitySquared, "symmetric"), { terms: [gradient("p")] }];
}

function pimpleFlow(setup: Setup): (Needs | false | undefined)[] {
  const correctsFlux = setup.meshChanges && setup.control("correctPhi", true);
  return [...kinematicFlow(setup), viscosity, inertia, correctsFlux && fluxCorrection];
}

function boussinesqFlow(setup: Setup): Needs[] {
  return [
    momentum(setup),
    pressure("p_rgh", units.velocitySquared, "symmetric"),
    viscosity,
    gravity,
    hydrostatics,
    {
      reads: [temperature, cellField("alphat", units.diffusivity)],
      makes: scalars("p rhok"),
      terms: [convection("phi", "T"), { section: "snGrad", key: "snGrad(rhok)" }],
      equations: [transported("T")],
    },
  ];
}

export const incompressibleSolvers: readonly Solver[] = [
  {
    name: "simpleFoam",
    doc: "Steady incompressible flow, laminar or turbulent.",
    releases: beforeModules,
    algorithm: "SIMPLE",
    ...kinematic,
    needs: (setup) => [...kinematicFlow(setup), viscosity],
  },
  {
    name: "porousSimpleFoam",
    doc: "Steady incompressible flow through porous zones.",
    algorithm: "SIMPLE",
    ...kinematic,
    // With `nUCorrectors` the velocity is corrected explicitly, and its matrix is never solved.
    needs: (setup) => [
      setup.controls?.get("nUCorrectors") ? { ...momentum(setup), equations: [] } : momentum(setup),
      pressure("p", units.velocitySquared, "symmetric"),
      viscosity,
    ],
  },
  {
    name: "pimpleFoam",
    doc: "Transient incompressible flow with large time steps, on a fixed or changing mesh.",
    releases: beforeModules,
    algorithm: "PIMPLE",
    dynamicMesh: everyRelease,
    ...kinematic,
    needs: pimpleFlow,
  },
  {
    name: "incompressibleFluid",
    doc: "Steady or transient incompressible flow, on a fixed or changing mesh.",
    releases: foundation(11),
    module: true,
    algorithm: "PIMPLE",
    dynamicMesh: everyRelease,
    ...kinematic,
    needs: pimpleFlow,
  },
  {
    name: "pisoFoam",
    doc: "Transient incompressible flow with a fixed time step.",
    releases: beforeModules,
    algorithm: "PISO",
    ...kinematic,
    needs: (setup) => [...kinematicFlow(setup), viscosity, inertia],
  },
  {
    name: "icoFoam",
    doc: "Transient laminar flow of a Newtonian fluid, with a fixed time step.",
    algorithm: "PISO",
    material: "constants",
    reference: kinematic.reference,
    needs: (setup) => [...kinematicFlow(setup), inertia, { files: [files.transport] }],
  },
  {
    name: "buoyantBoussinesqSimpleFoam",
    doc: "Steady buoyant flow in which the density varies only in the weight.",
    releases: { ...esi(), ...foundation(0, 6) },
    algorithm: "SIMPLE",
    ...boussinesq,
    needs: boussinesqFlow,
  },
  {
    name: "buoyantBoussinesqPimpleFoam",
    doc: "Transient buoyant flow in which the density varies only in the weight.",
    releases: { ...esi(), ...foundation(0, 6) },
    algorithm: "PIMPLE",
    dynamicMesh: esi(2006),
    ...boussinesq,
    needs: (setup) => [...boussinesqFlow(setup), inertia],
  },
  {
    name: "potentialFoam",
    doc: "Potential flow, often a starting guess for another solver.",
    needs: () => [
      {
        reads: [velocity],
        makes: [...fluxes("phi"), ...scalars("p Phi")],
        terms: [diffusion("Phi")],
        equations: [{ name: "Phi", stage: "plain", matrix: "symmetric" }],
      },
    ],
  },
  {
    name: "scalarTransportFoam",
    doc: "Carries the scalar `T` with a given velocity.",
    releases: beforeModules,
    algorithm: "SIMPLE",
    material: "constants",
    needs: () => [
      {
        files: [files.constants],
        reads: [cellField("T"), velocity],
        makes: fluxes("phi"),
        terms: [timeDerivative("T"), convection("phi", "T"), diffusion("T")],
        equations: [transported("T", "plain")],
      },
    ],
  },
  {
    name: "laplacianFoam",
    doc: "Diffuses the scalar `T`, as in heat conduction.",
    algorithm: "SIMPLE",
    needs: () => [
      {
        reads: [cellField("T")],
        makes: perhaps([...scalars("DT gradTx gradTy gradTz"), ...vectors("gradT")]),
        terms: [timeDerivative("T"), diffusion("T")],
        equations: [{ name: "T", stage: "plain", matrix: "symmetric" }],
      },
    ],
  },
  {
    name: "incompressibleDenseParticleFluid",
    doc: "Incompressible flow laden with particles that take up volume.",
    releases: foundation(11),
    module: true,
    algorithm: "PIMPLE",
    dynamicMesh: everyRelease,
    needs: () => [pressure("p", units.velocitySquared, "symmetric"), gravity, unlistedFields],
  },
];
