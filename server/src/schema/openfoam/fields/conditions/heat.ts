import { is } from "../../conditions.ts";
import type { ConditionRow } from "../condition-row.ts";

/** Conditions for temperature, energy and radiation. */
export const heatConditions: readonly ConditionRow[] = [
  {
    name: "externalWallHeatFluxTemperature",
    doc: "A wall heated or cooled from outside: by a power, a flux, or a transfer coefficient and an ambient temperature.",
    ranks: "scalar",
    requiredWhen: {
      Q: is("mode", "power"),
      q: is("mode", "flux"),
      h: is("mode", "coefficient"),
      Ta: is("mode", "coefficient"),
    },
    open: true,
    keys: `value!:field relaxation:scalar=1 emissivity:scalar=0 qrRelaxation:scalar=1
        qr:word=none Ta:function qrPrevious:field refValue:field refGradient:field
        valueFraction:field`,
    keysIn: {
      esi: "kappaMethod:conductivitySource alphaAni:word=none alpha:word=none",
      "f-7": "kappaMethod!:conductivitySource",
      "esi f-7": "kappa:word=none",
      "f-8": "alphaAni:word=Anialpha",
      "esi f-9": "mode!:heatMode",
      "v-1912 f-9": "Q",
      "v2006- f12-": "Q:function q:function",
      "f10-11": "Q:scalar",
      "esi f-13": "thicknessLayers:scalars kappaLayers:scalars",
      "v-1912 f-11": "q:field h:field",
      "v2006- f12-13": "h:function",
      "f14-": "h",
      "v2112-": "kappaValue:function alphaValue:function",
    },
  },
  {
    name: "externalTemperature",
    doc: "A wall heated or cooled from outside: by a power, a flux, or a transfer coefficient and an ambient temperature.",
    ranks: "scalar",
    releases: "f11-",
    open: true,
    keys: `value!:field Ta:function emissivity:scalar=0 relaxation:scalar=1 qr:word
        qrRelaxation:scalar=1 qrPrevious:field`,
    keysIn: {
      f11: "Q:scalar q:field h:field",
      "f12-": "Q:function q:function",
      "f12-13": "h:function",
      "f14-": "h",
      "f11-13": "thicknessLayers:scalars kappaLayers:scalars",
    },
  },
  {
    name: "compressible::turbulentTemperatureCoupledBaffleMixed",
    doc: "Joins the temperatures of two regions, so that the heat flux is continuous.",
    ranks: "scalar",
    patch: "mapped",
    open: true,
    keys: "value!:field refValue:field refGradient:field valueFraction:field",
    keysIn: {
      esi: "kappaMethod:conductivitySource alphaAni:word=none alpha:word=none",
      "f-7": "kappaMethod!:conductivitySource",
      "esi f-7": "kappa:word=none",
      "f-8": "alphaAni:word=Anialpha",
      "esi f-10": "Tnbr!:word",
      "f11-": "Tnbr:word=T qrNbr:word=none qr:word=none",
      "esi f-13": "thicknessLayers:scalars kappaLayers:scalars",
      "v2112-": "kappaValue:function alphaValue:function thicknessLayer:function kappaLayer:function",
      "f10-": "qs:field Qs:scalar",
      "f14-": "qrRelaxation:scalar=1 qrPrevious:field h",
    },
  },
  {
    name: "compressible::turbulentTemperatureRadCoupledMixed",
    doc: "Joins the temperatures of two regions, with radiation at the surface.",
    ranks: "scalar",
    patch: "mapped",
    open: true,
    keys: `value!:field Tnbr:word=T qrNbr:word=none qr:word=none refValue:field
        refGradient:field valueFraction:field`,
    keysIn: {
      esi: `kappaMethod:conductivitySource alphaAni:word=none alpha:word=none
        thermalInertia:switch=false`,
      "f-7": "kappaMethod!:conductivitySource",
      "esi f-7": "kappa:word=none",
      "f-8": "alphaAni:word=Anialpha",
      "esi f-13": "thicknessLayers:scalars kappaLayers:scalars",
      "v2112-": `kappaValue:function alphaValue:function thicknessLayer:function kappaLayer:function
        source:field`,
      "v2306-": "logInterval:scalar=-1 verbose:switch=false prefix:word=multiWorld",
      "f11-": "qs:field Qs:scalar",
      "f14-": "qrRelaxation:scalar=1 qrPrevious:field h",
    },
  },
  {
    name: "compressible::turbulentTemperatureTwoPhaseRadCoupledMixed",
    doc: "Joins the temperatures of a two-phase fluid and a solid.",
    ranks: "scalar",
    releases: "esi",
    keys: `otherPhase!:word value!:field kappaMethod:conductivitySource kappa:word=none
        Tnbr:word=T qrNbr:word=none qr:word=none refValue:field refGradient:field
        valueFraction:field`,
    keysIn: { "v-1912": "region!", "v2006-": "region" },
  },
  {
    name: "coupledTemperature",
    doc: "Joins the temperatures of two regions, so that the heat flux is continuous.",
    ranks: "scalar",
    releases: "f11-",
    patch: "mapped",
    open: true,
    keys: "value!:field Tnbr:word=T qrNbr:word=none qr:word=none qs:field Qs:scalar",
    keysIn: {
      "f11-13": "thicknessLayers:scalars kappaLayers:scalars",
      "f14-": "qrRelaxation:scalar=1 qrPrevious:field h",
    },
  },
  {
    name: "ubCoupledTemperature",
    doc: "`coupledTemperature` for burnt and unburnt gas.",
    ranks: "scalar",
    releases: "f14-",
    open: true,
    keys: `value!:field refValue:field refGradient:field valueFraction:field Tnbr:word=T
        qrNbr:word=none qr:word=none qrRelaxation:scalar=1 qrPrevious:field h qs:field
        Qs:scalar`,
  },
  {
    name: "humidityTemperatureCoupledMixed",
    doc: "Joins the temperatures of two regions, with condensation and evaporation at the surface.",
    ranks: "scalar",
    releases: "esi",
    open: true,
    keys: `value!:field kappaMethod:conductivitySource kappa:word=none alphaAni:word=none
        alpha:word=none p:word=p U:word=U rho:field mu:word=thermo:mu Tnbr:word=T
        qrNbr:word=none qr:word=none specie:word=none mode carrierMolWeight L Tvap
        liquid:block thickness:field cp:field refValue:field refGradient:field
        valueFraction:field`,
    keysIn: {
      "v2112-": "kappaValue:function alphaValue:function thicknessLayers:scalars kappaLayers:scalars",
    },
  },
  {
    name: "compressible::energyRegionCoupled",
    doc: "Joins the energy of two regions implicitly.",
    ranks: "scalar",
    releases: "f-7",
    keys: "value!:field",
  },
  {
    name: "externalCoupledTemperature",
    doc: "Exchanges temperature and heat flux with another program through files.",
    ranks: "scalar",
    outsideCore: true,
    open: true,
    keys: "value:field",
    keysIn: {
      esi: "htcRefTemperature outputTemperature",
      "v-1912": "Tref:scalar",
      "v2006-": "Tref:function",
      "esi f11-": "refValue:field refGradient:field valueFraction:field",
      "f-11": "commsDir!:string",
      "f12-": "commsDir!",
      foundation: `file!:word initByExternal!:switch waitInterval:label=1 timeOut:label
        calcFrequency:label=1 log:switch=false`,
    },
  },
  {
    name: "wallHeatTransfer",
    doc: "A wall that passes heat to an ambient temperature.",
    ranks: "scalar",
    releases: "esi f-7",
    outsideCore: true,
    keys: "Tinf! alphaWall!:field value:field",
  },
  {
    name: "convectiveHeatTransfer",
    doc: "A heat transfer coefficient from flat-plate correlations.",
    ranks: "scalar",
    keys: "value!:field L!:scalar",
  },
  {
    name: "lumpedMassWallTemperature",
    doc: "A wall with a heat capacity and one temperature.",
    ranks: "scalar",
    releases: "esi",
    open: true,
    keys: `Cp!:scalar mass!:scalar value!:field kappaMethod:conductivitySource kappa:word=none
        alphaAni:word=none alpha:word=none`,
    keysIn: { "v2112-": "kappaValue:function alphaValue:function" },
  },
  {
    name: "lumpedMassTemperature",
    doc: "A body with a heat capacity and one temperature.",
    ranks: "scalar",
    releases: "f12-",
    open: true,
    keys: "rho!:scalar Cv!:scalar T!:scalar Q:function volume:scalar",
  },
  {
    name: "totalTemperature",
    doc: "Holds the total temperature at `T0`.",
    ranks: "scalar",
    keys: "gamma!:scalar T0!:field U:word=U phi:word=phi value:field",
    keysIn: { "esi f-10": "psi:word=thermo:psi", "f11-": "psi:word=psi" },
  },
  {
    name: "inletOutletTotalTemperature",
    doc: "A total temperature where fluid enters, and zero gradient where it leaves.",
    ranks: "scalar",
    keys: "gamma!:scalar T0!:field U:word=U phi:word=phi value:field",
    keysIn: { "esi f-10": "psi:word=thermo:psi", "f11-": "psi:word=psi" },
  },
  {
    name: "outletMappedUniformInletHeatAddition",
    doc: "The mean temperature of an outlet, raised by added heat.",
    ranks: "scalar",
    releases: "esi",
    keys: "value!:field outletPatch!:word Q!:scalar phi:word=phi TMin:scalar=0 TMax:scalar=5000",
  },
  {
    name: "smoluchowskiJumpT",
    doc: "The temperature jump at a wall in a rarefied gas.",
    ranks: "scalar",
    outsideCore: true,
    keys: `accommodationCoeff!:scalar Twall!:field U:word=U rho:word=rho gamma:scalar=1.4
        value:field`,
    keysIn: { "esi f-10": "psi:word=thermo:psi mu:word=thermo:mu", "f11-": "psi:word=psi mu:word=mu" },
  },
  {
    name: "compressible::thermalBaffle",
    doc: "Conduction through a thin solid with a mesh of its own.",
    ranks: "scalar",
    releases: "esi f-10",
    open: true,
    keys: `value!:field Tnbr:word=T qrNbr:word=none qr:word=none thicknessLayers:scalars
        kappaLayers:scalars refValue:field refGradient:field valueFraction:field`,
    keysIn: {
      esi: `kappaMethod:conductivitySource alphaAni:word=none alpha:word=none
        thermalInertia:switch=false`,
      "f-7": "kappaMethod!:conductivitySource",
      "esi f-7": "kappa:word=none",
      "f-8": "alphaAni:word=Anialpha",
      "v2112-": `kappaValue:function alphaValue:function thicknessLayer:function kappaLayer:function
        source:field`,
      "v2306-": "logInterval:scalar=-1 verbose:switch=false prefix:word=multiWorld",
      f10: "neighbourPatch:word",
    },
  },
  {
    name: "compressible::thermalBaffle1D<hConstSolidThermoPhysics>",
    doc: "Steady conduction across a thin baffle of constant properties.",
    ranks: "scalar",
    releases: "esi f-7",
    open: true,
    keys: `value!:field baffleActivated:switch=true qrRelaxation:scalar=1 qr:word=none
        thickness:field qrPrevious:field refValue:field refGradient:field
        valueFraction:field`,
    keysIn: { esi: "relaxation:scalar=1 qs:field", "f-7": "Qs:field" },
  },
  {
    name: "compressible::thermalBaffle1D<eConstSolidThermoPhysics>",
    doc: "Steady conduction across a thin baffle of constant properties.",
    ranks: "scalar",
    releases: "f8-",
    open: true,
    keys: `value!:field baffleActivated:switch=true qrRelaxation:scalar=1 qr:word=none
        thickness:field qrPrevious:field refValue:field refGradient:field
        valueFraction:field`,
    keysIn: { "f8-11": "Qs:field", "f10-": "qs:field", "f13-": "solid" },
  },
  {
    name: "compressible::thermalBaffle1D<hPowerSolidThermoPhysics>",
    doc: "Steady conduction across a thin baffle whose properties follow a power law.",
    ranks: "scalar",
    releases: "esi f-7",
    open: true,
    keys: `value!:field baffleActivated:switch=true qrRelaxation:scalar=1 qr:word=none
        thickness:field qrPrevious:field refValue:field refGradient:field
        valueFraction:field`,
    keysIn: { esi: "relaxation:scalar=1 qs:field", "f-7": "Qs:field" },
  },
  {
    name: "compressible::thermalBaffle1D<ePowerSolidThermoPhysics>",
    doc: "Steady conduction across a thin baffle whose properties follow a power law.",
    ranks: "scalar",
    releases: "f8-",
    open: true,
    keys: `value!:field baffleActivated:switch=true qrRelaxation:scalar=1 qr:word=none
        thickness:field qrPrevious:field refValue:field refGradient:field
        valueFraction:field`,
    keysIn: { "f8-11": "Qs:field", "f10-": "qs:field", "f13-": "solid" },
  },
  {
    name: "compressible::thermalShell",
    doc: "Conduction in a thin shell on the patch.",
    ranks: "scalar",
    releases: "v2012-",
    open: true,
    keys: "value!:field",
  },
  {
    name: "fixedEnergy",
    doc: "The energy for a fixed temperature; the solver sets it itself.",
    ranks: "scalar",
    keys: "value!:field",
  },
  {
    name: "gradientEnergy",
    doc: "The energy for a temperature gradient; the solver sets it itself.",
    ranks: "scalar",
    outsideCore: true,
    keys: "gradient!:field",
  },
  {
    name: "mixedEnergy",
    doc: "The energy for a mixed temperature condition; the solver sets it itself.",
    ranks: "scalar",
    outsideCore: true,
    keys: "refValue!:field refGradient!:field valueFraction!:field",
  },
  {
    name: "fixedUnburntEnthalpy",
    doc: "The enthalpy of unburnt gas for a fixed temperature.",
    ranks: "scalar",
    keys: "value!:field",
  },
  {
    name: "gradientUnburntEnthalpy",
    doc: "The enthalpy of unburnt gas for a temperature gradient.",
    ranks: "scalar",
    outsideCore: true,
    keys: "gradient!:field",
  },
  {
    name: "mixedUnburntEnthalpy",
    doc: "The enthalpy of unburnt gas for a mixed temperature condition.",
    ranks: "scalar",
    outsideCore: true,
    keys: "refValue!:field refGradient!:field valueFraction!:field",
  },
  {
    name: "MarshakRadiation",
    doc: "Incident radiation `G` at a wall, for the P1 model.",
    ranks: "scalar",
    outsideCore: true,
    keys: "T:word=T value:field",
    keysIn: { foundation: "emissivityMode! emissivity:field" },
  },
  {
    name: "MarshakRadiationFixedTemperature",
    doc: "Like `MarshakRadiation`, at a given radiation temperature.",
    ranks: "scalar",
    outsideCore: true,
    keys: "Trad!",
    keysIn: { foundation: "emissivityMode! emissivity:field" },
  },
  {
    name: "greyDiffusiveRadiation",
    doc: "A ray's intensity at a grey wall, for the discrete ordinates model.",
    ranks: "scalar",
    outsideCore: true,
    keys: "T:word=T refValue:field value:field refGradient:field valueFraction:field",
    keysIn: {
      "v2206-": "qRadExt:scalar=0 qRadExtDir:vector",
      foundation: "emissivityMode! emissivity:field",
    },
  },
  {
    name: "wideBandDiffusiveRadiation",
    doc: "A ray's intensity at a wall, band by band.",
    ranks: "scalar",
    outsideCore: true,
    keys: "refValue:field value:field refGradient:field valueFraction:field",
    keysIn: { foundation: "emissivityMode! emissivity:field T:word=T" },
  },
  {
    name: "specularRadiation",
    doc: "Reflects rays as a mirror does.",
    ranks: "scalar",
    releases: "v2306-",
    outsideCore: true,
    keys: "interpolate:switch=false value:field",
  },
  {
    name: "greyDiffusiveRadiationViewFactor",
    doc: "The radiative flux at a grey wall, for the view factor model.",
    ranks: "scalar",
    outsideCore: true,
    keys: "qro! value:field",
    keysIn: { foundation: "emissivityMode! emissivity:field" },
  },
  {
    name: "fixedIncidentRadiation",
    doc: "A temperature gradient from a given incident radiation.",
    ranks: "scalar",
    releases: "esi",
    outsideCore: true,
    open: true,
    keys: `qrIncident! kappaMethod:conductivitySource kappa:word=none alphaAni:word=none
        alpha:word=none value:field gradient:field`,
    keysIn: { "v2112-": "kappaValue:function alphaValue:function" },
  },
];
