import { hexEdges, type Block, type CurvedEdge } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import type { Vector } from "../../../geometry/vectors.ts";
import { curveOf, divide, reversed } from "./curves.ts";

/** A block's edge, divided. */
interface Rail {
  readonly shares: Float64Array;
  /** x, y and z of each division of the straight line between its ends. */
  readonly straight: Float64Array;
  /** From there to the curve. */
  readonly bulge: Float64Array;
}

function railOf(
  block: Block,
  edge: number,
  vertices: readonly Vector[],
  curves: ReadonlyMap<string, CurvedEdge>,
): Rail {
  const [from, to] = hexEdges[edge]!.map((corner) => block.corners[corner]!) as [number, number];
  const cells = block.cells[edge >> 2]!;
  const curved = curves.get(`${from} ${to}`);
  const isBackward = curved !== undefined && curved.from !== from;
  const grading = block.gradings[edge]!;
  const shares = isBackward
    ? divide(reversed(grading), cells)
        .map((share) => 1 - share)
        .reverse()
    : divide(grading, cells);
  const line = curveOf({ kind: "line" }, vertices[from]!, vertices[to]!);
  const curve = curved && curveOf(curved.shape, vertices[curved.from]!, vertices[curved.to]!);
  const [straight, bulge] = [new Float64Array(3 * shares.length), new Float64Array(3 * shares.length)];
  shares.forEach((share, at) => {
    const point = line(share);
    straight.set(point, 3 * at);
    if (!curve || at === 0 || at === cells) return;
    bulge.set(
      curve(isBackward ? 1 - share : share).map((value, axis) => value - point[axis]!),
      3 * at,
    );
  });
  return { shares, straight, bulge };
}

/** The curved edges by their two vertices, in either order. The first of a pair counts. */
export function curvesByEnds(edges: readonly CurvedEdge[]): Map<string, CurvedEdge> {
  return new Map(
    edges.toReversed().flatMap((edge) => [
      [`${edge.from} ${edge.to}`, edge],
      [`${edge.to} ${edge.from}`, edge],
    ]),
  );
}

/** Straight, and divided as the first edge of its direction is. */
const isPlain = ({ shares, bulge }: Rail, first: Rail): boolean =>
  bulge.every((offset) => offset === 0) && shares.every((share, at) => share === first.shares[at]);

/** With plain edges all three estimates agree, so the one from the edges along x is enough. */
function writePlainPoints(rails: readonly Rail[], out: Float64Array): void {
  const [a, b, c, d] = rails.map(({ straight }) => straight) as [
    Float64Array,
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  let place = 0;
  for (const z of rails[8]!.shares) {
    for (const y of rails[4]!.shares) {
      for (let at = 0; at < a.length; at++) {
        const near = a[at]! + y * (b[at]! - a[at]!);
        out[place++] = near + z * (d[at]! + y * (c[at]! - d[at]!) - near);
      }
    }
  }
}

/** For each corner, its three edges by direction, and whether it is their far end. */
const edgesAtCorner = Int8Array.from({ length: 24 }, (_, at) =>
  hexEdges.findIndex((ends, edge) => edge >> 2 === at % 3 && ends.includes(Math.floor(at / 3))),
);
const isFarEnd = edgesAtCorner.map((edge, at) => Number(hexEdges[edge]![1] === Math.floor(at / 3)));
const edgeEnds = Int8Array.from(hexEdges.flat());

/**
 * Writes a block's points, x varying fastest. Each is the mean of three estimates, one from the four edges in
 * each direction, weighted by how near the point is to each edge; the edges' bulges are added with those weights.
 */
export function writeBlockPoints(
  block: Block,
  vertices: readonly Vector[],
  curves: ReadonlyMap<string, CurvedEdge>,
  out: Float64Array,
): void {
  const rails = hexEdges.map((_, edge) => railOf(block, edge, vertices, curves));
  if (rails.every((rail, edge) => isPlain(rail, rails[edge & ~3]!))) return writePlainPoints(rails, out);
  const [nx, ny, nz] = block.cells;
  const index = new Int32Array(3);
  const shares = new Float64Array(12);
  const nearness = new Float64Array(8);
  const weights = new Float64Array(4);
  for (let point = 0; point < (nx + 1) * (ny + 1) * (nz + 1); point++) {
    index[0] = point % (nx + 1);
    index[1] = Math.floor(point / (nx + 1)) % (ny + 1);
    index[2] = Math.floor(point / ((nx + 1) * (ny + 1)));
    for (let edge = 0; edge < 12; edge++) shares[edge] = rails[edge]!.shares[index[edge >> 2]!]!;
    for (let corner = 0; corner < 8; corner++) {
      let product = 1;
      for (let at = 3 * corner; at < 3 * corner + 3; at++) {
        product *= isFarEnd[at] === 1 ? shares[edgesAtCorner[at]!]! : 1 - shares[edgesAtCorner[at]!]!;
      }
      nearness[corner] = product;
    }
    let x = 0,
      y = 0,
      z = 0;
    for (let direction = 0; direction < 3; direction++) {
      let total = 0;
      for (let at = 0, edge = 4 * direction; at < 4; at++, edge++) {
        total += weights[at] = nearness[edgeEnds[2 * edge]!]! + nearness[edgeEnds[2 * edge + 1]!]!;
      }
      const place = 3 * index[direction]!;
      for (let at = 0; at < 4; at++) {
        const { straight, bulge } = rails[4 * direction + at]!;
        const weight = weights[at]! / total;
        x += weight * (straight[place]! / 3 + bulge[place]!);
        y += weight * (straight[place + 1]! / 3 + bulge[place + 1]!);
        z += weight * (straight[place + 2]! / 3 + bulge[place + 2]!);
      }
    }
    out[3 * point] = x;
    out[3 * point + 1] = y;
    out[3 * point + 2] = z;
  }
}
