/** Where to cut a cluster across one direction: planes below `at` go to one half. */
export interface Cut {
  /** Higher is better: an empty plane, a steep change in the counts, or just the middle. */
  readonly quality: number;
  readonly at: number;
  /** The distance to the nearer end. */
  readonly depth: number;
}

const [middle, steep, hole] = [1, 2, 3];

/** The empty plane nearest the middle, the lower on a tie. */
function findHole(counts: Float64Array, mid: number): number | undefined {
  for (let away = 0; away <= mid; away++) {
    if (counts[mid - away] === 0) return mid - away;
    if (mid + away < counts.length && counts[mid + away] === 0) return mid + away;
  }
  return undefined;
}

/** The strongest change of sign in the second difference, if it is stronger than 2. */
function findSteep(counts: Float64Array, mid: number): number | undefined {
  let best: number | undefined;
  let strongest = 2;
  for (let at = 2; at <= counts.length - 3; at++) {
    const before = counts[at]! - 2 * counts[at - 1]! + counts[at - 2]!;
    const here = counts[at + 1]! - 2 * counts[at]! + counts[at - 1]!;
    if (before * here >= 0) continue;
    const strength = Math.abs(before - here);
    const isNearer = best !== undefined && Math.abs(at - mid) < Math.abs(best - mid);
    if (strength > strongest || (strength === strongest && isNearer)) [best, strongest] = [at, strength];
  }
  return best;
}

/** The best cut that one direction offers, given its marks per plane. */
export function bestCut(counts: Float64Array): Cut | undefined {
  if (counts.length === 1) return undefined;
  const mid = counts.length >> 1;
  const cut = (quality: number, at: number | undefined): Cut | undefined =>
    at === undefined ? undefined : { quality, at, depth: Math.min(at, counts.length - 1 - at) };
  return cut(hole, findHole(counts, mid)) ?? cut(steep, findSteep(counts, mid)) ?? cut(middle, mid);
}
