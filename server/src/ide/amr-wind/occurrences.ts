import { includersOf } from "../../case/amr-wind/includers.ts";
import { InputError } from "../../case/input-error.ts";
import type { CursorRequest, Occurrences } from "../features.ts";
import { setupOf } from "./context.ts";
import { memberAt, membersOf, mentionsIn } from "./names.ts";

/** Of a label or a shape, in this input, what it includes, and the inputs nearby that include it. */
export function occurrences(request: CursorRequest): Occurrences | undefined {
  const setup = setupOf(request);
  const member = memberAt(request, setup);
  if (!member) return undefined;
  const inputs = [setup.input, ...includersOf(request.file, request.files)];
  const definitions = [
    ...new Map(inputs.flatMap((input) => input.definitions).map((each) => [each.entry, each])).values(),
  ];
  const { mentions, hidden } = mentionsIn(definitions, member);
  return {
    name: member.name,
    atCursor: member.at,
    places: mentions.map(({ role, ...at }) => ({ ...at, isDefinition: role === "type" })),
    rename(newName) {
      const isComputedWith = mentions.some(({ role }) => role === "expression");
      if (!(isComputedWith ? /^\w+$/ : /^[\w+-]+$/).test(newName)) {
        throw new InputError(
          `Use only letters, digits and _ in the name${isComputedWith ? "" : ", or + and -"}.`,
        );
      }
      const isTaken =
        membersOf(setup).some(({ parent, name }) => parent === member.parent && name === newName) ||
        definitions.some(({ name }) => name.startsWith(`${member.parent}.${newName}.`));
      if (isTaken && newName !== member.name) throw new InputError(`The name ${newName} is in use already.`);
      if (hidden)
        throw new InputError(`${member.name} also stands in a [table] header, which foamlens cannot rename.`);
      return mentions.map(({ file, start, end }) => ({ file, start, end, text: newName }));
    },
  };
}
