import type { ConditionRow } from "../condition-row.ts";

/** Conditions for free surfaces, waves and dispersed phases. */
export const multiphaseConditions: readonly ConditionRow[] = [
{name: "constantAlphaContactAngle", doc: "The interface meets the wall at the angle `theta0`.", ranks: "scalar", releases: "esi f-10", replacedBy: "contactAngle", keys: "limit!:contactLimit theta0!:scalar gradient:field"},
{name: "dynamicAlphaContactAngle", doc: "A contact angle that depends on the speed of the contact line.", ranks: "scalar", releases: "esi f-10", replacedBy: "contactAngle", keys: "limit!:contactLimit theta0!:scalar uTheta!:scalar gradient:field", keysIn: {"esi": "thetaA!:scalar thetaR!:scalar", "f-10": "thetaA:scalar thetaR:scalar thetaRec:scalar thetaAdv:scalar"}},
{name: "temperatureDependentAlphaContactAngle", doc: "A contact angle that is a function of temperature.", ranks: "scalar", releases: "esi f-10", replacedBy: "contactAngle", open: true, keys: "limit!:contactLimit theta0!:function gradient:field T:word=T"},
{name: "timeVaryingAlphaContactAngle", doc: "A contact angle that changes linearly with time.", ranks: "scalar", releases: "esi f-10", keys: `limit!:contactLimit t0!:scalar thetaT0!:scalar te!:scalar thetaTe!:scalar
        gradient:field`},
{name: "contactAngle", doc: "The interface meets the wall at an angle that a chosen model gives.", ranks: "scalar", releases: "f11-", open: true, keys: "limit!:contactLimit gradient:field"},
{name: "alphaContactAngle", doc: "Contact angles for each pair of several phases.", ranks: "scalar", open: true, keysIn: {"esi f-9": "thetaProperties!", "f10-": "contactAngleProperties:block"}},
{name: "multiphaseEuler::alphaContactAngle", doc: "Contact angles for each pair of several phases.", ranks: "scalar", releases: "v2206-", keys: "thetaProperties!"},
{name: "reactingMultiphaseEuler::alphaContactAngle", doc: "Contact angles for each pair of several phases.", ranks: "scalar", releases: "v2206-", keys: "thetaProperties!"},
{name: "alphaFixedPressure", doc: "Sets `p_rgh` from a fixed static pressure.", ranks: "scalar", keys: "p! value:field"},
{name: "interfaceCompression", doc: "Rounds the phase fraction on the patch to 0 or 1.", ranks: "scalar"},
{name: "variableHeightFlowRate", doc: "A phase fraction that follows the cells, within bounds, so that the level at an inlet can move.", ranks: "scalar", keys: "lowerBound!:scalar upperBound!:scalar phi:word=phi value:field"},
{name: "waveAlpha", doc: "The phase fraction of generated waves.", ranks: "scalar", keysIn: {"esi": "value!:field waveDict:word", "foundation": "value:field liquid:switch=true", "f-9": "U:word=U inletOutlet:switch=true", "f10-": "phi:word=phi"}},
{name: "waveVelocity", doc: "The velocity of generated or absorbed waves.", ranks: "vector", keysIn: {"esi": "value!:field waveDict:word", "foundation": "value:field phi:word=phi", "f-9": "p:word=p inletOutlet:switch=true"}},
{name: "wavePressure", doc: "The pressure under generated waves.", ranks: "scalar", releases: "f-9", keys: "U:word=U rho:word=rho value:field"},
{name: "waveInletOutlet", doc: "Like `inletOutlet`, with inflow values above and below a wave's surface.", releases: "foundation", open: true, keys: "inletValueAbove!:function inletValueBelow!:function phi:word=phi value:field"},
{name: "freeSurfacePressure", doc: "The pressure at a tracked free surface.", ranks: "scalar", releases: "esi", keys: "pa!:field value:field"},
{name: "freeSurfaceVelocity", doc: "The velocity at a tracked free surface.", ranks: "vector", releases: "esi"},
{name: "JohnsonJacksonParticleSlip", doc: "Partial slip of a granular phase at a wall.", ranks: "vector", keys: "value!:field", keysIn: {"esi": "specularityCoefficient!", "foundation": "specularityCoefficient!:scalar"}},
{name: "JohnsonJacksonParticleTheta", doc: "The granular temperature at a wall.", ranks: "scalar", keys: "value!:field", keysIn: {"esi": "restitutionCoefficient! specularityCoefficient!", "foundation": "restitutionCoefficient!:scalar specularityCoefficient!:scalar"}},
{name: "copiedFixedValue", doc: "Copies the patch values of another field.", ranks: "scalar", releases: "esi f-10", keys: "value!:field sourceFieldName!:word"},
{name: "fixedMultiPhaseHeatFlux", doc: "A wall heat flux, shared among the phases.", ranks: "scalar", releases: "esi f-10", keys: "value!:field q! relax:scalar=1 Tmin:scalar=273"},
{name: "uniformFixedMultiphaseHeatFlux", doc: "A wall heat flux, shared among the phases.", ranks: "scalar", releases: "f11", open: true, keys: "q!:function relax:scalar=1"},
{name: "multiphaseExternalTemperature", doc: "`externalTemperature` for several phases.", ranks: "scalar", releases: "f12-", open: true, keys: `value!:field refValue:field refGradient:field valueFraction:field Q:function
        q:function Ta:function emissivity:scalar=0 relaxation:scalar=1 qr:word
        qrRelaxation:scalar=1 qrPrevious:field`, keysIn: {"f12-13": "h:function thicknessLayers:scalars kappaLayers:scalars", "f14-": "h"}},
{name: "multiphaseCoupledTemperature", doc: "`coupledTemperature` for several phases.", ranks: "scalar", releases: "f13-", open: true, keys: `value!:field refValue:field refGradient:field valueFraction:field Tnbr:word=T
        qrNbr:word=none qr:word=none qs:field Qs:scalar`, keysIn: {"f13": "thicknessLayers:scalars kappaLayers:scalars", "f14-": "qrRelaxation:scalar=1 qrPrevious:field h"}},
{name: "coupledMultiphaseTemperature", doc: "`coupledTemperature` for several phases.", ranks: "scalar", releases: "f11-12", open: true, keys: `value!:field Tnbr:word=T qrNbr:word=none qr:word=none thicknessLayers:scalars
        kappaLayers:scalars qs:field Qs:scalar`},
{name: "compressible::alphatWallBoilingWallFunction", doc: "Turbulent thermal diffusivity at a wall where liquid boils.", ranks: "scalar", releases: "esi f-12", open: true, keys: `value!:field otherPhase!:word Prt:scalar=0.85 nucleationSiteModel:block
        departureDiamModel:block departureFreqModel:block`, keysIn: {"esi f-7": "dmdt:field mDotL:field", "esi": `Cmu:scalar=0.09 kappa:scalar=0.41 E:scalar=9.8 relax:function LeidenfrostModel:block
        CHFModel:block CHFSubCoolModel:block MHFModel:block TDNBModel:block
        filmBoilingModel:block K:scalar wp:scalar`, "v-1912 f-12": "phaseType!", "v2006-": "phaseType", "f-7": "relax:scalar=0.5", "f8-10": "relax:scalar=1 dmdtf:field", "f11-12": `relax useLiquidTemperatureWallFunction:switch=true tolerance:scalar
        bubbleWaitingTimeRatio:scalar=0.8 departureDiameterModel:block
        departureFrequencyModel:block`, "v-2106 f-10": "partitioningModel:block", "v2112- f11-12": "partitioningModel!:block", "esi f-10": "dDep:field qQuenching:field alphatConv:field", "v2112-": "liquidTatYplus:switch=false nucleateFluxModel:block", "f8": "dmdtLf:field"}},
{name: "alphatBoilingWallFunction", doc: "Turbulent thermal diffusivity at a wall where liquid boils.", ranks: "scalar", releases: "f13", keys: "value!:field model:word"},
{name: "alphatPhaseChangeWallFunction", doc: "Turbulent thermal diffusivity at a wall with phase change.", ranks: "scalar", releases: "f14-", keys: "value!:field"},
{name: "compressible::alphatPhaseChangeJayatillekeWallFunction", doc: "Jayatilleke's thermal wall function for one phase.", ranks: "scalar", releases: "esi f-7", keys: "value!:field dmdt:field mDotL:field Prt:scalar=0.85", keysIn: {"esi": "Cmu:scalar=0.09 kappa:scalar=0.41 E:scalar=9.8"}},
{name: "compressible::alphatPhaseJayatillekeWallFunction", doc: "Jayatilleke's thermal wall function for one phase.", ranks: "scalar", releases: "f8-10", keys: "value!:field Prt:scalar=0.85"},
{name: "compressible::alphatFixedDmdtWallBoilingWallFunction", doc: "A boiling wall with a given rate of phase change.", ranks: "scalar", releases: "esi f-7", keys: `value!:field dmdt:field mDotL:field Prt:scalar=0.85 relax:scalar=1
        fixedDmdt:scalar=0 L:scalar=0`, keysIn: {"esi": "vaporPhase!:word Cmu:scalar=0.09 kappa:scalar=0.41 E:scalar=9.8", "f-7": "vaporPhase!"}},
{name: "compressible::alphatFixedDmdtfWallBoilingWallFunction", doc: "A boiling wall with a given rate of phase change.", ranks: "scalar", releases: "f8-10", keys: `value!:field otherPhase!:word Prt:scalar=0.85 relax:scalar=1 dmdtf:field
        fixedDmdtf:scalar=0`, keysIn: {"f8": "dmdtLf:field L:scalar=0"}},
{name: "wallBoilingPhaseChangeRate", doc: "The rate of boiling at a wall; the solver writes it itself.", ranks: "scalar", releases: "f13-", keys: `value!:field wetFraction!:field dDeparture!:field fDeparture!:field
        nucleationSiteDensity!:field qQuenching!:field qEvaporative!:field
        alphatLiquid!:field alphatVapour!:field`, keysIn: {"f14-": "boiling!:field"}},
{name: "wallCondensationPhaseChangeRate", doc: "The rate of condensation at a wall; the solver writes it itself.", ranks: "scalar", releases: "f14-", keys: "value!:field condensing! alphatLiquid!:field alphatVapour!:field"},
{name: "distributionSizeGroup", doc: "A size group's share of an inflow, from a size distribution.", ranks: "scalar", releases: "f13", keys: "value!:field distribution!:block"},
{name: "distributionGroupFraction", doc: "A size group's share of an inflow, from a size distribution.", ranks: "scalar", releases: "f14-", keys: "value!:field distribution!:block"},
{name: "singleSizeGroup", doc: "An inflow that belongs to one size group.", ranks: "scalar", releases: "f13", keys: "value!:field index!:label"},
{name: "singleGroupFraction", doc: "An inflow that belongs to one size group.", ranks: "scalar", releases: "f14-", keys: "value!:field index!:label"},
];
