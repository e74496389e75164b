import { esi, everyRelease, foundation, type Releases } from "../../../case/openfoam/releases.ts";

/**
 * Every function object of ESI v1912 and v2312 and of Foundation 7 to 14, by library. A name that only one of
 * the two ESI releases has is allowed in all those between them.
 */
export const functionObjectNames: Readonly<Record<string, readonly (readonly [Releases, string])[]>> = {
  atmosphericModels: [[esi(2006), "ObukhovLength"]],
  basicFluidSolver: [[foundation(14), "fluidMaxDeltaT"]],
  chemistryModel: [
    [esi(2006), "BilgerMixtureFraction"],
    [foundation(11), "adjustTimeStepToChemistry"],
    [foundation(13), "reactionRates"],
    [foundation(9), "specieReactionRates"],
    [{ ...esi(), ...foundation(0, 8) }, "psiSpecieReactionRates rhoSpecieReactionRates"],
  ],
  combustionModels: [
    [foundation(0, 13), "Qdot"],
    [foundation(11, 13), "adjustTimeStepToCombustion"],
  ],
  fieldFunctionObjects: [
    [
      esi(),
      `AMIWeights columnAverage continuityError Curle ddt2 derivedFields DESModelRegions externalCoupled
      extractEulerianParticles fieldExtents flux fluxSummary heatTransferCoeff limitFields mapFields
      momentum particleDistribution proudmanAcousticPower psiReactionsSensitivityAnalysis reference
      rhoReactionsSensitivityAnalysis setFlow stabilityBlendingFactor surfaceDistance valueAverage
      wallBoundedStreamLine zeroGradient`,
    ],
    [esi(0, 2306), "lambVector"],
    [
      esi(2006),
      `binField DMD exprField LambVector momentumError multiFieldValue multiphaseInterHtcModel norm pow
      reactingEulerHtcModel resolutionIndex`,
    ],
    [
      everyRelease,
      `add blendingFactor components CourantNo ddt div enstrophy fieldAverage
      fieldCoordinateSystemTransform flowType grad histogram Lambda2 MachNo mag magSqr
      nearWallFields PecletNo pressure processorField Q randomise regionSizeDistribution
      streamFunction subtract surfaceFieldValue surfaceInterpolate turbulenceFields volFieldValue
      vorticity wallHeatFlux wallShearStress writeCellCentres writeCellVolumes yPlus`,
    ],
    [foundation(), "scale turbulenceIntensity wallHeatTransferCoeff"],
    [foundation(10), "layerAverage reconstruct"],
    [foundation(11), "patchCutLayerAverage"],
    [foundation(12), "specieFlux"],
    [foundation(13), "cutLayerAverage power tr volField"],
    [foundation(13, 13), "bXiProgress"],
    [foundation(14), "energyFlux"],
    [foundation(8), "shearStress totalEnthalpy"],
    [foundation(9), "cylindrical divide streamlines uniform"],
    [{ ...esi(), ...foundation(0, 13) }, "readFields XiReactionRate"],
    [{ ...esi(), ...foundation(0, 8) }, "fieldMinMax streamLine"],
    [{ ...esi(0, 2306), ...foundation() }, "fieldValueDelta"],
    [{ ...esi(2006), ...foundation() }, "interfaceHeight log"],
    [{ ...esi(2006), ...foundation(0, 13) }, "age"],
    [{ ...esi(2006), ...foundation(8) }, "comfort"],
    [{ ...esi(2006), ...foundation(9) }, "multiply"],
  ],
  finiteVolume: [[foundation(11), "fvModel"]],
  fluidSolver: [[foundation(12, 13), "fluidMaxDeltaT"]],
  foamToVTK: [[foundation(), "writeVTK"]],
  forces: [
    [esi(2006), "propellerInfo"],
    [everyRelease, "forceCoeffs forces"],
    [foundation(12), "movingForces"],
    [foundation(14), "sectionalForceGraph sectionalForceProbes"],
  ],
  fvMeshMoversMultiValveEngine: [[foundation(12), "multiValveEngineState"]],
  initialisationFunctionObjects: [[esi(), "hydrostaticPressure"]],
  interfaceTrackingFvMesh: [[esi(), "pointHistory writeFreeSurface"]],
  LagrangianCloud: [
    [foundation(13), "kinematicParcelCloud kinematicParticleCloud parcelCloud particleCloud"],
    [
      foundation(14),
      "dynamicParcelCloud dynamicParticleCloud multicomponentParcelCloud multicomponentParticleCloud tracerCloud",
    ],
  ],
  LagrangianCloudFunctionObjects: [
    [
      foundation(13),
      `cloudAge cloudBoundaryCollisionForce cloudBoundaryCollisionNumberFlux
      cloudGravitationalPotentialEnergy cloudKineticEnergy cloudLagrangianVolumeFraction cloudMass
      cloudMassFlux cloudNumberFlux cloudSurfaceArea cloudSurfaceAreaPerUnitVolume
      cloudSurfaceDistribution cloudVolume cloudVolumeFlux cloudVolumeFraction`,
    ],
    [foundation(14), "cloudPosition"],
  ],
  lagrangianFunctionObjects: [
    [esi(), "dataCloud vtkCloud"],
    [everyRelease, "cloudInfo dsmcFields"],
    [foundation(11), "stopAtEmptyClouds"],
    [foundation(8), "particles"],
    [{ ...esi(), ...foundation(0, 7) }, "icoUncoupledKinematicCloud"],
  ],
  LagrangianFunctionObjects: [[foundation(13), "LagrangianDistribution LagrangianFieldValue"]],
  meshToMeshTopoChanger: [[foundation(10), "meshToMeshAdjustTimeStep"]],
  multicomponentThermophysicalModels: [[foundation(11), "massFractions moleFractions"]],
  multiphaseEulerFoamFunctionObjects: [
    [foundation(10, 11), "populationBalanceMoments populationBalanceSizeDistribution"],
    [foundation(11, 11), "wallBoilingProperties"],
    [foundation(8, 11), "phaseForces phaseMap"],
    [foundation(8, 9), "sizeDistribution"],
  ],
  multiphaseEulerFunctionObjects: [
    [foundation(12), "phaseForces phaseMap populationBalanceMoments populationBalanceSizeDistribution"],
    [foundation(12, 12), "wallBoilingProperties"],
    [foundation(13), "adjustTimeStepToNucleation populationBalanceSetSizeDistribution wallBoilingProperty"],
  ],
  phaseFunctionObjects: [[esi(2006), "phaseForces sizeDistribution"]],
  randomProcessesFunctionObjects: [[esi(), "energySpectrum"]],
  reactingEulerFoamFunctionObjects: [
    [{ ...esi(0, 2306), ...foundation(0, 7) }, "phaseForces sizeDistribution"],
  ],
  reactionModels: [[foundation(14), "adjustTimeStepToReaction Qdot"]],
  reactionThermophysicalModels: [
    [{ ...esi(), ...foundation(0, 10) }, "psiReactionThermoMoleFractions rhoReactionThermoMoleFractions"],
  ],
  regionFaModels: [[esi(2006), "setTimeStepFaRegion"]],
  rigidBodyForces: [
    [foundation(12), "rigidBodyForces"],
    [foundation(14), "rigidBodySectionalForceGraph rigidBodySectionalForceProbes"],
  ],
  rigidBodyState: [
    [foundation(), "rigidBodyState"],
    [foundation(11), "rigidBodyPoints"],
  ],
  runTimePostProcessing: [[esi(), "runTimePostProcessing"]],
  sampling: [[everyRelease, "patchProbes probes sets surfaces"]],
  sixDoFRigidBodyState: [
    [everyRelease, "sixDoFRigidBodyState"],
    [foundation(), "sixDoFRigidBodyControl"],
  ],
  solverFunctionObjects: [
    [esi(), "energyTransport"],
    [esi(2006), "electricPotential"],
    [everyRelease, "scalarTransport"],
    [foundation(), "phaseScalarTransport"],
    [foundation(14), "age"],
  ],
  surfaceFilmModels: [[esi(2006), "filmFlux"]],
  utilityFunctionObjects: [
    [
      esi(),
      `areaWrite ensightWrite parProfiling runTimeControl solverInfo thermoCoupleProbes timeInfo vtkWrite`,
    ],
    [esi(2006), "caseInfo multiRegion syncObjects"],
    [everyRelease, "coded setTimeStep systemCall timeActivatedFileUpdate writeDictionary writeObjects"],
    [foundation(), "residuals time"],
    [foundation(11), "checkMesh stopAtTimeStep"],
    [foundation(12), "userTimeStep"],
    [foundation(13), "removeObjects"],
    [foundation(14), "generateZone writeMesh"],
    [foundation(8), "stopAtClockTime stopAtFile"],
    [foundation(9), "setWriteInterval timeStep"],
    [{ ...esi(), ...foundation(0, 12) }, "removeRegisteredObject"],
    [{ ...esi(), ...foundation(0, 7) }, "abort"],
  ],
  XiFluidSolver: [[foundation(14), "bXiProgress bXiQdot ubAverage ubDWEA"]],
};
