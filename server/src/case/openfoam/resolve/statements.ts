import type { DataNode, EntryNode, FoamProblem, Statement } from "../../../../../grammar/openfoam/ast.ts";
import type { Span } from "../../../../../grammar/span.ts";
import type { Origin } from "../../source-file.ts";
import { Dictionary, type Entry } from "../dictionary.ts";
import { isValidPattern } from "../pattern.ts";
import { nameOf } from "../read-value.ts";
import { certainly, esi, foundation, possibly } from "../releases.ts";
import type { Value } from "../value.ts";
import { forEachActive } from "./conditions.ts";
import { obey } from "./directive-statements.ts";
import { meaningOf, reportUndefined } from "./macros.ts";
import type { InputMode, Place, Reading } from "./reading.ts";
import { topOf } from "./scope-lookup.ts";
import { resolveValues, spelledOut } from "./values.ts";

/** The parser restores what these meant, so the entry can still be checked. */
const repaired = new Set([
  "lost-semicolon",
  "missing-semicolon",
  "comma",
  "hash-comment",
  "curly-quotes",
  "decimal-comma",
  "lookalike",
]);
/** After these, entries may be missing from a block or stand in the wrong one. */
const structural = new Set([
  "bracket",
  "unclosed-text",
  "unclosed-comment",
  "truncated",
  "limit",
  "unbalanced-word",
  "lost-hash",
]);

function problemsWithin({ problems }: Place, { start, end }: Span): readonly FoamProblem[] {
  if (problems.length === 0) return problems;
  let [low, high] = [0, problems.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (problems[middle]!.start < start) low = middle + 1;
    else high = middle;
  }
  while (high < problems.length && problems[high]!.start <= end) high++;
  return problems.slice(low, high);
}

export function reportSyntax(place: Place, reading: Reading): void {
  for (const syntax of place.problems) {
    reading.fault(place, {
      kind: syntax.kind,
      at: place.file.at(syntax),
      message: syntax.message,
      fix: syntax.fix,
      garbled: syntax.garbled,
    });
  }
}

/** `$block;`, which merges a block's entries in. */
function mergeMacro(node: EntryNode, target: Dictionary, place: Place, reading: Reading): void {
  const at = place.file.at(node.key);
  const meaning = meaningOf(node.key.text, at, place, reading, true);
  const source = meaning.kind === "entry" ? meaning.entry.dictionary : undefined;
  const inValue = target !== place.scope;
  if (meaning.kind === "undefined") {
    reportUndefined(
      node.key.text,
      at,
      place,
      reading,
      inValue || certainly(reading.options.dialect, foundation(13)),
    );
  } else if (meaning.kind === "entry" && !source && !inValue && !meaning.entry.damaged) {
    const message = `${meaning.entry.key} is a value, not a block, so it cannot stand as an entry and OpenFOAM aborts. Put a key before it.`;
    reading.fault(place, { kind: "macro-syntax", at, message });
  }
  if (!source || source.incomplete || place.doubtful) reading.loseTrackOf(target);
  const entries = source?.entries ?? [];
  if (!reading.spend(entries.length, at)) return reading.loseTrackOf(target);
  // Foundation keeps the entries that are there already; ESI lets the macro's win.
  const mode = certainly(reading.options.dialect, foundation()) && !inValue ? "protect" : reading.mode;
  for (const entry of entries)
    reading.add(target, { ...reading.copy(entry, target, at), overrides: undefined }, mode);
}

function keyOf(
  node: EntryNode,
  place: Place,
  reading: Reading,
): { key: string; isPattern: boolean } | undefined {
  const { kind, text } = node.key;
  const at = place.file.at(node.key);
  if (kind === "string" && !isValidPattern(text, possibly(reading.options.dialect, foundation()))) {
    const message = `A quoted key is a regular expression, and this one is malformed, so OpenFOAM aborts.${text.startsWith("*") ? " Write .* for any text." : ""}`;
    const replacement = text.startsWith("*") ? `".${text}"` : undefined;
    // ECMAScript patterns, which ESI uses, have forms that RE2 lacks.
    if (!/\(\?[=!<]|\\\d|\{\d{4}/.test(text))
      reading.fault(place, { kind: "pattern", at, message, replacement });
    return undefined;
  }
  if (kind !== "macro") return { key: text, isPattern: kind === "string" };
  const meaning = meaningOf(text, at, place, reading, true);
  if (meaning.kind === "undefined") reportUndefined(text, at, place, reading);
  const key = meaning.kind === "entry" ? nameOf(meaning.entry) : undefined;
  return meaning.kind === "entry" && key
    ? { key, isPattern: meaning.entry.values[0]?.kind === "string" }
    : undefined;
}

/** ESI reads the key `"a/b"` as `b` inside `a`. */
function blockForPath(path: string, target: Dictionary, at: Origin): Dictionary {
  let block = path.startsWith("/") ? topOf(target) : target;
  for (const key of path.split("/").slice(0, -1).slice(0, 100)) {
    if (key === "" || key === ".") continue;
    const dictionary = (key === ".." ? block.parent : block.block(key)) ?? new Dictionary(at, block);
    if (key !== ".." && dictionary !== block.block(key)) {
      block.set({ key, isPattern: false, keyOrigin: at, origin: at, values: [], dictionary, damaged: false });
    }
    block = dictionary;
  }
  return block;
}

function readEntry(
  node: EntryNode,
  block: Dictionary,
  place: Place,
  reading: Reading,
): [Dictionary, Entry] | undefined {
  const [keyOrigin, origin] = [place.file.at(node.key), place.file.at(node)];
  const name = keyOf(node, place, reading);
  const scoped = name?.key.includes("/") && possibly(reading.options.dialect, esi());
  const target = name && scoped ? blockForPath(name.key, block, keyOrigin) : block;
  const dictionary = node.block && new Dictionary(place.file.at(node.block), target);
  if (node.block && dictionary) {
    const scope = block === place.scope ? dictionary : place.scope;
    const { file, problems, via, chain, doubtful, reportAt } = place;
    // Spelt out, since a spread is several times slower and this runs for every block.
    const inside = { file, problems, scope, via, chain, doubtful, reportAt };
    readStatements(node.block.statements, dictionary, inside, reading, dictionary.origin);
  }
  const values = resolveValues(node.values, place, reading);
  if (!name) return void reading.loseTrackOf(block);
  const faulty = problemsWithin(place, node.block ? node.key : node).some(({ kind }) => !repaired.has(kind));
  const damaged = faulty || (place.doubtful ?? false);
  const key = scoped ? name.key.slice(name.key.lastIndexOf("/") + 1) : name.key;
  const isPattern = name.isPattern && !scoped;
  return [target, { key, isPattern, keyOrigin, origin, values, dictionary, via: place.via, damaged }];
}

/** Values without a key are the content of a data file, or a list of named blocks; elsewhere a mistake. */
function readData(node: DataNode, target: Dictionary, place: Place, reading: Reading): void {
  const values = resolveValues(node.values, place, reading);
  const list = values[values[0]?.kind === "number" ? 1 : 0];
  const isList = list?.kind === "list" || list?.kind === "bulk" || list?.kind === "repeat";
  const inDataFile = !target.parent && target.entries.every(({ key }) => key === "FoamFile");
  if (inDataFile && (isList || reading.content.length > 0))
    return values.forEach((value) => reading.content.push(value));
  const explained =
    reading.opaque.has(target) || (list?.kind === "list" && list.items.some(({ kind }) => kind === "block"));
  reading.loseTrackOf(target);
  if (explained) return;
  const { kind, start, end } = node.values[0]!;
  const causes: Partial<Record<typeof kind, string>> = {
    number: "A key cannot start with a digit",
    block: "This block has no name",
  };
  const message = `${causes[kind] ?? "A key must come first here"}, so OpenFOAM aborts or stops reading here.`;
  const at = place.file.at({ start, end: kind === "block" || kind === "list" ? start + 1 : end });
  reading.fault(place, { kind: "no-key", at, message });
}

/** Reads statements into `target`. `extent` is where they stand. */
export function readStatements(
  nodes: readonly Statement[],
  target: Dictionary,
  place: Place,
  reading: Reading,
  extent?: Origin,
): void {
  const at = extent ?? place.file.at({ start: 0, end: place.file.text.length });
  reading.scopes.push({ at, dictionary: target });
  if (problemsWithin(place, at).some(({ kind }) => structural.has(kind))) reading.loseTrackOf(target);
  let nextMode: InputMode | undefined;
  let unterminated: { entry: Entry; values: Value[] } | undefined;

  forEachActive(nodes, place, reading, (node, here) => {
    if (here.doubtful) target.incomplete = true;
    if (node.kind === "data") return readData(node, target, here, reading);
    if (node.kind === "directive") return void (nextMode = obey(node, target, here, reading));
    if (node.key.kind === "macro" && !node.block) return mergeMacro(node, target, here, reading);
    const [block, entry] = readEntry(node, target, here, reading) ?? [];
    if (!block || !entry) return;
    const mode = entry.key === "FoamFile" ? "protect" : (nextMode ?? reading.mode);
    nextMode = undefined;
    if (unterminated && reading.options.asWritten) {
      unterminated.values.push(...spelledOut(entry).slice(0, entry.dictionary ? undefined : -1));
      if (node.terminated) unterminated = undefined;
      return;
    }
    const earlier = block.literal(entry.key);
    if (earlier && (mode === "error" || mode === "warn")) {
      const message = `${entry.key} is set already, and in this input mode OpenFOAM ${mode === "error" ? "aborts" : "warns and keeps the first value"}.`;
      reading.fault(here, { kind: "repeated-key", at: entry.keyOrigin, message, tolerated: mode === "warn" });
    }
    if (!node.block && !node.terminated && reading.options.asWritten) {
      unterminated = { entry, values: entry.values as Value[] };
    }
    reading.add(block, entry, mode);
  });
}
