import { expect, test } from "vitest";
import { dryRun } from "../../../server/src/dry-run/openfoam/run.ts";
import { cross, dot, minus, plus, times, type Vector } from "../../../server/src/geometry/vectors.ts";
import { blastAmr, cube, refineCase, region, requestFor, setFields } from "../../support/refine-case.ts";

const hexahedronFaces = [
  [0, 3, 2, 1],
  [4, 5, 6, 7],
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
];

/** Each cell's level and volume, which is negative if it is inside out. */
function readCells(bytes: Buffer) {
  let at = 0;
  const section = (heading: RegExp, size: number, count: (match: string[]) => number) => {
    const match = heading.exec(bytes.toString("latin1", at, at + 200))!;
    at += match.index + match[0].length;
    return Array.from({ length: count(match) }, () =>
      size === 8 ? bytes.readDoubleBE((at += 8) - 8) : bytes.readInt32BE((at += 4) - 4),
    );
  };
  const points = section(/POINTS (\d+) double\n/, 8, (match) => 3 * Number(match[1]));
  const stream = section(/^\nCELLS \d+ (\d+)\n/, 4, (match) => Number(match[1])).reverse();
  const types = section(/^\nCELL_TYPES (\d+)\n/, 4, (match) => Number(match[1]));
  const levels = section(/^\nCELL_DATA (\d+)\nSCALARS level int 1\nLOOKUP_TABLE default\n/, 4, (match) =>
    Number(match[1]),
  );
  const counted = () => Array.from({ length: stream.pop()! }, () => stream.pop()!);
  return types.map((type, cell) => {
    const corners = type === 12 ? counted() : void stream.pop();
    const faces = corners
      ? hexahedronFaces.map((face) => face.map((corner) => corners[corner]!))
      : Array.from({ length: stream.pop()! }, counted);
    const pyramids = faces.flatMap((face) => {
      const loop = face.map((point) => points.slice(3 * point, 3 * point + 3) as unknown as Vector);
      const middle = times(loop.reduce(plus), 1 / loop.length);
      return loop.map(
        (point, turn) => dot(middle, cross(minus(loop.at(turn - 1)!, middle), minus(point, middle))) / 6,
      );
    });
    return { level: levels[cell]!, volume: pyramids.reduce((a, b) => a + b) };
  });
}

const prisms = (sides: string, layers: number) => `
  vertices ((0 0 0) (1 -0.5 0) (1 0.5 0) (0 0 1) (1 -0.5 1) (1 0.5 1));
  blocks (hex (0 1 2 0 3 4 5 3) (4 ${layers} 4) simpleGrading (1 1 1));
  boundary (sides { type ${sides}; faces ((0 1 4 3) (0 3 5 2)); }); defaultPatch { type wall; }`;

test.each([
  ["hexahedra", cube("4 4 4"), "hexRefiner", 1],
  ["a flat mesh", cube("4 4 1", { ends: "empty" }), "hexRefiner", 1],
  ["prisms left whole", prisms("wall", 2), "hexRefiner", 0.5],
  ["prisms split", prisms("wall", 2), "polyRefiner", 0.5],
  ["a wedge", prisms("wedge", 1), "polyRefiner", 0.5],
])("the cells of %s fill the domain, each with its level", (_, blocks, refiner, volume) => {
  const regions = setFields(region("boxToCell", "box (0 -1 0) (0.7 1 0.6);"));
  const run = dryRun(
    requestFor(refineCase({ blocks, regions, refinement: blastAmr({ refiner, nBufferLayers: 0 }) })),
  );
  const cells = readCells(Buffer.concat([...run.vtk()].map((piece) => Buffer.from(piece))));
  expect([0, 1, 2].map((level) => cells.filter((cell) => cell.level === level).length)).toEqual(
    run.report.json.cellsPerLevel,
  );
  expect(cells.filter((cell) => cell.volume <= 0)).toEqual([]);
  expect(cells.reduce((sum, cell) => sum + cell.volume, 0)).toBeCloseTo(volume, 10);
});
