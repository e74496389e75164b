import { lengthOf, lowOf, volumeOf, type Box } from "../box.ts";
import { limits, pastLimit, type Meter } from "../limits.ts";
import { directions, type Direction, type Triple } from "../plan.ts";
import type { BlockSet } from "./block-set.ts";
import { bestCut, type Cut } from "./cut.ts";

/** Some marked blocks: a stretch of the run list, with their number and the box around them. */
interface Cluster {
  readonly start: number;
  readonly end: number;
  readonly marks: number;
  readonly box: Box;
}

const efficiencyOf = ({ marks, box }: Cluster): number => marks / volumeOf(box);

/** Runs along z as `i j bottom top`. The cluster at hand is always the last, so it has room to grow. */
class RunStack {
  #runs = new Int32Array(4096);
  #upper = new Int32Array();
  #counts = new Float64Array();

  load(marks: BlockSet): Cluster {
    let end = 0;
    marks.eachRun((i, j, bottom, top) => {
      this.#reserve(end + 4);
      const runs = this.#runs;
      runs[end++] = i;
      runs[end++] = j;
      runs[end++] = bottom;
      runs[end++] = top;
    });
    return this.#measure(0, end);
  }

  /** The marks in each plane, by direction; good until the next call. */
  planeCounts({ start, end, box }: Cluster): Triple<Float64Array> {
    const nx = lengthOf(box, 0);
    const ny = lengthOf(box, 1);
    const nz = lengthOf(box, 2);
    if (this.#counts.length <= nx + ny + nz) this.#counts = new Float64Array(nx + ny + nz + 1);
    const runs = this.#runs;
    const counts = this.#counts.fill(0, 0, nx + ny + nz + 1);
    const x0 = -box[0] | 0;
    const y0 = nx - box[1];
    const z0 = nx + ny - box[2];
    for (let at = start; at < end; at += 4) {
      const bottom = runs[at + 2]!;
      const past = runs[at + 3]! + 1;
      counts[x0 + runs[at]!]! += past - bottom;
      counts[y0 + runs[at + 1]!]! += past - bottom;
      counts[z0 + bottom]!++;
      counts[z0 + past]!--;
    }
    for (let k = nx + ny + 1; k < nx + ny + nz; k++) counts[k]! += counts[k - 1]!;
    return [counts.subarray(0, nx), counts.subarray(nx, nx + ny), counts.subarray(nx + ny, nx + ny + nz)];
  }

  /** Sorts a cluster's runs to the two sides of a plane. Together they still hold the same blocks. */
  cut(
    { start, end }: Pick<Cluster, "start" | "end">,
    direction: Direction,
    plane: number,
  ): [Cluster, Cluster] {
    if (this.#upper.length < end - start) this.#upper = new Int32Array(end - start);
    const runs = this.#runs;
    const upper = this.#upper;
    const highEnd = direction === 2 ? 3 : direction;
    let lowerEnd = start;
    let upperEnd = 0;
    for (let at = start; at < end; at += 4) {
      const i = runs[at]!;
      const j = runs[at + 1]!;
      const bottom = runs[at + 2]!;
      const top = runs[at + 3]!;
      const hasLower = runs[at + direction]! < plane;
      const hasUpper = runs[at + highEnd]! >= plane;
      if (hasUpper) {
        upper[upperEnd++] = i;
        upper[upperEnd++] = j;
        upper[upperEnd++] = hasLower ? plane : bottom;
        upper[upperEnd++] = top;
      }
      if (hasLower) {
        runs[lowerEnd++] = i;
        runs[lowerEnd++] = j;
        runs[lowerEnd++] = bottom;
        runs[lowerEnd++] = hasUpper ? plane - 1 : top;
      }
    }
    this.#reserve(lowerEnd + upperEnd);
    this.#runs.set(upper.subarray(0, upperEnd), lowerEnd);
    return [this.#measure(start, lowerEnd), this.#measure(lowerEnd, lowerEnd + upperEnd)];
  }

  #measure(start: number, end: number): Cluster {
    const runs = this.#runs;
    let i0 = 2 ** 29;
    let j0 = 2 ** 29;
    let k0 = 2 ** 29;
    let i1 = -(2 ** 29);
    let j1 = -(2 ** 29);
    let k1 = -(2 ** 29);
    let marks = 0;
    for (let at = start; at < end; at += 4) {
      i0 = Math.min(i0, runs[at]!);
      i1 = Math.max(i1, runs[at]!);
      j0 = Math.min(j0, runs[at + 1]!);
      j1 = Math.max(j1, runs[at + 1]!);
      k0 = Math.min(k0, runs[at + 2]!);
      k1 = Math.max(k1, runs[at + 3]!);
      marks += runs[at + 3]! - runs[at + 2]! + 1;
    }
    return { start, end, marks, box: [i0, j0, k0, i1, j1, k1] };
  }

  #reserve(length: number): void {
    if (length <= this.#runs.length) return;
    const larger = new Int32Array(2 * length);
    larger.set(this.#runs);
    this.#runs = larger;
  }
}

function halve(cluster: Cluster, stack: RunStack): [Cluster, Cluster] {
  const cuts = stack.planeCounts(cluster).map(bestCut);
  const rank = (a: Cut, b: Cut): number => b.quality - a.quality || b.depth - a.depth;
  const [first, second] = directions.filter((d) => cuts[d]).sort((a, b) => rank(cuts[a]!, cuts[b]!) || b - a);
  const cutAcross = (direction: Direction, end: number): [Cluster, Cluster] =>
    stack.cut({ start: cluster.start, end }, direction, lowOf(cluster.box, direction) + cuts[direction]!.at);
  const halves = cutAcross(first!, cluster.end);
  // AMReX's "new chop": a cut that improves neither half gives way to the best of the other directions.
  const helps = halves.some((half) => efficiencyOf(half) > efficiencyOf(cluster));
  return helps || second === undefined ? halves : cutAcross(second, halves[1].end);
}

/** Berger-Rigoutsos: disjoint boxes that hold all the marks, each at least this full. */
export function cluster(marks: BlockSet, efficiency: number, meter: Meter): Box[] {
  const stack = new RunStack();
  const pending = [stack.load(marks)].filter((all) => all.marks > 0);
  const boxes: Box[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { start, end, box } = next;
    meter.spend(200 + end - start + lengthOf(box, 0) + lengthOf(box, 1) + lengthOf(box, 2));
    if (efficiencyOf(next) < efficiency) pending.push(...halve(next, stack));
    else if (boxes.push(box) > limits.gridsPerLevel)
      throw pastLimit("A level would have too many grids", limits.gridsPerLevel);
  }
  return boxes;
}
