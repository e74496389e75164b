import type { ConditionRow } from "../condition-row.ts";

/** Conditions that take their values from elsewhere in the case. */
export const mappedConditions: readonly ConditionRow[] = [
{name: "mapped", doc: "Values sampled at the place that the `mappedPatch` names, as for a recycled inlet.", releases: "esi f-10", patch: "mapped", open: true, keys: "value!:field field:word setAverage:switch average interpolationScheme:word"},
{name: "mappedField", doc: "Like `mapped`, with the sampling set up here and not in the mesh.", releases: "esi f-10", open: true, keys: "value!:field field:word setAverage:switch average interpolationScheme:word"},
{name: "mappedValue", doc: "The values of a neighbouring patch.", releases: "f11-", open: true, keys: "value!:field field:word setAverage:switch average:element"},
{name: "mappedInternalValue", doc: "The values of cells at an offset from the patch, as for a recycled inlet.", releases: "f11-", open: true, keys: "value!:field interpolationScheme!:word field:word setAverage:switch average:element"},
{name: "mappedValueAndPatchInternalValue", doc: "Maps a neighbouring patch's values, and those of the cells beside it.", releases: "f11", open: true, keys: "value!:field field:word setAverage:switch average:element"},
{name: "mappedFixedInternalValue", doc: "Maps a neighbouring patch's values, and those of the cells beside it.", releases: "esi f-10", open: true, keys: "value!:field"},
{name: "mappedFixedPushedInternalValue", doc: "Maps a neighbouring patch's values to this patch and the cells beside it.", releases: "esi f-7", open: true, keys: "value!:field"},
{name: "mappedMixed", doc: "Couples the field with a neighbouring patch, weighted by distance.", releases: "v2012-", open: true, keys: "value!:field weightField:word", keysIn: {"v2012-2212": "refValue!:field refGradient!:field valueFraction!:scalarField", "v2306-": "refValue:field refGradient:field valueFraction:scalarField"}},
{name: "mappedMixedField", doc: "Like `mappedMixed`, with the sampling set up here and not in the mesh.", releases: "v2012-", open: true, keys: "weightField:word", keysIn: {"v2012-2212": "refValue!:field refGradient!:field valueFraction!:scalarField", "v2306-": "refValue:field refGradient:field valueFraction:scalarField", "v2012-2106": "value!:field", "v2112-": "value"}},
{name: "mappedFlowRate", doc: "A velocity from the flux through a neighbouring patch.", ranks: "vector", releases: "esi f-10", replacedBy: "mappedFlowRateVelocity", keys: "value!:field nbrPhi:word=phi phi:word=phi rho:word=rho"},
{name: "mappedFlowRateVelocity", doc: "A velocity from the flux through a neighbouring patch.", ranks: "vector", releases: "f11-", open: true, keys: "value!:field nbrPhi:word=phi phi:word=phi rho:word=rho"},
{name: "mappedVelocityFlux", doc: "Maps both velocity and flux from a neighbouring patch.", ranks: "vector", open: true, keys: "value!:field phi:word=phi"},
{name: "outletMappedUniformInlet", doc: "The mean value at an outlet, fed back in.", open: true, keys: "value!:field phi:word=phi", keysIn: {"v-2112": "outletPatch!:word", "v2206-": "outletPatch:word uniformValue:function outlets:block", "foundation": "outletPatch!", "v2012-2112": "fraction:scalar=1 offset:element"}},
];
