import { absent } from "../../conditions.ts";
import type { ConditionRow } from "../condition-row.ts";

/** Conditions for velocity. */
export const velocityConditions: readonly ConditionRow[] = [
  { name: "noSlip", doc: "A wall at rest: the velocity is zero.", ranks: "vector" },
  {
    name: "movingWallVelocity",
    doc: "No slip on a wall that moves with the mesh. Use it in place of `noSlip` when the mesh moves.",
    ranks: "vector",
    keys: "value!:field",
  },
  {
    name: "movingWallSlipVelocity",
    doc: "Slip on a wall that moves with the mesh.",
    ranks: "vector",
    releases: "f10-",
    keys: "value!:field",
  },
  {
    name: "movingMappedWallVelocity",
    doc: "No slip on a wall that follows the mesh of a neighbouring region.",
    ranks: "vector",
    releases: "f12-",
    keys: "value!:field",
  },
  {
    name: "rotatingWallVelocity",
    doc: "A wall that turns about an axis while the mesh stands still.",
    ranks: "vector",
    open: true,
    keys: "axis!:vector value:field",
    keysIn: {
      esi: "origin!",
      foundation: "origin!:vector",
      "esi f-10": "omega!:scalarFunction",
      "f11-": "omega rpm",
    },
  },
  {
    name: "translatingWallVelocity",
    doc: "A wall that slides along itself while the mesh stands still.",
    ranks: "vector",
    open: true,
    keys: "U!:function",
  },
  {
    name: "fixedShearStress",
    doc: "Sets the wall velocity so that the shear stress is `tau`.",
    ranks: "vector",
    outsideCore: true,
    keys: "tau:vector",
  },
  {
    name: "flowRateInletVelocity",
    doc: "An inflow normal to the patch that gives a volume or mass flow rate.",
    ranks: "vector",
    requiredWhen: { volumetricFlowRate: absent("massFlowRate", "meanVelocity") },
    open: true,
    keys: `rhoInlet:scalar volumetricFlowRate:scalarFunction massFlowRate:scalarFunction
        rho:word=rho value:field`,
    keysIn: {
      "esi f-9": "extrapolateProfile:switch=false",
      "f8-": "alpha:word",
      "f10-": "meanVelocity:scalarFunction profile:scalarFunction",
    },
  },
  {
    name: "flowRateOutletVelocity",
    doc: "An outflow, scaled to a volume or mass flow rate.",
    ranks: "vector",
    requiredWhen: { volumetricFlowRate: absent("massFlowRate") },
    open: true,
    keys: `rhoOutlet:scalar volumetricFlowRate:scalarFunction massFlowRate:scalarFunction
        rho:word=rho value:field`,
  },
  {
    name: "matchedFlowRateOutletVelocity",
    doc: "An outflow, scaled to match the flow through an inlet.",
    ranks: "vector",
    keys: "volumetric:switch=true rho:word=rho value:field",
    keysIn: { esi: "inletPatch!:word", foundation: "inletPatch!" },
  },
  {
    name: "surfaceNormalFixedValue",
    doc: "A fixed speed normal to the patch. A negative value points into the domain.",
    ranks: "vector",
    open: true,
    keys: "refValue!",
    keysIn: { esi: "ramp:scalarFunction" },
  },
  {
    name: "surfaceNormalUniformFixedValue",
    doc: "A speed normal to the patch that is a function of time. A negative value points inward.",
    ranks: "vector",
    releases: "foundation",
    open: true,
    keys: "uniformValue!:scalarFunction",
  },
  {
    name: "uniformNormalFixedValue",
    doc: "A speed normal to the patch that is a function of time. A negative value points inward.",
    ranks: "vector",
    releases: "esi",
    open: true,
    keys: "uniformValue!:scalarFunction ramp:scalarFunction value:field",
  },
  {
    name: "cylindricalInletVelocity",
    doc: "An inflow from axial and radial speeds and a rate of rotation.",
    ranks: "vector",
    releases: "esi f-11",
    open: true,
    keys: `value!:field axis!:vector axialVelocity!:scalarFunction
        radialVelocity!:scalarFunction rpm!:scalarFunction`,
    keysIn: { esi: "origin:vector centre:vector", "f-11": "origin!" },
  },
  {
    name: "swirlInletVelocity",
    doc: "An inflow from axial, radial and tangential speeds.",
    ranks: "vector",
    open: true,
    keys: "axialVelocity!:scalarFunction radialVelocity!:scalarFunction",
    keysIn: {
      "esi f-11": "value!:field origin! axis!:vector tangentialVelocity!:scalarFunction",
      "f12-": "value:field origin axis:vector tangentialVelocity:scalarFunction omega rpm",
    },
  },
  {
    name: "swirlFlowRateInletVelocity",
    doc: "A swirling inflow with a given flow rate.",
    ranks: "vector",
    open: true,
    keys: "rho:word=rho axis:vector",
    keysIn: {
      "esi f-11": "value!:field flowRate!:scalarFunction rpm!:scalarFunction phi:word=phi origin:vector",
      "f12-": `radialVelocity!:scalarFunction value:field origin rpm rhoInlet:scalar
        volumetricFlowRate:scalarFunction massFlowRate:scalarFunction omega
        tangentialVelocity:scalarFunction`,
    },
  },
  {
    name: "pressureInletOutletVelocity",
    doc: "For a patch with a given pressure: zero gradient where fluid leaves, and normal inflow from the flux where it enters. Goes with `totalPressure`.",
    ranks: "vector",
    open: true,
    keys: "phi:word=phi",
    keysIn: {
      "esi f-13": "value!:field",
      "f14-": "value:field tangentialVelocity",
      "esi f-7": "tangentialVelocity:field",
      "f8-13": "tangentialVelocity:function",
    },
  },
  {
    name: "pressureInletVelocity",
    doc: "For an inlet with a given pressure: normal inflow from the flux.",
    ranks: "vector",
    keys: "value!:field phi:word=phi rho:word=rho",
  },
  {
    name: "pressureInletUniformVelocity",
    doc: "Like `pressureInletVelocity`, averaged over the patch.",
    ranks: "vector",
    keys: "value!:field phi:word=phi rho:word=rho",
  },
  {
    name: "pressureDirectedInletVelocity",
    doc: "For an inlet with a given pressure: inflow along `inletDirection`.",
    ranks: "vector",
    keys: "value!:field inletDirection!:field phi:word=phi rho:word=rho",
  },
  {
    name: "pressureDirectedInletOutletVelocity",
    doc: "Inflow along `inletDirection` from the flux, and zero gradient where fluid leaves.",
    ranks: "vector",
    keys: "inletDirection!:field value!:field phi:word=phi rho:word=rho",
  },
  {
    name: "pressureNormalInletOutletVelocity",
    doc: "Normal inflow from the flux, and zero gradient where fluid leaves.",
    ranks: "vector",
    keys: "value!:field phi:word=phi rho:word=rho",
  },
  {
    name: "pressureInletOutletParSlipVelocity",
    doc: "Like `pressureInletOutletVelocity`, with slip along the patch.",
    ranks: "vector",
    releases: "esi f-13",
    keys: "value!:field phi:word=phi rho:word=rho",
  },
  {
    name: "rotatingPressureInletOutletVelocity",
    doc: "Like `pressureInletOutletVelocity`, with inflow that rotates.",
    ranks: "vector",
    open: true,
    keys: "phi:word=phi",
    keysIn: {
      "esi f-13": "value!:field",
      "f14-": "value:field tangentialVelocity",
      "esi f-7": "tangentialVelocity:field",
      "f8-13": "tangentialVelocity:function",
      "esi f-10": "omega!:function",
      "f11-": "origin!:vector axis!:vector",
    },
  },
  {
    name: "permeableAlphaPressureInletOutletVelocity",
    doc: "Open to one phase and a wall to the other.",
    ranks: "vector",
    releases: "v2106-",
    keys: "value!:field phi:word=phi rho:word=rho alpha:word=none alphaMin:scalar=1",
  },
  {
    name: "pressurePIDControlInletVelocity",
    doc: "Adjusts the inflow to hold a pressure difference between two face zones.",
    ranks: "vector",
    releases: "esi",
    keys: `value!:field upstream! downstream!:word deltaP!:scalar P!:scalar I!:scalar D!:scalar
        shapeFactor:scalar=0 p:word=p phi:word=phi rho:word=none error:scalar=0
        errorIntegral:scalar=0`,
  },
  {
    name: "fixedNormalInletOutletVelocity",
    doc: "Takes the normal component from another condition.",
    ranks: "vector",
    keys: "fixTangentialInflow!:switch normalVelocity!:block value!:field phi:word=phi",
  },
  {
    name: "fluxCorrectedVelocity",
    doc: "An outlet with zero gradient, whose normal component is set from the flux.",
    ranks: "vector",
    keys: "phi:word=phi rho:word=rho",
  },
  {
    name: "freestreamVelocity",
    doc: "A far field that changes smoothly from fixed value to zero gradient with the flow's angle. Goes with `freestreamPressure`.",
    ranks: "vector",
    keys: "value:field",
    keysIn: { "esi f-13": "freestreamValue!:field", "f14-": "freestreamValue!" },
  },
  {
    name: "supersonicFreestream",
    doc: "A far field along a supersonic stream.",
    ranks: "vector",
    keys: "UInf!:vector pInf!:scalar TInf!:scalar gamma!:scalar T:word=T p:word=p value:field",
    keysIn: { "esi f-10": "psi:word=thermo:psi", "f11-": "psi:word=psi" },
  },
  {
    name: "interstitialInletVelocity",
    doc: "An inflow given as a superficial velocity, divided by the phase fraction.",
    ranks: "vector",
    keys: "value!:field inletVelocity! alpha:word=alpha",
  },
  {
    name: "variableHeightFlowRateInletVelocity",
    doc: "A flow rate that enters through the wetted part of the patch.",
    ranks: "vector",
    open: true,
    keys: "value!:field flowRate!:scalarFunction alpha!:word",
  },
  {
    name: "outletPhaseMeanVelocity",
    doc: "An outflow, adjusted to give one phase a mean speed.",
    ranks: "vector",
    open: true,
    keys: "alpha!:word value:field",
    keysIn: { esi: "Umean!:scalar", foundation: "UnMean!:scalarFunction" },
  },
  {
    name: "activeBaffleVelocity",
    doc: "A baffle that the pressure force opens and closes.",
    ranks: "vector",
    open: true,
    keys: `cyclicPatch!:word orientation!:label openFraction!:scalar openingTime!:scalar
        maxOpenFractionDelta!:scalar p:word=p`,
  },
  {
    name: "activePressureForceBaffleVelocity",
    doc: "A baffle that opens once the pressure or force passes a threshold.",
    ranks: "vector",
    open: true,
    keys: `cyclicPatch!:word openFraction!:scalar openingTime!:scalar
        maxOpenFractionDelta!:scalar minThresholdValue!:scalar forceBased!:switch p:word=p`,
    keysIn: { esi: "opening!:switch", foundation: "orientation!:label" },
  },
  {
    name: "maxwellSlipU",
    doc: "Velocity slip at a wall in a rarefied gas.",
    ranks: "vector",
    outsideCore: true,
    keys: `accommodationCoeff!:scalar Uwall!:field T:word=T rho:word=rho
        thermalCreep:switch=true curvature:switch=true value:field refValue:field
        valueFraction:scalarField`,
    keysIn: {
      "esi f-10": "psi:word=thermo:psi mu:word=thermo:mu tauMC:word=tauMC",
      "f11-": "psi:word=psi mu:word=mu",
    },
  },
  {
    name: "MRFnoSlip",
    doc: "No slip on a wall that turns with a rotating frame.",
    ranks: "vector",
    releases: "f11-",
    keys: "MRFZoneName:word value:field",
  },
  {
    name: "MRFslip",
    doc: "Slip on a wall that turns with a rotating frame.",
    ranks: "vector",
    releases: "f11-",
    keys: "MRFZoneName:word value:field",
  },
  {
    name: "MRFFreestreamVelocity",
    doc: "A far field, seen from a rotating frame.",
    ranks: "vector",
    releases: "f11-",
    keys: "freestreamValue0!:vector value:field MRFZoneName:word",
    keysIn: { "f11-13": "freestreamValue!:field", "f14-": "freestreamValue!" },
  },
  {
    name: "SRFVelocity",
    doc: "A fixed velocity for a solver that works in a single rotating frame.",
    ranks: "vector",
    releases: "esi f-10",
    keys: "value!:field inletValue!:field",
    keysIn: { esi: "relative!:switch", "f-10": "relative!" },
  },
  {
    name: "SRFFreestreamVelocity",
    doc: "A far field for a solver that works in a single rotating frame.",
    ranks: "vector",
    releases: "esi f-10",
    keys: "UInf!:vector value!:field relative phi:word=phi",
  },
  {
    name: "SRFWallVelocity",
    doc: "A wall at rest, seen from a single rotating frame.",
    ranks: "vector",
    releases: "esi f-10",
    keys: "value!:field",
  },
  {
    name: "turbulentDFSEMInlet",
    doc: "An inflow with synthetic eddies, for LES.",
    ranks: "vector",
    releases: "esi",
    open: true,
    keys: `value!:field delta!:scalar d:scalar=1 kappa:scalar=0.41 nCellPerEddy:label=5
        writeEddies:switch=false`,
    keysIn: {
      "v-2012": `perturb:scalar=1e-05 mapMethod:word=nearestCell interpolateR:switch=false
        interpolateL:switch=false interpolateU:switch=false R L U`,
      "v2106-": "R! L!:scalarFunction U!:function Uref:scalar Lref:scalar scale:scalar m:scalar",
    },
  },
  {
    name: "turbulentDigitalFilterInlet",
    doc: "An inflow with filtered random fluctuations, for LES.",
    ranks: "scalar vector",
    releases: "esi",
    open: true,
    keys: "value!:field",
    keysIn: {
      "v-1912": `patchNormalSpeed!:scalar R! UMean! variant isGaussian isFixedSeed:switch=true
        isContinuous:switch=false isCorrectedFlowRate:switch=true interpolateR:switch=false
        interpolateUMean:switch=false isInsideMesh:switch=false isTaylorHypot:switch=true
        threshold:scalar=1e-08 modelConst:scalar planeDivisions L const1FSM:scalar
        const2FSM:scalar randomBox`,
      "v-2112": "mapMethod:word=nearestCell perturb:scalar=1e-05",
      "v2006-2112": `Ubulk!:scalar fsm:switch=false Gaussian fixSeed:switch=true continuous:switch=false
        correctFlowRate:switch=true C1:scalar`,
      "v2206-": "AMIMethod",
    },
  },
];
