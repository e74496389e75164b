/** Where a dry run stops. docs/dry-run-openfoam.md states them. */
export const limits = {
  /** About 3 GB, at some 300 bytes for a base cell. */
  baseCells: 10_000_000,
  /** About 4 GB. Cells that were merged away count too, since they keep their place. */
  cells: 50_000_000,
  /** In metres. Centroids take the fourth power of a length, which must not overflow. */
  coordinate: 1e30,
  level: 30,
  steps: 100_000,
  /** Without `--steps`: steps that change the mesh before we give up waiting for it to repeat. */
  changes: 100,
};

/** The first point with a coordinate that is no number or past the limit. */
export function firstWildPoint(coordinates: Float64Array): number | undefined {
  for (let at = 0; at < coordinates.length; at++)
    if (!(Math.abs(coordinates[at]!) <= limits.coordinate)) return Math.floor(at / 3);
  return undefined;
}
