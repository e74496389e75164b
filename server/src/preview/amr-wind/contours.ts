import { px, type Pixel } from "../svg/element.ts";

/** Values on a regular grid, row by row. */
export interface Samples {
  readonly values: Float64Array;
  readonly columns: number;
  /** The pixel of a place given in columns and rows. */
  pixelAt(column: number, row: number): Pixel;
}

// The sides of a square, each as the column and row offsets of its two ends, in order around it.
const sides = [
  [0, 0, 1, 0],
  [1, 0, 1, 1],
  [1, 1, 0, 1],
  [0, 1, 0, 0],
] as const;

/** Marching squares: path data for the lines at every multiple of `interval`. */
export function contourPath({ values, columns, pixelAt }: Samples, interval: number): string {
  const bands = values.map((value) => Math.floor(value / interval));
  let path = "";
  for (let at = 0; at < values.length - columns - 1; at++) {
    const lowest = Math.min(bands[at]!, bands[at + 1]!, bands[at + columns]!, bands[at + columns + 1]!);
    const highest = Math.max(bands[at]!, bands[at + 1]!, bands[at + columns]!, bands[at + columns + 1]!);
    const [column, row] = [at % columns, Math.floor(at / columns)];
    // On a cliff the lines would merge into a blot, so two are enough.
    const lines = column < columns - 1 ? Math.min(highest - lowest, 2) : 0;
    for (let line = 1; line <= lines; line++) {
      const band = lowest + line;
      let crossings = 0;
      for (const [i0, j0, i1, j1] of sides) {
        const [from, to] = [at + j0 * columns + i0, at + j1 * columns + i1];
        if (bands[from]! < band === bands[to]! < band) continue;
        const share = (band * interval - values[from]!) / (values[to]! - values[from]!);
        const [x, y] = pixelAt(column + i0 + share * (i1 - i0), row + j0 + share * (j1 - j0));
        path += `${crossings++ % 2 === 0 ? "M" : "L"}${px(x)} ${px(y)}`;
      }
    }
  }
  return path;
}
