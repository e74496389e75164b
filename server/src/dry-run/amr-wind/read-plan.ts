import { Input } from "../../case/amr-wind/input.ts";
import { readStaticBoxes } from "../../case/amr-wind/static-boxes.ts";
import { readTerrain } from "../../case/amr-wind/terrain.ts";
import { InputError } from "../../case/input-error.ts";
import type { SourceFile } from "../../case/source-file.ts";
import type { Label } from "../../schema/amr-wind/labels.ts";
import type { Mesh as MeshKeys } from "../../schema/amr-wind/mesh.ts";
import { readSetup, requireRunnable, type Setup } from "../../schema/amr-wind/setup.ts";
import type { Limits, Solid as ShapeKeys } from "../../schema/amr-wind/shapes.ts";
import type { DryRunRequest } from "../dry-run.ts";
import { wholeTriple } from "./box.ts";
import { limits } from "./limits.ts";
import {
  triple,
  type Ground,
  type MeshPlan,
  type RealBox,
  type Region,
  type ShapeRegion,
  type StaticRegion,
  type Tagger,
} from "./plan.ts";
import { udfSolid } from "./udf-solid.ts";

export function setupOf({ path, files, options }: DryRunRequest): Setup {
  return readSetup(new Input(files.read(path), files, options.overrides));
}

function dataFileOf({ input }: Setup, { dataFile, at }: Label, what: string): SourceFile {
  if (!dataFile) throw new InputError(`The ${what} has no name.`, at);
  try {
    return input.files.read(dataFile.path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The ${what} ${dataFile.path} cannot be read. ${error.message}`, dataFile.at);
  }
}

function groundOf(setup: Setup, label: Label): Ground {
  return readTerrain(dataFileOf(setup, label, "terrain file"));
}

export function staticRegionOf(setup: Setup, label: Label, maxLevel: number): StaticRegion {
  const { levels } = readStaticBoxes(dataFileOf(setup, label, "box file"), maxLevel);
  const boxesByLevel = levels.map(({ corners, places }) =>
    places.map((_, box) => ({
      low: triple((d) => corners[6 * box + d]!),
      high: triple((d) => corners[6 * box + 3 + d]!),
    })),
  );
  return { kind: "static", boxesByLevel };
}

export function limitsOf({ boxLo, boxHi }: Limits, domain: RealBox): RealBox {
  return { low: boxLo ?? domain.low, high: boxHi ?? domain.high };
}

export function regionOfShape(shape: ShapeKeys, domain: RealBox): ShapeRegion {
  if (shape.type === "box") return { ...shape, kind: "box" };
  if (shape.type === "cylinder") return { ...shape, kind: "cylinder" };
  return { kind: "udf", solid: udfSolid(shape.udf), limits: limitsOf(shape, domain) };
}

function regionsOf(setup: Setup, label: Label, domain: RealBox, maxLevel: number): Region[] {
  const { tagger, polygon, shapes } = label;
  if (tagger?.kind === "static-boxes") return [staticRegionOf(setup, label, maxLevel)];
  if (tagger?.kind !== "terrain") return shapes.map(({ solid }) => regionOfShape(solid!, domain));
  const footprint = {
    exterior: polygon?.exterior?.coordinates ?? new Float64Array(),
    holes: polygon?.holes.map(({ coordinates }) => coordinates!) ?? [],
  };
  return [
    {
      kind: "terrain",
      ground: groundOf(setup, label),
      distance: tagger.verticalDistance,
      footprint,
      limits: limitsOf(tagger, domain),
      bufferRatiosLow: tagger.bufferRatioLo,
      bufferRatiosHigh: tagger.bufferRatioHi,
    },
  ];
}

function checkLimits({ input }: Setup, mesh: MeshKeys): void {
  const ranges = [
    [
      "amr.n_error_buf",
      Math.max(...mesh.levels.flatMap(({ errorBuffer }) => errorBuffer)),
      limits.errorBuffer,
    ],
    ["amr.n_proper", mesh.properNesting, limits.nestingWidth],
    ["amr.max_grid_iterations", mesh.settlingPasses, limits.settlingPasses],
  ] as const;
  for (const [key, value, limit] of ranges) {
    if (value >= 0 && value <= limit) continue;
    const message = `${key} is ${value}; the dry run takes 0 to ${limit}.`;
    throw new InputError(message, input.get(key)?.allValues ?? input.file.path);
  }
}

/** One tagger for each listed label. Throws an InputError where the solver would abort, or a file is at fault. */
export function readPlan(setup: Setup, ranks: number): MeshPlan {
  const mesh = requireRunnable(setup);
  checkLimits(setup, mesh);
  const domain = { low: mesh.lo, high: mesh.hi };
  const taggers = setup.labels.map((label): Tagger => {
    const { first = 0, last = Infinity } =
      label.tagger && "levels" in label.tagger ? label.tagger.levels : {};
    const regions = regionsOf(setup, label, domain, mesh.maxLevel);
    return { operator: label.operator, minLevel: first, maxLevel: last, regions };
  });
  return {
    domain,
    baseCells: mesh.cells,
    periodic: mesh.periodic,
    levels: mesh.levels.map((level) => ({
      blockingFactor: wholeTriple((d) => level.blockingFactor[d]),
      maxGridSize: wholeTriple((d) => level.maxGridSize[d]),
      errorBuffer: wholeTriple((d) => level.errorBuffer[d]),
      ratio: wholeTriple((d) => level.refRatio[d]),
    })),
    gridEfficiency: mesh.gridEfficiency,
    nestingWidth: mesh.properNesting,
    settlingPasses: mesh.settlingPasses,
    ranks,
    splitForRanks: mesh.refineGridLayout,
    taggers,
  };
}
