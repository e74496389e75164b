import { Command, CommanderError, Option } from "commander";
import { description, version } from "../../../package.json";
import { InputError } from "../case/input-error.ts";
import { withMeshOptions, withPictureOptions } from "./mesh-options.ts";
import { formatOption, withCaseOptions } from "./options.ts";
import { exitCodes, printNote } from "./output.ts";
import { addPolygonCommands } from "./polygon-commands.ts";

/** Each command's work is imported when it runs, so that starting costs little. */
export function createProgram(startServer: () => Promise<void>): Command {
  const program = new Command("foamlens")
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help for usage.")
    .addHelpText("after", "\nExit status: 0 no errors, 1 errors found, 2 could not run.");

  withCaseOptions(program.command("check"))
    .description("report what the solver will reject or silently ignore")
    .argument("<path...>", "files, cases, or trees of cases")
    .option("--fix", "apply the safe fixes, then report what is left")
    .option("--strict", "exit with 1 on warnings too")
    .addOption(formatOption("sarif", "github"))
    .action(async (paths, options) => (await import("./check.ts")).check(paths, options));

  withCaseOptions(program.command("get"))
    .description("print entries of an OpenFOAM dictionary as the solver reads them")
    .argument("<file>", "an OpenFOAM dictionary")
    .argument("<key...>", "a key, or a path such as solvers/p/tolerance")
    .addOption(formatOption())
    .action(async (file, keys, options) => (await import("./get.ts")).get(file, keys, options));

  withMeshOptions(program.command("dry-run"))
    .description("count the cells that refinement will make, without the solver")
    .option("--vtk <file>", "write the mesh for ParaView")
    .addOption(formatOption())
    .action(async (path, overrides, options) =>
      (await import("./dry-run.ts")).dryRun(path, overrides, options),
    );

  withPictureOptions(withMeshOptions(program.command("preview")))
    .description("draw the refinement regions and the mesh as an SVG picture")
    .action(async (path, overrides, options) =>
      (await import("./preview.ts")).preview(path, overrides, options),
    );

  addPolygonCommands(program);

  program
    .command("format")
    .description("lay files out in the style of the tutorials")
    .argument("<path...>", "files, cases, or trees of cases")
    .option("--check", "write nothing; exit with 1 if a file would change")
    .addOption(formatOption())
    .action(async (paths, options) => (await import("./format.ts")).format(paths, options));

  program
    .command("explain")
    .description("describe a rule or an option; with no name, list the rules")
    .argument("[name]", "a rule code such as polygon/unclosed, or an option such as maxCells")
    .addOption(formatOption())
    .action(async (name, options) => (await import("./explain.ts")).explain(name, options));

  program
    .command("lsp")
    .description("run the language server for an editor")
    .option("--stdio", "talk over standard input and output (the default)")
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(startServer);

  return program;
}

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.clean : exitCodes.couldNotRun;
  if (error instanceof InputError) printNote(error.describe());
  else printNote(`Internal error; please report it.\n${(error as Error).stack ?? String(error)}`);
  return exitCodes.couldNotRun;
}

export async function run(program: Command): Promise<void> {
  // A reader such as `head` may close the pipe early. The work goes on, for the sake of the exit status.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    printNote(`The output cannot be written (${error.code}).`);
    process.exit(exitCodes.couldNotRun);
  });
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
