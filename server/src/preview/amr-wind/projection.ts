import type { Direction, RealBox, Triple } from "../../dry-run/amr-wind/plan.ts";
import type { Canvas } from "../svg/canvas.ts";
import type { Pixel } from "../svg/element.ts";
import type { Bounds } from "../view.ts";

/** How space lands on a figure: seen from above, or cut by an upright plane. */
export interface Projection {
  readonly across: Direction;
  readonly up: Direction;
  readonly normal: Direction;
  /** Where the plane cuts `normal`. Without it, everything along that direction is seen. */
  readonly cut?: number;
}

export const fromAbove: Projection = { across: 0, up: 1, normal: 2 };

export function flattened({ low, high }: RealBox, { across, up }: Projection): Bounds {
  return { left: low[across], right: high[across], bottom: low[up], top: high[up] };
}

export function isSeen({ low, high }: RealBox, { normal, cut }: Projection): boolean {
  return cut === undefined || (low[normal] <= cut && cut <= high[normal]);
}

export function pixelOf(point: Triple, { across, up }: Projection, canvas: Canvas): Pixel {
  return canvas.at(point[across], point[up]);
}

/** The part of a rectangle that is in view, if any. */
export function inView(bounds: Bounds, { window }: Canvas): Bounds | undefined {
  const [left, right] = [Math.max(bounds.left, window.left), Math.min(bounds.right, window.right)];
  const [bottom, top] = [Math.max(bounds.bottom, window.bottom), Math.min(bounds.top, window.top)];
  return left < right && bottom < top ? { left, right, bottom, top } : undefined;
}
