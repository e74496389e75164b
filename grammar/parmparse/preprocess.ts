import type { Span } from "../span.ts";
import type { Problem } from "./ast.ts";

const dimensions = 3;
const candidateLine = /^[ \t]*(?:#[ \t]*(?:if|elif|else|endif)|[&/]).*$/gm;
const directive =
  /^#\s*(?:(if|elif)\s+(?:\(\s*)?AMREX_SPACEDIM\s*(>=|<=|==|>|<)\s*([1-3])\s*\)?|(else|endif))$/;

function holds(operator: string, limit: number): boolean {
  if (dimensions === limit) return operator.includes("=");
  return operator.startsWith(dimensions < limit ? "<" : ">");
}

/** The open `#if` blocks. */
class Branches {
  readonly #open: { active: boolean; taken: boolean; outerActive: boolean }[] = [];

  get active(): boolean {
    return this.#open.at(-1)?.active ?? true;
  }

  /** False where there is no block for the directive to belong to. */
  follow(word: string, condition: boolean): boolean {
    if (word === "if") this.#open.push({ active: false, taken: false, outerActive: this.active });
    const block = word === "endif" ? this.#open.pop() : this.#open.at(-1);
    if (!block) return false;
    block.active = block.outerActive && condition && !block.taken;
    block.taken ||= condition;
    return true;
  }
}

/** The lines that the solver drops, line ends included. */
export function skippedLines(text: string, problems: Problem[]): Span[] {
  const skipped: Span[] = [];
  const branches = new Branches();
  let inNamelist = false;
  let from: number | undefined;
  for (const { 0: line, index: start } of text.matchAll(candidateLine)) {
    const content = line.trim();
    const [, opening, operator = "", limit, closing] = directive.exec(content) ?? [];
    const word = opening ?? closing;
    if (word) {
      if (!branches.follow(word, !opening || holds(operator, Number(limit)))) {
        const message = `This #${word} has no "#if AMREX_SPACEDIM" before it, so the solver may crash while reading.`;
        problems.push({ kind: "conditional", start, end: start + line.length, message });
      }
    } else if (branches.active && content[0] === (inNamelist ? "/" : "&")) inNamelist = !inNamelist;
    else continue;
    from ??= start;
    if (inNamelist || !branches.active) continue;
    skipped.push({ start: from, end: text.indexOf("\n", start) + 1 || text.length });
    from = undefined;
  }
  if (inNamelist && from !== undefined) {
    const message =
      "This & opens a Fortran namelist that no / closes, so the solver skips the rest of the file.";
    const start = text.indexOf("&", from);
    problems.push({ kind: "conditional", start, end: start + 1, message });
  }
  if (from !== undefined) skipped.push({ start: from, end: text.length });
  return skipped;
}

/** The text with blanks in place of the spans, so that offsets hold and lines join as in the solver. */
export function blankOut(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of spans) result += text.slice(result.length, start) + " ".repeat(end - start);
  return result + text.slice(result.length);
}
