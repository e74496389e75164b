import { distance } from "fastest-levenshtein";

export function isSwapOfNeighbours(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let first = 0;
  while (first < a.length && a[first] === b[first]) first++;
  return a[first] === b[first + 1] && a[first + 1] === b[first] && a.slice(first + 2) === b.slice(first + 2);
}

/** The candidate that `word` is most likely a slip for, if any is close enough to suggest. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestCost = Math.floor(word.length / 4) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestCost) continue;
    const known = candidate.toLowerCase();
    const cost = known !== typed && isSwapOfNeighbours(typed, known) ? 1 : distance(typed, known);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

const wordsOf = (name: string): string[] => name.split(/(?=[A-Z])/).map((word) => word.toLowerCase());

/** Whether two names differ only in one word being cut short, as `nNonOrthoCorrectors` is. */
export function isShortening(a: string, b: string): boolean {
  if (a[0] !== b[0] || a.length === b.length) return false;
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const differing = first.flatMap((word, index) =>
    word === second[index] ? [] : [[word, second[index] ?? ""].sort()],
  );
  const [short = "", long = ""] = differing[0] ?? [];
  return (
    first.length > 2 &&
    first.length === second.length &&
    differing.length === 1 &&
    short.length >= 3 &&
    long.startsWith(short)
  );
}
