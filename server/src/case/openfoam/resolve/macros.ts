import { basename, dirname, resolve } from "node:path";
import type { Origin } from "../../source-file.ts";
import type { Dictionary, Entry } from "../dictionary.ts";
import { printValues } from "../print.ts";
import { isKnown } from "../read-value.ts";
import { describeReleases, foundation, possibly } from "../releases.ts";
import { readOtherFile } from "./includes.ts";
import type { Place, Reading } from "./reading.ts";
import { keysTo, lookUp, spellFromTop, topOf } from "./scope-lookup.ts";

/** `text` comes from the environment or a fallback. `undefined` is certain; `unknown` is not. */
export type Meaning =
  | { readonly kind: "entry"; readonly entry: Entry }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "undefined" | "unknown" };

/** Variables that every OpenFOAM shell has, though ours may not. */
const shellVariable = /^(?:FOAM_|WM_|MPI_)|^(?:HOME|USER|PWD|HOSTNAME)$/;
const maxNesting = 20;

function fromEnvironment(name: string, reading: Reading): string | undefined {
  const { root, settings } = reading.options;
  if (name === "FOAM_CASE") return root;
  if (name === "FOAM_CASENAME") return basename(root);
  if (Object.hasOwn(settings.environment, name) && settings.environment[name])
    return settings.environment[name];
  if (settings.etc === undefined) return undefined;
  return name === "FOAM_ETC" ? settings.etc : undefined;
}

function meaningOfName(name: string, at: Origin, place: Place, reading: Reading, patterns: boolean): Meaning {
  const { dialect } = reading.options;
  const [, otherFile, key] = /^([^!]+)!(.+)$/.exec(name) ?? [];
  const foreign = otherFile && key && possibly(dialect, foundation(8));
  const scope = foreign
    ? readOtherFile(resolve(dirname(place.chain[0]!), otherFile), place, reading)
    : place.scope;
  const found = scope && lookUp(foreign ? key : name, scope, dialect, patterns);
  reading.macros.push({ at, name, target: found?.entry, trail: found?.trail ?? [] });
  if (!found) {
    const text = fromEnvironment(name, reading);
    if (text !== undefined) return { kind: "text", text };
    const unknown =
      !scope || shellVariable.test(name) || reading.isOpaque(scope) || passesOpaque(name, scope, reading);
    return { kind: unknown ? "unknown" : "undefined" };
  }
  for (const { keyOrigin } of found.trail.slice(0, -1)) reading.used.add(keyOrigin);
  reading.markUsed(found.entry);
  if (!found.inDialect) {
    const keys = foreign ? undefined : keysTo(found.entry, topOf(place.scope));
    const replacement = keys && spellFromTop(keys, dialect);
    const advice = replacement ? ` Write ${replacement}.` : "";
    const message = `${describeReleases(dialect)} does not find ${found.entry.key} by this path, and aborts.${advice}`;
    reading.fault(place, { kind: "macro-syntax", at, message, replacement });
  }
  return { kind: "entry", entry: found.entry };
}

/** Whether a scoped name leads into a block that we have not seen all of. */
function passesOpaque(name: string, scope: Dictionary, reading: Reading): boolean {
  return [...name.slice(0, 256).matchAll(/(?<=\w)[./]/g)].some(({ index }) => {
    const block = lookUp(name.slice(0, index), scope, reading.options.dialect, true)?.entry.dictionary;
    return block !== undefined && reading.opaque.has(block);
  });
}

/** What `$name`, `${name}`, `${$name}` or `${name:-fallback}` stands for. Reports no undefined name. */
export function meaningOf(
  macro: string,
  at: Origin,
  place: Place,
  reading: Reading,
  patterns = false,
): Meaning {
  if (!macro.startsWith("${")) return meaningOfName(macro.slice(1), at, place, reading, patterns);
  if (macro.split("$").length > maxNesting) return { kind: "unknown" };
  const [, written = "", operator, alternative = ""] = /^([^]*?)(?::([-+])([^]*))?$/.exec(
    macro.slice(2, -1),
  )!;
  const name = expandText(written, at, place, reading);
  if (name === undefined) return { kind: "unknown" };
  const meaning = meaningOfName(name, at, place, reading, patterns);
  if (!operator || meaning.kind === "unknown") return meaning;
  const isSet = meaning.kind !== "undefined";
  if (isSet !== (operator === "+")) return isSet ? meaning : { kind: "text", text: "" };
  const text = expandText(alternative, at, place, reading);
  return text === undefined ? { kind: "unknown" } : { kind: "text", text };
}

function visibleKeys(scope: Dictionary | undefined): string[] {
  return scope ? [...scope.entries.map(({ key }) => key), ...visibleKeys(scope.parent)] : [];
}

export function reportUndefined(
  macro: string,
  at: Origin,
  place: Place,
  reading: Reading,
  aborts = true,
): void {
  const name = macro.replace(/^\$\{?|\}$/g, "");
  if (place.doubtful) return;
  const meant = reading.suggest(name, () => visibleKeys(place.scope));
  const effect = aborts ? "aborts" : "adds nothing here, without a word";
  const advice = meant ? `Did you mean ${meant}?` : "A macro sees only the entries above it.";
  const canReplace = meant && at.file.text.slice(at.start, at.end) === macro;
  reading.fault(place, {
    kind: "undefined-macro",
    at,
    message: `Nothing defines ${name}, so OpenFOAM ${effect}. ${advice}`,
    replacement: canReplace ? macro.replace(name, () => meant) : undefined,
    subject: name,
    tolerated: !aborts || (!meant && /^[A-Z][A-Z\d_]{2,}$/.test(name)),
  });
}

// `$[(vector) a]` and `$<vector>a` name a type; braces may nest three deep.
const macroInText =
  /\$(?:<\w+>)?(?:\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\[[^\]]*\]|[\w.:]+(?:![\w.]+)?|![\w./]+)/g;

export interface TextMacro {
  /** In the plain form, `$name` or `${name}`. */
  readonly macro: string;
  readonly start: number;
  readonly end: number;
}

export function macrosIn(text: string): TextMacro[] {
  if (!text.includes("$")) return [];
  return [...text.matchAll(macroInText)].map(({ 0: written, index }) => ({
    macro: written.replace(/^\$<\w+>/, "$").replace(/^\$\[\s*(?:\(\w+\))?\s*(.*?)\s*\]$/, "${$1}"),
    start: index,
    end: index + written.length,
  }));
}

const plainText = (entry: Entry): string => printValues(entry.values).replace(/^"(.*)"$/, "$1");

/** A text with its macros replaced; nothing if one of them is unknown or undefined. */
export function expandText(
  text: string,
  at: Origin,
  place: Place,
  reading: Reading,
  spell: (entry: Entry) => string = plainText,
): string | undefined {
  const offset = at.file.text.slice(at.start, at.end).indexOf(text);
  let [expanded, copied, known] = ["", 0, true];
  for (const { macro, start, end } of macrosIn(text)) {
    const macroAt =
      offset < 0 ? at : at.file.at({ start: at.start + offset + start, end: at.start + offset + end });
    const meaning = meaningOf(macro, macroAt, place, reading);
    // In Foundation's texts a name runs on over `/`, into a block.
    const scoped =
      text[end] === "/" && (macro.endsWith("..") || (meaning.kind === "entry" && meaning.entry.dictionary));
    if (meaning.kind === "undefined" && !scoped) reportUndefined(macro, macroAt, place, reading);
    const usable = meaning.kind === "entry" && !meaning.entry.dictionary && isKnown(meaning.entry);
    const piece = usable ? spell(meaning.entry) : meaning.kind === "text" ? meaning.text : undefined;
    known &&= piece !== undefined && reading.spend(piece.length >> 3, macroAt);
    if (known) expanded += text.slice(copied, start) + piece;
    copied = end;
  }
  return known ? expanded + text.slice(copied) : undefined;
}
