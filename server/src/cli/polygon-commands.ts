import { InvalidArgumentError, Option, type Command } from "commander";
import { parseOrigin } from "../case/gis/origin.ts";

function originOption(): Option {
  return new Option("--origin <x,y>", "the map coordinates of the solver's 0 0").argParser((text) => {
    const origin = parseOrigin(text);
    if (!origin) throw new InvalidArgumentError("Give two numbers, such as 412000,5731000.");
    return origin;
  });
}

function distance(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a height in metres, above 0.");
}

export function addPolygonCommands(program: Command): void {
  const polygon = program
    .command("polygon")
    .description("move polygons between GIS files and AMR-Wind inputs");
  polygon
    .command("import")
    .description("print the AMR-Wind entries for the polygons of a GeoJSON or WKT file")
    .argument("<file>", "GeoJSON or WKT, in metres")
    .requiredOption("--label <name>", "the tagging label; several polygons become NAME_1, NAME_2 ...")
    .option("--vertical-distance <metres>", "how far above the ground to refine", distance)
    .option("--input <file>", "an AMR-Wind input whose domain the polygons should lie in")
    .addOption(originOption())
    .action(async (path, options) => (await import("./polygon.ts")).printEntries(path, options));
  polygon
    .command("export")
    .description("print the polygons of an AMR-Wind input as GeoJSON or WKT")
    .argument("<file>", "an AMR-Wind input")
    .option("--label <name>", "only this label (default: all that are listed)")
    .addOption(
      new Option("--format <format>", "output format").choices(["geojson", "wkt"]).default("geojson"),
    )
    .addOption(originOption())
    .action(async (path, options) => (await import("./polygon.ts")).printPolygons(path, options));
}
