// Tagging the plain way: one cell at a time, with no shortcut.
import type {
  BoxRegion,
  CylinderRegion,
  Ground,
  MeshPlan,
  RealBox,
  Region,
  TerrainRegion,
} from "../../../server/src/dry-run/amr-wind/plan.ts";

export type Vector = readonly number[];

export const axes = [0, 1, 2];
const add = (a: Vector, b: Vector) => axes.map((d) => a[d] + b[d]);
const sub = (a: Vector, b: Vector) => axes.map((d) => a[d] - b[d]);
const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector) =>
  axes.map((d) => a[(d + 1) % 3] * b[(d + 2) % 3] - a[(d + 2) % 3] * b[(d + 1) % 3]);

export const holds = (box: Vector, cell: Vector) =>
  axes.every((d) => box[d] <= cell[d] && cell[d] <= box[d + 3]);
export const meet = (a: Vector, b: Vector) =>
  axes.every((d) => Math.max(a[d], b[d]) <= Math.min(a[d + 3], b[d + 3]));

export function cellsOf(box: Vector): Vector[] {
  const cells: Vector[] = [];
  for (let k = box[2]; k <= box[5]; k++) {
    for (let j = box[1]; j <= box[4]; j++) for (let i = box[0]; i <= box[3]; i++) cells.push([i, j, k]);
  }
  return cells;
}

export const cellCounts = (plan: MeshPlan, level: number) =>
  axes.map((d) => plan.levels.slice(0, level).reduce((n, { ratio }) => n * ratio[d], plan.baseCells[d]));

const spacingOf = (plan: MeshPlan, level: number) =>
  cellCounts(plan, level).map((n, d) => (plan.domain.high[d] - plan.domain.low[d]) / n);

export function indexRange(plan: MeshPlan, level: number, { low, high }: RealBox): Vector {
  const [dx, { domain }] = [spacingOf(plan, level), plan];
  return [
    ...axes.map((d) => Math.floor((Math.max(low[d], domain.low[d]) - domain.low[d]) / dx[d])),
    ...axes.map((d) => Math.ceil((Math.min(high[d], domain.high[d]) - domain.low[d]) / dx[d])),
  ];
}

function inBox({ origin, edges: [x, y, z] }: BoxRegion, point: Vector): boolean {
  const c = [origin, add(origin, x), add(add(origin, x), y), add(origin, y)];
  c.push(...c.map((corner) => add(corner, z)));
  const isOut = (at: number, a: number, b: number) =>
    dot(sub(point, c[at]), cross(sub(c[a], c[at]), sub(c[b], c[at]))) > 0;
  return !(
    isOut(0, 4, 3) ||
    isOut(1, 2, 5) ||
    isOut(0, 1, 4) ||
    isOut(2, 3, 6) ||
    isOut(0, 3, 1) ||
    isOut(4, 5, 7)
  );
}

function inCylinder({ start, end, innerRadius, outerRadius }: CylinderRegion, point: Vector): boolean {
  const [a, p] = [sub(end, start), sub(point, start)];
  const s = dot(p, a);
  const squared = dot(p, p) - (s * s) / dot(a, a);
  return s >= 0 && s <= dot(a, a) && squared >= innerRadius ** 2 && squared <= outerRadius ** 2;
}

function sideOf(ring: Float64Array, x: number, y: number): "in" | "on" | "out" {
  let winding = 0;
  for (let at = 0; at < ring.length; at += 2) {
    const [px, py, qx, qy] = [0, 1, 2, 3].map((offset) => ring[(at + offset) % ring.length]);
    const c = (qx - px) * (y - py) - (x - px) * (qy - py);
    const isBeside =
      x >= Math.min(px, qx) && x <= Math.max(px, qx) && y >= Math.min(py, qy) && y <= Math.max(py, qy);
    if (Math.abs(c) <= 1e-12 && isBeside) return "on";
    if (py <= y && qy > y && c > 0) winding++;
    if (py > y && qy <= y && c < 0) winding--;
  }
  return winding === 0 ? "out" : "in";
}

function heightOf({ xs, ys, heights }: Ground, x: number, y: number): number {
  const intervalOf = (nodes: Float64Array, v: number) =>
    Math.max(
      nodes.findLastIndex((node) => node < v),
      0,
    );
  const isOff = (nodes: Float64Array, v: number) => nodes.length === 1 || v < nodes[0] || v > nodes.at(-1)!;
  const [i, j] = [intervalOf(xs, x), intervalOf(ys, y)];
  const at = (di: number, dj: number) => heights[(i + di) * ys.length + j + dj];
  if (isOff(xs, x) || isOff(ys, y)) return at(0, 0);
  const [u, v] = [(x - xs[i]) / (xs[i + 1] - xs[i]), (y - ys[j]) / (ys[j + 1] - ys[j])];
  return at(0, 0) * (1 - u) * (1 - v) + at(1, 0) * u * (1 - v) + at(0, 1) * (1 - u) * v + at(1, 1) * u * v;
}

function tileCells(grid: Vector, k: number): number {
  const height = grid[5] - grid[2] + 1;
  const count = Math.max(Math.floor(height / 8), 1);
  const shorter = Math.floor(height / count);
  return k - grid[2] < (height % count) * (shorter + 1) ? shorter + 1 : shorter;
}

function inLayer(region: TerrainRegion, point: Vector, level: number, dz: number, tile: number): boolean {
  const { distance, limits, footprint, ground } = region;
  const ratio = (list: readonly number[]) => list[Math.min(level, list.length - 1)] ?? 0;
  const h = point[2] - heightOf(ground, point[0], point[1]);
  const rounded = distance > 0 ? Math.ceil(distance / dz) * dz : dz;
  if (h < -Math.max(ratio(region.bufferRatiosLow) * (tile * dz), dz / 2)) return false;
  if (h > Math.max(rounded, ratio(region.bufferRatiosHigh) * (tile * dz))) return false;
  if (!axes.every((d) => limits.low[d] < point[d] && point[d] < limits.high[d])) return false;
  const { exterior, holes } = footprint;
  if ([exterior, ...holes].every((ring) => ring.length === 0)) return true;
  const side = (ring: Float64Array) => sideOf(ring, point[0], point[1]);
  return exterior.length >= 6 && side(exterior) === "in" && holes.every((hole) => side(hole) === "out");
}

/** The tagged cells of some grids, and how many cells each tagger's regions hold. */
export function tagCells(plan: MeshPlan, level: number, grids: readonly Vector[]) {
  const dx = spacingOf(plan, level);
  const countByTagger = plan.taggers.map(() => 0);

  /** Undefined where the region has no say. */
  function verdict(region: Region, cell: Vector, grid: Vector): boolean | undefined {
    const point = axes.map((d) => plan.domain.low[d] + (cell[d] + 0.5) * dx[d]);
    if (region.kind === "box") return inBox(region, point);
    if (region.kind === "cylinder") return inCylinder(region, point);
    if (region.kind === "terrain") return inLayer(region, point, level, dx[2], tileCells(grid, cell[2]));
    if (region.kind === "static")
      return region.boxesByLevel[level]?.some((box) => holds(indexRange(plan, level, box), cell));
    return meet(indexRange(plan, level, region.limits), grid)
      ? region.solid.contains(point[0], point[1], point[2])
      : undefined;
  }

  function isTagged(cell: Vector, grid: Vector): boolean {
    let tag = false;
    plan.taggers.forEach(({ minLevel, maxLevel, operator, regions }, at) => {
      if (level < minLevel || level > maxLevel) return;
      const verdicts = regions
        .map((region) => verdict(region, cell, grid))
        .filter((each) => each !== undefined);
      if (verdicts.includes(true)) countByTagger[at]++;
      for (const own of verdicts)
        tag = { or: tag || own, and: tag && own, and_not: tag && !own, or_not: tag || !own }[operator];
    });
    return tag;
  }

  const cells = grids.flatMap((grid) => cellsOf(grid).filter((cell) => isTagged(cell, grid)));
  return { cells, countByTagger };
}
