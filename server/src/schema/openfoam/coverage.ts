import {
  everyRelease,
  forks,
  type Fork,
  type Releases,
  type VersionRange,
} from "../../case/openfoam/releases.ts";

interface Released {
  readonly releases?: Releases;
}

function rangesOf(rows: readonly Released[], fork: Fork): VersionRange[] {
  return rows.map(({ releases = everyRelease }) => releases[fork]).filter((range) => range !== undefined);
}

/** ESI releases come in June and December. */
function versionAfter(fork: Fork, version: number): number {
  if (fork === "foundation") return version + 1;
  return version % 100 < 12 ? version - (version % 100) + 12 : version + 94;
}

/** Whether each release of the dialect has at least one of the rows. */
export function covers(dialect: Releases, rows: readonly Released[]): boolean {
  if (rows.some((row) => !row.releases)) return true;
  return forks.every((fork) => {
    const wanted = dialect[fork];
    if (!wanted) return true;
    let uncovered = wanted[0];
    for (const [from, to] of rangesOf(rows, fork).sort((a, b) => a[0] - b[0])) {
      if (from > uncovered || to < uncovered) continue;
      if (to >= wanted[1]) return true;
      uncovered = versionAfter(fork, to);
    }
    return false;
  });
}

/** From the first to the last release that has one of the rows, in each fork. */
export function hullOf(rows: readonly Released[]): Releases {
  const hull: { [F in Fork]?: VersionRange } = {};
  for (const fork of forks) {
    const ranges = rangesOf(rows, fork);
    if (ranges.length === 0) continue;
    hull[fork] = [Math.min(...ranges.map(([from]) => from)), Math.max(...ranges.map(([, to]) => to))];
  }
  return hull;
}
