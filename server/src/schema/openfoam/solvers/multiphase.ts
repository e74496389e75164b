import { esi, everyRelease, foundation } from "../../../case/openfoam/releases.ts";
import { beforeModules } from "./incompressible.ts";
import {
  cellField,
  convection,
  files,
  fluxCorrection,
  fluxes,
  gravity,
  hydrostatics,
  momentum,
  perhaps,
  pressure,
  provided,
  scalars,
  temperature,
  timeDerivative,
  transported,
  units,
  unlistedFields,
} from "./parts.ts";
import type { Setup } from "./setup.ts";
import type { FileSpec, Needs, Solver } from "./types.ts";

const pimple = { algorithm: "PIMPLE", dynamicMesh: everyRelease } as const;
const asModule = { releases: foundation(11), module: true } as const;
const mixture = {
  ...pimple,
  flow: { flux: "phi", density: true },
  reference: "p_rgh",
} as const;

/** The releases that compress the interface with a flux of its own. */
const compressionFlux = { ...esi(), ...foundation(0, 7) };

function mixtureFlow(setup: Setup): Needs[] {
  return [
    momentum(setup, "rhoPhi"),
    pressure("p_rgh", units.pressure, "symmetric"),
    gravity,
    hydrostatics,
    {
      makes: [...scalars("p rho"), ...fluxes("rhoPhi"), ...perhaps(scalars("rAU rSubDeltaT"))],
      terms: [timeDerivative("rho,U"), { section: "snGrad", key: "snGrad(rho)" }],
    },
  ];
}

function twoFractions({ phases }: Setup): Needs {
  if (!phases || phases.length < 2) return unlistedFields;
  return {
    reads: [cellField(`alpha.${phases[0]}`, units.none)],
    makes: [...scalars(`alpha.${phases[1]} interfaceProperties:K`), ...fluxes("nHatf")],
  };
}

function interfaceCourant(setup: Setup): Needs | false {
  // Modules read the limit only when they adjust the step; local time stepping has its own limits.
  const isRead = setup.within(beforeModules) || setup.adjustsTimeStep === true;
  return setup.localTimeStep === false && isRead && { controlKeys: ["maxAlphaCo"] };
}

function alphaConvection(setup: Setup): Needs {
  const compression = setup.within(compressionFlux) ? [convection("phirb", "alpha")] : [];
  return { terms: [convection("phi", "alpha"), ...compression] };
}

/** MULES, the bounded explicit scheme, with its optional implicit predictor. */
function mules(setup: Setup): Needs[] {
  const [first, second] = setup.phases ?? [];
  if (first === undefined) return [alphaConvection(setup)];
  const makes = [
    ...provided(setup.within({ ...esi(), ...foundation(0, 9) }), fluxes(`alphaPhi0.${first}`)),
    ...provided(setup.within(foundation(10)), fluxes(`alphaPhi.${first}`)),
    ...provided(setup.within(foundation(11)) && undefined, fluxes(`alphaPhi.${second}`)),
    ...perhaps(fluxes("alphaPhi1Corr0")),
  ];
  const equations = setup.predictsAlpha ? [transported(`alpha.${first}`)] : [];
  const fractionKeys = [
    ...(setup.within({ ...esi(), ...foundation(0, 12) }) ? ["nAlphaCorr", "nAlphaSubCycles"] : []),
    ...(setup.within(compressionFlux) ? ["cAlpha"] : []),
  ];
  return [alphaConvection(setup), { makes, equations, fractionKeys, terms: [timeDerivative("alpha")] }];
}

/** Beside phaseProperties, each phase has a file of its own. */
function phaseFiles(setup: Setup): Needs {
  const phases = setup.properties(files.phases)?.name === "phaseProperties" ? (setup.phases ?? []) : [];
  const ofPhase = (phase: string): FileSpec => ({
    names: [{ name: `physicalProperties.${phase}` }, { name: `transportProperties.${phase}` }],
    purpose: `the properties of ${phase}`,
  });
  return { files: [files.phases, ...phases.map(ofPhase)] };
}

function twoLiquids(setup: Setup): (Needs | false)[] {
  const ofPhases = (setup.phases ?? []).map((phase) => `nu.${phase}`).join(" ");
  const viscosities = [
    ...provided(setup.within({ ...esi(), ...foundation(0, 9) }), scalars("nu1 nu2")),
    ...provided(setup.within(foundation(10)) && undefined, scalars(ofPhases)),
  ];
  return [
    ...mixtureFlow(setup),
    twoFractions(setup),
    fluxCorrection,
    interfaceCourant(setup),
    phaseFiles(setup),
    { makes: [...scalars("nu"), ...viscosities], terms: [{ section: "grad", key: "nHat", rank: "scalar" }] },
  ];
}

function interFlow(setup: Setup): (Needs | false)[] {
  const unlimitedFlux = provided(setup.within(esi()), fluxes("alphaPhiUn"));
  return [...twoLiquids(setup), ...mules(setup), { makes: unlimitedFlux }];
}

function manyLiquids(setup: Setup): (Needs | false)[] {
  const reads = (setup.phases ?? []).map((phase) => cellField(`alpha.${phase}`, units.none));
  return [
    ...mixtureFlow(setup),
    alphaConvection(setup),
    fluxCorrection,
    interfaceCourant(setup),
    phaseFiles(setup),
    {
      reads,
      fractionKeys: setup.within(beforeModules) ? ["nAlphaSubCycles", "cAlpha"] : undefined,
      makes: scalars("alphas"),
      unlistedFields: true,
    },
  ];
}

function compressibleMixture(setup: Setup): (Needs | false)[] {
  return [
    ...mixtureFlow(setup),
    twoFractions(setup),
    ...mules(setup),
    interfaceCourant(setup),
    {
      files: [files.thermoPhases],
      reads: [cellField("p", units.pressure), temperature],
      terms: [convection("rhoPhi", "K")],
      equations: [transported("T")],
      unlistedFields: true,
    },
  ];
}

const eulerPhases = (): Needs[] => [
  { files: [files.eulerPhases], reads: [cellField("p_rgh", units.pressure)] },
  gravity,
  hydrostatics,
  unlistedFields,
];

export const multiphaseSolvers: readonly Solver[] = [
  {
    name: "interFoam",
    doc: "Two immiscible incompressible fluids, by volume of fluid.",
    releases: beforeModules,
    ...mixture,
    material: "twoPhases",
    needs: interFlow,
  },
  {
    name: "incompressibleVoF",
    doc: "Two immiscible incompressible fluids, by volume of fluid.",
    ...asModule,
    ...mixture,
    material: "twoPhases",
    needs: interFlow,
  },
  {
    name: "interIsoFoam",
    doc: "Two immiscible incompressible fluids, with a geometric interface (isoAdvector).",
    releases: esi(),
    ...mixture,
    material: "twoPhases",
    needs: (setup) => [
      ...twoLiquids(setup),
      { makes: fluxes("dVf_"), fractionKeys: ["nAlphaSubCycles", "cAlpha"], unlistedFields: true },
    ],
  },
  {
    name: "multiphaseInterFoam",
    doc: "Any number of immiscible incompressible fluids, by volume of fluid.",
    releases: beforeModules,
    ...mixture,
    material: "phases",
    needs: manyLiquids,
  },
  {
    name: "incompressibleMultiphaseVoF",
    doc: "Any number of immiscible incompressible fluids, by volume of fluid.",
    ...asModule,
    ...mixture,
    material: "phases",
    needs: manyLiquids,
  },
  {
    name: "compressibleInterFoam",
    doc: "Two immiscible compressible fluids with heat transfer, by volume of fluid.",
    releases: beforeModules,
    algorithm: "PIMPLE",
    dynamicMesh: foundation(7),
    flow: { flux: "rhoPhi", density: true },
    needs: compressibleMixture,
  },
  {
    name: "compressibleVoF",
    doc: "Two immiscible compressible fluids with heat transfer, by volume of fluid.",
    ...asModule,
    ...pimple,
    flow: { flux: "rhoPhi", density: true },
    needs: compressibleMixture,
  },
  {
    name: "incompressibleDriftFlux",
    doc: "A mixture of two incompressible phases that drift relative to each other.",
    ...asModule,
    ...pimple,
    reference: mixture.reference,
    needs: (setup) => [...mixtureFlow(setup), twoFractions(setup), { files: [files.phases] }, unlistedFields],
  },
  ...["twoPhaseEulerFoam", "reactingTwoPhaseEulerFoam", "reactingMultiphaseEulerFoam"].map(
    (name): Solver => ({
      name,
      doc: "Interpenetrating phases, each with its own velocity.",
      releases: { ...esi(), ...foundation(0, 7) },
      algorithm: "PIMPLE",
      needs: eulerPhases,
    }),
  ),
  {
    name: "multiphaseEulerFoam",
    doc: "Interpenetrating phases, each with its own velocity.",
    releases: beforeModules,
    algorithm: "PIMPLE",
    dynamicMesh: foundation(9),
    needs: (setup) => (setup.within(foundation(8)) ? eulerPhases() : eulerPhases().slice(1)),
  },
  {
    name: "multiphaseEuler",
    doc: "Interpenetrating phases, each with its own velocity.",
    ...asModule,
    ...pimple,
    needs: eulerPhases,
  },
];
