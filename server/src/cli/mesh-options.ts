import { InvalidArgumentError, Option, type Command } from "commander";
import type { DryRunOptions } from "../dry-run/dry-run.ts";
import type { View } from "../preview/view.ts";
import { wholeNumber, withCaseOptions, type CaseOptions } from "./options.ts";

type Point = NonNullable<DryRunOptions["probes"]>[number];

/** The flags that `withMeshOptions` adds. */
export interface MeshOptions extends CaseOptions, Omit<DryRunOptions, "overrides" | "probes"> {
  readonly probe?: readonly Point[];
}

const finite = (text: string): boolean => text.trim() !== "" && Number.isFinite(Number(text));

function addProbe(text: string, earlier: readonly Point[] = []): Point[] {
  const parts = text.split(",");
  if (parts.length !== 3 || !parts.every(finite))
    throw new InvalidArgumentError("Give three numbers: x,y,z.");
  return [...earlier, [Number(parts[0]), Number(parts[1]), Number(parts[2])]];
}

function slicePlane(text: string): Pick<View, "axis" | "position"> {
  const [axis, position, ...rest] = text.split("=");
  if ((axis === "x" || axis === "y" || axis === "z") && rest.length === 0) {
    if (position === undefined) return { axis };
    if (finite(position)) return { axis, position: Number(position) };
  }
  throw new InvalidArgumentError("Give an axis, or an axis and a position such as y=250.");
}

/** The arguments and flags of every command that makes a dry run. */
export function withMeshOptions(command: Command): Command {
  return withCaseOptions(command)
    .argument("<path>", "an AMR-Wind input or an OpenFOAM case")
    .argument("[key=value...]", "AMR-Wind: overrides, as the solver takes them")
    .option("--bytes-per-cell <bytes>", "the solver's memory for one cell, for the estimate", wholeNumber(1))
    .option("--ranks <count>", "AMR-Wind: number of MPI ranks (default: 1)", wholeNumber(1))
    .option("--probe <x,y,z>", "AMR-Wind: give the level at this point; may be repeated", addProbe)
    .option("--steps <count>", "OpenFOAM: refinement steps (default: until the mesh settles)", wholeNumber(0))
    .option("--time <time>", "OpenFOAM: read the field from this time directory")
    .option("--reinitialise", "OpenFOAM: apply the setFields regions again after every step");
}

export function withPictureOptions(command: Command): Command {
  return command
    .requiredOption("-o, --output <file>", "the SVG file to write, or - for standard output")
    .option("--slice <plane>", "where to cut the mesh, such as x or y=250", slicePlane)
    .option("--step <step>", "OpenFOAM: the refinement step to show (default: the last)", wholeNumber(0))
    .option("--width <pixels>", "width of the picture, from 360 to 2400 (default: 860)", wholeNumber(360))
    .addOption(new Option("--theme <theme>", "colours").choices(["light", "dark"]).default("light"));
}
