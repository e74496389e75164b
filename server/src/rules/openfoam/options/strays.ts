import type { Entry } from "../../../case/openfoam/dictionary.ts";
import { oncePer } from "../../../case/source-file.ts";
import { isShortening, nearest } from "../../../case/spelling.ts";
import { bindingOf, type Binding } from "../../../schema/openfoam/binder.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { itemsIn } from "../../../schema/openfoam/builders.ts";
import type { Choice, Option } from "../../../schema/openfoam/types.ts";
import type { DocumentInCase } from "../subject.ts";

/** The key that the user was after, and the block that lacks it. */
export interface Intent {
  readonly block: BoundBlock;
  readonly key: string;
}

/** An entry that no row of its block describes, with our best explanation. One cause each, so one diagnostic. */
export type Stray = { readonly entry: Entry; readonly block: BoundBlock } & (
  | { readonly cause: "hidden" | "misspelt" | "misplaced"; readonly meant: Intent }
  | { readonly cause: "foreign"; readonly rows: readonly Option[]; readonly meant?: Intent }
  | { readonly cause: "unread" | "lostFunction"; readonly meant?: undefined }
);

const shortestStem = 5;

/** A file that is merged into another, or that stands in a folder which the solver does not read. */
function isFragment({ foamCase: { scripts, regions }, document }: DocumentInCase): boolean {
  if (document.folder === "initial" && !regions.includes(document.subfolder)) return true;
  return document.file.path.endsWith(".orig") && scripts.exist && scripts.mayMention("foamMergeCase");
}

export const lackingKeys = oncePer((block: BoundBlock): string[] => {
  if (block.dictionary.incomplete || block.skipped || isFragment(block)) return [];
  return block.table.requiredKeys.filter((key) => !block.entry(key) && block.requires(key));
});

const readersByKey = oncePer((choices: readonly Choice[]) => {
  const readers = new Map<string, Set<string>>();
  for (const { name, options } of choices) {
    for (const key of [`${name}Coeffs`, ...itemsIn(options).map((row) => row.key)]) {
      readers.set(key, (readers.get(key) ?? new Set<string>()).add(name));
    }
  }
  return readers;
});

/** The names of the choices, other than those made, that read this key. */
export function otherReaders(block: BoundBlock, key: string): string[] {
  const readers = block.selections.flatMap(({ type }) => [
    ...(readersByKey(itemsIn(type.choices)).get(key) ?? []),
  ]);
  return [...new Set(readers)];
}

function innerBlocks(block: BoundBlock, rows: readonly Option[]): BoundBlock[] {
  const binding = bindingOf(block.foamCase, block.document);
  return rows.flatMap(({ key }) => binding.block(block.dictionary.literal(key)?.dictionary) ?? []);
}

/** The `...Coeffs` blocks that the solver reads in place of this block, and those within them. */
function hidingBlocks(block: BoundBlock): BoundBlock[] {
  return innerBlocks(block, block.coeffs).flatMap((inner) => [inner, ...hidingBlocks(inner)]);
}

function fitsShape({ dictionary }: Entry, row: Option | undefined): boolean {
  if (!row) return false;
  return (
    ["oneOf", "any", "function1"].includes(row.type.kind) ||
    (dictionary !== undefined) === (row.type.kind === "block")
  );
}

function misspeltKey(entry: Entry, block: BoundBlock): string | undefined {
  const { key, dictionary } = entry;
  if (key.endsWith("()")) return undefined;
  const rows = block.options.filter((row) => !row.userNamed && block.reads(row) !== false);
  const known = rows.find((row) => row.mistakenAs?.includes(key) || row.key === /^(\w+)[=:(]/.exec(key)?.[1]);
  if (known) return known.key;
  const unset = rows.map((row) => row.key).filter((name) => !block.entry(name));
  const slip = nearest(key, unset) ?? unset.find((name) => isShortening(key, name));
  if (block.open) return key.length < 3 || otherReaders(block, key).length > 0 ? undefined : slip;
  const typed = key.toLowerCase();
  const sharesStem = (name: string): boolean =>
    Math.min(name.length, key.length) >= shortestStem &&
    fitsShape(entry, block.option(name)) &&
    (typed.startsWith(name.toLowerCase()) ||
      name.toLowerCase().startsWith(typed) ||
      name.toLowerCase().endsWith(typed));
  const sameLetters = rows.find((row) => row.key.toLowerCase() === typed)?.key;
  const isSomeoneElses = otherReaders(block, key).length > 0;
  const meant = sameLetters ?? slip ?? (isSomeoneElses ? undefined : unset.find(sharesStem));
  return isSomeoneElses && meant && !block.requires(meant) && dictionary ? undefined : meant;
}

/** A block under another name that holds all that the chosen class misses was meant to be its `...Coeffs`. */
function intendedCoeffs({ dictionary }: Entry, block: BoundBlock): string | undefined {
  const lacking = lackingKeys(block);
  if (!dictionary || lacking.length === 0 || !lacking.every((key) => dictionary.get(key))) return undefined;
  const key = `${block.broughtBy(block.option(lacking[0]!)!)?.name}Coeffs`;
  return block.option(key) && !block.entry(key) ? key : undefined;
}

function explain(entry: Entry, block: BoundBlock): Stray | undefined {
  const { key } = entry;
  const hider = hidingBlocks(block).find((inner) => inner.option(key));
  if (hider) return { entry, block, cause: "hidden", meant: { block: hider, key } };

  const rows = block.table.foreign.filter((row) => row.key === key);
  if (rows.length > 0 && !block.options.some((row) => row.mistakenAs?.includes(key))) {
    const former = rows.flatMap((row) => row.oldNames ?? []).find((old) => block.option(old.key));
    return { entry, block, cause: "foreign", rows, meant: former && { block, key: former.key } };
  }

  const meant = misspeltKey(entry, block) ?? intendedCoeffs(entry, block);
  if (meant) return { entry, block, cause: "misspelt", meant: { block, key: meant } };
  if (block.open) return undefined;

  const neighbours = [...innerBlocks(block, block.options), ...(block.parent ? [block.parent] : [])];
  const home = neighbours.find(
    (other) => fitsShape(entry, other.option(key)) && !other.entry(key) && !other.dictionary.incomplete,
  );
  if (home && !entry.via) return { entry, block, cause: "misplaced", meant: { block: home, key } };
  const holdsFunctions = block.option("functions") ?? block.option("executeControl");
  const isFunction = holdsFunctions && entry.dictionary?.get("type");
  return { entry, block, cause: isFunction ? "lostFunction" : "unread" };
}

/** Any function may take its settings from a block beside it. */
function servesFunction({ key }: Entry, block: BoundBlock): boolean {
  return key.endsWith("Coeffs") && block.option(key.slice(0, -"Coeffs".length))?.type.kind === "function1";
}

function straysOfBlock(block: BoundBlock): Stray[] {
  const { foamCase, document } = block;
  const binding = bindingOf(foamCase, document);
  const isAccountedFor = (entry: Entry): boolean =>
    binding.entry(entry, block) !== undefined ||
    entry.isPattern ||
    foamCase.settings.knownKeys.includes(entry.key) ||
    servesFunction(entry, block) ||
    document.feedsMacro(entry);
  return block.dictionary.entries
    .filter((entry) => !isAccountedFor(entry))
    .flatMap((entry) => explain(entry, block) ?? []);
}

const straysOfBinding = oncePer((binding: Binding) => {
  const all = binding.blocks.filter((block) => !block.skipped).flatMap(straysOfBlock);
  const byIntent = new Map<BoundBlock, Stray[]>();
  for (const stray of all) {
    if (!stray.meant) continue;
    if (!byIntent.has(stray.meant.block)) byIntent.set(stray.meant.block, []);
    byIntent.get(stray.meant.block)!.push(stray);
  }
  return { all, byIntent };
});

export function straysIn({ foamCase, document }: DocumentInCase): readonly Stray[] {
  return straysOfBinding(bindingOf(foamCase, document)).all;
}

export function straysMeantFor(block: BoundBlock): readonly Stray[] {
  return straysOfBinding(bindingOf(block.foamCase, block.document)).byIntent.get(block) ?? [];
}

/** The user tried to give one of these keys, and that is reported. So its absence draws nothing more. */
export function isAttempted(block: BoundBlock, ...keys: string[]): boolean {
  return straysMeantFor(block).some(({ meant }) => keys.includes(meant!.key));
}

/** The required keys whose absence this stray explains. */
export function keysExplainedBy({ meant, entry, cause }: Stray): string[] {
  if (!meant) return [];
  const holds = (key: string): boolean =>
    cause === "misspelt" && meant.key.endsWith("Coeffs") && entry.dictionary?.get(key) !== undefined;
  return lackingKeys(meant.block).filter((key) => key === meant.key || holds(key));
}
