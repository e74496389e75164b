import type { ConditionRow } from "../condition-row.ts";

/** Conditions for films, species transfer and solid stress. */
export const surfacePhysicsConditions: readonly ConditionRow[] = [
  { name: "alphaOne", doc: "Holds a film's volume fraction at 1.", ranks: "scalar", releases: "f11-" },
  {
    name: "filmContactAngle",
    doc: "The contact angle at the edge of a film.",
    ranks: "scalar",
    releases: "f11-",
    open: true,
  },
  {
    name: "filmSurfaceVelocity",
    doc: "The velocity of a film's free surface, dragged by the fluid above.",
    ranks: "vector",
    releases: "f11-",
    keys: "Cs:scalar=0 value:field",
  },
  {
    name: "mappedFilmPressure",
    doc: "The pressure of the fluid above a film.",
    ranks: "scalar",
    releases: "f11-",
    open: true,
    keysIn: { f11: "field:word setAverage:switch average:element" },
  },
  {
    name: "filmHeightInletVelocity",
    doc: "A film's inflow velocity, from its flux and thickness.",
    ranks: "vector",
    releases: "esi f-10",
    keys: "value!:field phi:word=phi rho:word=rho",
    keysIn: { "esi f-7": "deltaf:word=deltaf", "f8-10": "delta:word=delta" },
  },
  {
    name: "inclinedFilmNusseltHeight",
    doc: "The thickness of a wavy film that enters on a slope.",
    ranks: "scalar",
    releases: "esi f-10",
    open: true,
    keys: "value!:field GammaMean!:function a!:function omega!:function",
    keysIn: { esi: "filmRegion:word=surfaceFilmProperties" },
  },
  {
    name: "inclinedFilmNusseltInletVelocity",
    doc: "The velocity of a wavy film that enters on a slope.",
    ranks: "vector",
    releases: "esi f-10",
    open: true,
    keys: "value!:field GammaMean!:scalarFunction a!:scalarFunction omega!:scalarFunction",
    keysIn: { esi: "filmRegion:word=surfaceFilmProperties" },
  },
  {
    name: "alphatFilmWallFunction",
    doc: "Turbulent thermal diffusivity at a wall that a film may cover.",
    ranks: "scalar",
    releases: "esi f-10",
    keys: `value!:field B:scalar=5.5 yPlusCrit:scalar=11.05 Cmu:scalar=0.09 kappa:scalar=0.41
        Prt:scalar=0.85`,
    keysIn: { esi: "filmRegion:word=surfaceFilmProperties" },
  },
  {
    name: "nutkFilmWallFunction",
    doc: "Turbulent viscosity at a wall that a film may cover.",
    ranks: "scalar",
    releases: "esi f-10",
    patch: "wall",
    open: true,
    keys: "value!:field B:scalar=5.5 yPlusCrit:scalar=11.05",
    keysIn: {
      esi: "U:word filmRegion:word=surfaceFilmProperties",
      "v-2112 f-10": "Cmu:scalar=0.09 kappa:scalar=0.41 E:scalar=9.8",
      "v2006-": "blending:word n:scalar",
    },
  },
  {
    name: "filmPyrolysisRadiativeCoupledMixed",
    doc: "Joins temperatures at a burning surface that a film may cover.",
    ranks: "scalar",
    releases: "esi f-7",
    open: true,
    keys: `Tnbr!:word qr!:word filmDeltaDry!:scalar filmDeltaWet!:scalar value!:field
        kappa:word=none filmRegion:word=surfaceFilmProperties
        pyrolysisRegion:word=pyrolysisProperties convectiveScaling:scalar=1 refValue:field
        refGradient:field valueFraction:field`,
    keysIn: {
      esi: "kappaMethod:word alphaAni:word=none alpha:word=none",
      "f-7": "kappaMethod!:word alphaAni:word=Anialpha",
      "v2112-": "kappaValue:function alphaValue:function",
    },
  },
  {
    name: "filmPyrolysisTemperatureCoupled",
    doc: "The temperature of the film where it is wet, and of the burning solid elsewhere.",
    ranks: "scalar",
    releases: "esi f-7",
    keys: `value!:field filmRegion:word=surfaceFilmProperties
        pyrolysisRegion:word=pyrolysisProperties phi:word=phi rho:word=rho`,
  },
  {
    name: "filmPyrolysisVelocityCoupled",
    doc: "The velocity of the film where it is wet, and of the released gas elsewhere.",
    ranks: "vector",
    releases: "esi f-7",
    keys: `value!:field filmRegion:word=surfaceFilmProperties
        pyrolysisRegion:word=pyrolysisProperties phi:word=phi rho:word=rho`,
  },
  {
    name: "velocityFilmShell",
    doc: "Runs a liquid film on the patch.",
    ranks: "vector",
    releases: "v2112-",
    open: true,
    keys: `value!:field zeroWallVelocity:switch=true refValue:field refGradient:field
        valueFraction:scalarField`,
  },
  {
    name: "vibrationShell",
    doc: "The acoustic pressure at a thin vibrating shell.",
    ranks: "scalar",
    releases: "v2012-",
    open: true,
    keys: "value!:field refValue:field refGradient:field valueFraction:field",
  },
  {
    name: "totalFlowRateAdvectiveDiffusive",
    doc: "A species inlet that fixes the sum of advection and diffusion.",
    ranks: "scalar",
    keys: "phi:word=phi rho:word=none massFluxFraction:scalar=1 value:field",
  },
  {
    name: "semiPermeableBaffleMassFraction",
    doc: "A species' mass fraction at a membrane.",
    ranks: "scalar",
    open: true,
    keys: "value!:field phi:word=phi",
    keysIn: {
      esi: "c:scalar=0",
      foundation: "c:scalar",
      "f-7": "input p:word=p",
      "f8-": "U:word=U property",
    },
  },
  {
    name: "semiPermeableBaffleVelocity",
    doc: "The velocity that species give as they cross a membrane.",
    ranks: "vector",
    releases: "esi f-7",
    keys: "value!:field rho:word=rho",
  },
  {
    name: "adsorptionMassFraction",
    doc: "A species' mass fraction at a wall that adsorbs it.",
    ranks: "scalar",
    releases: "f8-",
    keys: "value!:field phi:word=phi U:word=U c:scalar property",
  },
  {
    name: "specieTransferVelocity",
    doc: "The velocity that goes with species transfer through the patch.",
    ranks: "vector",
    releases: "f8-",
    keys: "value!:field rho:word=rho",
    keysIn: { "f10-": "phi:word=phi" },
  },
  {
    name: "specieTransferTemperature",
    doc: "The temperature that goes with species transfer through the patch.",
    ranks: "scalar",
    releases: "f8-",
    keys: "value!:field phi:word=phi U:word=U",
  },
  {
    name: "speciesSorption",
    doc: "A species that a wall adsorbs at a finite rate.",
    ranks: "scalar",
    releases: "v2206-",
    open: true,
    keys: `thickness!:function kabs!:scalar kl!:scalar max!:scalar rhoS!:scalar
        equilibriumModel kinematicModel p:word=p dfldp:field mass:field value:field`,
  },
  {
    name: "enthalpySorption",
    doc: "The heat that sorption at a wall gives off.",
    ranks: "scalar",
    releases: "v2206-",
    open: true,
    keys: `species!:word enthalpyModel includeHs:switch=true C:scalar Hvap:scalar p:word=p
        T:word=T dhdt:field enthalpyTable:function value:field`,
  },
  {
    name: "timeVaryingMassSorption",
    doc: "Adsorption and desorption at a wall, with first-order rates.",
    ranks: "scalar",
    releases: "v2112-",
    keys: "kabs!:scalar max!:scalar kdes:scalar value:field",
  },
  {
    name: "sorptionWallFunction",
    doc: "A wall function for a species that the wall takes up.",
    ranks: "scalar",
    releases: "v2212-",
    open: true,
    keys: `kAbs!:function Sc!:scalar Sct!:scalar blending:word n:scalar laminar:switch=false
        D:scalar=-1 k:word=k nu:word=nu value:field gradient:field`,
  },
  {
    name: "electrostaticDeposition",
    doc: "The electric potential at a surface on which a coating grows.",
    ranks: "scalar",
    releases: "v2112-",
    open: true,
    keys: `h! CoulombicEfficiency!:function resistivity!:function qCumulative:field Vfilm:field
        jMin:scalar qMin:scalar Rbody:scalar Vi:scalar=0 Vanode:scalar phases:block
        sigma:scalar value:field`,
  },
  {
    name: "tractionDisplacement",
    doc: "The displacement of a solid under a given traction and pressure.",
    ranks: "vector",
    open: true,
    keys: "traction!",
    keysIn: { "esi f-7": "pressure!:scalarField", "f8-": "pressure!:scalarFunction" },
  },
  {
    name: "hydrostaticDisplacement",
    doc: "The displacement of a solid under a liquid's weight.",
    ranks: "vector",
    releases: "foundation",
    keys: "rhoLiquid!:scalar liquidSurfacePressure!:scalar liquidSurfacePoint!:vector",
  },
];
