import { grown, highOf, hull, lowOf, wholeTriple, type Box } from "../box.ts";
import type { Meter } from "../limits.ts";
import { directions, type Direction, type MeshPlan, type Triple } from "../plan.ts";
import { BlockSet } from "./block-set.ts";
import { addImages, wrapped } from "./periodic.ts";

/** Joins the boxes that follow one another in one direction with the same cross-section. */
function joinedAlong(boxes: Box[], along: Direction): Box[] {
  const [u, v] = directions.filter((d) => d !== along) as [Direction, Direction];
  const bySection = (a: Box, b: Box): number =>
    a[u] - b[u] || a[v] - b[v] || highOf(a, u) - highOf(b, u) || highOf(a, v) - highOf(b, v);
  const joined: Box[] = [];
  for (const box of boxes.sort((a, b) => bySection(a, b) || a[along] - b[along])) {
    const last = joined.at(-1);
    if (last && bySection(last, box) === 0 && highOf(last, along) + 1 === lowOf(box, along)) {
      joined[joined.length - 1] = hull(last, box);
    } else joined.push(box);
  }
  return joined;
}

/** The blocks of a set that lie in a box, as a few disjoint boxes. */
function boxesOf(blocks: BlockSet, within: Box): Box[] {
  const runs: Box[] = [];
  blocks.eachRun((i, j, bottom, top) => runs.push([i, j, bottom, i, j, top]), within);
  return joinedAlong(joinedAlong(joinedAlong(runs, 2), 0), 1);
}

/** Keeps a new level away from the edges of the level below. All sizes are in blocks. */
export class Nesting {
  /** Exact as far as marks can reach, and incomplete further out. */
  readonly forbidden: BlockSet;
  readonly #allowed: BlockSet;

  constructor(grids: readonly Box[], domain: Box, window: Triple, plan: MeshPlan, meter: Meter) {
    const width = plan.nestingWidth;
    const margin = wholeTriple((d) => window[d] + width);
    const near = grids.map((grid) => grown(grid, margin));
    this.#allowed = new BlockSet(meter, grids);
    const uncovered = new BlockSet(meter, wrapped(near, domain, plan.periodic));
    uncovered.remove(this.#allowed);
    this.forbidden = uncovered.grown(width);
    addImages(
      this.forbidden,
      grown(
        domain,
        wholeTriple((d) => Math.max(window[d], width)),
      ),
      domain,
      plan.periodic,
    );
    this.#allowed.remove(this.forbidden);
  }

  /** A cluster's box if all of it is allowed; otherwise the boxes around its marks in each allowed part. */
  fit(box: Box, marks: BlockSet): Box[] {
    if (this.#allowed.containsAll(box)) return [box];
    return boxesOf(this.#allowed, box).flatMap((part) => {
      const bounds = marks.boundsWithin(part);
      return bounds ? [bounds] : [];
    });
  }
}
