import type { ConditionRow } from "../condition-row.ts";

/** Conditions for pressure and density. */
export const pressureConditions: readonly ConditionRow[] = [
  {
    name: "totalPressure",
    doc: "Holds the total pressure at `p0`: where fluid enters, the static pressure is lower by the dynamic pressure. Goes with `pressureInletOutletVelocity`.",
    ranks: "scalar",
    keys: "p0!:field U:word=U phi:word=phi rho:word=rho psi:word=none value:field",
    keysIn: { esi: "gamma:scalar", foundation: "gamma:scalar=1" },
  },
  {
    name: "uniformTotalPressure",
    doc: "Like `totalPressure`, with `p0` a function of time.",
    ranks: "scalar",
    open: true,
    keys: "p0!:function U:word=U phi:word=phi rho:word=rho psi:word=none gamma:scalar value:field",
  },
  {
    name: "rotatingTotalPressure",
    doc: "Like `totalPressure`, in a rotating frame.",
    ranks: "scalar",
    open: true,
    keys: "p0!:field U:word=U phi:word=phi rho:word=rho psi:word=none value:field",
    keysIn: {
      esi: "gamma:scalar",
      foundation: "gamma:scalar=1",
      "esi f-10": "omega!:vectorFunction",
      "f11-": "origin!:vector axis!:vector",
    },
  },
  {
    name: "entrainmentPressure",
    doc: "An open boundary like `totalPressure` that uses the normal velocity alone, which steadies backflow.",
    ranks: "scalar",
    releases: "f8-",
    keys: "p0!:field rho:word=rho psi:word=none gamma:scalar=1 value:field phi:word=phi",
  },
  {
    name: "transonicEntrainmentPressure",
    doc: "`entrainmentPressure` for outflow that may turn supersonic.",
    ranks: "scalar",
    releases: "f10-",
    keys: "gamma!:scalar p0!:field rho:word=rho phi:word=phi Mb:scalar=0.5 value:field",
    keysIn: { f10: "psi:word=thermo:psi", "f11-": "psi:word=psi" },
  },
  {
    name: "pressure",
    doc: "Holds the static pressure at `p`.",
    ranks: "scalar",
    releases: "foundation",
    keys: "p!:field value:field",
  },
  {
    name: "fixedFluxPressure",
    doc: "Sets the pressure gradient so that the flux agrees with the velocity condition. For walls and inlets where gravity or other body forces act.",
    ranks: "scalar",
    keys: "value gradient",
  },
  {
    name: "fixedFluxExtrapolatedPressure",
    doc: "Like `fixedFluxPressure`, for a flux extrapolated from the cells.",
    ranks: "scalar",
    keys: "value gradient",
  },
  {
    name: "freestreamPressure",
    doc: "The far-field pressure that goes with `freestreamVelocity`.",
    ranks: "scalar",
    keys: "freestreamValue!:field U:word=U value:field",
    keysIn: { foundation: "supersonic:switch=false" },
  },
  {
    name: "prghPressure",
    doc: "Sets `p_rgh` so that the static pressure is `p`.",
    ranks: "scalar",
    open: true,
    keys: "p!:field value:field",
    keysIn: { esi: "rho:word=rho", foundation: "rho:word" },
  },
  {
    name: "prghTotalPressure",
    doc: "Sets `p_rgh` so that the total pressure is `p0`.",
    ranks: "scalar",
    open: true,
    keys: "p0!:field U:word=U phi:word=phi rho:word=rho value:field",
    keysIn: { foundation: "psi:word=none gamma:scalar=1 p_rgh:word" },
  },
  {
    name: "prghUniformTotalPressure",
    doc: "Like `prghTotalPressure`, with `p0` a function of time.",
    ranks: "scalar",
    releases: "f12-",
    open: true,
    keys: `p0!:function U:word=U phi:word=phi rho:word=rho psi:word=none gamma:scalar
        value:field p_rgh:word`,
  },
  {
    name: "prghEntrainmentPressure",
    doc: "`entrainmentPressure` for `p_rgh`.",
    ranks: "scalar",
    releases: "f8-",
    open: true,
    keys: "p0!:field rho:word=rho psi:word=none gamma:scalar=1 value:field phi:word=phi p_rgh:word",
  },
  {
    name: "prghTotalHydrostaticPressure",
    doc: "Sets `p_rgh` from the hydrostatic field `ph_rgh`, less the dynamic pressure of inflow.",
    ranks: "scalar",
    keys: "value!:field U:word=U phi:word=phi rho:word=rho ph_rgh:word=ph_rgh",
  },
  {
    name: "prghUniformDensityHydrostaticPressure",
    doc: "`uniformDensityHydrostaticPressure` for `p_rgh`.",
    ranks: "scalar",
    releases: "foundation",
    open: true,
    keys: "rhoRef!:scalar pRef!:scalar pRefPoint:vector value:field rho:word p_rgh:word",
  },
  {
    name: "prghPermeableAlphaTotalPressure",
    doc: "A total pressure for one phase, and a wall for the other.",
    ranks: "scalar",
    releases: "v2106-",
    open: true,
    keys: `p!:function phi:word=phi rho:word=rho U:word=U alpha:word=none alphaMin:scalar=1
        value:field`,
  },
  {
    name: "uniformDensityHydrostaticPressure",
    doc: "The hydrostatic pressure in a fluid of one density.",
    ranks: "scalar",
    keys: "value:field",
    keysIn: {
      esi: "rho!:scalar pRefValue!:scalar pRefPoint!:vector",
      foundation: "rhoRef!:scalar pRef!:scalar pRefPoint:vector",
    },
  },
  {
    name: "phaseHydrostaticPressure",
    doc: "The hydrostatic pressure where a phase is present, and zero gradient elsewhere.",
    ranks: "scalar",
    keys: "rho!:scalar pRefValue!:scalar pRefPoint!:vector phaseFraction:word=alpha value:field",
  },
  {
    name: "fanPressure",
    doc: "A total pressure from a fan curve and the flow through the patch.",
    ranks: "scalar",
    open: true,
    keys: "p0!:field U:word=U phi:word=phi rho:word=rho psi:word=none value:field",
    keysIn: {
      esi: "gamma:scalar direction nonDimensional:switch=false",
      foundation: "direction! gamma:scalar=1",
      "v-2106": "rpm dm",
      "v2112-": "rpm:function dm:function",
      "v2012-": "file fanCurve:function",
      "f8-": "fanCurve!:function",
    },
  },
  {
    name: "plenumPressure",
    doc: "The pressure of a chamber that is fed with gas and empties through the patch.",
    ranks: "scalar",
    keys: `value!:field gamma!:scalar R!:scalar supplyMassFlowRate!:scalar
        supplyTotalTemperature!:scalar plenumVolume!:scalar plenumDensity!:scalar
        plenumTemperature!:scalar inletAreaRatio!:scalar inletDischargeCoefficient!:scalar
        timeScale:scalar=0 phi:word=phi U:word=U rho:scalar`,
  },
  {
    name: "syringePressure",
    doc: "The pressure in a cylinder whose piston follows a set motion.",
    ranks: "scalar",
    keys: `Ap!:scalar Sp!:scalar VsI!:scalar tas!:scalar tae!:scalar tds!:scalar tde!:scalar
        psI!:scalar psi!:scalar ams!:scalar phi:word=phi`,
  },
  {
    name: "outletMachNumberPressure",
    doc: "Adjusts the outlet pressure to hold a Mach number.",
    ranks: "scalar",
    releases: "esi",
    keys: `value!:field pBack!:scalar choked!:switch M:scalar=0 c1:scalar=0 A1:scalar=0
        phi:word=phi rho:word=rho U:word=U relax:scalar=0`,
  },
  {
    name: "waveSurfacePressure",
    doc: "The pressure under a free surface whose height follows the flux.",
    ranks: "scalar",
    keys: "value!:field phi:word=phi zeta:word=zeta rho:word=rho",
  },
  {
    name: "fixedPressureCompressibleDensity",
    doc: "The density of a liquid at the patch's pressure.",
    ranks: "scalar",
    keys: "value!:field p:word=p",
  },
  {
    name: "fixedRho",
    doc: "The density from the patch's pressure and compressibility.",
    ranks: "scalar",
    keys: "value!:field p:word=p",
    keysIn: { "esi f-10": "psi:word=thermo:psi", "f11-": "psi:word=psi" },
  },
];
