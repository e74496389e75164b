export type Fork = "esi" | "foundation";

/** Inclusive. ESI versions are numbers such as 2312; Foundation's such as 13. */
export type VersionRange = readonly [from: number, to: number];

/** A set of OpenFOAM releases: those a case may be meant for, or those that have a feature. */
export type Releases = { readonly [F in Fork]?: VersionRange };

export const forks: readonly Fork[] = ["esi", "foundation"];

/** The newest releases whose sources our tables were checked against. */
export const newestKnown: Readonly<Record<Fork, number>> = { esi: 2312, foundation: 14 };

export const esi = (from = 0, to = Infinity): Releases => ({ esi: [from, to] });
export const foundation = (from = 0, to = Infinity): Releases => ({ foundation: [from, to] });
export const everyRelease: Releases = { ...esi(), ...foundation() };

export function intersect(a: Releases, b: Releases): Releases {
  const common: { [F in Fork]?: VersionRange } = {};
  for (const fork of forks) {
    const [first, second] = [a[fork], b[fork]];
    if (!first || !second) continue;
    const [from, to] = [Math.max(first[0], second[0]), Math.min(first[1], second[1])];
    if (from <= to) common[fork] = [from, to];
  }
  return common;
}

const overlap = (a?: VersionRange, b?: VersionRange): boolean =>
  a !== undefined && b !== undefined && a[0] <= b[1] && b[0] <= a[1];

const liesIn = (inner?: VersionRange, outer?: VersionRange): boolean =>
  inner === undefined || (outer !== undefined && outer[0] <= inner[0] && inner[1] <= outer[1]);

/** Whether any release that the case may be meant for is among `wanted`. Use it to accept. */
export function possibly(dialect: Releases, wanted: Releases = everyRelease): boolean {
  return overlap(dialect.esi, wanted.esi) || overlap(dialect.foundation, wanted.foundation);
}

/** Whether every release that the case may be meant for is among `wanted`. Use it to reject. */
export function certainly(dialect: Releases, wanted: Releases = everyRelease): boolean {
  return liesIn(dialect.esi, wanted.esi) && liesIn(dialect.foundation, wanted.foundation);
}

export const areSame = (a: Releases, b: Releases): boolean => certainly(a, b) && certainly(b, a);

/** Reads `v2312`, `2312`, `13`, `dev`, or a whole fork: `esi`, `foundation`. */
export function parseVersion(name: string): Releases | undefined {
  if (name === "esi") return esi();
  if (name === "foundation") return foundation();
  if (name === "dev") return foundation(newestKnown.foundation);
  const esiVersion = /^v?([12]\d(?:06|12))\+?$/.exec(name)?.[1];
  if (esiVersion) return esi(Number(esiVersion), Number(esiVersion));
  const major = /^v?([1-9]\d?)(?:\.[\dx]+){0,2}$/.exec(name)?.[1];
  return major ? foundation(Number(major), Number(major)) : undefined;
}

function describeRange(fork: Fork, [from, to]: VersionRange): string {
  const [name, prefix] = fork === "esi" ? ["ESI", "v"] : ["Foundation", ""];
  if (from === to) return `${name} ${prefix}${from}`;
  if (to === Infinity) return from === 0 ? name : `${name} ${prefix}${from} and later`;
  return from === 0 ? `${name} up to ${prefix}${to}` : `${name} ${prefix}${from} to ${prefix}${to}`;
}

export function describeReleases(releases: Releases): string {
  if (certainly(everyRelease, releases)) return "any OpenFOAM";
  return forks.flatMap((fork) => (releases[fork] ? describeRange(fork, releases[fork]) : [])).join(" or ");
}
