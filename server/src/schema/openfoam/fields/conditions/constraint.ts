import type { ConditionRow } from "../condition-row.ts";

/** Conditions that a patch type dictates, and jumps across cyclic patches. */
export const constraintConditions: readonly ConditionRow[] = [
{name: "empty", doc: "For the front and back of a 2-D or 1-D mesh: nothing is solved in that direction. The patch must be `empty` too.", patch: "empty"},
{name: "wedge", doc: "For the two sides of an axisymmetric slice. The patch must be `wedge` too.", patch: "wedge"},
{name: "symmetry", doc: "Mirrors the solution at a patch that need not be flat. The patch must be `symmetry` too.", patch: "symmetry"},
{name: "symmetryPlane", doc: "Mirrors the solution at a flat patch. The patch must be `symmetryPlane` too.", patch: "symmetryPlane"},
{name: "cyclic", doc: "Periodic: joins the patch face by face to its `neighbourPatch`. The patch must be `cyclic` too.", patch: "cyclic"},
{name: "cyclicSlip", doc: "A periodic patch on which the mesh points may slide.", patch: "cyclicSlip", open: true},
{name: "cyclicAMI", doc: "Joins two patches whose faces do not match, by interpolation. The patch must be `cyclicAMI` too.", releases: "esi f-10", patch: "cyclicAMI", open: true, keys: "value:field", keysIn: {"v2312-": "neighbourValue"}},
{name: "cyclicACMI", doc: "Joins two patches that overlap in part; the rest acts as another patch.", releases: "esi f-9", patch: "cyclicACMI", open: true, keysIn: {"esi": "value:field", "f-9": "value", "v2312-": "neighbourValue"}},
{name: "cyclicRepeatAMI", doc: "Joins two patches that repeat around an axis or along a line.", releases: "f-9", patch: "cyclicRepeatAMI", open: true},
{name: "nonuniformTransformCyclic", doc: "A periodic patch whose transformation differs from face to face.", releases: "esi f-7", patch: "nonuniformTransformCyclic", open: true},
{name: "nonConformalCyclic", doc: "Joins the intersected faces of two patches that do not match.", releases: "f10-", patch: "nonConformalCyclic"},
{name: "nonConformalProcessorCyclic", doc: "A `nonConformalCyclic` patch between two processors.", releases: "f10-", patch: "nonConformalProcessorCyclic", keys: "value:field"},
{name: "nonConformalError", doc: "Takes the small remainders of a non-conformal intersection.", releases: "f10-", patch: "nonConformalError"},
{name: "processor", doc: "Between two processors; decomposePar writes it.", patch: "processor", open: true, keys: "value:field"},
{name: "processorCyclic", doc: "A periodic patch between two processors; decomposePar writes it.", patch: "processorCyclic", open: true, keys: "value:field"},
{name: "internal", doc: "For inner faces that a mesh subset exposes.", releases: "f9-", patch: "internal"},
{name: "overset", doc: "For the outer edge of an overset mesh, where values are interpolated from the mesh beneath.", releases: "esi", patch: "overset", open: true, keysIn: {"v-2206": "value", "v2212-": `value:field setHoleCellValue:switch=false fluxCorrection:switch=false
        massCorrection:switch=false interpolateHoleCellValue:switch=false
        holeCellValue:element zone:label=-1`}},
{name: "fixedJump", doc: "A cyclic patch across which the field jumps by a fixed amount.", patch: "cyclic", open: true, keys: "jump:field", keysIn: {"esi f-11": "value:field", "f12-": "value", "v2106-": "minJump:element relax:scalar=-1 jump0:field"}},
{name: "fixedJumpAMI", doc: "`fixedJump` for a `cyclicAMI` patch.", releases: "esi f-10", patch: "cyclicAMI", keys: "jump:field value:field"},
{name: "uniformJump", doc: "A cyclic patch with a jump that is a function of time.", patch: "cyclic", open: true, keys: "jumpTable:function", keysIn: {"esi f-11": "value:field", "f12-": "value", "v2106-": "minJump:element relax:scalar=-1 jump0:field", "v2106- f12-": "jump:field"}},
{name: "uniformJumpAMI", doc: "`uniformJump` for a `cyclicAMI` patch.", releases: "esi f-10", patch: "cyclicAMI", open: true, keys: "jumpTable:function value:field"},
{name: "fan", doc: "A pressure rise across a cyclic patch, from a fan curve.", ranks: "scalar", releases: "esi", patch: "cyclic", replacedBy: "fanPressureJump", open: true, keys: `jumpTable:function value:field phi:word=phi rho:word=rho uniformJump:switch=false
        nonDimensional:switch=false`, keysIn: {"v-2106": "rpm dm", "v2112-": "rpm:function dm:function", "v2106-": "minJump:element relax:scalar=-1 jump0:field jump:field"}},
{name: "fanPressureJump", doc: "A pressure rise across a cyclic patch, from a fan curve.", ranks: "scalar", releases: "foundation", patch: "cyclic", open: true, keys: "reverse:switch=false phi:word=phi rho:word=rho jumpTable:function fanCurve:function", keysIn: {"f-11": "value:field", "f12-": "value jump:field"}},
{name: "porousBafflePressure", doc: "A Darcy-Forchheimer pressure loss across a cyclic patch.", ranks: "scalar", patch: "cyclic", open: true, keys: "phi:word=phi rho:word=rho", keysIn: {"esi": "D!:function I!:function uniformJump:switch=false", "f-11": "D!:scalar I!:scalar", "f12-": "D:scalar I:scalar length:scalar value", "esi f-11": "length!:scalar", "v-2206 f-11": "value!:field", "v2212-": "value:field minJump:element relax:scalar=-1 jump0:field", "v2212- f12-": "jump:field", "f11-": "relaxation:scalar=1"}},
{name: "prghCyclicPressure", doc: "Keeps the static pressure continuous across a cyclic patch when the solver works in `p_rgh`.", ranks: "scalar", releases: "f12-", patch: "cyclic", keys: "rho:word=rho rhoInf:scalar jump:field"},
{name: "swirlFanVelocity", doc: "Adds the swirl of a fan across a cyclic patch.", ranks: "vector", releases: "esi", patch: "cyclic", open: true, keys: `jump:field value:field phi:word=phi p:word=p rho:word=rho origin:vector
        rpm:scalarFunction rEff:scalar=0 fanEff:scalar=1 rInner:scalar=0 rOuter:scalar=0
        useRealRadius:switch=false`, keysIn: {"v2106-": "minJump:element relax:scalar=-1 jump0:field"}},
{name: "energyJump", doc: "The jump in energy that goes with a jump in temperature; the solver sets it itself.", ranks: "scalar", patch: "cyclic", keysIn: {"esi f-11": "value:field", "f12-": "jump! value"}},
{name: "energyJumpAMI", doc: "`energyJump` for a `cyclicAMI` patch.", ranks: "scalar", releases: "esi f-10", patch: "cyclicAMI", keys: "value:field"},
];
