import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../server/src/case/input-error.ts";
import { dryRun } from "../../../server/src/dry-run/openfoam/run.ts";
import { createScene } from "../../../server/src/preview/openfoam/scene.ts";
import { render } from "../../../server/src/preview/render.ts";
import { fixture, foamFile, withEdit } from "../../support/foam.ts";
import { randomBlastAmr, randomDynamicRefine } from "../../support/random-cases/cases.ts";
import {
  blastAmr,
  cube,
  dynamicRefine,
  field,
  refineCase,
  region,
  reportFor,
  requestFor,
  setFields,
} from "../../support/refine-case.ts";
import type { Tree } from "../../support/workspace.ts";

function faultOf(tree: Tree, options = {}): string {
  try {
    reportFor(tree, { steps: 2, ...options });
  } catch (error) {
    if (error instanceof InputError) return error.describe().replaceAll("\\", "/");
    throw error;
  }
  return "none";
}

const unzipped = (tree: Tree): Tree =>
  Object.fromEntries(
    Object.entries(tree).map(([name, data]) =>
      name.endsWith(".gz") ? [name.slice(0, -3), gunzipSync(data).toString()] : [name, data],
    ),
  );
const meshed = unzipped(fixture("refine/history-gzip"));
const inMesh = (name: string, find: string | RegExp, replacement: string): Tree => {
  const path = `constant/polyMesh/${name}`;
  return withEdit(meshed, path, String(meshed[path]).match(find)![0], replacement);
};
const withBlocks = (find: string, replacement: string) =>
  withEdit(refineCase(), "system/blockMeshDict", find, replacement);
const withField = (value: string) => ({
  ...refineCase({ regions: "" }),
  "0/alpha.water": field("alpha.water", value),
});
const cutShort = (tree: Tree, name: string) => ({
  ...tree,
  [name]: Buffer.from(tree[name]!).subarray(0, -300),
});

test.each<[string, () => Tree, RegExp]>([
  [
    "a huge block",
    () => withBlocks("(8 8 8)", "(9000 9000 9000)"),
    /blockMeshDict:4:1: .*729,000,000,000 cells.*up to 10,000,000/,
  ],
  [
    "an inside-out block",
    () => withBlocks("(0 1 2 3 4 5 6 7)", "(4 5 6 7 0 1 2 3)"),
    /blockMeshDict:4:\d+: .*inside-out/,
  ],
  [
    "an arc along its chord",
    () => withBlocks("boundary", "edges (arc 0 1 (0.5 0 0)); boundary"),
    /not finite/,
  ],
  ["a grading without sections", () => withBlocks("(1 1 1));", "(1 () 1));"), /blockMeshDict:4:\d+: /],
  ["a face of no block", () => withBlocks("(0 4 7 3)", "(0 4 6 2)"), /no side of any block/],
  [
    "a lone cyclic",
    () => withBlocks("left { type wall;", "left { type cyclic; neighbourPatch right;"),
    /names this one in turn/,
  ],
  [
    "a billion repeats",
    () => withField("nonuniform List<scalar> 1000000000{0}"),
    /alpha.water:\d+:\d+: .*more often than/,
  ],
  [
    "a field of another mesh",
    () => withField("nonuniform List<scalar> 3(0 1 0)"),
    /has 3 items, but the number of cells in the mesh is 512/,
  ],
  ["a vector for a scalar", () => withField("uniform (0 0 0)"), /one finite number/],
  [
    "a vector field",
    () => refineCase({ refinement: dynamicRefine({ field: "U" }) }),
    /U is not a scalar field/,
  ],
  [
    "a missing key",
    () => refineCase({ refinement: dynamicRefine({ maxCells: undefined }) }),
    /dynamicMeshDict.*needs 'maxCells'/,
  ],
  [
    "a negative interval",
    () => refineCase({ refinement: dynamicRefine({ refineInterval: -1 }) }),
    /whole number from 0 up/,
  ],
  [
    "no refinement",
    () => refineCase({ refinement: "dynamicFvMesh staticFvMesh;" }),
    /sets up no mesh refinement/,
  ],
  [
    "a point too far to measure",
    () => inMesh("points", /\n\(\S+/, "\n(-1e308"),
    /points:.*Point 0 lies more than/,
  ],
  [
    "a scale too large to measure",
    () => withBlocks("boundary", "scale 1e200; boundary"),
    /blockMeshDict:.*Check the scale/,
  ],
  ["a point that is no number", () => inMesh("points", /\n\(\S+/, "\n(nan"), /polyMesh\/points:/],
  [
    "a point that is not there",
    () => inMesh("faces", /\n4\(\d+/, "\n4(99999"),
    /faces:.*holds 99999, where a point from 0/,
  ],
  [
    "a face out of place",
    () => inMesh("faces", /\n4\(\d+/, "\n4(200"),
    /faces: The faces of cell \d+ do not close/,
  ],
  [
    "a cell that is not there",
    () => inMesh("owner", /\(\n\d+/, "(\n2000000000"),
    /owner:.*where a cell from 0/,
  ],
  [
    "a patch out of place",
    () => inMesh("boundary", /startFace +\d+/, "startFace 7"),
    /boundary:.*must start there/,
  ],
  [
    "levels of another mesh",
    () => ({ ...meshed, "constant/polyMesh/cellLevel": foamFile("5{0}") }),
    /has 5 items/,
  ],
  [
    "a truncated binary field",
    () => cutShort(fixture("refine/binary-field"), "0/alpha.water"),
    /alpha.water:/,
  ],
  [
    "a truncated binary history",
    () => cutShort(fixture("refine/history-binary"), "constant/polyMesh/refinementHistory"),
    /damaged or cut short/,
  ],
  [
    "truncated gzip data",
    () => cutShort(fixture("refine/history-gzip"), "constant/polyMesh/faces.gz"),
    /gzip data is damaged/,
  ],
])("%s", (_, tree, message) => expect(faultOf(tree())).toMatch(message));

test("an estimate that overflows is named as the cause that nothing refines", () => {
  const refinement = blastAmr({
    errorEstimator: "gradientRange",
    gradField: "alpha.water",
    refineThreshold: 0.5,
    unrefineThreshold: 0.1,
  });
  const regions = setFields(region("boxToCell", "box (0 0 0) (0.5 1 1);", 1e308));
  expect(reportFor(refineCase({ refinement, regions }), { steps: 1 }).notes.join()).toMatch(
    /Nothing refines.*overflows/,
  );
});

test("a buffer of two billion layers ends when it has covered the mesh", () => {
  const refinement = `topoChanger { type refiner; ${dynamicRefine({ nBufferLayers: 2e9, lowerRefineLevel: 0.5, upperRefineLevel: 2, maxRefinement: 1 })} }`;
  expect(reportFor(refineCase({ blocks: cube("4 4 4"), refinement }), { openfoam: "13" }).json.steps).toEqual(
    [512, 512],
  );
});

const blockCases = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].flatMap((seed) => [
  randomDynamicRefine(seed),
  randomBlastAmr(seed, ""),
]);
const samples = [
  ...["snappy", "history-binary", "history-gzip", "polyhedra", "binary-field"].map((name) =>
    unzipped(fixture(`refine/${name}`)),
  ),
  ...blockCases.flatMap(({ tree, meshing }) => (meshing.length === 0 ? [tree] : [])).slice(0, 7),
];
const hostile = [
  "",
  "0",
  "1",
  "2",
  "-1",
  "7",
  "0.5",
  "1e-300",
  "1e308",
  "-1e308",
  "1e999",
  "nan",
  "4294967297",
  "2000000000",
  "(",
  ")",
  "{",
  "}",
  "()",
  "9{1}",
  "$x",
  "cyclic",
  "empty",
];

/** Replaces one number or word of a file that the dry run reads, copies one over another, or cuts the file off. */
function mutated(tree: Tree, [file, place, choice]: [number, number, number]): Tree {
  const names = Object.keys(tree).filter((name) => /Mesh|setFields|alpha/.test(name));
  const name = names[file % names.length]!;
  const text = Buffer.from(tree[name]!).toString("latin1");
  const tokens = [...text.slice(text.indexOf("}")).matchAll(/[-\w.]+|[^\s -~]/g)];
  const token = tokens[place % tokens.length];
  if (!token) return tree;
  const start = text.indexOf("}") + token.index;
  const replacement =
    choice % 2 === 0 ? hostile[(choice >> 1) % hostile.length] : tokens[choice % tokens.length]![0];
  const rest = choice % 29 === 0 ? "" : replacement + text.slice(start + token[0].length);
  return { ...tree, [name]: Buffer.from(text.slice(0, start) + rest, "latin1") };
}

// For a longer search: FUZZ_RUNS=100000 FUZZ_SEED=2 npx vitest run openfoam/bad-input
test("a damaged case gives a result or an InputError", { timeout: 3_600_000 }, () => {
  const anyIndex = fc.noBias(fc.nat());
  const edits = fc.array(fc.tuple(anyIndex, anyIndex, anyIndex), { minLength: 1, maxLength: 2 });
  const property = fc.property(anyIndex, edits, (sample, changes) => {
    const request = requestFor(changes.reduce(mutated, samples[sample % samples.length]!), { steps: 2 });
    try {
      const scene = createScene(request);
      const { steps, cellsPerLevel, baseCells } = scene.report!.json as Record<string, number[]>;
      expect(cellsPerLevel!.reduce((a, b) => a + b)).toBe(steps!.at(-1) ?? baseCells);
      expect(render(scene, {}).svg).not.toMatch(/NaN|undefined|Infinity/);
      expect([...dryRun({ ...request, options: { steps: 1 } }).vtk()]).not.toEqual([]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 60),
    endOnFailure: true,
  });
});
