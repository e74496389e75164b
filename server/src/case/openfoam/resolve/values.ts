import type { DirectiveNode, TextNode, ValueNode } from "../../../../../grammar/openfoam/ast.ts";
import { parseValues } from "../../../../../grammar/openfoam/parser.ts";
import type { Origin } from "../../source-file.ts";
import { Dictionary, type Entry } from "../dictionary.ts";
import { valueTreeOf } from "../trees.ts";
import type { Value } from "../value.ts";
import { checkDirective } from "./check-directive.ts";
import { compute } from "./computed.ts";
import { forEachActive } from "./conditions.ts";
import { fileIncludes, followInclude } from "./includes.ts";
import { expandText, macrosIn, meaningOf, reportUndefined } from "./macros.ts";
import type { Place, Reading } from "./reading.ts";
import { readStatements, reportSyntax } from "./statements.ts";

function sizeOf(values: readonly Value[]): number {
  let size = values.length;
  for (const value of values) {
    if ("items" in value) size += sizeOf(value.items);
    if (value.kind === "block") size += sizeOf(value.dictionary.entries.flatMap(spelledOut));
  }
  return size;
}

/** An entry as the tokens that spell it, which is what a macro of a block gives inside a value. */
export function spelledOut({ key, isPattern, keyOrigin, origin, dictionary, values }: Entry): Value[] {
  const name: Value = { kind: isPattern ? "string" : "word", text: key, origin: keyOrigin };
  if (dictionary) return [name, { kind: "block", dictionary, origin: dictionary.origin }];
  return [name, ...values, { kind: "punctuation", text: ";", origin: { ...origin, start: origin.end - 1 } }];
}

/** The values in a text that stands in no file, such as an environment variable's. */
function valuesOfText(nodes: readonly ValueNode[], origin: Origin): Value[] {
  return nodes.map((node): Value => {
    if (node.kind === "number") return { kind: "number", value: node.value, integer: node.integer, origin };
    if (node.kind === "word" || node.kind === "string") return { kind: node.kind, text: node.text, origin };
    if (node.kind !== "list" || node.bracket === "{") return { kind: "unknown", origin };
    return { kind: "list", bracket: node.bracket, items: valuesOfText(node.items, origin), origin };
  });
}

export function expandMacro(node: TextNode, place: Place, reading: Reading): Value[] {
  const origin = place.file.at(node);
  if (node.text.startsWith("${{")) return [compute(node.text.slice(3, -2), origin, place, reading, false)];
  const meaning = meaningOf(node.text, origin, place, reading);
  if (meaning.kind === "text") return valuesOfText(parseValues(meaning.text).nodes, origin);
  if (meaning.kind === "undefined") reportUndefined(node.text, origin, place, reading);
  if (meaning.kind !== "entry") return [{ kind: "unknown", origin }];
  const { dictionary, values, damaged } = meaning.entry;
  const brought = dictionary ? dictionary.entries.flatMap(spelledOut) : values;
  const usable = !damaged && reading.spend(sizeOf(brought), origin);
  const known = usable ? brought.map((value) => ({ ...value, via: origin })) : [];
  return usable && !dictionary?.incomplete ? known : [...known, { kind: "unknown", origin }];
}

function includedValues(node: DirectiveNode, place: Place, reading: Reading): Value[] | undefined {
  const entered = followInclude(node, place, reading);
  if (entered === "absent") return [];
  if (!entered) return undefined;
  const { nodes, problems } = valueTreeOf(entered.file);
  const inside = { ...entered, problems };
  reportSyntax(inside, reading);
  const hasHeader = nodes[0]?.kind === "word" && nodes[0].text === "FoamFile";
  const end = nodes.findIndex((each) => each.kind === "punctuation" && each.text === ";");
  return resolveValues(nodes.slice(hasHeader ? 2 : 0, end < 0 ? undefined : end), inside, reading);
}

function directiveValues(node: DirectiveNode, place: Place, reading: Reading): Value[] | undefined {
  if (!checkDirective(node, place, reading)) return undefined;
  if (fileIncludes.has(node.name)) return includedValues(node, place, reading);
  const origin = place.file.at(node);
  const [argument] = node.arguments;
  const text = argument && "text" in argument ? argument.text : undefined;
  if (node.name === "message") return [];
  if (text === undefined || node.name === "stream") {
    noteMentions(place.file.text.slice(node.start, node.end), reading);
    return undefined;
  }
  if (node.name === "eval" || node.name === "calc")
    return [compute(text, origin, place, reading, node.name === "calc")];
  if (node.name === "word") {
    const word = expandText(text, origin, { ...place, doubtful: true }, reading)?.replace(/[\s"'/;{}]/g, "");
    return word === undefined ? undefined : word ? [{ kind: "word", text: word, origin }] : [];
  }
  const [value] = node.name === "neg" ? resolveValues(node.arguments, place, reading) : [];
  return value?.kind === "number"
    ? [{ kind: "number", value: -value.value, integer: value.integer, origin }]
    : undefined;
}

function noteMentions(text: string, reading: Reading): void {
  for (const { macro } of macrosIn(text)) {
    reading.mentioned.add(macro.replace(/^\$\{?|\}$/g, ""));
    for (const name of macro.match(/\w+/g) ?? []) reading.mentioned.add(name);
  }
}

export function resolveValue(node: ValueNode, place: Place, reading: Reading): Value | Value[] {
  const origin = place.file.at(node);
  switch (node.kind) {
    case "number":
      return { kind: "number", value: node.value, integer: node.integer, origin };
    case "string":
    case "verbatim":
      noteMentions(node.text, reading);
      return { kind: node.kind, text: node.text, origin };
    case "word":
    case "punctuation":
      return { kind: node.kind, text: node.text, origin };
    case "bulk":
      return { kind: "bulk", numbers: node.numbers, origin };
    case "list": {
      const items = resolveValues(node.items, place, reading);
      return node.bracket === "{"
        ? { kind: "repeat", items, origin }
        : { kind: "list", bracket: node.bracket, items, origin };
    }
    case "block": {
      // Its macros are expanded with the entry around it, so they do not see its own keys.
      const dictionary = new Dictionary(origin, place.scope);
      readStatements(node.statements, dictionary, place, reading, origin);
      return { kind: "block", dictionary, origin };
    }
    case "macro":
      return expandMacro(node, place, reading);
    case "directive":
      return directiveValues(node, place, reading) ?? { kind: "unknown", origin };
    default:
      return { kind: "unknown", origin };
  }
}

const isLiteral = ({ kind }: ValueNode): boolean => kind !== "macro" && kind !== "directive";

export function resolveValues(nodes: readonly ValueNode[], place: Place, reading: Reading): Value[] {
  // Most values need no macro or condition followed, and then one node gives one value.
  if (nodes.every(isLiteral)) return nodes.map((node) => resolveValue(node, place, reading) as Value);
  const values: Value[] = [];
  forEachActive(nodes, place, reading, (node, here) => {
    const resolved = resolveValue(node, here, reading);
    if (here.doubtful && !place.doubtful) values.push({ kind: "unknown", origin: here.file.at(node) });
    else if (Array.isArray(resolved)) for (const value of resolved) values.push(value);
    else values.push(resolved);
  });
  return values;
}
