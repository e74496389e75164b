import { oncePer } from "./source-file.ts";

/** The result kept for a key, which is computed if there is none yet. */
export function remember<Key, Result>(results: Map<Key, Result>, key: Key, compute: () => Result): Result {
  let result = results.get(key);
  if (result === undefined && !results.has(key)) results.set(key, (result = compute()));
  return result as Result;
}

/** As `oncePer`, for a function that also takes a name, such as a case and one of its regions. */
export function oncePerName<Owner extends object, Result>(
  compute: (owner: Owner, name: string) => Result,
): (owner: Owner, name: string) => Result {
  const resultsOf = oncePer<Owner, Map<string, Result>>(() => new Map());
  return (owner, name) => remember(resultsOf(owner), name, () => compute(owner, name));
}
