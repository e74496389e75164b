import type { ConditionRow } from "../condition-row.ts";

/** Conditions for the fields of adjoint optimisation. */
export const adjointConditions: readonly ConditionRow[] = [
{name: "adjointInletVelocity", doc: "The adjoint velocity at an inlet.", ranks: "vector", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointOutletVelocity", doc: "The adjoint velocity at an outlet.", ranks: "vector", keys: "value!:field", keysIn: {"esi": "solverName:word"}},
{name: "adjointOutletVelocityFlux", doc: "The adjoint velocity at an outlet, imposed through its flux.", ranks: "vector", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointFarFieldVelocity", doc: "The adjoint velocity at a far field.", ranks: "vector", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointWallVelocity", doc: "The adjoint velocity at a wall with wall functions.", ranks: "vector", releases: "esi", keys: "value!:field solverName:word kappa:scalar=0.41 E:scalar=9.8"},
{name: "adjointWallVelocityLowRe", doc: "The adjoint velocity at a resolved wall.", ranks: "vector", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointRotatingWallVelocity", doc: "The adjoint velocity at a rotating wall.", ranks: "vector", releases: "v2006-", open: true, keys: `value!:field origin!:vector axis!:vector omega!:scalarFunction solverName:word
        kappa:scalar=0.41 E:scalar=9.8`},
{name: "adjointOutletPressure", doc: "The adjoint pressure at an outlet.", ranks: "scalar", keys: "value!:field", keysIn: {"esi": "solverName:word"}},
{name: "adjointFarFieldPressure", doc: "The adjoint pressure at a far field.", ranks: "scalar", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointInletNuaTilda", doc: "The adjoint Spalart-Allmaras variable at an inlet.", ranks: "scalar", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointOutletNuaTilda", doc: "The adjoint Spalart-Allmaras variable at an outlet.", ranks: "scalar", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointOutletNuaTildaFlux", doc: "The adjoint Spalart-Allmaras variable at an outlet, imposed through its flux.", ranks: "scalar", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointFarFieldNuaTilda", doc: "The adjoint Spalart-Allmaras variable at a far field.", ranks: "scalar", releases: "esi", keys: "value!:field solverName:word"},
{name: "adjointFarFieldTMVar1", doc: "The first adjoint turbulence variable at a far field.", ranks: "scalar", releases: "v2206-", keys: "value!:field solverName:word"},
{name: "adjointFarFieldTMVar2", doc: "The second adjoint turbulence variable at a far field.", ranks: "scalar", releases: "v2206-", keys: "value!:field solverName:word"},
{name: "adjointOutletKa", doc: "The adjoint of `k` at an outlet.", ranks: "scalar", releases: "v2206-", keys: "value!:field solverName:word"},
{name: "adjointOutletWa", doc: "The adjoint of `omega` at an outlet.", ranks: "scalar", releases: "v2206-", keys: "value!:field solverName:word"},
{name: "adjointOutletFlux", doc: "No flux of an adjoint field through an outlet.", releases: "esi", keys: "value!:field"},
{name: "adjointZeroInlet", doc: "Holds an adjoint field at zero.", releases: "esi"},
{name: "kaqRWallFunction", doc: "The adjoint of `k` at a wall.", ranks: "scalar", releases: "v2206-", keys: "solverName:word"},
{name: "waWallFunction", doc: "The adjoint of `omega` at a wall.", ranks: "scalar", releases: "v2206-", keys: "value!:field solverName:word"},
];
