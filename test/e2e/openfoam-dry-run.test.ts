import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { disk } from "../../server/src/case/file-system.ts";
import { openCase } from "../../server/src/case/openfoam/open-case.ts";
import { defaultSettings } from "../../server/src/case/settings.ts";
import { Workspace } from "../../server/src/case/workspace.ts";
import { startingMesh } from "../../server/src/dry-run/openfoam/read/starting-mesh.ts";
import { foamlens, onDisk } from "../support/disk.ts";
import { foamFile } from "../support/foam.ts";
import { cube, dynamicRefine, refineCase, region, setFields } from "../support/refine-case.ts";
import { lattice, sector, star } from "../support/random-cases/blocks.ts";
import { randomBlastAmr, randomDynamicRefine, type RandomCase } from "../support/random-cases/cases.ts";
import { Dice } from "../support/random-cases/dice.ts";
import { cellsPerStep, openfoam } from "./support/openfoam.ts";

// The dry run against real OpenFOAM. docs/dry-run-openfoam.md says how to run more cases, or blastAMR's.

const seeds = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const caseCount = Number(process.env.FOAMLENS_RANDOM_CASES ?? 24);
const blastLibrary = process.env.FOAMLENS_BLASTAMR_LIBRARY;

function dryRun(folder: string, ...flags: string[]) {
  const { stdout, stderr } = foamlens(folder, [
    "dry-run",
    ".",
    "--openfoam",
    "v1912",
    "--format",
    "json",
    ...flags,
  ]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

function meshOf(folder: string) {
  const foamCase = openCase(folder, { files: new Workspace(disk).snapshot(), settings: defaultSettings });
  return startingMesh(foamCase, 0, () => undefined).mesh;
}

function expectSameCounts({ tree, meshing, steps }: RandomCase): void {
  const [ours, theirs] = [onDisk(tree), onDisk(tree)];
  for (const command of ["blockMesh", ...meshing]) openfoam(theirs, command);
  if (meshing.length > 0) cpSync(join(theirs, "constant"), join(ours, "constant"), { recursive: true });
  // Some meshing programs rewrite the fields.
  cpSync(join(ours, "0"), join(theirs, "0"), { recursive: true });
  openfoam(theirs, "setFields");
  const baseCells = meshOf(theirs).cellCount;
  const expected = { baseCells, steps: cellsPerStep(openfoam(theirs, "interFoam"), baseCells) };
  expect(dryRun(ours, "--steps", String(steps))).toMatchObject(expected);
}

test.each(seeds(caseCount))("dynamicRefineFvMesh, random case %i", (seed) => {
  expectSameCounts(randomDynamicRefine(seed));
});

describe.runIf(blastLibrary)("blastAMR", () => {
  test.each(seeds(caseCount))("random case %i", (seed) =>
    expectSameCounts(randomBlastAmr(seed, blastLibrary!)),
  );
});

const unevenBlock = cube("7 6 5").replace(
  "simpleGrading (1 1 1));",
  `edgeGrading (1 2 3 0.5 4 0.3 ((1 1 2) (2 1 0.4) (1 1 3)) 1 2 2.5 0.2 -3));
  edges (arc 1 0 (0.5 -0.2 0.1) spline 6 5 ((1.1 0.7 1) (1.2 0.2 1.1)) polyLine 3 7 ((-0.1 1 0.3))); scale 0.25;`,
);
const randomBlocks = seeds(12).map((seed) => {
  const dice = new Dice(seed);
  return dice.pick(lattice(dice), lattice(dice), star(dice), sector(dice, "wall"));
});

test.each([unevenBlock, ...randomBlocks])("the points are blockMesh's, in its order, %#", (blocks) => {
  const folder = onDisk(refineCase({ blocks }));
  const ours = meshOf(folder).points;
  openfoam(folder, "blockMesh");
  const theirs = meshOf(folder).points;
  expect(ours.length).toBe(theirs.length);
  expect(Math.max(...ours.map((value, at) => Math.abs(value - theirs[at]!)))).toBeLessThan(1e-8);
});

test.each([
  ["simple", "n (3 2 1);"],
  ["simple", "n (2 1 3); delta 0.01;"],
  ["hierarchical", "n (3 1 2); order zyx;"],
])("cells per processor are decomposePar's for %s %s", (method, coefficients) => {
  const decomposeParDict = foamFile(`numberOfSubdomains 6; method ${method}; coeffs { ${coefficients} }`);
  const folder = onDisk({
    ...refineCase({ blocks: star(new Dice(3)) }),
    "system/decomposeParDict": decomposeParDict,
  });
  const { cells } = dryRun(folder, "--steps", "0").processors;
  openfoam(folder, "blockMesh");
  const real = [...openfoam(folder, "decomposePar").matchAll(/Number of cells = (\d+)/g)].map((match) =>
    Number(match[1]),
  );
  // The hierarchical method stops within a cell of an even cut.
  const slack = method === "simple" ? 0 : 2;
  expect(real.map((count, at) => Math.abs(count - cells[at]) <= slack)).toEqual(new Array(6).fill(true));
});

test.each(["ascii", "binary"])("--time goes on from %s results as the solver does", (format) => {
  const folder = onDisk(
    refineCase({
      blocks: lattice(new Dice(2)),
      regions: setFields(region("sphereToCell", "origin (0.4 0.45 0.5); radius 0.3;")),
      refinement: dynamicRefine({ lowerRefineLevel: 0.31, upperRefineLevel: 0.44, nBufferLayers: 0 }),
      control: `endTime 7; writeInterval 3; writeFormat ${format};`,
    }),
  );
  for (const command of ["blockMesh", "setFields"]) openfoam(folder, command);
  const counts = cellsPerStep(openfoam(folder, "interFoam"), 0);
  expect(readFileSync(join(folder, "3/polyMesh/refinementHistory"), "latin1")).toContain(format);
  const result = dryRun(folder, "--time", "3", "--steps", "4");
  expect([result.baseCells, ...result.steps]).toEqual(counts.slice(2));
  expect(Math.max(...result.merged)).toBeGreaterThan(0);
});
