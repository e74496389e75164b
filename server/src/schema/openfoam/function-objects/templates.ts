import { esi, everyRelease, foundation, type Releases } from "../../../case/openfoam/releases.ts";
import { namesOnly } from "../builders.ts";
import type { Choice } from "../types.ts";

const groups: readonly (readonly [Releases, string])[] = [
  [esi(), "AMIWeights boundaryCloud energySpectrum fieldMinMax internalCloud processorField"],
  [esi(0, 2306), "lambVector"],
  [esi(2006), "heatTransferCoeff LambVector ObukhovLength solverInfo"],
  [
    everyRelease,
    `add cellMax cellMin components CourantNo ddt div dsmcFields enstrophy flowType
    forceCoeffsCompressible forceCoeffsIncompressible forcesCompressible forcesIncompressible grad
    Lambda2 MachNo mag magSqr patchAverage patchIntegrate PecletNo probes Q randomise
    scalarTransport streamFunction subtract totalPressureCompressible totalPressureIncompressible
    turbulenceFields vorticity wallHeatFlux wallShearStress writeCellCentres writeCellVolumes
    writeObjects yPlus`,
  ],
  [
    foundation(),
    `age boundaryProbes interfaceHeight internalProbes phaseScalarTransport Qdot scale time
    turbulenceIntensity wallHeatTransferCoeff writeVTK`,
  ],
  [foundation(0, 7), "icoUncoupledKinematicCloud"],
  [
    foundation(10),
    `graphCellFace graphFace graphLayerAverage populationBalanceMoments populationBalanceSizeDistribution
    reconstruct surfaceInterpolate`,
  ],
  [
    foundation(11),
    `adjustTimeStepToChemistry checkMesh graphPatchCutLayerAverage massFractions moleFractions
    stopAtEmptyClouds stopAtTimeStep triSurfaceAverage volAverage volIntegrate wallBoilingProperties`,
  ],
  [foundation(11, 13), "adjustTimeStepToCombustion"],
  [
    foundation(12),
    `cylindrical multiValveEngineState specieAdvectiveFlux specieDiffusiveFlux specieFlux userTimeStep`,
  ],
  [foundation(12, 12), "populationBalanceInitialDistributionFs"],
  [foundation(12, 13), "functions"],
  [
    foundation(13),
    `bXiProgress graphCutLayerAverage populationBalanceSetPhaseSizeDistribution
    populationBalanceSetSizeDistribution power reactionRates removeObjects specieReactionRates tr
    volField wallBoilingProperty`,
  ],
  [
    foundation(14),
    `adjustTimeStepToReaction bXiQdot cellSum energyAdvectiveFlux energyFlux faceZoneFlux heatFlux
    patchFlux ubAverage ubDWEA writeMesh`,
  ],
  [
    foundation(8),
    `faceZoneAverage fieldAverage particles phaseMap shearStress stopAtClockTime stopAtFile totalEnthalpy`,
  ],
  [
    foundation(9),
    `cellMaxMag cellMinMag cutPlaneSurface divide faceZoneFlowRate graphCell graphUniform isoSurface
    multiply patchDifference patchFlowRate patchSurface phaseForces staticPressureIncompressible
    streamlinesLine streamlinesPatch streamlinesPoints streamlinesSphere timeStep
    triSurfaceDifference triSurfaceVolumetricFlowRate uniform`,
  ],
  [{ ...esi(), ...foundation(0, 13) }, "XiReactionRate"],
  [
    { ...esi(), ...foundation(0, 8) },
    `faceMax faceMin flowRateFaceZone flowRatePatch minMaxComponents minMaxMagnitude
    pressureDifferencePatch pressureDifferenceSurface R singleGraph staticPressure streamlines
    surfaces volFlowRateSurface`,
  ],
  [{ ...esi(0, 2306), ...foundation() }, "residuals"],
  [{ ...esi(2006), ...foundation() }, "log"],
];

/** What `#includeFunc` finds in the installations of ESI v1912 and v2312 and of Foundation 7 to 14. */
export const functionTemplates = (): Choice[] =>
  groups.flatMap(([releases, names]) => namesOnly(names, { releases }));
