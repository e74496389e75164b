import { dirname, resolve } from "node:path";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { InputError } from "../input-error.ts";
import { parseVersion } from "../openfoam/releases.ts";
import type { Settings } from "../settings.ts";
import { oncePer, type Origin, type SourceFile } from "../source-file.ts";
import { nearest } from "../spelling.ts";

export const projectFileName = "foamlens.json";
export const formatVersion = 1;

export interface Options extends Partial<Omit<Settings, "environment">> {
  /** Glob patterns, from the project file's folder. */
  readonly ignore?: readonly string[];
}

export interface ParsedOptions {
  /** The valid ones. */
  readonly options: Options;
  readonly problems: readonly InputError[];
  readonly ruleCodes: ReadonlyMap<string, Origin>;
}

type Place = Pick<Node, "offset" | "length">;

const severities = ["error", "warning", "info", "hint", "off"] as const;
const orientations = ["counterclockwise", "clockwise", "any"] as const;
const maxCharacters = 1_000_000;

const membersOf = (object: Node): [key: Node, value: Node][] =>
  (object.children ?? []).flatMap(({ children: [key, value] = [] }) => (key && value ? [[key, value]] : []));

function syntaxMessage({ error, offset }: ParseError, text: string): string {
  const character = text[offset] ?? "";
  if (/['‘’“”„]/.test(character)) return 'JSON needs straight double quotes (") here.';
  if (/\s/.test(character) && character > "~") return "This is a non-breaking space. Write a plain space.";
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
  const hint = words.includes("Escape") ? " Write paths with / or \\\\." : "";
  return `This is not valid JSON: ${words.toLowerCase()}.${hint}`;
}

/** Reads a project file: JSON with comments and trailing commas. */
export const parseOptions = oncePer((file: SourceFile): ParsedOptions => {
  const at = ({ offset, length }: Place): Origin => ({ file, start: offset, end: offset + length });
  const problems: InputError[] = [];
  const ruleCodes = new Map<string, Origin>();
  const reject = (node: Place, message: string): undefined =>
    void problems.push(new InputError(message, at(node)));

  const text = (node: Node): string | undefined =>
    node.type === "string" && node.value !== ""
      ? (node.value as string)
      : reject(node, "Write text in quotes.");
  const texts = (node: Node): string[] | undefined =>
    node.type === "array"
      ? (node.children ?? []).flatMap((child) => text(child) ?? [])
      : reject(node, 'Write a list, such as ["one", "two"].');
  const oneOf = <T extends string>(node: Node, choices: readonly T[]): T | undefined =>
    choices.find((choice) => choice === node.value) ??
    reject(node, `Write one of "${choices.join('", "')}".`);

  const readers: { [Key in keyof Options]-?: (node: Node) => Options[Key] } = {
    openfoam: (node) =>
      parseVersion(String(node.value))
        ? String(node.value)
        : reject(node, 'Write a version such as "v2312", "13" or "dev", or a fork: "esi", "foundation".'),
    etc: (node) => text(node) && resolve(dirname(file.path), node.value as string),
    polygonOrientation: (node) => oneOf(node, orientations),
    rules(node) {
      if (node.type !== "object")
        return reject(node, 'Write an object, such as {"polygon/unclosed": "off"}.');
      const levels = membersOf(node).flatMap(([key, value]) => {
        ruleCodes.set(key.value as string, at(key));
        const level = oneOf(value, severities);
        return level ? [[key.value as string, level] as const] : [];
      });
      return Object.fromEntries(levels);
    },
    ignore: texts,
    knownKeys: texts,
    knownTypes: texts,
  };

  function readMembers(root: Node): [string, unknown][] {
    if (root.type !== "object") return reject(root, "The file must hold one object in braces.") ?? [];
    const members = membersOf(root);
    const version = members.find(([key]) => key.value === "version")?.[1];
    if (version && Number(version.value) !== formatVersion) {
      return reject(version, `This foamlens reads format version ${formatVersion} only.`) ?? [];
    }
    const known = ["$schema", "version", ...Object.keys(readers)];
    return members.flatMap(([key, node], index) => {
      const name = key.value as string;
      if (members.findIndex(([other]) => other.value === name) < index) reject(key, "This key is set twice.");
      if (!known.includes(name)) {
        const meant = nearest(name, known);
        reject(
          key,
          `There is no such key. ${meant ? `Did you mean "${meant}"?` : `Keys: ${known.join(", ")}.`}`,
        );
      }
      const value = Object.hasOwn(readers, name) ? readers[name as keyof Options](node) : undefined;
      return value === undefined ? [] : [[name, value]];
    });
  }

  function readTree(): Node | undefined {
    const start = { offset: 0, length: 0 };
    if (file.text.length > maxCharacters) return reject(start, "A project file may hold at most 1 MB.");
    const errors: ParseError[] = [];
    try {
      const root = parseTree(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      return errors[0] ? reject(errors[0], syntaxMessage(errors[0], file.text)) : root;
    } catch {
      return reject(start, "The brackets are nested too deeply.");
    }
  }

  const root = readTree();
  return { options: Object.fromEntries(root ? readMembers(root) : []), problems, ruleCodes };
});
