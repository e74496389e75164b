import { dirname, join } from "node:path";
import type { DirectiveNode } from "../../../../../grammar/openfoam/ast.ts";
import { Dictionary } from "../dictionary.ts";
import { namesConstraintTypes } from "../document.ts";
import { matchesPattern } from "../pattern.ts";
import { asName } from "../read-value.ts";
import { treeOf } from "../trees.ts";
import { checkDirective } from "./check-directive.ts";
import { enter, fileIncludes, followInclude } from "./includes.ts";
import type { InputMode, Place, Reading } from "./reading.ts";
import { lookUp } from "./scope-lookup.ts";
import { readStatements, reportSyntax } from "./statements.ts";
import { resolveValue, resolveValues } from "./values.ts";

const modes = new Map<string, InputMode>([
  ...(["merge", "overwrite", "protect", "warn", "error"] as const).map((mode) => [mode, mode] as const),
  ["default", "merge"],
]);

const withoutEffect =
  /^(?:message|inputSyntax|calcInclude|codeInclude|codeBlock|endCodeBlock|print|dump|exit)$/;

export function readFile(target: Dictionary, place: Place, reading: Reading): void {
  const { nodes, problems } = treeOf(place.file);
  const inside = { ...place, problems };
  reportSyntax(inside, reading);
  readStatements(nodes, target, inside, reading);
}

function include(node: DirectiveNode, target: Dictionary, place: Place, reading: Reading): void {
  const entered = followInclude(node, place, reading);
  if (entered === "absent") return;
  if (!entered) {
    const [argument] = node.arguments;
    if (!argument || !namesConstraintTypes(place.file.at(argument))) reading.mayMergeInto.add(target);
    return reading.loseTrackOf(target);
  }
  // Arguments are macros for the file, which we do not expand.
  if (node.arguments.length > 1) reading.loseTrackOf(target);
  const header = target.literal("FoamFile");
  readFile(target, entered, reading);
  if (!header) target.remove("FoamFile");
}

/** Reads the template of `#includeFunc` where the case has its own; the installation's stay unknown. */
function includeTemplate(node: DirectiveNode, target: Dictionary, place: Place, reading: Reading): void {
  const { files, root } = reading.options;
  const argument = node.arguments[0]!;
  const at = place.file.at(argument);
  const call = "text" in argument ? argument.text : "";
  const name = /^[^\s(]*/.exec(call)![0];
  for (const mention of call.match(/(?<=\$\{?)\w+/g) ?? []) reading.mentioned.add(mention);
  const folders = [
    dirname(place.chain[0]!),
    join(root, node.name === "includeModel" ? "constant" : "system"),
  ];
  const path = folders.map((folder) => join(folder, name)).find((each) => files.kind(each) === "file");
  const entered = path && !place.chain.includes(path) ? enter(path, at, place, reading) : undefined;
  reading.includes.push({ at, directive: node.name, file: entered?.file });
  // A template of the case's own may do anything, whatever its name.
  if (!entered || call !== name) target.unreadTemplates.push(entered ? "" : call);
  if (!entered) return;

  const dictionary = new Dictionary(entered.file.at({ start: 0, end: entered.file.text.length }), target);
  if (call !== name) reading.loseTrackOf(dictionary);
  readFile(dictionary, { ...entered, scope: dictionary }, reading);
  dictionary.remove("FoamFile");
  // Arguments replace the template's values, which may be mere placeholders.
  if (call !== name) return;
  const wrapped = dictionary.literal("type") || dictionary.incomplete ? undefined : dictionary.literal(name);
  if (wrapped?.dictionary)
    return reading.add(target, reading.copy(wrapped, target, wrapped.via), "overwrite");
  const entry = {
    key: name,
    isPattern: false,
    keyOrigin: at,
    origin: place.file.at(node),
    values: [],
    dictionary,
  };
  reading.add(target, { ...entry, via: at, damaged: false }, "overwrite");
}

function remove(node: DirectiveNode, target: Dictionary, place: Place, reading: Reading): void {
  const values = resolveValues(node.arguments, place, reading);
  for (const value of values.flatMap((each) => ("items" in each ? each.items : [each]))) {
    const name = asName(value) ?? "";
    const trail = name.includes("/")
      ? lookUp(name, target, reading.options.dialect, false)?.trail
      : undefined;
    if (trail) (trail.at(-2)?.dictionary ?? target).remove(trail.at(-1)!.key);
    const candidates = value.kind === "string" ? target.entries : [target.literal(name) ?? []].flat();
    if (!reading.spend(candidates.length, value.origin)) return reading.loseTrackOf(target);
    for (const entry of candidates) {
      if (entry.key !== name && !matchesPattern(name, entry.key)) continue;
      if (place.doubtful) target.set({ ...entry, damaged: true });
      else target.remove(entry.key);
    }
  }
}

/** Carries out a directive that stands as an entry. Gives the input mode it sets for the next entry alone. */
export function obey(
  node: DirectiveNode,
  target: Dictionary,
  place: Place,
  reading: Reading,
): InputMode | undefined {
  const { name } = node;
  if (/^(?:calc|codeStream|codeDict|stream|eval|word|neg)$/.test(name)) {
    resolveValue(node, place, reading);
    reading.loseTrackOf(target);
  } else if (!checkDirective(node, place, reading)) reading.loseTrackOf(target);
  else if (fileIncludes.has(name)) include(node, target, place, reading);
  else if (name.startsWith("include")) includeTemplate(node, target, place, reading);
  else if (name === "remove") remove(node, target, place, reading);
  else if (name === "inputMode") {
    reading.mode = modes.get(asName(resolveValues(node.arguments, place, reading)[0]) ?? "") ?? "merge";
  } else if (!withoutEffect.test(name)) return name === "default" ? "protect" : modes.get(name);
  return undefined;
}
