import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };

export function createProgram(): Command {
  return new Command("foamlens").description(manifest.description).version(manifest.version);
}
