import { Input } from "../case/amr-wind/input.ts";
import { InputError } from "../case/input-error.ts";
import { exportPolygons, type ExportOptions } from "../ide/amr-wind/gis/export.ts";
import { importPolygons, polygonLines, type ImportOptions } from "../ide/amr-wind/gis/import.ts";
import { readSetup, type Setup } from "../schema/amr-wind/setup.ts";
import { contextFor, existingPath } from "./context.ts";
import { print, printNote } from "./output.ts";

interface ImportFlags extends Pick<ImportOptions, "label" | "origin"> {
  readonly input?: string;
  readonly verticalDistance?: number;
}

function setupAt(argument: string): Setup {
  const path = existingPath(argument);
  const { files } = contextFor(path);
  return readSetup(new Input(files.read(path), files));
}

export function printEntries(argument: string, { input, verticalDistance, ...flags }: ImportFlags): void {
  const path = existingPath(argument);
  const { files, settings } = contextFor(input === undefined ? path : existingPath(input));
  const domain = input === undefined ? undefined : setupAt(input).domain;
  if (input !== undefined && !domain)
    throw new InputError("This input has no valid domain to compare with.", input);
  const { polygons, notes } = importPolygons(files.read(path), {
    ...flags,
    domain,
    orientation: settings.polygonOrientation,
  });
  const keys = {
    type: "TerrainRefinement",
    ...(verticalDistance ? { vertical_distance: verticalDistance } : {}),
  };
  // As a comment, since a second tagging.labels would replace the list that the input has.
  print(`# Add to tagging.labels: ${polygons.map(({ label }) => label).join(" ")}`);
  if (!verticalDistance) print("# Each label needs a vertical_distance too.");
  for (const polygon of polygons) print(`\n${polygonLines(polygon, keys).join("\n")}`);
  for (const note of notes) printNote(note);
}

export function printPolygons(argument: string, options: ExportOptions): void {
  print(exportPolygons(setupAt(argument), options));
}
