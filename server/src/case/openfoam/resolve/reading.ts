import type { FoamProblem } from "../../../../../grammar/openfoam/ast.ts";
import type { Settings } from "../../settings.ts";
import type { Origin, SourceFile } from "../../source-file.ts";
import { nearest } from "../../spelling.ts";
import type { Files } from "../../workspace.ts";
import { Dictionary, type Entry } from "../dictionary.ts";
import type { IncludeUse, MacroUse, ReadFault, ScopeUse } from "../document.ts";
import type { Releases } from "../releases.ts";
import type { Value } from "../value.ts";

/** How many values and entries the macros and includes of one document may produce. */
export const maxExpansion = 1_000_000;

export interface ReadingOptions {
  readonly files: Pick<Files, "kind" | "read" | "list">;
  readonly settings: Pick<Settings, "etc" | "environment">;
  readonly dialect: Releases;
  /** The case directory, which `$FOAM_CASE` and `<case>` stand for. */
  readonly root: string;
  /** Keep a lost `;` lost, as the solver does, and not as the user meant. */
  readonly asWritten?: boolean;
}

/** Where a piece of syntax is being read. */
export interface Place {
  readonly file: SourceFile;
  readonly problems: readonly FoamProblem[];
  /** Where macros are looked up. */
  readonly scope: Dictionary;
  /** The outermost include that led here. */
  readonly via?: Origin;
  /** The files being read, outermost first. */
  readonly chain: readonly string[];
  /** Inside a branch that may or may not be taken. */
  readonly doubtful?: boolean;
  /** Faults are reported at this directive, because the file is not the user's to edit. */
  readonly reportAt?: Origin;
}

export type InputMode = "merge" | "overwrite" | "protect" | "warn" | "error";

/** What reading one document has found so far. */
export class Reading {
  readonly faults: ReadFault[] = [];
  readonly macros: MacroUse[] = [];
  readonly includes: IncludeUse[] = [];
  readonly included = new Set<SourceFile>();
  readonly scopes: ScopeUse[] = [];
  /** The branches of conditionals that the solver passes over. */
  readonly skipped: Origin[] = [];
  /** Entries that macros read, by key origin, which copies share. */
  readonly used = new Set<Origin>();
  /** Names after a `$` in strings and code, which the solver expands later. */
  readonly mentioned = new Set<string>();
  /** Blocks that may hold keys we have not seen, so that no macro is undefined there. */
  readonly opaque = new Set<Dictionary>();
  /** Blocks with an include that we could not read, whose blocks may merge with those written here. */
  readonly mayMergeInto = new Set<Dictionary>();
  readonly mergedInto = new Map<Dictionary, Dictionary>();
  readonly content: Value[] = [];
  mode: InputMode = "merge";
  #budget = maxExpansion;

  constructor(readonly options: ReadingOptions) {}

  fault(place: Place, fault: ReadFault): void {
    if (place.doubtful) return;
    this.faults.push(place.reportAt ? { ...fault, at: place.reportAt, replacement: undefined } : fault);
  }

  /** A suggestion costs a pass over all candidates, and is of no use among dozens of faults. */
  suggest(word: string, candidates: () => readonly string[]): string | undefined {
    return this.faults.length < 30 ? nearest(word, candidates()) : undefined;
  }

  /** False once the document has grown past its limit, which is reported once. */
  spend(amount: number, at: Origin): boolean {
    if (this.#budget < 0) return false;
    this.#budget -= amount;
    if (this.#budget >= 0) return true;
    const message = `Macros and includes expand to more than ${maxExpansion} values here, so foamlens stops following them.`;
    this.faults.push({ kind: "limit", at, message });
    return false;
  }

  loseTrackOf(dictionary: Dictionary): void {
    dictionary.incomplete = true;
    this.opaque.add(dictionary);
  }

  isOpaque(scope: Dictionary | undefined): boolean {
    return scope !== undefined && (this.opaque.has(scope) || this.isOpaque(scope.parent));
  }

  markUsed(entry: Entry): void {
    if (this.used.has(entry.keyOrigin)) return;
    this.used.add(entry.keyOrigin);
    for (const child of entry.dictionary?.entries ?? []) this.markUsed(child);
  }

  /** Adds an entry under the rules for a repeated key. */
  add(target: Dictionary, entry: Entry, mode: InputMode): void {
    const earlier = target.literal(entry.key);
    if (!earlier) return target.set(entry);
    if (mode !== "merge" && mode !== "overwrite") return;
    const [into, from] = [earlier.dictionary, entry.dictionary];
    if (mode === "overwrite") return target.set(entry);
    if (!into || !from) return target.set({ ...entry, overrides: earlier });
    for (const child of from.entries) this.add(into, this.copy(child, into, child.via), "merge");
    this.#inheritDoubt(from, into);
    this.mergedInto.set(from, into);
    target.set({ ...entry, dictionary: into, overrides: earlier, damaged: entry.damaged || earlier.damaged });
  }

  /** A block has one parent and later entries merge into it, so each place needs its own. */
  copy(entry: Entry, parent: Dictionary, via: Origin | undefined): Entry {
    const original = entry.dictionary;
    if (!original) return { ...entry, via };
    const dictionary = new Dictionary(original.origin, parent);
    this.#inheritDoubt(original, dictionary);
    if (via === entry.via) this.mergedInto.set(original, dictionary);
    const children = original.entries;
    if (!this.spend(children.length + 1, via ?? entry.keyOrigin)) this.loseTrackOf(dictionary);
    else for (const child of children) dictionary.set(this.copy(child, dictionary, via ?? child.via));
    return { ...entry, dictionary, via };
  }

  #inheritDoubt(from: Dictionary, into: Dictionary): void {
    into.incomplete ||= from.incomplete;
    for (const call of from.unreadTemplates.slice(0, 100)) into.unreadTemplates.push(call);
    if (this.opaque.has(from)) this.opaque.add(into);
  }
}
