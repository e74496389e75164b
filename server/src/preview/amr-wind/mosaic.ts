import type { Canvas } from "../svg/canvas.ts";
import type { Bounds } from "../view.ts";
import { inView } from "./projection.ts";

/** Path data for the part of a layer that no higher layer hides, and for the edge of the whole layer. */
export interface LayerPaths {
  readonly area: string;
  readonly outline: string;
}

/** Calls `visit` for each stretch from 0 to `length` over which a test holds. */
function eachStretch(
  length: number,
  holds: (at: number) => boolean,
  visit: (from: number, to: number) => void,
): void {
  for (let at = 0; at < length; at++) {
    const from = at;
    while (at < length && holds(at)) at++;
    if (at > from) visit(from, at);
  }
}

/** Unites layers of rectangles, to half a pixel, so that the paths stay short however many there are. */
export function mosaic(layers: readonly (readonly Bounds[])[], canvas: Canvas): LayerPaths[] {
  const snap = (pixel: number): number => Math.round(2 * pixel) / 2;
  const rectangles = layers.map((layer) =>
    layer.flatMap((whole) => {
      const part = inView(whole, canvas);
      if (!part) return [];
      const [x0, y0] = [snap(canvas.x(part.left)), snap(canvas.y(part.top))];
      return {
        x0,
        y0,
        x1: Math.max(snap(canvas.x(part.right)), x0 + 0.5),
        y1: Math.max(snap(canvas.y(part.bottom)), y0 + 0.5),
      };
    }),
  );
  const lines = (ends: number[]): number[] => [...new Set(ends)].sort((a, b) => a - b);
  const xs = lines(rectangles.flat().flatMap(({ x0, x1 }) => [x0, x1]));
  const ys = lines(rectangles.flat().flatMap(({ y0, y1 }) => [y0, y1]));
  const [columnOf, rowOf] = [xs, ys].map((all) => new Map(all.map((value, at) => [value, at])));
  // One more than the highest layer over each tile.
  const tiles = new Uint8Array(xs.length * ys.length);
  rectangles.forEach((layer, at) => {
    for (const { x0, x1, y0, y1 } of layer) {
      const [from, to, end] = [columnOf!.get(x0)!, columnOf!.get(x1)!, rowOf!.get(y1)!];
      for (let row = rowOf!.get(y0)!; row < end; row++)
        tiles.fill(at + 1, row * xs.length + from, row * xs.length + to);
    }
  });
  const layerAt = (column: number, row: number): number =>
    (column < 0 || row < 0 ? 0 : tiles[row * xs.length + column]!) - 1;

  return layers.map((_, layer) => {
    let [area, outline] = ["", ""];
    const differ = (a: number, b: number): boolean => a >= layer !== b >= layer;
    ys.forEach((y, row) => {
      eachStretch(
        xs.length,
        (column) => layerAt(column, row) === layer,
        (from, to) => (area += `M${xs[from]} ${y}H${xs[to]}V${ys[row + 1]}H${xs[from]}Z`),
      );
      eachStretch(
        xs.length,
        (column) => differ(layerAt(column, row), layerAt(column, row - 1)),
        (from, to) => (outline += `M${xs[from]} ${y}H${xs[to]}`),
      );
    });
    xs.forEach((x, column) => {
      eachStretch(
        ys.length,
        (row) => differ(layerAt(column, row), layerAt(column - 1, row)),
        (from, to) => (outline += `M${x} ${ys[from]}V${ys[to]}`),
      );
    });
    return { area, outline };
  });
}
