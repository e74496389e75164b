import type { AdaptiveMesh } from "./mesh/adaptive-mesh.ts";
import { withRoom } from "./mesh/arrays.ts";
import { none } from "./mesh/base-mesh.ts";
import { geometryOf } from "./mesh/geometry.ts";
import { leaves } from "./mesh/neighbours.ts";
import type { Outline } from "./mesh/outline.ts";

const [hexahedron, polyhedron] = [12, 42];

/** The format is big-endian. The array is turned round in place. */
function bytesOf(numbers: Int32Array | Float64Array): Uint8Array {
  const bytes = Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  return numbers instanceof Int32Array ? bytes.swap32() : bytes.swap64();
}

/** The corners in VTK's order, if the cell has six faces of four on eight points. */
function hexahedronCorners({ faceCount, starts, points }: Outline): number[] | undefined {
  for (let face = 1; face <= 6; face++) if (faceCount !== 6 || starts[face] !== 4 * face) return undefined;
  const corners = [points[3]!, points[2]!, points[1]!, points[0]!, none, none, none, none];
  for (let at = 4; at < 24; at++) {
    const below = corners.indexOf(points[at]!);
    const next = points[(at & ~3) | ((at + 1) & 3)]!;
    if (below >= 0 && below < 4 && !corners.includes(next)) corners[below + 4] = next;
  }
  return corners.includes(none) ? undefined : corners;
}

function faceStream({ faceCount, starts, points }: Outline): number[] {
  const faces = Array.from({ length: faceCount }, (_, face) => [
    ...new Set(points.subarray(starts[face], starts[face + 1])),
  ]);
  const real = faces.filter((face) => face.length >= 3);
  return [real.length, ...real.flatMap((face) => [face.length, ...face.map((point) => ~point)])];
}

/** The cells with their levels, as a binary legacy VTK file. */
export function* vtkOf(mesh: AdaptiveMesh): Generator<string | Uint8Array> {
  const { outline, positions } = geometryOf(mesh);
  const cells = mesh.derived(leaves);
  const numbers = new Int32Array(mesh.points.count).fill(none);
  const used = new Float64Array(3 * numbers.length);
  const types = new Int32Array(cells.length);
  let stream = new Int32Array(9 * cells.length);
  let [pointCount, length] = [0, 0];
  const renumbered = (point: number): number => {
    if (numbers[point] !== none) return numbers[point]!;
    for (let axis = 0; axis < 3; axis++) used[3 * pointCount + axis] = positions[3 * point + axis]!;
    return (numbers[point] = pointCount++);
  };
  cells.forEach((cell, at) => {
    const corners = hexahedronCorners(outline.of(cell));
    // Points are given as ~point, to tell them from counts.
    const items = corners?.map((point) => ~point) ?? faceStream(outline);
    types[at] = corners ? hexahedron : polyhedron;
    stream = withRoom(stream, length + items.length + 1);
    stream[length++] = items.length;
    for (const item of items) stream[length++] = item < 0 ? renumbered(~item) : item;
  });
  yield `# vtk DataFile Version 3.0\nfoamlens dry run\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS ${pointCount} double\n`;
  yield bytesOf(used.subarray(0, 3 * pointCount));
  yield `\nCELLS ${cells.length} ${length}\n`;
  yield bytesOf(stream.subarray(0, length));
  yield `\nCELL_TYPES ${cells.length}\n`;
  yield bytesOf(types);
  yield `\nCELL_DATA ${cells.length}\nSCALARS level int 1\nLOOKUP_TABLE default\n`;
  yield bytesOf(cells.map((cell) => mesh.level[cell]!));
  yield "\n";
}
