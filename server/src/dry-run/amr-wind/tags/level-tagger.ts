import { lengthOf, sameBoxes, type Box } from "../box.ts";
import { BlockSet } from "../grids/block-set.ts";
import type { Lattice } from "../lattice.ts";
import type { Meter } from "../limits.ts";
import type { MeshPlan, Operator, Triple } from "../plan.ts";
import { BrickTags } from "./brick-tags.ts";
import { someBrick, type Shape } from "./shape.ts";
import { actsOn, reaches, shapesOf, staticBoxesOf, visitsGrid } from "./shapes.ts";

export interface LevelTags {
  readonly count: number;
  /** The cells that each tagger's own regions hold, whatever its operator. */
  readonly countByTagger: readonly number[];
  /** The blocks within the error buffer of a tag. Not to be changed: later passes get it again. */
  readonly marks: BlockSet;
}

interface ActiveTagger {
  readonly index: number;
  readonly operator: Operator;
  readonly shapes: readonly Shape[];
}

/** Tags the grids of one level. What it has worked out serves again in later passes. */
export class LevelTagger {
  readonly staticBoxes: readonly Box[];
  readonly #taggers: readonly ActiveTagger[];
  readonly #united = new BrickTags();
  readonly #ofTagger = new BrickTags();
  readonly #ofShape = new BrickTags();
  #last?: { grids: readonly Box[]; tags: LevelTags };

  constructor(
    private readonly plan: MeshPlan,
    private readonly lattice: Lattice,
    private readonly block: Triple,
    private readonly meter: Meter,
  ) {
    const regions = plan.taggers.map((tagger) => (actsOn(tagger, lattice.level) ? tagger.regions : []));
    this.staticBoxes = regions.flat().flatMap((region) => staticBoxesOf(region, lattice));
    this.#taggers = plan.taggers
      .map(({ operator }, index) => {
        const shapes = regions[index]!.flatMap((region) => shapesOf(region, lattice, meter));
        return { index, operator, shapes };
      })
      .filter(({ shapes }) => shapes.length > 0);
  }

  tag(grids: readonly Box[]): LevelTags {
    if (this.#last && sameBoxes(this.#last.grids, grids)) return this.#last.tags;
    const { plan, lattice, block, meter } = this;
    const { errorBuffer } = plan.levels[lattice.level]!;
    const marks = new BlockSet(meter);
    const countByTagger = plan.taggers.map(() => 0);
    let count = 0;
    for (const grid of this.#taggers.length > 0 ? grids : []) {
      someBrick(grid, (brick) => {
        count += this.#tagBrick(brick, grid, countByTagger);
        this.#united.markBlocks(marks, brick, errorBuffer, block);
      });
    }
    this.#last = { grids, tags: { count, countByTagger, marks } };
    return this.#last.tags;
  }

  /** Leaves the brick's tags in `#united`, and returns their number. */
  #tagBrick(brick: Box, grid: Box, countByTagger: number[]): number {
    const united = this.#united;
    const ofTagger = this.#ofTagger;
    const ofShape = this.#ofShape;
    united.coverage = "none";
    let knownCount: number | undefined = 0;
    for (const { index, operator, shapes } of this.#taggers) {
      ofTagger.coverage = "none";
      this.meter.spend(shapes.length + 10);
      for (const shape of shapes) {
        const isNear = reaches(shape, brick);
        if ((!isNear && operator === "or") || !visitsGrid(shape, grid)) continue;
        ofShape.coverage = isNear ? shape.paint(brick, grid, ofShape.columns) : "none";
        if (ofShape.coverage === "some") this.meter.spend(2 * lengthOf(brick, 0) * lengthOf(brick, 1));
        ofTagger.combine("or", ofShape, brick);
        united.combine(operator, ofShape, brick);
      }
      const own = ofTagger.count(brick);
      countByTagger[index]! += own;
      // Most bricks are tagged by one label alone, and need not be counted twice.
      if (operator !== "or" || own > 0) knownCount = operator === "or" && knownCount === 0 ? own : undefined;
    }
    return knownCount ?? united.count(brick);
  }
}
