import { foamFile } from "../foam.ts";
import {
  blastAmr,
  blastOptions,
  dynamicRefine,
  entries,
  refineCase,
  region,
  setFields,
} from "../refine-case.ts";
import type { Tree } from "../workspace.ts";
import { lattice, list, sector, star } from "./blocks.ts";
import { Dice } from "./dice.ts";

export interface RandomCase {
  readonly tree: Tree;
  /** What makes the mesh after blockMesh. Where there is any, the dry run reads the mesh that they write. */
  readonly meshing: readonly string[];
  readonly steps: number;
}

interface Mesh {
  readonly blocks: string;
  readonly files?: Record<string, string>;
  readonly meshing?: string[];
}

const point = (dice: Dice, from = 0, to = 1) => list([0, 1, 2].map(() => dice.real(from, to)));

function randomRegion(dice: Dice, thin: boolean): string {
  const value = dice.pick(1, 1, 1, dice.real(0.2, 0.9));
  const centre = list([dice.real(0.1, 0.9), thin ? 0 : dice.real(0.1, 0.9), dice.real(0.35, 0.65)]);
  const radii = `radius ${dice.real(0.25, 0.45)}; ${dice.chance(0.2) ? "innerRadius 0.15;" : ""}`;
  return dice.pick(
    region("boxToCell", `box ${point(dice, -0.5, thin ? -0.1 : 0.35)} ${point(dice, 0.55, 0.9)};`, value),
    region("sphereToCell", `origin ${centre}; ${radii}`, value),
    region("cylinderToCell", `p1 ${centre}; p2 ${point(dice, -1, 2)}; ${radii}`, value),
    region(
      "rotatedBoxToCell",
      `origin ${point(dice, -0.3, 0.2)}; i (0.7 0.2 0); j (-0.2 0.6 0.1); k (0.1 0 0.8);`,
      value,
    ),
  );
}

function snappy(dice: Dice): Mesh {
  const level = dice.whole(1, 2);
  const snappyHexMeshDict = `castellatedMesh on; snap ${dice.pick("on", "off")}; addLayers off; mergeTolerance 1e-6;
    geometry { ball { type searchableSphere; centre ${point(dice, 0.4, 0.6)}; radius ${dice.real(0.12, 0.2)}; }
               wake { type searchableBox; min ${point(dice, 0, 0.4)}; max ${point(dice, 0.5, 0.8)}; } }
    castellatedMeshControls { maxLocalCells 100000; maxGlobalCells 100000; minRefinementCells 0; nCellsBetweenLevels 1; features ();
      refinementSurfaces { ball { level (${level} ${level}); } } refinementRegions { wake { mode inside; levels ((1 1)); } }
      resolveFeatureAngle 30; locationInMesh (0.031 0.032 0.033); allowFreeStandingZoneFaces true; }
    snapControls { nSmoothPatch 2; tolerance 2; nSolveIter 10; nRelaxIter 3; }
    addLayersControls {}
    meshQualityControls { maxNonOrtho 65; maxBoundarySkewness 20; maxInternalSkewness 4; maxConcave 80; minVol 1e-13; minTetQuality 1e-15;
      minArea -1; minTwist 0.02; minDeterminant 0.001; minFaceWeight 0.05; minVolRatio 0.01; minTriangleTwist -1; nSmoothScale 4; errorReduction 0.75; }`;
  return {
    blocks: lattice(dice, { plain: true }),
    files: { snappyHexMeshDict },
    meshing: ["snappyHexMesh -overwrite"],
  };
}

/** Refined in a box beforehand, with a history that lets those cells merge. */
function refinedBefore(dice: Dice): Mesh {
  const topoSetDict = `actions ({ name c0; type cellSet; action new; source boxToCell; box ${point(dice, -0.2, 0.3)} ${point(dice, 0.6, 0.8)}; });`;
  const round = ["topoSet", "refineHexMesh c0 -overwrite"];
  return {
    blocks: lattice(dice, { periodic: dice.chance(0.3) }),
    files: { topoSetDict },
    meshing: dice.pick(round, [...round, ...round]),
  };
}

function randomMesh(dice: Dice, { polyhedra = false } = {}): Mesh {
  const kinds: (() => Mesh)[] = [
    () => ({ blocks: lattice(dice) }),
    () => ({ blocks: lattice(dice), meshing: ["renumberMesh -overwrite"] }),
    () => ({ blocks: lattice(dice, { periodic: true }) }),
    () => ({ blocks: lattice(dice, { flat: true, periodic: dice.chance(0.4) }) }),
    () => ({ blocks: star(dice, dice.chance(0.3)) }),
    () => ({ blocks: sector(dice, dice.pick("wall", "cyclic", "wedge")) }),
    () => snappy(dice),
    () => refinedBefore(dice),
  ];
  const dual = (): Mesh => ({ blocks: sector(dice, "wall"), meshing: ["polyDualMesh 60 -overwrite"] });
  return dice.pick(...kinds, ...(polyhedra ? [dual] : []))();
}

function caseOf(
  dice: Dice,
  { blocks, files = {}, meshing = [] }: Mesh,
  refinement: string,
  libs = "",
): RandomCase {
  const steps = dice.whole(4, 7);
  // The Lohner estimator divides by zero where the field is zero.
  const background = refinement.includes("Lohner")
    ? [region("boxToCell", "box (-9 -9 -9) (9 9 9);", 0.1)]
    : [];
  const regions = setFields(
    ...background,
    ...Array.from({ length: dice.whole(1, 3) }, () => randomRegion(dice, blocks.includes("wedge"))),
  );
  const control = `${libs}\n${entries({ endTime: steps, writeFormat: dice.pick("ascii", "binary"), writeCompression: dice.pick("on", "off") })}`;
  const more = Object.entries(files).map(([name, body]) => [`system/${name}`, foamFile(body)]);
  return {
    tree: { ...refineCase({ blocks, regions, refinement, control }), ...Object.fromEntries(more) },
    meshing,
    steps,
  };
}

export function randomDynamicRefine(seed: number): RandomCase {
  const dice = new Dice(seed);
  const mesh = randomMesh(dice);
  const lower = dice.pick(0.001, dice.real(0.05, 0.6), dice.real(0.05, 0.6));
  const refinement = dynamicRefine({
    refineInterval: dice.pick(1, 1, 1, 2),
    lowerRefineLevel: lower,
    upperRefineLevel: dice.pick(0.999, lower + dice.real(0.08, 0.35)),
    unrefineLevel: dice.pick(10, 10, dice.real(), undefined),
    nBufferLayers: dice.pick(0, 1, 1, 2, 3),
    maxRefinement: dice.pick(1, 2, 2, 3, 3),
    maxCells: dice.pick(12000, 12000, dice.whole(500, 6000)),
  });
  return caseOf(dice, mesh, refinement);
}

function randomEstimator(dice: Dice): Parameters<typeof entries>[0] {
  const lower = dice.real(0.05, 0.45);
  const levels = {
    lowerRefineLevel: lower,
    unrefineLevel: dice.pick(lower, dice.real(0.01, 0.5)),
    upperRefineLevel: dice.maybe(0.2, dice.real(0.46, 0.95)),
    upperUnrefineLevel: dice.maybe(0.2, dice.real(0.46, 0.95)),
    ...(dice.chance(0.12)
      ? { maxRefinement: undefined, minDx: dice.real(0.04, 0.08) }
      : { maxRefinement: dice.pick(1, 2, 2, 3) }),
  };
  const kinds = [
    { errorEstimator: "delta", deltaField: "alpha.water" },
    { errorEstimator: "delta", deltaField: "alpha.water" },
    { errorEstimator: "fieldValue", fieldName: "alpha.water" },
    {
      errorEstimator: "scaledDelta",
      scaledDeltaField: "alpha.water",
      minValue: dice.real(0.5, 3),
      offset: dice.pick(0, -0.7, 0.3),
    },
    { errorEstimator: "Lohner", deltaField: "alpha.water", epsilon: dice.real(0.01, 0.3) },
    {
      errorEstimator: "gradientRange",
      gradField: "alpha.water",
      refineThreshold: lower,
      unrefineThreshold: dice.real(0.01, lower),
    },
  ];
  return { ...levels, ...dice.pick(...kinds) };
}

/** Leaves out what blastAMR aborts on, and what depends on its cell order or on the shapes that snapping makes. */
export function randomBlastAmr(seed: number, library: string): RandomCase {
  for (let attempt = seed; ; attempt += 100_000) {
    const drawn = anyBlastAmr(attempt, library);
    const [blocks, options] = [
      String(drawn.tree["system/blockMeshDict"]),
      String(drawn.tree["constant/dynamicMeshDict"]),
    ];
    const aborts =
      options.includes("polyRefiner") &&
      (blocks.includes("cyclic") || (blocks.includes("empty") && options.includes("minDx")));
    const isSnapped = /snap on/.test(String(drawn.tree["system/snappyHexMeshDict"]));
    const isInexact = isSnapped && /Lohner|gradientRange|polyRefiner/.test(options);
    const mayFailToMesh = blocks.includes("cyclic") && drawn.meshing.includes("topoSet");
    if (!aborts && !isInexact && !mayFailToMesh) return drawn;
  }
}

function anyBlastAmr(seed: number, library: string): RandomCase {
  const dice = new Dice(seed);
  const refiner = dice.pick("hexRefiner", "polyRefiner");
  const mesh = randomMesh(dice, { polyhedra: true });
  const nested = () => `{ ${blastOptions({ ...randomEstimator(dice), maxRefinement: 2 })} }`;
  const sizes = {
    minDx: dice.real(0.01, 0.04),
    maxDx: dice.real(0.08, 0.15),
    minVolume: 1e-5,
    maxVolume: dice.real(5e-4, 2e-3),
  };
  let multicomponent;
  const refinement = blastAmr({
    refiner,
    ...randomEstimator(dice),
    ...dice.maybe(0.08, {
      errorEstimator: "cellSize",
      type: dice.pick("volume", "characteristic", "mag"),
      ...sizes,
    }),
    ...(multicomponent = dice.maybe(0.08, {
      errorEstimator: "multicomponent",
      errorEstimators: `(first ${nested()} second ${nested()})`,
    })),
    nBufferLayers: dice.pick(undefined, 0, 1, 1, 2),
    nRefinementBufferLayers: dice.maybe(0.3, dice.whole(0, 3)),
    nUnrefinementBufferLayers: dice.maybe(0.3, dice.whole(0, 3)),
    maxCells: dice.pick(8000, 8000, dice.whole(300, 5000)),
    refine: dice.maybe(0.05, "no"),
    unrefine: dice.maybe(0.05, "no"),
    refineInterval: dice.maybe(0.2, dice.whole(2, 3)),
    unrefineInterval: dice.maybe(0.2, dice.whole(1, 3)),
    beginRefine: dice.maybe(0.1, 3),
    endRefine: dice.maybe(0.15, 3),
    beginUnrefine: dice.maybe(0.1, 4),
    endUnrefine: dice.maybe(0.1, 3),
    protectedPatches: dice.maybe(0.25, "(floor)"),
    nPatchesBuffers: dice.maybe(0.3, dice.whole(0, 2)),
    edgeBasedConsistency: dice.maybe(0.2, "no"),
    force3D: dice.maybe(0.1, "yes"),
    ...(multicomponent && { nRefinementBufferLayers: 0 }),
  });
  const probes = dice.chance(0.15)
    ? `functions { gauges { type probes; libs (sampling); fields (); probeLocations (${point(dice)}); } }`
    : "";
  return caseOf(dice, mesh, refinement, `libs ("${library}");\n${probes}`);
}
