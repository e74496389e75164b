import { esi } from "../../../../case/openfoam/releases.ts";
import { absent, allOf, inReleases } from "../../conditions.ts";
import type { ConditionRow } from "../condition-row.ts";

/** Conditions that suit a field of any meaning. */
export const basicConditions: readonly ConditionRow[] = [
  { name: "fixedValue", doc: "Holds the field at `value` on the patch.", keys: "value!:field" },
  {
    name: "zeroGradient",
    doc: "Gives each face the value of the cell beside it. The usual outlet for transported fields, and the usual wall and inlet for pressure.",
  },
  {
    name: "fixedGradient",
    doc: "Holds the gradient normal to the patch at `gradient`.",
    keys: "gradient!:field",
  },
  {
    name: "calculated",
    doc: "The solver sets the values from other fields. A field that is solved for cannot have it.",
    keys: "value!:field",
  },
  { name: "extrapolatedCalculated", doc: "Like `calculated`, but filled from the cells beside the patch." },
  {
    name: "mixed",
    doc: "Blends a fixed value with a fixed gradient, face by face: `valueFraction` 1 is all value, 0 all gradient.",
    keys: "refValue!:field refGradient!:field valueFraction!:scalarField",
  },
  {
    name: "uniformMixed",
    doc: "Like `mixed`, with value, gradient and fraction as functions of time.",
    releases: "v2306-",
    open: true,
    keys: `uniformValue:function uniformGradient:function uniformValueFraction:scalarFunction
        value:field`,
  },
  {
    name: "directionMixed",
    doc: "Like `mixed`, with a tensor as the fraction, so that each direction has its own blend.",
    keys: "refValue!:field refGradient!:field valueFraction!",
  },
  {
    name: "inletOutlet",
    doc: "Zero gradient where fluid leaves, and `inletValue` where it flows back in. A safe outlet.",
    keys: "inletValue!:field phi:word=phi value:field",
  },
  {
    name: "outletInlet",
    doc: "`outletValue` where fluid leaves, and zero gradient where it enters.",
    keys: "outletValue!:field phi:word=phi value:field",
  },
  {
    name: "uniformInletOutlet",
    doc: "Like `inletOutlet`, with an inflow value that is a function of time.",
    open: true,
    keys: "uniformInletValue!:function phi:word=phi value:field",
  },
  {
    name: "zeroInletOutlet",
    doc: "Like `inletOutlet`, with zero as the inflow value.",
    releases: "f11-",
    keys: "value:field",
  },
  {
    name: "meanInletOutlet",
    doc: "Like `inletOutlet`, with a mean value of the field as the inflow value.",
    ranks: "scalar",
    releases: "f14-",
    keys: "phi:word=phi value:field",
  },
  {
    name: "fixedValueInletOutlet",
    doc: "A fixed value that enters the matrix as `inletOutlet` does where fluid leaves.",
    releases: "f10-",
    keys: "value!:field phi:word=phi",
  },
  {
    name: "uniformFixedValue",
    doc: "A fixed value that is a function of time: a constant, table, ramp or wave.",
    open: true,
    keys: "uniformValue!:function",
    keysIn: { esi: "value:field", foundation: "value" },
  },
  {
    name: "uniformFixedGradient",
    doc: "A fixed normal gradient that is a function of time.",
    open: true,
    keys: "uniformGradient!:function",
    keysIn: { "v-2212 foundation": "value", "v2306-": "value:field" },
  },
  { name: "zeroFixedValue", doc: "Holds the field at zero.", releases: "f13-" },
  {
    name: "functionalFixedValue",
    doc: "A fixed value that a function of position and time gives.",
    releases: "f14-",
    keys: "value!",
  },
  {
    name: "fixedMean",
    doc: "Copies the profile of the cells beside the patch, adjusted so that its area mean is `meanValue`.",
    open: true,
    keys: "meanValue!:function",
    keysIn: { "esi f-11": "value!:field", "f12-": "value" },
  },
  {
    name: "fixedMeanOutletInlet",
    doc: "`fixedMean` where fluid leaves, and zero gradient where it enters.",
    open: true,
    keys: "meanValue!:function value!:field phi:word=phi",
  },
  {
    name: "fixedProfile",
    doc: "A fixed value that varies along one direction.",
    open: true,
    keys: "profile!:function direction!:vector origin!:scalar",
  },
  { name: "fixedInternalValue", doc: "Imposes the value in the cells beside the patch." },
  {
    name: "scaledFixedValue",
    doc: "Another condition's values, multiplied by a factor.",
    releases: "esi",
    open: true,
    keys: "scale!:scalarFunction refValue!:block",
  },
  { name: "slip", doc: "No flow through the patch and no friction along it. For a scalar, zero gradient." },
  {
    name: "partialSlip",
    doc: "Between slip and no slip: `valueFraction` 0 slips freely, 1 sticks.",
    keys: "valueFraction!:scalarField",
    keysIn: { esi: "refValue:field", "v2106-": "writeValue:switch=false" },
  },
  {
    name: "fixedNormalSlip",
    doc: "Fixes the normal component and lets the others slip.",
    ranks: "tensor vector",
    keysIn: { esi: "fixedValue!:field", foundation: "fixedValue!", "v2106-": "writeValue:switch=false" },
  },
  {
    name: "mixedFixedValueSlip",
    doc: "Blends a fixed value with slip.",
    releases: "foundation",
    outsideCore: true,
    keys: "refValue! valueFraction!:scalarField",
  },
  {
    name: "freestream",
    doc: "The far-field value where fluid enters, and zero gradient where it leaves.",
    requiredWhen: { freestreamValue: absent("freestreamBC") },
    keys: "phi:word=phi value:field",
    keysIn: { esi: "freestreamValue:field freestreamBC:block", foundation: "freestreamValue!:field" },
  },
  {
    name: "advective",
    doc: "An outlet that carries the field out at the local flow speed, so that less is reflected.",
    keys: "phi:word=phi rho:word=rho value:field lInf:scalar fieldInf:element",
  },
  {
    name: "waveTransmissive",
    doc: "An outlet that lets pressure waves leave, at the flow speed plus the speed of sound.",
    keys: "gamma!:scalar phi:word=phi rho:word=rho value:field lInf:scalar fieldInf:element",
    keysIn: { "esi f-10": "psi:word=thermo:psi", "f11-": "psi:word=psi" },
  },
  {
    name: "acousticWaveTransmissive",
    doc: "An outlet that lets waves of a given speed leave.",
    releases: "v2012-",
    keys: `advectiveSpeed!:scalar phi:word=phi rho:word=rho value:field lInf:scalar
        fieldInf:element`,
  },
  {
    name: "turbulentInlet",
    doc: "A reference value with random noise added.",
    keys: "fluctuationScale!:element referenceField!:field alpha:scalar=0.1 value:field",
  },
  {
    name: "codedFixedValue",
    doc: "A fixed value from C++ code, which the solver compiles at the start.",
    requiredWhen: { name: allOf(inReleases(esi()), absent("redirectType")) },
    open: true,
    keys: `name:word code:string codeInclude:string codeOptions:string codeLibs:string
        localCode:string`,
    keysIn: { "v-2206 foundation": "value!:field", "v2212-": "value:field" },
  },
  {
    name: "codedMixed",
    doc: "A `mixed` condition from C++ code, which the solver compiles at the start.",
    requiredWhen: { name: allOf(inReleases(esi()), absent("redirectType")) },
    open: true,
    keys: `name:word code:string codeInclude:string codeOptions:string codeLibs:string
        localCode:string`,
    keysIn: {
      "v-2212 foundation": "refValue!:field refGradient!:field valueFraction!:scalarField",
      "v2306-": "refValue:field refGradient:field valueFraction:scalarField",
    },
  },
  {
    name: "exprFixedValue",
    doc: "A fixed value from an expression, without compiling.",
    releases: "esi",
    open: true,
    keys: "valueExpr!:string value:field variables",
  },
  {
    name: "exprMixed",
    doc: "A `mixed` condition from expressions, without compiling.",
    releases: "esi",
    open: true,
    keys: `refValue:field value:field refGradient:field valueFraction:scalarField
        valueExpr:string gradientExpr:string fractionExpr:string variables`,
  },
  {
    name: "timeVaryingMappedFixedValue",
    doc: "Interpolates in space and time from point data in `constant/boundaryData/<patch>`.",
    open: true,
    keys: "value:field setAverage:switch perturb:scalar mapMethod:word offset fieldTable:word",
  },
  {
    name: "externalCoupled",
    doc: "Exchanges patch values with another program through files.",
    keysIn: {
      "v-2212": "refValue!:field refGradient!:field valueFraction!:scalarField",
      "v2306- f11-": "refValue:field refGradient:field valueFraction:scalarField",
      esi: "value",
      foundation: `file!:word initByExternal!:switch value:field waitInterval:label=1 timeOut:label
        calcFrequency:label=1 log:switch=false`,
      "f-11": "commsDir!:string",
      "f12-": "commsDir!",
    },
  },
  {
    name: "surfaceSlipDisplacement",
    doc: "The cell-centred counterpart of the point condition of this name.",
    outsideCore: true,
    open: true,
  },
  {
    name: "cellMotion",
    doc: "The cell-centred counterpart of a point motion condition; motion solvers set it themselves.",
    keys: "value!:field",
  },
  {
    name: "conformed",
    doc: "Stores the values of non-conformal patches; the solver writes it itself.",
    releases: "f12-",
    open: true,
    keys: "value!:field origField!:block ncFields!:block",
  },
];
