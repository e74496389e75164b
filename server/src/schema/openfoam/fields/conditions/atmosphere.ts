import type { ConditionRow } from "../condition-row.ts";

/** Conditions for the atmospheric boundary layer. */
export const atmosphereConditions: readonly ConditionRow[] = [
{name: "atmBoundaryLayerInletVelocity", doc: "The logarithmic wind profile of a neutral atmosphere.", ranks: "vector", releases: "esi f-13", open: true, keys: "phi:word=phi value:field", keysIn: {"esi": "z0! kappa:scalar=0.41 Cmu:scalar=0.09", "f-13": `flowDir!:vector zDir!:vector Uref!:scalar Zref!:scalar z0!:scalarField
        zGround!:scalarField kappa:scalar Cmu:scalar Ulower:scalar=0 kLower:scalar=0
        epsilonLower:scalar=0`, "v-2106": "flowDir! zDir! Uref! Zref!", "v2112-": "flowDir!:function zDir!:function Uref!:scalarFunction Zref!:scalarFunction", "v2006-": "initABL:switch=true C1:scalar=0 C2:scalar=1"}},
{name: "atmBoundaryLayerInletK", doc: "`k` that goes with the logarithmic wind profile.", ranks: "scalar", releases: "esi f-13", open: true, keys: "phi:word=phi value:field", keysIn: {"esi": "z0! kappa:scalar=0.41 Cmu:scalar=0.09", "f-13": `flowDir!:vector zDir!:vector Uref!:scalar Zref!:scalar z0!:field zGround!:field
        kappa:scalar Cmu:scalar Ulower:scalar=0 kLower:scalar=0 epsilonLower:scalar=0`, "v-2106": "flowDir! zDir! Uref! Zref!", "v2112-": "flowDir!:vectorFunction zDir!:vectorFunction Uref!:function Zref!:function", "v2006-": "initABL:switch=true C1:scalar=0 C2:scalar=1"}},
{name: "atmBoundaryLayerInletEpsilon", doc: "`epsilon` that goes with the logarithmic wind profile.", ranks: "scalar", releases: "esi f-13", open: true, keys: "phi:word=phi value:field", keysIn: {"esi": "z0! kappa:scalar=0.41 Cmu:scalar=0.09", "f-13": `flowDir!:vector zDir!:vector Uref!:scalar Zref!:scalar z0!:field zGround!:field
        kappa:scalar Cmu:scalar Ulower:scalar=0 kLower:scalar=0 epsilonLower:scalar=0`, "v-2106": "flowDir! zDir! Uref! Zref!", "v2112-": "flowDir!:vectorFunction zDir!:vectorFunction Uref!:function Zref!:function", "v2006-": "initABL:switch=true C1:scalar=0 C2:scalar=1"}},
{name: "atmBoundaryLayerInletOmega", doc: "`omega` that goes with the logarithmic wind profile.", ranks: "scalar", releases: "v2006-", open: true, keys: `z0! initABL:switch=true kappa:scalar Cmu:scalar C1:scalar=0 C2:scalar=1 phi:word=phi
        value:field`, keysIn: {"v2006-2106": "flowDir! zDir! Uref! Zref!", "v2112-": "flowDir!:vectorFunction zDir!:vectorFunction Uref!:function Zref!:function"}},
{name: "atmosphericBoundaryLayerVelocity", doc: "The logarithmic wind profile of a neutral atmosphere.", ranks: "vector", releases: "f14-", keys: `refValue:field refGradient:field valueFraction:scalarField phi:word=phi value:field
        inletValue:field`},
{name: "atmosphericBoundaryLayerTurbulentKineticEnergy", doc: "`k` that goes with the logarithmic wind profile.", ranks: "scalar", releases: "f14-", keys: `refValue:field refGradient:field valueFraction:field phi:word=phi value:field
        inletValue:field`},
{name: "atmosphericBoundaryLayerTurbulentEpsilon", doc: "`epsilon` that goes with the logarithmic wind profile.", ranks: "scalar", releases: "f14-", keys: `refValue:field refGradient:field valueFraction:field phi:word=phi value:field
        inletValue:field`},
{name: "nutAtmosphericBoundaryLayerWallFunction", doc: "Turbulent viscosity at rough ground.", ranks: "scalar", releases: "f14-", patch: "wall", keys: "value!:field Cmu:scalar=0.09 kappa:scalar=0.41 E:scalar=9.8"},
{name: "nutkAtmRoughWallFunction", doc: "Turbulent viscosity at ground of roughness length `z0`, from `k`.", ranks: "scalar", releases: "v-1912 f-13", patch: "wall", replacedBy: "atmNutkWallFunction", keys: "value!:field z0!:field Cmu:scalar=0.09 kappa:scalar=0.41 E:scalar=9.8", keysIn: {"v-1912": "U:word"}},
{name: "atmNutkWallFunction", doc: "Turbulent viscosity at ground of roughness length `z0`, from `k`.", ranks: "scalar", releases: "v2006-", patch: "wall", open: true, keys: "value!:field z0!:function blending:word n:scalar U:word boundNut:switch=false", keysIn: {"v2006-2112": "Cmu:scalar=0.09 kappa:scalar E:scalar"}},
{name: "atmNutUWallFunction", doc: "Turbulent viscosity at ground of roughness length `z0`, from the velocity.", ranks: "scalar", releases: "v2006-", patch: "wall", open: true, keys: "value!:field z0!:function blending:word n:scalar U:word boundNut:switch=true", keysIn: {"v2006-2112": "Cmu:scalar=0.09 kappa:scalar E:scalar"}},
{name: "atmNutWallFunction", doc: "Turbulent viscosity at ground of roughness length `z0`, from `k` and the velocity.", ranks: "scalar", releases: "v2006-", patch: "wall", open: true, keys: "value!:field z0!:function blending:word n:scalar U:word z0Min:scalar", keysIn: {"v2006-2112": "Cmu:scalar=0.09 kappa:scalar E:scalar"}},
{name: "atmEpsilonWallFunction", doc: "`epsilon` at ground of roughness length `z0`.", ranks: "scalar", releases: "v2006-", open: true, keys: "value!:field z0!:function blending:word n:scalar lowReCorrection:switch=false"},
{name: "atmOmegaWallFunction", doc: "`omega` at ground of roughness length `z0`.", ranks: "scalar", releases: "v2006-", open: true, keys: "value!:field z0!:function blending:word n:scalar beta1:scalar=0.075", keysIn: {"v2006-2112": "blended:switch"}},
{name: "atmAlphatkWallFunction", doc: "Turbulent thermal diffusivity at rough ground.", ranks: "scalar", releases: "v2006-", patch: "wall", open: true, keys: "value!:field Pr!:function Prt!:function z0!:function Cmu:scalar kappa:scalar"},
{name: "atmTurbulentHeatFluxTemperature", doc: "A temperature gradient that gives a heat flux at the ground.", ranks: "scalar", releases: "v2006-", open: true, keys: "alphaEff!:word Cp0!:function q!:function heatSource value:field gradient:field"},
];
