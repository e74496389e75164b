import type { Progress } from "../dry-run.ts";
import { cellsIn, overlap, sameBoxes, volumeOf, type Box } from "./box.ts";
import { checkCellCount, checkedLattice, LevelMaker } from "./grids/level-maker.ts";
import { baseGrids } from "./grids/split.ts";
import { Lattice } from "./lattice.ts";
import { Meter } from "./limits.ts";
import { checkOutlook } from "./outlook.ts";
import { directions, triple, type MeshPlan, type Triple } from "./plan.ts";

export interface MeshLevel {
  readonly lattice: Lattice;
  /** In AMReX's order. */
  readonly grids: readonly Box[];
  readonly cells: number;
  /** Before buffering. Absent on `amr.max_level`, which is never tagged. */
  readonly tagged?: { readonly count: number; readonly countByTagger: readonly number[] };
}

/** The levels that come into being. */
export type Mesh = readonly MeshLevel[];

type Layout = readonly (readonly Box[])[];

/** The mesh that AMR-Wind makes at the start of a fresh run. */
export function buildMesh(plan: MeshPlan, progress: Progress): Mesh {
  const meter = new Meter(progress);
  const { settlingPasses } = plan;
  const maxLevel = plan.levels.length - 1;
  const makers: LevelMaker[] = [];
  const makerOf = (level: number): LevelMaker => (makers[level] ??= new LevelMaker(plan, level, meter));
  const enter = (pass: number, step: number, level: number): void =>
    meter.enter(`level ${level + 1}, pass ${pass + 1}`, (pass + step / maxLevel) / (settlingPasses + 1));

  function buildUp(): Layout {
    const base = checkedLattice(plan, 0);
    checkCellCount(volumeOf(base.domain), 0);
    const layout: (readonly Box[])[] = [baseGrids(plan, base)];
    for (let level = 0; level < maxLevel; level++) {
      enter(0, level, level);
      const grids = makerOf(level).buildOn(layout[level]!);
      if (grids.length === 0) break;
      checkOutlook(plan, level, makerOf(level).tagger.tag(layout[level]!).countByTagger);
      layout.push(grids);
    }
    return layout;
  }

  /** From fine to coarse, so that each level grows around the one above it. */
  function settled(before: Layout, pass: number): Layout {
    const after = [before[0]!];
    for (let level = Math.min(before.length, maxLevel) - 1; level >= 0; level--) {
      enter(pass, maxLevel - 1 - level, level);
      const grids = makerOf(level).settleOn(before[level]!, after[level + 2] ?? []);
      if (grids.length > 0) after[level + 1] = grids;
    }
    return after;
  }

  let layout = buildUp();
  for (let pass = 1; pass <= settlingPasses; pass++) {
    const [before, after] = [layout, settled(layout, pass)];
    if (after.length < before.length) break;
    layout = after;
    if (after.every((grids, level) => sameBoxes(grids, before[level] ?? []))) break;
  }
  return layout.map((grids, level) => {
    const tags = level < maxLevel ? makerOf(level).tagger.tag(grids) : undefined;
    const tagged = tags && { count: tags.count, countByTagger: tags.countByTagger };
    return { lattice: new Lattice(plan, level), grids, cells: cellsIn(grids), tagged };
  });
}

/** The finest level at a point; none outside the domain. */
export function levelAt(mesh: Mesh, point: Triple): MeshLevel | undefined {
  const { low, high } = mesh[0]!.lattice.extent;
  if (directions.some((d) => point[d] < low[d] || point[d] > high[d])) return undefined;
  return mesh.findLast(({ lattice, grids }) => {
    const cell = triple((d) => lattice.cellAt(d, point[d]));
    const box: Box = [...cell, ...cell];
    return grids.some((grid) => overlap(grid, box));
  });
}
