import { relative } from "node:path";
import picocolors from "picocolors";
import { isWithin } from "../case/paths.ts";

export const exitCodes = { clean: 0, faultsFound: 1, couldNotRun: 2 } as const;

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wantsColour = FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";

/** Plain unless standard output is a terminal. Honours `NO_COLOR` and `FORCE_COLOR`. */
export const colours = picocolors.createColors(wantsColour && !NO_COLOR);

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** For remarks that are not the command's result, so that standard output stays fit for a pipe. */
export function printNote(text: string): void {
  process.stderr.write(`foamlens: ${printable(text)}\n`);
}

/** A user's text without the control characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Relative under the working directory, and absolute elsewhere. */
export function displayPath(path: string): string {
  return isWithin(process.cwd(), path) ? relative(process.cwd(), path) || "." : path;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
