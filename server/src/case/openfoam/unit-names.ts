import { esi, everyRelease, foundation, type Releases } from "./releases.ts";

export interface UnitName {
  /** Powers of kg, m, s, K, mol, A and cd; those left out are 0. */
  readonly exponents: readonly number[];
  /** Its size in SI units. */
  readonly factor: number;
  /** The releases that accept it in a `dimensions` entry. */
  readonly releases: Releases;
}

type Rows = Readonly<Record<string, readonly number[]>>;

/** Each key holds one or more names of the same dimensions. */
function names(releases: Releases, rows: Rows, factor = 1): [string, UnitName][] {
  return Object.entries(rows).flatMap(([key, exponents]) =>
    key.split(" ").map((name): [string, UnitName] => [name, { exponents, factor, releases }]),
  );
}

// From version 12, Foundation keeps units for values and takes only the names of quantities as dimensions.
const withSymbols: Releases = { ...esi(), ...foundation(0, 11) };
const length = [0, 1];

export const unitNames: ReadonlyMap<string, UnitName> = new Map([
  ...names(withSymbols, {
    kg: [1],
    m: length,
    s: [0, 0, 1],
    K: [0, 0, 0, 1],
    "mol kmol": [0, 0, 0, 0, 1],
    A: [0, 0, 0, 0, 0, 1],
    Cd: [0, 0, 0, 0, 0, 0, 1],
    Hz: [0, 0, -1],
    N: [1, 1, -2],
    Pa: [1, -1, -2],
    J: [1, 2, -2],
    W: [1, 2, -3],
  }),
  ...Object.entries({ um: 1e-6, mm: 1e-3, cm: 1e-2, km: 1e3 }).flatMap(([name, metres]) =>
    names(withSymbols, { [name]: length }, metres),
  ),
  ...names(everyRelease, {
    area: [0, 2],
    volume: [0, 3],
    density: [1, -3],
    acceleration: [0, 1, -2],
    kinematicPressure: [0, 2, -2],
  }),
  ...names(foundation(12), {
    mass: [1],
    length,
    time: [0, 0, 1],
    temperature: [0, 0, 0, 1],
    moles: [0, 0, 0, 0, 1],
    current: [0, 0, 0, 0, 0, 1],
    luminousIntensity: [0, 0, 0, 0, 0, 0, 1],
    rate: [0, 0, -1],
    velocity: [0, 1, -1],
    momentum: [1, 1, -1],
    force: [1, 1, -2],
    energy: [1, 2, -2],
    power: [1, 2, -3],
    pressure: [1, -1, -2],
    compressibility: [0, -2, 2],
    "gasConstant specificHeatCapacity": [0, 2, -2, -1],
    kinematicViscosity: [0, 2, -1],
    dynamicViscosity: [1, -1, -1],
    thermalConductivity: [1, 1, -3, -1],
    volumetricFlux: [0, 3, -1],
    massFlux: [1, 0, -1],
  }),
  ...names(foundation(14), {
    momentumDensity: [1, -2, -1],
    "energyDensity kineticEnergyDensity": [1, -1, -2],
    "specificEnergy turbulentKineticEnergy kinematicStress ReynoldsStress": [0, 2, -2],
    kineticEnergy: [1, 2, -2],
    powerDensity: [1, -1, -3],
    "specificPower turbulentEpsilon": [0, 2, -3],
    "entropy heatCapacity": [1, 2, -2, -1],
    specificEntropy: [0, 2, -2, -1],
    dynamicDiffusivity: [1, -1, -1],
    turbulentOmega: [0, 0, -1],
    turbulentViscosity: [0, 2, -1],
    heatFlux: [1, 0, -3],
    charge: [0, 0, 1, 0, 0, 1],
    chargeDensity: [0, -3, 1, 0, 0, 1],
    electricPotential: [1, 2, -3, 0, 0, -1],
    magneticFluxDensity: [1, 0, -2, 0, 0, -1],
    magneticFluxPressure: [1, 1, -3, 0, 0, -1],
  }),
]);
