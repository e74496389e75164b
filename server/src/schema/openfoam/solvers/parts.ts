import type { Dimensions } from "../../../case/openfoam/dimensions.ts";
import type { Rank } from "../../../case/openfoam/field-files.ts";
import { foundation } from "../../../case/openfoam/releases.ts";
import type { Setup } from "./setup.ts";
import type { Equation, FieldSpec, FileSpec, Needs, Term } from "./types.ts";

// The pieces that solvers and turbulence models are described with.

/** Powers of kg, m, s and K. */
export const units = {
  none: [0, 0, 0],
  rate: [0, 0, -1],
  velocity: [0, 1, -1],
  velocitySquared: [0, 2, -2],
  diffusivity: [0, 2, -1],
  dissipation: [0, 2, -3],
  pressure: [1, -1, -2],
  dynamicViscosity: [1, -1, -1],
  temperature: [0, 0, 0, 1],
  density: [1, -3, 0],
  surfaceTension: [1, 0, -2],
  acceleration: [0, 1, -2],
};

export function cellField(name: string, dimensions?: Dimensions, rank: Rank = "scalar"): FieldSpec {
  return { name, className: `vol${rank[0]!.toUpperCase()}${rank.slice(1)}Field`, dimensions };
}

const fieldsOfClass =
  (className: string) =>
  (names: string): FieldSpec[] =>
    (names.match(/\S+/g) ?? []).map((name): FieldSpec => ({ name, className }));

export const scalars = fieldsOfClass("volScalarField");
export const vectors = fieldsOfClass("volVectorField");
export const fluxes = fieldsOfClass("surfaceScalarField");
export const faceVectors = fieldsOfClass("surfaceVectorField");

/** Fields that exist if `condition` holds, which we may not know. */
export function provided(condition: boolean | undefined, fields: readonly FieldSpec[]): FieldSpec[] {
  return condition === false ? [] : fields.map((field) => ({ ...field, doubtful: !condition }));
}

export const perhaps = (fields: readonly FieldSpec[]): FieldSpec[] => provided(undefined, fields);

export const velocity = cellField("U", units.velocity, "vector");
export const temperature = { ...cellField("T", units.temperature), lenient: true };

export function convection(flux: string, field: string, rank: Rank = "scalar"): Term {
  return { section: "div", key: `div(${flux},${field})`, rank, convective: true };
}

export const gradient = (field: string, rank: Rank = "scalar"): Term => ({
  section: "grad",
  key: `grad(${field})`,
  rank,
});
export const timeDerivative = (of: string): Term => ({ section: "ddt", key: `ddt(${of})` });
export const diffusion = (field: string): Term => ({ section: "laplacian", key: `laplacian(…,${field})` });
export const faceValues: Term = { section: "interpolation", key: "interpolate(…)" };

export const transported = (name: string, stage: Equation["stage"] = "outerLoop"): Equation => ({
  name,
  stage,
  matrix: "asymmetric",
});

const physicalProperties = { name: "physicalProperties", releases: foundation(10) };

export const files = {
  transport: { names: [physicalProperties, { name: "transportProperties" }], purpose: "the viscosity" },
  constants: { names: [physicalProperties, { name: "transportProperties" }], purpose: "the diffusivity" },
  thermo: {
    names: [physicalProperties, { name: "thermophysicalProperties" }],
    purpose: "the thermodynamic model",
  },
  phases: {
    names: [{ name: "phaseProperties", releases: foundation(10) }, { name: "transportProperties" }],
    purpose: "the phases",
  },
  thermoPhases: {
    names: [{ name: "phaseProperties", releases: foundation(10) }, { name: "thermophysicalProperties" }],
    purpose: "the phases",
  },
  eulerPhases: { names: [{ name: "phaseProperties" }], purpose: "the phases" },
  turbulence: {
    names: [{ name: "momentumTransport", releases: foundation(8) }, { name: "turbulenceProperties" }],
    purpose: "the turbulence model, even in laminar flow",
  },
  combustion: { names: [{ name: "combustionProperties" }], purpose: "the combustion model" },
  chemistry: { names: [{ name: "chemistryProperties" }], purpose: "the chemistry solver" },
  gravity: { names: [{ name: "g" }], purpose: "gravity" },
} satisfies Record<string, FileSpec>;

export function momentum(setup: Setup, flux = "phi"): Needs {
  return {
    reads: [velocity],
    makes: [...fluxes("phi"), ...perhaps([...faceVectors("Uf"), ...scalars("rDeltaT")])],
    terms: [convection(flux, "U", "vector"), diffusion("U"), faceValues],
    equations: setup.control("momentumPredictor", true) ? [transported("U")] : [],
  };
}

export function pressure(name: string, dimensions: Dimensions, matrix: Equation["matrix"]): Needs {
  return {
    reads: [cellField(name, dimensions)],
    terms: [diffusion(name)],
    equations: [{ name, stage: "pressure", matrix }],
  };
}

export const fluxCorrection: Needs = {
  terms: [diffusion("pcorr")],
  equations: [{ name: "pcorr", stage: "fluxCorrection", matrix: "symmetric" }],
};

/** The pressure is solved without its hydrostatic part. */
export const hydrostatics: Needs = { makes: [...scalars("gh"), ...fluxes("ghf")] };
export const gravity: Needs = { files: [files.gravity] };
export const unlistedFields: Needs = { unlistedFields: true };
