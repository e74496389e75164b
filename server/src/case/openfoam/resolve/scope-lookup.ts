import type { Dictionary, Entry } from "../dictionary.ts";
import { esi, everyRelease, foundation, possibly, type Releases } from "../releases.ts";

/** One way to read a macro's name, and the releases that read it so. */
interface Route {
  readonly releases: Releases;
  readonly from: Dictionary | undefined;
  readonly path: string;
  readonly separator?: "." | "/";
  /** Whether the first step searches the enclosing blocks too. */
  readonly outward?: boolean;
}

export interface Found {
  readonly entry: Entry;
  /** The blocks passed through, then the entry. */
  readonly trail: readonly Entry[];
  /** False where only another fork or version reads the name this way. */
  readonly inDialect: boolean;
}

const dotSyntax = { ...esi(), ...foundation(0, 11) };
const slashSyntax = { ...esi(), ...foundation(8) };

export function topOf(scope: Dictionary): Dictionary {
  return scope.parent ? topOf(scope.parent) : scope;
}

function ancestor(scope: Dictionary | undefined, levels: number): Dictionary | undefined {
  return levels === 0 || !scope ? scope : ancestor(scope.parent, levels - 1);
}

function routes(name: string, scope: Dictionary): Route[] {
  if (!/^[!^:]|[./]/.test(name)) return [{ from: scope, path: name, releases: everyRelease, outward: true }];
  const top = { from: topOf(scope), path: name.slice(1) };
  if (name.startsWith("!")) return [{ ...top, releases: foundation(8), separator: "/" }];
  if (name.startsWith("/")) return [{ ...top, releases: esi(), separator: "/" }];
  if (name.startsWith("^")) return [{ ...top, releases: esi(), separator: "." }];
  if (name.startsWith(":")) {
    return [
      { ...top, releases: dotSyntax, separator: "." },
      { ...top, releases: { ...esi(), ...foundation(8, 11) }, separator: "/" },
    ];
  }
  const here = { from: scope, path: name };
  if (name.includes("/")) {
    return [
      { ...here, releases: slashSyntax, separator: "/" },
      { ...here, releases: foundation(8), separator: "/", outward: true },
    ];
  }
  const dots = /^\.*/.exec(name)![0].length;
  if (dots > 0) {
    return [{ from: ancestor(scope, dots - 1), path: name.slice(dots), releases: dotSyntax, separator: "." }];
  }
  return [
    { ...here, releases: everyRelease },
    { ...here, releases: dotSyntax, separator: "." },
    { ...here, releases: foundation(), outward: true },
    { ...here, releases: foundation(0, 11), separator: ".", outward: true },
  ];
}

function follow(route: Route, patterns: boolean): Entry[] | undefined {
  const { from, path, separator, outward } = route;
  if (!from) return undefined;
  const steps = separator ? path.split(separator) : [path];
  const descend = (block: Dictionary | undefined, rest: string[]): Entry[] | undefined =>
    follow({ ...route, from: block, path: rest.join(separator), outward: false }, patterns);
  if (separator === "/" && steps.length > 1 && /^\.{0,2}$/.test(steps[0]!)) {
    return descend(steps[0] === ".." ? from.parent : from, steps.slice(1));
  }
  // A dot may also be part of a name, as in `alpha.water`.
  for (let taken = 1; taken <= (separator === "." ? steps.length : 1); taken++) {
    const key = steps.slice(0, taken).join(".");
    const entry = patterns ? from.get(key) : from.literal(key);
    if (!entry) continue;
    const rest = taken === steps.length ? [] : descend(entry.dictionary, steps.slice(taken));
    if (rest) return [entry, ...rest];
  }
  return outward ? follow({ ...route, from: from.parent }, patterns) : undefined;
}

/** OpenFOAM keeps names well below this; the limit bounds the search. */
const maxNameLength = 256;

export function lookUp(
  name: string,
  scope: Dictionary,
  dialect: Releases,
  patterns: boolean,
): Found | undefined {
  if (name.length > maxNameLength) return undefined;
  let foreign: Found | undefined;
  for (const route of routes(name, scope)) {
    const trail = follow(route, patterns);
    if (!trail) continue;
    const found = { entry: trail.at(-1)!, trail, inDialect: possibly(dialect, route.releases) };
    if (found.inDialect) return found;
    foreign ??= found;
  }
  return foreign;
}

/** The keys that lead from the top of a document to an entry. */
export function keysTo(entry: Entry, block: Dictionary): string[] | undefined {
  if (block.literal(entry.key) === entry) return [entry.key];
  for (const child of block.entries) {
    const rest = child.dictionary && keysTo(entry, child.dictionary);
    if (rest) return [child.key, ...rest];
  }
  return undefined;
}

/** A macro that names these keys from the top, in the dialect's own syntax. */
export function spellFromTop(keys: readonly string[], dialect: Releases): string {
  if (possibly(dialect, esi())) return `\${/${keys.join("/")}}`;
  return possibly(dialect, foundation(9)) ? `$!${keys.join("/")}` : `$:${keys.join(".")}`;
}
