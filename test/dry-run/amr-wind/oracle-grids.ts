// Grid generation the plain way: lists of cells and blocks, with nothing kept between passes.
import type { MeshPlan } from "../../../server/src/dry-run/amr-wind/plan.ts";
import { axes, cellCounts, cellsOf, holds, indexRange, tagCells, type Vector } from "./oracle-tags.ts";

const box = (low: (d: number) => number, high: (d: number) => number) => [
  ...axes.map(low),
  ...axes.map(high),
];
const grow = (b: Vector, by: Vector) =>
  box(
    (d) => b[d] - by[d],
    (d) => b[d + 3] + by[d],
  );
const coarsen = (b: Vector, by: Vector) => b.map((end, at) => Math.floor(end / by[at % 3]));
const refine = (b: Vector, by: Vector) =>
  box(
    (d) => b[d] * by[d],
    (d) => (b[d + 3] + 1) * by[d] - 1,
  );
const clip = (a: Vector, b: Vector) =>
  box(
    (d) => Math.max(a[d], b[d]),
    (d) => Math.min(a[d + 3], b[d + 3]),
  );
const around = (cells: readonly Vector[]) =>
  box(
    (d) => cells.reduce((m, c) => Math.min(m, c[d]), Infinity),
    (d) => cells.reduce((m, c) => Math.max(m, c[d]), -Infinity),
  );
const length = (b: Vector, d: number) => b[d + 3] - b[d] + 1;
const all = (n: number) => [n, n, n];
const keyOf = (c: Vector) => ((c[0] + 200) * 1000 + c[1] + 200) * 1000 + c[2] + 200;
const setOf = (cells: readonly Vector[]) => new Map(cells.map((cell) => [keyOf(cell), cell]));
const setOver = (boxes: readonly Vector[]) => setOf(boxes.flatMap(cellsOf));

function split(b: Vector, most: Vector): Vector[] {
  const [xs, ys, zs] = axes.map((d) => {
    let [n, m, factor, start] = [length(b, d), most[d], 1, b[d]];
    while (n % 2 === 0 && m % 2 === 0) [n, m, factor] = [n / 2, m / 2, factor * 2];
    const count = Math.ceil(n / m);
    return Array.from({ length: count }, (_, at) => [
      start,
      (start += factor * (Math.floor(n / count) + Number(at < n % count))) - 1,
    ]);
  });
  return zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => [x[0], y[0], z[0], x[1], y[1], z[1]])));
}

function offer(marks: Vector[], d: number) {
  const bounds = around(marks);
  const n = length(bounds, d);
  const h = new Array(n).fill(0);
  for (const mark of marks) h[mark[d] - bounds[d]]++;
  const mid = Math.floor(n / 2);
  const planes = [...h.keys()].sort((a, b) => Math.abs(a - mid) - Math.abs(b - mid) || a - b);
  const bend = (i: number) => h[i + 1] - 2 * h[i] + h[i - 1];
  const strength = (i: number) =>
    i >= 2 && i <= n - 3 && bend(i - 1) * bend(i) < 0 ? Math.abs(bend(i - 1) - bend(i)) : 0;
  const hole = planes.find((i) => h[i] === 0);
  const [steep] = planes.filter((i) => strength(i) > 2).sort((a, b) => strength(b) - strength(a));
  const [kind, at] = hole !== undefined ? [3, hole] : steep !== undefined ? [2, steep] : [n > 1 ? 1 : 0, mid];
  const halves = [true, false].map((isLow) => marks.filter((mark) => mark[d] - bounds[d] < at === isLow));
  return { d, kind, depth: Math.min(at, n - 1 - at), halves };
}

function clusters(marks: Vector[], least: number): Vector[][] {
  const efficiency = (some: Vector[]) => some.length / axes.reduce((v, d) => v * length(around(some), d), 1);
  if (efficiency(marks) >= least) return [marks];
  const offers = axes
    .map((d) => offer(marks, d))
    .sort((a, b) => b.kind - a.kind || b.depth - a.depth || b.d - a.d);
  const helps = offers[0].halves.some((half) => efficiency(half) > efficiency(marks));
  return offers[helps ? 0 : 1].halves.flatMap((half) => clusters(half, least));
}

const sameIn = (a: Vector, b: Vector, d: number) => a[d] === b[d] && a[d + 3] === b[d + 3];
const follows = (a: Vector, b: Vector, along: number) =>
  axes.every((d) => (d === along ? a[d + 3] + 1 === b[d] : sameIn(a, b, d)));
const union = (a: Vector, b: Vector) => around([a, a.slice(3), b, b.slice(3)]);

/** The engine's way to cut a region into boxes: along z, then x, then y. */
function asBoxes(blocks: Vector[]): Vector[] {
  let boxes = blocks.map((block): Vector => [...block, ...block]);
  for (const along of [2, 0, 1]) {
    const joined: Vector[] = [];
    for (const next of boxes.sort((a, b) => a[along] - b[along])) {
      const at = joined.findLastIndex((earlier) => follows(earlier, next, along));
      if (at < 0) joined.push(next);
      else joined[at] = union(joined[at], next);
    }
    boxes = joined;
  }
  return boxes;
}

function merged(boxes: Vector[]): Vector[] {
  boxes.sort((a, b) => a[2] - b[2] || a[1] - b[1] || a[0] - b[0]);
  return [...boxes.keys()].flatMap((at) => {
    const fits = (other: Vector) =>
      axes.some((d) => follows(boxes[at], other, d) || follows(other, boxes[at], d));
    const partner = at + 1 + boxes.slice(at + 1, at + 101).findIndex(fits);
    if (partner === at) return [boxes[at]];
    boxes[partner] = union(boxes[at], boxes[partner]);
    return [];
  });
}

function nextLevel(
  plan: MeshPlan,
  level: number,
  grids: Vector[],
  finer: Vector[],
  isNested: boolean,
): Vector[] {
  const [{ ratio, errorBuffer }, next] = [plan.levels[level], plan.levels[level + 1]];
  const block = axes.map((d) => Math.max(1, Math.floor(next.blockingFactor[d] / ratio[d])));
  const cells = box(
    () => 0,
    (d) => cellCounts(plan, level)[d] - 1,
  );
  const domain = coarsen(cells, block);
  const shifts = cellsOf(
    box(
      (d) => -Number(plan.periodic[d]),
      (d) => Number(plan.periodic[d]),
    ),
  );
  const withImages = (blocks: Iterable<Vector>) =>
    setOf(
      [...blocks].flatMap((b) => shifts.map((shift) => axes.map((d) => b[d] + shift[d] * length(domain, d)))),
    );

  const projection = finer.map((grid) =>
    coarsen(grow(coarsen(grid, next.ratio), all(plan.nestingWidth)), ratio),
  );
  let growth = 0;
  for (const cell of setOver(projection).values())
    while (!grids.some((grid) => holds(grow(grid, all(growth)), cell))) growth++;
  const halo = errorBuffer.map((width) => Math.max(width, growth));
  const statics = plan.taggers
    .flatMap(({ regions }) =>
      regions.flatMap((region) => (region.kind === "static" && region.boxesByLevel[level]) || []),
    )
    .flatMap((each) => grids.map((grid) => clip(indexRange(plan, level, each), grow(grid, halo))))
    .filter((part) => axes.every((d) => length(part, d) > 0));
  const buffered = tagCells(plan, level, grids).cells.map((cell) => grow([...cell, ...cell], errorBuffer));
  const distinct = new Map(
    [...buffered, ...statics, ...projection].map((b) => [coarsen(b, block).join(), coarsen(b, block)]),
  );
  const window = setOver(
    grids.map((grid) =>
      grow(
        coarsen(grid, block),
        axes.map((d) => Math.ceil(halo[d] / block[d])),
      ),
    ),
  );
  const covered = setOver(grids.map((grid) => coarsen(grid, block)));
  const uncovered = isNested ? cellsOf(domain).filter((b) => !covered.has(keyOf(b))) : [];
  const forbidden = withImages(
    setOver(uncovered.map((b) => grow([...b, ...b], all(plan.nestingWidth)))).values(),
  );
  const marks = [...withImages(setOver([...distinct.values()]).values()).values()].filter(
    (b) => window.has(keyOf(b)) && !forbidden.has(keyOf(b)),
  );
  if (marks.length === 0) return [];

  const boxes = clusters(marks, plan.gridEfficiency).flatMap((cluster) =>
    asBoxes(cellsOf(around(cluster)).filter((b) => holds(domain, b) && !forbidden.has(keyOf(b))))
      .map((part) => cluster.filter((mark) => holds(part, mark)))
      .filter((part) => part.length > 0)
      .map(around),
  );
  const isOdd = ratio.some((r) => r > 1 && r % 2 === 1);
  const coarseMost = axes.map((d) => Math.floor(next.maxGridSize[d] / ratio[d]));
  return merged(boxes.map((b) => refine(b, block)))
    .map((b) => clip(b, cells))
    .flatMap((b) =>
      isOdd
        ? split(b, coarseMost).map((part) => refine(part, ratio))
        : split(refine(b, ratio), next.maxGridSize),
    );
}

export function plainMesh(plan: MeshPlan) {
  const maxLevel = plan.levels.length - 1;
  const factor = plan.baseCells.map((n) => (n % 2 === 0 ? 2 : 1));
  const base = coarsen(
    box(
      () => 0,
      (d) => plan.baseCells[d] - 1,
    ),
    factor,
  );
  let layout = [
    split(
      base,
      axes.map((d) => Math.floor(plan.levels[0].maxGridSize[d] / factor[d])),
    ).map((b) => refine(b, factor)),
  ];
  while (layout.length <= maxLevel) {
    const grids = nextLevel(plan, layout.length - 1, layout.at(-1)!, [], true);
    if (grids.length === 0) break;
    layout.push(grids);
  }
  for (let pass = 0; pass < plan.settlingPasses; pass++) {
    const after = [layout[0]];
    for (let level = Math.min(layout.length, maxLevel) - 1; level >= 0; level--) {
      const grids = nextLevel(plan, level, layout[level], after[level + 2] ?? [], false);
      if (grids.length > 0) after[level + 1] = grids;
    }
    if (after.length < layout.length || JSON.stringify(after) === JSON.stringify(layout)) break;
    layout = after;
  }
  return layout.map((grids, level) => {
    const tags = level < maxLevel ? tagCells(plan, level, grids) : undefined;
    return { grids, tagged: tags && { count: tags.cells.length, countByTagger: tags.countByTagger } };
  });
}
