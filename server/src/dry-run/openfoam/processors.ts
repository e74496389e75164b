import type { AdaptiveMesh } from "./mesh/adaptive-mesh.ts";
import { geometryOf } from "./mesh/geometry.ts";
import { leaves } from "./mesh/neighbours.ts";
import { dot, vectorAt, type Vector } from "../../geometry/vectors.ts";
import type { Step } from "./simulate.ts";

export interface Decomposition {
  readonly method: "simple" | "hierarchical";
  /** Processors along x, y and z. */
  readonly counts: Vector;
  /** The axes in the order in which they are cut. */
  readonly order: readonly number[];
  /** The axes are turned by about this angle, so that the cells of a regular grid do not tie. */
  readonly delta: number;
}

function turnedAxes(a: number): Vector[] {
  const d = 1 - (a * a) / 2;
  return [
    [d * d, -a * d, a],
    [a * d - a * a * d, a ** 3 + d * d, -2 * a * d],
    [a * d * d + a * a, a * d - a * a * d, d * d - a * a],
  ];
}

/** The processor of each cell of the mesh as it stands. */
function decompose(mesh: AdaptiveMesh, { method, counts, order, delta }: Decomposition): Int32Array {
  const { cells } = geometryOf(mesh);
  const processor = new Int32Array(mesh.size);
  const axes = turnedAxes(delta);
  const along = new Float64Array(mesh.size);
  const all = mesh.derived(leaves).slice();
  let groups: Int32Array[] = [all];
  let stride = 1;
  for (const axis of order.filter((each) => counts[each]! > 1)) {
    const parts = counts[axis]!;
    for (const cell of all) along[cell] = dot(axes[axis]!, vectorAt(cells, 4 * cell));
    // The simple method cuts the whole mesh along each axis; the hierarchical one cuts each earlier slab.
    groups = (method === "simple" ? [all] : groups).flatMap((group) => {
      group.sort((a, b) => along[a]! - along[b]!);
      const [size, spare] = [
        Math.floor(group.length / parts),
        method === "simple" ? group.length % parts : 0,
      ];
      const start = (part: number): number =>
        part === parts ? group.length : part * size + Math.min(part, spare);
      return Array.from({ length: parts }, (_, part) => {
        const slab = group.subarray(start(part), start(part + 1));
        for (const cell of slab) processor[cell]! += part * stride;
        return slab;
      });
    });
    stride *= parts;
  }
  return processor;
}

/** Follows the cells of each processor through a run without rebalancing: children stay with their parent. */
export class Processors {
  readonly #processorOf: Int32Array;
  readonly #start: number[];

  /** Decomposes the mesh as it stands. */
  constructor(
    private readonly mesh: AdaptiveMesh,
    readonly decomposition: Decomposition,
  ) {
    const [x, y, z] = decomposition.counts;
    const processor = decompose(mesh, decomposition);
    this.#processorOf = new Int32Array(mesh.base.cellCount);
    this.#start = new Array<number>(x * y * z).fill(0);
    for (const cell of mesh.derived(leaves)) this.#processorOf[mesh.rootOf(cell)] = processor[cell]!;
    for (const cell of mesh.derived(leaves)) this.#start[this.#processorOf[mesh.rootOf(cell)]!]!++;
  }

  /** The cells of each processor at the start and after each step. */
  loads(steps: readonly Step[]): (readonly number[])[] {
    const { mesh } = this;
    const all: (readonly number[])[] = [this.#start];
    for (const { split, merged } of steps) {
      const counts = split.length + merged.length > 0 ? [...all.at(-1)!] : (all.at(-1) as number[]);
      for (const cell of split) counts[this.#processorOf[mesh.rootOf(cell)]!]! += mesh.childCount(cell) - 1;
      for (const cell of merged) counts[this.#processorOf[mesh.rootOf(cell)]!]! -= mesh.childCount(cell) - 1;
      all.push(counts);
    }
    return all;
  }
}

/** The largest departure from the mean, up or down, as a share of the mean. */
export function imbalanceOf(counts: readonly number[]): number {
  const mean = counts.reduce((sum, count) => sum + count) / counts.length;
  return counts.reduce((most, count) => Math.max(most, Math.abs(count - mean) / mean), 0);
}
