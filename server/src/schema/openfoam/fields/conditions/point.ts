import type { ConditionRow } from "../condition-row.ts";

/** Conditions for point fields, such as those of mesh motion. */
export const pointConditions: readonly ConditionRow[] = [
{name: "calculated", doc: "The solver sets the values."},
{name: "fixedValue", doc: "Holds the points' displacement or velocity at `value`.", keys: "value!:field"},
{name: "uniformFixedValue", doc: "A displacement or velocity that is a function of time.", open: true, keys: "value:field", keysIn: {"foundation": "uniformValue!:function"}},
{name: "zeroFixedValue", doc: "Holds the field at zero."},
{name: "value", doc: "Stores values that the solver may change.", keys: "value!:field"},
{name: "zeroGradient", doc: "Leaves the points free."},
{name: "slip", doc: "The points slide along the patch."},
{name: "fixedNormalSlip", doc: "The points slide in the plane normal to `n`.", keys: "n!:vector"},
{name: "codedFixedValue", doc: "A fixed value from C++ code, which the solver compiles at the start.", open: true, keysIn: {"v-2206 foundation": "value!:field", "v2212-": "value:field", "esi f-7": "name:word", "f14-": "name!"}},
{name: "exprValue", doc: "A fixed value from an expression.", releases: "esi", open: true, keys: "value:field"},
{name: "timeVaryingUniformFixedValue", doc: "A fixed value from a table against time.", releases: "esi f-7", open: true},
{name: "timeVaryingMappedFixedValue", doc: "Interpolates in space and time from point data in `constant/boundaryData/<patch>`.", open: true, keys: `setAverage:switch=false perturb:scalar=1e-05 mapMethod:word=planarInterpolation
        offset:function value:field`, keysIn: {"esi": "fieldTableName:word", "foundation": "fieldTableName", "v2212-": "points:word=points fieldTable:word"}},
{name: "uniformInterpolatedDisplacement", doc: "Interpolates between displacement fields stored in time folders.", ranks: "vector", open: true, keys: "value!:field", keysIn: {"esi": "field! interpolationScheme!:word"}},
{name: "oscillatingDisplacement", doc: "A sinusoidal translation.", ranks: "vector", keys: "value!:field omega!:scalar", keysIn: {"esi": "amplitude!", "foundation": "amplitude!:vector"}},
{name: "oscillatingVelocity", doc: "The velocity of a sinusoidal translation.", ranks: "vector", keys: "value!:field omega!:scalar p0:field", keysIn: {"esi": "amplitude!", "foundation": "amplitude!:vector"}},
{name: "angularOscillatingDisplacement", doc: "A sinusoidal rotation about an axis.", ranks: "vector", keys: "value!:field origin!:vector angle0!:scalar amplitude!:scalar omega!:scalar p0:field", keysIn: {"esi": "axis!", "foundation": "axis!:vector"}},
{name: "angularOscillatingVelocity", doc: "The velocity of a sinusoidal rotation about an axis.", ranks: "vector", keys: "value!:field origin!:vector angle0!:scalar amplitude!:scalar omega!:scalar p0:field", keysIn: {"esi": "axis!", "foundation": "axis!:vector"}},
{name: "waveDisplacement", doc: "A travelling sine wave.", ranks: "vector", open: true, keys: "value!:field omega!:scalar waveNumber:vector", keysIn: {"esi": "amplitude!", "foundation": `amplitude!:vector startRamp:scalarFunction endRamp:scalarFunction
        timeRamp:scalarFunction`}},
{name: "waveMaker", doc: "The piston or flap of a wave tank.", ranks: "vector", releases: "esi", open: true, keys: `n!:vector initialDepth!:scalar wavePeriod!:scalar waveHeight!:scalar
        wavePhase!:scalar rampTime!:scalar motionType waveAngle:scalar=0 startTime:scalar
        secondOrder:switch=false nPaddle:label=1 value:field`},
{name: "solidBodyMotionDisplacement", doc: "Moves the patch as a rigid body, by a motion function.", ranks: "vector", releases: "esi f-13", open: true, keys: "value:field"},
{name: "rigidBodyMotionDisplacement", doc: "Moves the patch with a rigid body.", ranks: "vector", releases: "f14-", open: true, keys: "value:field"},
{name: "sixDoFRigidBodyDisplacement", doc: "Moves the patch as a rigid body under the fluid's forces.", ranks: "vector", releases: "esi", open: true, keys: "value!:field rho:word=rho rhoInf g:vector initialPoints:field"},
{name: "uncoupledSixDoFRigidBodyDisplacement", doc: "Moves the patch as a rigid body that feels no fluid forces.", ranks: "vector", releases: "esi", open: true, keys: "value!:field initialPoints:field"},
{name: "lumpedPointDisplacement", doc: "Moves the patch with control points that another program drives.", ranks: "vector", releases: "esi", keys: "value!:field", keysIn: {"v2006-": "controllers", "v2012-": "dataWritten"}},
{name: "surfaceDisplacement", doc: "Moves the points towards a surface.", ranks: "vector", keys: `value!:field velocity!:vector geometry!:block projectDirection!:vector
        wedgePlane:label=-1 frozenPointsZone:word`, keysIn: {"esi": "projectMode", "foundation": "projectMode!"}},
{name: "surfaceSlipDisplacement", doc: "The points slide along a surface.", ranks: "vector", keys: "geometry!:block projectDirection!:vector wedgePlane:label=-1 frozenPointsZone:word", keysIn: {"esi": "projectMode", "foundation": "projectMode!"}},
{name: "generic", doc: "Stands in for an unknown condition in utilities. A solver cannot use it.", open: true},
];
