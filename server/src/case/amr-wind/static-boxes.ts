import type { Origin, SourceFile } from "../source-file.ts";
import { DataFileError, NumberScanner } from "./data-file.ts";

export interface StaticBoxLevel {
  /** Six numbers a box: xlo ylo zlo xhi yhi zhi. */
  readonly corners: Float64Array;
  /** One for each box. */
  readonly places: readonly Origin[];
}

export interface StaticBoxes {
  /** By the level that is tagged; only those below `amr.max_level`. */
  readonly levels: readonly StaticBoxLevel[];
  /** The number of levels on the first line. */
  readonly declaredLevels: number;
}

function endOf({ text }: SourceFile): string {
  return /\r(?!\n)/.test(text)
    ? "Lines that end in a carriage return alone count as one, so the file ends"
    : "The file ends";
}

function required(scanner: NumberScanner, value: number | undefined, what: string): number {
  if (value !== undefined && Number.isFinite(value)) return value;
  const cause = value === undefined ? endOf(scanner.word.file) : scanner.cause;
  throw new DataFileError(
    `${cause}, where ${what} is due. The solver goes on with wrong boxes or none.`,
    scanner.word,
  );
}

function readLevel(scanner: NumberScanner, level: number): StaticBoxLevel {
  const count = Math.trunc(required(scanner, scanner.lastOnLine(), `the number of boxes of level ${level}`));
  const corners: number[] = [];
  const places: Origin[] = [];
  for (let box = 0; box < count; box++) {
    const what = `a coordinate of box ${box + 1} of ${count} on level ${level}`;
    corners.push(required(scanner, scanner.next(), what));
    const { start } = scanner.word;
    for (let more = 0; more < 4; more++) corners.push(required(scanner, scanner.next(), what));
    corners.push(required(scanner, scanner.lastOnLine(), what));
    places.push({ ...scanner.word, start });
  }
  return { corners: Float64Array.from(corners), places };
}

/** The file of a CartBoxRefinement. Throws a DataFileError at the first fault in a level that counts. */
export function readStaticBoxes(file: SourceFile, maxLevel: number): StaticBoxes {
  const scanner = new NumberScanner(file);
  const declaredLevels = Math.trunc(required(scanner, scanner.lastOnLine(), "the number of levels"));
  const levels: StaticBoxLevel[] = [];
  while (levels.length < Math.min(declaredLevels, maxLevel)) levels.push(readLevel(scanner, levels.length));
  return { levels, declaredLevels };
}
