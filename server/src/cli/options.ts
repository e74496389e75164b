import { InvalidArgumentError, Option, type Command } from "commander";
import { parseVersion } from "../case/openfoam/releases.ts";

/** The flags that `withCaseOptions` adds. */
export interface CaseOptions {
  readonly openfoam?: string;
  readonly etc?: string;
}

function openfoamVersion(name: string): string {
  if (parseVersion(name)) return name;
  throw new InvalidArgumentError("Give a version such as v2312, 13 or dev, or a fork: esi, foundation.");
}

export function withCaseOptions(command: Command): Command {
  return command
    .option(
      "--openfoam <version>",
      "OpenFOAM version, such as v2312, 13 or dev (default: detected from the case)",
      openfoamVersion,
    )
    .option("--etc <dir>", "OpenFOAM's etc directory, for #includeEtc (default: from the environment)");
}

/** `--format`, which is `text` unless given. */
export function formatOption(...others: string[]): Option {
  return new Option("--format <format>", "output format")
    .choices(["text", "json", ...others])
    .default("text");
}

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}
