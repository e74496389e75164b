import { RE2JS } from "re2js";

const maxCachedPatterns = 2000;
const matchers = new Map<string, ((name: string) => boolean) | undefined>();

/** POSIX expressions, which Foundation uses, take a `)` that closes nothing for itself. */
function withLiteralClosers(pattern: string): string {
  let depth = 0;
  return pattern.replace(/\\.|\[[^\]]*\]|[()]/g, (piece) => {
    if (piece === ")" && depth === 0) return "\\)";
    depth += Number(piece === "(") - Number(piece === ")");
    return piece;
  });
}

/** `(U|k)Final` or `.*Wall.*`: most keys leave so few ways to match that they need no RE2, which is slow to start. */
function isSimple(pattern: string): boolean {
  if (pattern.length > 200) return false;
  const plain = pattern.replace(/\\[().]/g, "x").replace(/\.\*$/, "");
  const choice = /\.\*|\([\w.,|-]*\)/;
  // One or two choices multiply to little; more could take for ever.
  return /^[\w.,-]*$/.test(plain.replace(choice, "").replace(/\([\w.,|-]*\)/, ""));
}

function compile(pattern: string): ((name: string) => boolean) | undefined {
  if (!/[.*+?^$()[\]{}|\\]/.test(pattern)) return (name) => name === pattern;
  if (isSimple(pattern)) {
    const simple = new RegExp(`^${pattern}$`, "su");
    return (name) => simple.test(name);
  }
  try {
    // RE2 matches in linear time, so no key can hang the editor.
    const expression = RE2JS.compile(withLiteralClosers(pattern));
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

export function isValidPattern(pattern: string, posix: boolean): boolean {
  return matcherFor(pattern) !== undefined && (posix || withLiteralClosers(pattern) === pattern);
}
