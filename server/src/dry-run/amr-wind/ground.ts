import { firstWhere } from "../../geometry/first-where.ts";
import type { Ground } from "./plan.ts";

/** Where a coordinate falls among the nodes of one axis. */
export interface NodePlace {
  readonly node: number;
  /** The weight of the next node; negative where the solver does not interpolate. */
  readonly weight: number;
}

export function placeAmong(nodes: Float64Array, position: number): NodePlace {
  const last = nodes.length - 1;
  if (last === 0 || position < nodes[0]!) return { node: 0, weight: -1 };
  if (position > nodes[last]!) return { node: last, weight: -1 };
  const node = firstWhere(0, last - 1, (at) => position <= nodes[at + 1]!);
  return { node, weight: (position - nodes[node]!) / (nodes[node + 1]! - nodes[node]!) || 0 };
}

/** Bilinear, summed in the solver's order. Off the table in either direction, it is one node's height. */
export function heightBetween({ ys, heights }: Ground, x: NodePlace, y: NodePlace): number {
  const at = x.node * ys.length + y.node;
  if (x.weight < 0 || y.weight < 0) return heights[at]!;
  const next = at + ys.length;
  return (
    heights[at]! * (1 - x.weight) * (1 - y.weight) +
    heights[next]! * x.weight * (1 - y.weight) +
    heights[at + 1]! * (1 - x.weight) * y.weight +
    heights[next + 1]! * x.weight * y.weight
  );
}

export function heightAt(ground: Ground, x: number, y: number): number {
  return heightBetween(ground, placeAmong(ground.xs, x), placeAmong(ground.ys, y));
}
