import manifest from "../package.json";
import schema from "../schemas/foamlens.schema.json";
import { createProgram } from "../server/src/cli/program.ts";
import { allKinds } from "../server/src/rules/catalogue.ts";

export const releasedSurfaceFile = "test/compatibility/public-surface.txt";

/** Every name that users' scripts, key bindings and settings may rely on. */
export async function publicSurface(): Promise<string[]> {
  type Command = ReturnType<typeof createProgram>;
  const namesIn = (command: Command, path: string): string[] => [
    path,
    ...command.options.flatMap(({ short, long, argChoices = [] }) =>
      [short, long, ...argChoices.map((choice) => `${long} ${choice}`)].flatMap((flag) =>
        flag ? `${path} ${flag}` : [],
      ),
    ),
    ...command.commands.flatMap((inner) => namesIn(inner, `${path} ${inner.name()}`)),
  ];
  const { languages, commands, configuration } = manifest.contributes;
  return [
    ...namesIn(
      createProgram(async () => {}),
      "foamlens",
    ),
    ...(await allKinds()).map(({ code }) => `rule ${code}`),
    ...Object.keys(schema.properties).map((key) => `project key ${key}`),
    ...Object.keys(configuration.properties).map((key) => `setting ${key}`),
    ...commands.map(({ command }) => `editor command ${command}`),
    ...languages.map(({ id }) => `language ${id}`),
  ].sort();
}
