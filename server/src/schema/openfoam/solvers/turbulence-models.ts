import { esi, foundation, type Releases } from "../../../case/openfoam/releases.ts";
import {
  cellField,
  convection,
  diffusion,
  files,
  gradient,
  scalars,
  timeDerivative,
  transported,
  units,
  unlistedFields,
} from "./parts.ts";
import type { Setup } from "./setup.ts";
import type { FieldSpec, Flow, Needs, Term } from "./types.ts";

export type SimulationType = "laminar" | "RAS" | "LES";

export interface TurbulenceModel {
  readonly name: string;
  readonly doc: string;
  readonly releases?: Releases;
  /** The fields that it reads and transports. Absent where we know the model by name only. */
  readonly solves?: readonly string[];
  readonly wallDistance?: boolean;
  /** It models the stress tensor itself, so the momentum equation has other terms. */
  readonly ownStress?: boolean;
  /** It keeps working fields beyond those that it transports. */
  readonly unlistedFields?: boolean;
  readonly library?: string;
  readonly only?: "compressible" | "incompressible";
  /** The fields that it reads and solves for without convecting them. */
  readonly alsoReads?: readonly string[];
  /** A stress tensor whose divergence enters the momentum equation of an incompressible flow. */
  readonly explicitStress?: string;
}

type Traits = Omit<TurbulenceModel, "name" | "doc" | "solves">;

function model(name: string, solves: string | undefined, doc: string, traits: Traits = {}): TurbulenceModel {
  return { name, doc, solves: solves === undefined ? undefined : (solves.match(/\S+/g) ?? []), ...traits };
}

const wall = { wallDistance: true };
const busy = { unlistedFields: true };
const stress = { ownStress: true, explicitStress: "R", ...busy };
const incompressible = { only: "incompressible" } as const;
const lowReynolds = { ...wall, ...incompressible };
const nonlinear = { explicitStress: "nonlinearStress", ...incompressible, ...busy };
const atmospheric = { library: "atmosphericModels", ...busy };

// prettier-ignore
export const turbulenceModels: Readonly<Record<SimulationType, readonly TurbulenceModel[]>> = {
  RAS: [
    model("kEpsilon", "k epsilon", "The standard k-epsilon model, for use with wall functions."),
    model("realizableKE", "k epsilon", "k-epsilon with a variable Cmu that keeps normal stresses positive."),
    model("RNGkEpsilon", "k epsilon", "k-epsilon from renormalisation group theory, less diffusive in strained flow."),
    model("buoyantKEpsilon", "k epsilon", "k-epsilon with production by buoyancy.", { only: "compressible" }),
    model("LaunderSharmaKE", "k epsilon", "Low-Reynolds k-epsilon, for a mesh that resolves the wall layer."),
    model("LamBremhorstKE", "k epsilon", "Low-Reynolds k-epsilon, damped by the wall distance.", lowReynolds),
    model("LienLeschziner", "k epsilon", "Low-Reynolds k-epsilon with a near-wall length scale.", lowReynolds),
    model("LienCubicKE", "k epsilon", "Low-Reynolds k-epsilon with a cubic stress-strain relation.", { ...wall, ...nonlinear }),
    model("ShihQuadraticKE", "k epsilon", "k-epsilon with a quadratic stress-strain relation.", nonlinear),
    model("kEpsilonLopesdaCosta", "k epsilon", "k-epsilon with sources for a forest canopy.", atmospheric),
    model("kEpsilonPhitF", "k epsilon phit", "k-epsilon with elliptic relaxation near walls.", { releases: esi(1912), alsoReads: ["f"], ...busy }),
    model("kL", undefined, "One equation for k with a set mixing length, for the atmosphere.", { releases: esi(2106), ...atmospheric }),
    model("v2f", "k epsilon v2", "k-epsilon with the wall-normal stress and elliptic relaxation.", { releases: { ...esi(0, 2006), ...foundation() }, alsoReads: ["f"] }),
    model("qZeta", undefined, "Low-Reynolds model in the square root of k and its dissipation.", incompressible),
    model("kOmega", "k omega", "Wilcox's k-omega model."),
    model("kOmega2006", "k omega", "Wilcox's k-omega of 2006, with cross diffusion and a stress limiter.", { releases: foundation(9) }),
    model("kOmegaSST", "k omega", "Menter's blend of k-omega near walls and k-epsilon away from them.", wall),
    model("kOmegaSSTSAS", "k omega", "k-omega SST that resolves large unsteady eddies.", { ...wall, ...busy }),
    model("kOmegaSSTLM", "k omega ReThetat gammaInt", "k-omega SST with laminar-turbulent transition.", { ...wall, ...busy }),
    model("kkLOmega", "kt kl omega", "Transition model with laminar and turbulent kinetic energy.", { ...lowReynolds, ...busy }),
    model("SpalartAllmaras", "nuTilda", "One equation for the eddy viscosity, made for external aerodynamics.", wall),
    model("LRR", "R epsilon", "Reynolds stress model of Launder, Reece and Rodi.", stress),
    model("SSG", "R epsilon", "Reynolds stress model of Speziale, Sarkar and Gatski.", stress),
    model("EBRSM", "R epsilon", "Reynolds stress model with elliptic blending near walls.", { releases: esi(2206), ...stress }),
  ],
  LES: [
    model("Smagorinsky", "", "Algebraic subgrid viscosity from the strain rate."),
    model("WALE", "", "Algebraic subgrid viscosity that vanishes at walls."),
    model("sigma", "", "Algebraic subgrid viscosity from the velocity gradient's singular values.", { releases: esi(2212) }),
    model("kEqn", "k", "One equation for the subgrid kinetic energy."),
    model("dynamicKEqn", "k", "kEqn with coefficients found by a test filter."),
    model("dynamicLagrangian", "flm fmm", "Dynamic Smagorinsky, averaged along path lines."),
    model("DeardorffDiffStress", "R", "An equation for each subgrid stress.", stress),
    model("SpalartAllmarasDES", "nuTilda", "Detached eddy simulation on Spalart-Allmaras.", wall),
    model("SpalartAllmarasDDES", "nuTilda", "Detached eddy simulation that keeps boundary layers in RANS mode.", wall),
    model("SpalartAllmarasIDDES", "nuTilda", "Delayed detached eddy simulation that can act as wall-modelled LES.", wall),
    model("kOmegaSSTDES", "k omega", "Detached eddy simulation on k-omega SST.", wall),
    model("kOmegaSSTDDES", "k omega", "Delayed detached eddy simulation on k-omega SST.", { releases: esi(), ...wall }),
    model("kOmegaSSTIDDES", "k omega", "Improved delayed detached eddy simulation on k-omega SST.", { releases: esi(), ...wall }),
  ],
  laminar: [
    model("Stokes", "", "Plain viscous stress."),
    model("generalizedNewtonian", "", "A viscosity that depends on the strain rate.", { releases: { ...esi(2006), ...foundation(0, 8) }, ...busy }),
    model("generalisedNewtonian", "", "A viscosity that depends on the strain rate.", { releases: foundation(9), ...busy }),
    model("lambdaThixotropic", undefined, "A viscosity that depends on the history of shear.", { releases: foundation(9) }),
    model("Maxwell", undefined, "Linear viscoelastic stress."),
    model("Giesekus", undefined, "Viscoelastic stress with a quadratic term.", { releases: foundation() }),
    model("PTT", undefined, "Viscoelastic stress after Phan-Thien and Tanner.", { releases: foundation(8) }),
  ],
};

/** Models that only the Euler solvers and PDRFoam bring with them. */
export const specialModels: Readonly<Record<SimulationType, readonly string[]>> = {
  RAS: "PDRkEpsilon LaheyKEpsilon continuousGasKEpsilon mixtureKEpsilon kOmegaSSTSato kineticTheory phasePressure".split(
    " ",
  ),
  LES: ["NicenoKEqn", "SmagorinskyZhang", "continuousGasKEqn"],
  laminar: [],
};

const turbulenceFields: readonly FieldSpec[] = [
  ...["k", "kt", "kl", "v2"].map((name) => cellField(name, units.velocitySquared)),
  ...["ReThetat", "gammaInt"].map((name) => cellField(name, units.none)),
  cellField("epsilon", units.dissipation),
  cellField("omega", units.rate),
  cellField("nuTilda", units.diffusivity),
  cellField("R", units.velocitySquared, "symmTensor"),
];

function viscousStress(setup: Setup, flow: Flow): Term[] {
  const isMixtureThermo = flow.flux === "rhoPhi" && setup.within(foundation(9, 10)) !== false;
  const viscosity = flow.density ? `(${isMixtureThermo ? "…" : ""}rho*nuEff)` : "nuEff";
  // From version 11 Foundation builds this term on the faces, with no divergence scheme.
  if (!setup.within({ ...esi(), ...foundation(0, 10) })) return [];
  return [{ section: "div", key: `div((${viscosity}*dev2(T(grad(U)))))`, rank: "tensor" }];
}

export function turbulenceNeeds(setup: Setup, flow: Flow): Needs[] {
  const { type, model, active, variableDensity } = setup.turbulence;
  const file = { files: [files.turbulence] };
  if (!model?.solves) return [file, unlistedFields];
  const fields = [...model.solves, ...(model.alsoReads ?? [])].map(
    (name) => turbulenceFields.find((each) => each.name === name) ?? cellField(name),
  );
  const eddyFields = [cellField("nut", units.diffusivity)];
  if (flow.thermal) eddyFields.push(cellField("alphat", units.dynamicViscosity));
  const solved = active ? model.solves : [];
  const flux = variableDensity ? "rhoPhi" : flow.flux;
  return [
    file,
    {
      reads: type === "laminar" ? [] : [...fields, ...eddyFields],
      makes: model.wallDistance ? scalars("yWall") : [],
      unlistedFields: model.unlistedFields || type === "LES",
      wallDistance: model.wallDistance,
      terms: [
        gradient("U", "vector"),
        ...(model.ownStress ? [] : viscousStress(setup, flow)),
        ...(model.explicitStress && !flow.density && setup.within(esi())
          ? [{ section: "div", key: `div(${model.explicitStress})`, rank: "symmTensor" } as const]
          : []),
        ...solved.flatMap((name) => [
          convection(flux, name, name === "R" ? "symmTensor" : "scalar"),
          timeDerivative(`…${name}`),
          diffusion(name),
        ]),
      ],
      equations: solved.map((name) => transported(name, "turbulence")),
    },
  ];
}
