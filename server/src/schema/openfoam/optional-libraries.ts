const rigidBodies = [
  "sixDoFRigidBodyMotion",
  "sixDoFRigidBodyState",
  "sixDoFRigidBodyMotion_pointMeshMovers",
  "rigidBodyMeshMotion",
  "rigidBodyState",
  "rigidBodyForces",
  "rigidBodyPropellerDisk",
];

/** Libraries that none of the solvers in our table links, each with the libraries that bring it along. */
export const optionalLibraries: ReadonlyMap<string, readonly string[]> = new Map([
  ["forces", ["fvMotionSolvers", "propellerDisk", ...rigidBodies]],
  [
    "fieldFunctionObjects",
    [
      "phaseFunctionObjects",
      "reactingEulerFoamFunctionObjects",
      "multiphaseEulerFoamFunctionObjects",
      "multiphaseEulerFunctionObjects",
    ],
  ],
  ["utilityFunctionObjects", ["lagrangianFunctionObjects"]],
  ["solverFunctionObjects", []],
  ["lagrangianFunctionObjects", []],
  ["fvMotionSolvers", ["snappyHexMesh", "engine", "adjointOptimisation", "interfaceTrackingFvMesh"]],
  ["sixDoFRigidBodyMotion", ["sixDoFRigidBodyState"]],
  ["sixDoFRigidBodyMotion_pointMeshMovers", ["sixDoFRigidBodyState"]],
  ["rigidBodyMeshMotion", ["rigidBodyState", "rigidBodyForces", "rigidBodyPropellerDisk"]],
  ["fvMeshTopoChangers", ["meshToMeshTopoChanger"]],
  ["meshToMeshTopoChanger", []],
  ["fvMeshDistributors", []],
  ["amrDynamicFvMesh", []],
  ["amrFunctionObjects", []],
  ["amrDynamicMesh", []],
  ["amrIndicators", []],
  ["amrLoadPolicies", []],
  ["amrCPULoad", []],
  ["dynamicFvMesh-dev", []],
]);
