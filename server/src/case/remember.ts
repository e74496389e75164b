/** The result kept for a key, which is computed if there is none yet. */
export function remember<Key, Result>(results: Map<Key, Result>, key: Key, compute: () => Result): Result {
  let result = results.get(key);
  if (result === undefined && !results.has(key)) results.set(key, (result = compute()));
  return result as Result;
}
