import {
  cellsIn,
  coarsened,
  evenly,
  grown,
  hull,
  intersection,
  isEmpty,
  refined,
  sameBoxes,
  wholeTriple,
  type Box,
} from "../box.ts";
import { formatCount } from "../../figures.ts";
import { Lattice } from "../lattice.ts";
import { limits, pastLimit, type Meter } from "../limits.ts";
import { type MeshPlan, type Triple } from "../plan.ts";
import { LevelTagger } from "../tags/level-tagger.ts";
import type { BlockSet } from "./block-set.ts";
import { BoxIndex } from "./box-index.ts";
import { cluster } from "./cluster.ts";
import { growthToCover } from "./halo.ts";
import { mergeOnce } from "./merge.ts";
import { Nesting } from "./nesting.ts";
import { addImages } from "./periodic.ts";
import { gridsOver } from "./split.ts";

export function checkedLattice(plan: MeshPlan, level: number): Lattice {
  const lattice = new Lattice(plan, level);
  const across = Math.max(...lattice.cells);
  if (across <= limits.cellsAcross) return lattice;
  throw pastLimit(
    `The domain would be ${formatCount(across)} cells across on level ${level}`,
    limits.cellsAcross,
  );
}

export function checkCellCount(cells: number, level: number): void {
  if (cells > limits.cellsPerLevel) {
    throw pastLimit(`Level ${level} would have ${formatCount(cells)} cells`, limits.cellsPerLevel);
  }
}

/** Makes the grids of the level above one level, from that level's tags. */
export class LevelMaker {
  readonly tagger: LevelTagger;
  readonly #lattice: Lattice;
  /** The cells that are marked and clustered as one. */
  readonly #block: Triple;
  readonly #domainInBlocks: Box;
  #last?: { grids: readonly Box[]; finer: readonly Box[]; made: readonly Box[] };

  constructor(
    private readonly plan: MeshPlan,
    private readonly level: number,
    private readonly meter: Meter,
  ) {
    const [{ ratio }, { blockingFactor }] = [plan.levels[level]!, plan.levels[level + 1]!];
    this.#lattice = checkedLattice(plan, level);
    this.#block = wholeTriple((d) => Math.max(Math.floor(blockingFactor[d] / ratio[d]), 1));
    this.#domainInBlocks = coarsened(this.#lattice.domain, this.#block);
    this.tagger = new LevelTagger(plan, this.#lattice, this.#block, meter);
  }

  /** A new finest level, nested in the grids as they are. Empty where none results. */
  buildOn(grids: readonly Box[]): readonly Box[] {
    // All of the domain is allowed over level 0, as it is in settling.
    if (this.level === 0) return this.settleOn(grids, []);
    const { marks, window } = this.#mark(grids, []);
    const inBlocks = grids.map((grid) => coarsened(grid, this.#block));
    const nesting = new Nesting(inBlocks, this.#domainInBlocks, window, this.plan, this.meter);
    marks.remove(nesting.forbidden);
    const clusters = cluster(marks, this.plan.gridEfficiency, this.meter);
    return this.#gridsFrom(clusters.flatMap((box) => nesting.fit(box, marks)));
  }

  /** The next level anew, around the tags and around `finer`, the new grids of the level above that. */
  settleOn(grids: readonly Box[], finer: readonly Box[]): readonly Box[] {
    const last = this.#last;
    if (last && sameBoxes(last.grids, grids) && sameBoxes(last.finer, finer)) return last.made;
    const { marks } = this.#mark(grids, finer);
    const clusters = cluster(marks, this.plan.gridEfficiency, this.meter);
    const inside = clusters.flatMap((box) => {
      const part = intersection(box, this.#domainInBlocks);
      if (sameBoxes([part], [box])) return [box];
      const bounds = isEmpty(part) ? undefined : marks.boundsWithin(part);
      return bounds ? [bounds] : [];
    });
    this.#last = { grids, finer, made: this.#gridsFrom(inside) };
    return this.#last.made;
  }

  /** The marked blocks, and how many blocks beyond the grids they may lie. */
  #mark(grids: readonly Box[], finer: readonly Box[]): { marks: BlockSet; window: Triple } {
    const { plan, level, meter, tagger } = this;
    const block = this.#block;
    const { errorBuffer, ratio } = plan.levels[level]!;
    const [finerRatio, nestingWidth] = [plan.levels[level + 1]!.ratio, evenly(plan.nestingWidth)];
    const projection = finer.map((grid) =>
      coarsened(grown(coarsened(grid, finerRatio), nestingWidth), ratio),
    );
    const marks = tagger.tag(grids).marks.copy();
    for (const box of projection) marks.add(coarsened(box, block));

    // Tags and projections lie within the halo by themselves. Only static boxes and images are cut by it.
    const isPeriodic = plan.periodic.includes(true);
    let halo = errorBuffer;
    if (tagger.staticBoxes.length > 0 || isPeriodic) {
      const index = new BoxIndex(grids);
      const growth = growthToCover(projection, index, Math.min(...errorBuffer), meter);
      halo = wholeTriple((d) => Math.max(errorBuffer[d], growth));
      for (const box of tagger.staticBoxes) {
        for (const grid of index.overlapping(grown(box, halo))) {
          marks.add(coarsened(intersection(box, grown(grid, halo)), block));
        }
      }
    }
    const window = wholeTriple((d) => Math.ceil(halo[d] / block[d]));
    if (!isPeriodic) return { marks, window };
    const windows = grids.map((grid) => grown(coarsened(grid, block), window));
    addImages(marks, windows.reduce(hull), this.#domainInBlocks, plan.periodic);
    return { marks: marks.within(windows), window };
  }

  #gridsFrom(clusters: readonly Box[]): readonly Box[] {
    if (clusters.length === 0) return [];
    const { plan, level } = this;
    const merged = mergeOnce(clusters.map((box) => refined(box, this.#block)));
    const boxes = merged.map((box) => intersection(box, this.#lattice.domain));
    const lattice = checkedLattice(plan, level + 1);
    checkCellCount(
      plan.levels[level]!.ratio.reduce((cells, by) => cells * by, cellsIn(boxes)),
      level + 1,
    );
    return gridsOver(boxes, plan, lattice);
  }
}
