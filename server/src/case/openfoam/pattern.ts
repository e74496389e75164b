import { RE2JS } from "re2js";

const maxCachedPatterns = 2000;
const matchers = new Map<string, ((name: string) => boolean) | undefined>();

function compile(pattern: string): ((name: string) => boolean) | undefined {
  if (!/[.*+?^$()[\]{}|\\]/.test(pattern)) return (name) => name === pattern;
  try {
    // RE2 matches in linear time, so no key can hang the editor.
    const expression = RE2JS.compile(pattern);
    return (name) => expression.matches(name);
  } catch {
    return undefined;
  }
}

function matcherFor(pattern: string): ((name: string) => boolean) | undefined {
  if (!matchers.has(pattern)) {
    if (matchers.size >= maxCachedPatterns) matchers.clear();
    matchers.set(pattern, compile(pattern));
  }
  return matchers.get(pattern);
}

/** Whether a quoted key or name matches the whole of `name`. An invalid pattern matches nothing. */
export function matchesPattern(pattern: string, name: string): boolean {
  return matcherFor(pattern)?.(name) ?? false;
}

export function isValidPattern(pattern: string): boolean {
  return matcherFor(pattern) !== undefined;
}
