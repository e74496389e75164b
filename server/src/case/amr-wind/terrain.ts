import { oncePer, type Origin, type SourceFile } from "../source-file.ts";
import { DataFileError, NumberScanner } from "./data-file.ts";

export interface Terrain {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** With y fastest: the height at `xs[i]`, `ys[j]` is `heights[i * ys.length + j]`. */
  readonly heights: Float64Array;
  /** The first word after the last height. The solver ignores the rest. */
  readonly surplus?: Origin;
}

function readSize(scanner: NumberScanner): number {
  const size = scanner.next();
  if (size !== undefined && Number.isInteger(size) && size > 0) return size;
  const message = "A terrain file starts with nx and ny, two whole numbers above zero.";
  // A fraction is cut at its point, and the solver goes on out of step.
  throw new DataFileError(message, scanner.word, !(size! >= 1));
}

function parseTerrain(file: SourceFile): Terrain {
  const scanner = new NumberScanner(file);
  const [nx, ny] = [readSize(scanner), readSize(scanner)];
  const header = { ...scanner.word, start: 0 };
  const total = nx + ny + nx * ny;
  // The header alone must not decide how much memory is taken.
  const numbers = new Float64Array(Math.min(total, Math.ceil(file.text.length / 2)));
  for (let index = 0; index < total; index++) {
    const value = scanner.next();
    if (value === undefined) {
      const sizes = `${nx} by ${ny} points need ${total} numbers after the header, and the file has ${index}`;
      throw new DataFileError(
        `The terrain is cut short: ${sizes}. The solver takes the rest as zero.`,
        header,
      );
    }
    if (!Number.isFinite(value)) {
      throw new DataFileError(
        `${scanner.cause}. The solver takes the rest of the terrain as zero.`,
        scanner.word,
      );
    }
    if (index < nx + ny && index !== 0 && index !== nx && value < numbers[index - 1]!) {
      const message = `The ${index < nx ? "x" : "y"} values must ascend, or the solver looks up wrong heights.`;
      throw new DataFileError(message, scanner.word);
    }
    numbers[index] = value;
  }
  return {
    xs: numbers.subarray(0, nx),
    ys: numbers.subarray(nx, nx + ny),
    heights: numbers.subarray(nx + ny),
    surplus: scanner.next() === undefined ? undefined : scanner.word,
  };
}

/** Throws a DataFileError at the first fault. */
export const readTerrain = oncePer(parseTerrain);
