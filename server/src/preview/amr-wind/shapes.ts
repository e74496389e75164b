import {
  triple,
  type CylinderRegion,
  type Direction,
  type FunctionRegion,
  type RealBox,
  type ShapeRegion,
  type Solid,
  type Triple,
} from "../../dry-run/amr-wind/plan.ts";
import { cornersOf } from "../../dry-run/amr-wind/tags/solids.ts";
import { cross, minus, plus } from "../../geometry/vectors.ts";
import type { Canvas } from "../svg/canvas.ts";
import { element, polygonPath, type Content, type Pixel } from "../svg/element.ts";
import type { Bounds } from "../view.ts";
import { mosaic } from "./mosaic.ts";
import { flattened, inView, isSeen, pixelOf, type Projection } from "./projection.ts";

const circleSides = 48;

function convexHull(points: readonly Pixel[]): Pixel[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turns = (a: Pixel, b: Pixel, c: Pixel): boolean =>
    (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  return [sorted, sorted.toReversed()].flatMap((run) => {
    const side: Pixel[] = [];
    for (const point of run) {
      while (side.length >= 2 && !turns(side.at(-2)!, side.at(-1)!, point)) side.pop();
      side.push(point);
    }
    return side.slice(0, -1);
  });
}

/** The shadow or the section of a prism, given around one end and then around the other. */
function prismPath(corners: readonly Triple[], projection: Projection, canvas: Canvas): string {
  const { normal, cut } = projection;
  const sides = corners.length / 2;
  const crossing = (from: Triple, to: Triple): Triple[] => {
    const share = (cut! - from[normal]) / (to[normal] - from[normal]);
    return share >= 0 && share <= 1 ? [triple((d) => from[d] + share * (to[d] - from[d]))] : [];
  };
  const seen =
    cut === undefined
      ? corners
      : corners.flatMap((corner, at) => [
          ...crossing(corner, corners[at - (at % sides) + ((at + 1) % sides)]!),
          ...crossing(corner, corners[(at + sides) % corners.length]!),
        ]);
  return polygonPath(convexHull(seen.map((point) => pixelOf(point, projection, canvas))));
}

function cylinderPath(
  { start, end, innerRadius, outerRadius }: CylinderRegion,
  projection: Projection,
  canvas: Canvas,
): string {
  const axis = minus(end, start);
  const isUpright = axis[0] === 0 && axis[1] === 0;
  const first: Triple = isUpright ? [1, 0, 0] : cross(axis, [0, 0, 1]);
  const second: Triple = isUpright ? [0, 1, 0] : cross(axis, first);
  const pathAt = (radius: number): string => {
    const spokes = Array.from({ length: circleSides }, (_, at) => {
      const angle = (2 * Math.PI * at) / circleSides;
      const [u, v] = [Math.cos(angle) / Math.hypot(...first), Math.sin(angle) / Math.hypot(...second)];
      return triple((d) => radius * (u * first[d] + v * second[d]));
    });
    return prismPath(
      [start, end].flatMap((centre) => spokes.map((spoke) => plus(centre, spoke))),
      projection,
      canvas,
    );
  };
  const showsBore = innerRadius > 0 && (isUpright || projection.cut !== undefined);
  return pathAt(outerRadius) + (showsBore ? pathAt(innerRadius) : "");
}

/** Whether a solid has a point along the depth of a thin box, to a 32nd of that depth. */
function meets(solid: Solid, box: RealBox, normal: Direction, halvings = 5): boolean {
  const { low, high } = box;
  const middle = triple((d) => (low[d] + high[d]) / 2);
  if (solid.contains(...middle)) return true;
  if (halvings === 0 || low[normal] === high[normal] || solid.coverage(box) === "none") return false;
  const upTo = triple((d) => (d === normal ? middle : high)[d]);
  const from = triple((d) => (d === normal ? middle : low)[d]);
  return [
    { low, high: upTo },
    { low: from, high },
  ].some((half) => meets(solid, half, normal, halvings - 1));
}

/** Rectangles that make up what is seen of a function's region, to a few pixels. */
function functionTiles({ solid, limits }: FunctionRegion, projection: Projection, canvas: Canvas): Bounds[] {
  const { across, up, normal, cut } = projection;
  const tiles: Bounds[] = [];
  // Breadth first and within a budget: an expression that intervals cannot settle is drawn more coarsely.
  const pending = [inView(flattened(limits, projection), canvas) ?? []].flat();
  for (const tile of pending) {
    const end = (ends: Triple, x: number, y: number): Triple =>
      triple((d) => (d === across ? x : d === up ? y : (cut ?? ends[normal])));
    const box = {
      low: end(limits.low, tile.left, tile.bottom),
      high: end(limits.high, tile.right, tile.top),
    };
    const coverage = solid.coverage(box);
    if (coverage === "none") continue;
    const [width, height] = [
      canvas.x(tile.right) - canvas.x(tile.left),
      canvas.y(tile.bottom) - canvas.y(tile.top),
    ];
    const [x, y] = [(tile.left + tile.right) / 2, (tile.bottom + tile.top) / 2];
    if (coverage === "all") tiles.push(tile);
    else if (Math.max(width, height) > 2 && pending.length < 20_000) {
      pending.push(
        ...(width > height
          ? [
              { ...tile, right: x },
              { ...tile, left: x },
            ]
          : [
              { ...tile, top: y },
              { ...tile, bottom: y },
            ]),
      );
    } else if (meets(solid, { low: end(limits.low, x, y), high: end(limits.high, x, y) }, normal))
      tiles.push(tile);
  }
  return tiles;
}

/** A box, cylinder, function or list of static boxes. Colours come from the group around it. */
export function drawShape(region: ShapeRegion, projection: Projection, canvas: Canvas): Content {
  const path = (d: string): Content => d !== "" && element("path", { d, "fill-rule": "evenodd" });
  switch (region.kind) {
    case "box":
      return path(prismPath(cornersOf(region), projection, canvas));
    case "cylinder":
      return path(cylinderPath(region, projection, canvas));
    case "static":
      return region.boxesByLevel
        .flat()
        .map((box) => isSeen(box, projection) && path(canvas.rectanglePath(flattened(box, projection))));
    case "udf": {
      const tiles = isSeen(region.limits, projection) ? functionTiles(region, projection, canvas) : [];
      const { area, outline } = mosaic([tiles], canvas)[0]!;
      return [
        element("path", { d: area, stroke: "none" }),
        element("path", { d: outline, "stroke-linecap": "square" }),
      ];
    }
  }
}
