/**
 * What follows a directive. `value`: one value. `code`: one value, and braces hold plain text.
 * `call`: a name with optional arguments, as plain text. `pair`: two values or one list. `line`: the rest of it.
 */
export type ArgumentShape = "none" | "value" | "code" | "call" | "pair" | "line";

const namesByShape: Record<ArgumentShape, string> = {
  none: "else endif default merge overwrite warn error codeBlock endCodeBlock print dump exit",
  value:
    "include sinclude includeIfPresent includeEtc sincludeEtc remove inputMode inputSyntax " +
    "calc calcInclude codeInclude codeStream codeDict stream neg",
  code: "eval word message",
  call: "includeFunc includeModel includeConstraint",
  pair: "ifeq",
  line: "if elif",
};

const shapes = new Map(
  Object.entries(namesByShape).flatMap(([shape, names]) =>
    names.split(" ").map((name) => [name, shape as ArgumentShape] as const),
  ),
);

/** An unknown directive takes its line, so that one mistake stays one. */
export function argumentShape(name: string): ArgumentShape {
  return shapes.get(name) ?? "line";
}

export const valueDirectives: ReadonlySet<string> = new Set(
  "calc codeStream codeDict stream neg eval word".split(" "),
);
