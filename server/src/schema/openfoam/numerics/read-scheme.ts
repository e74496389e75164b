import type { Rank } from "../../../case/openfoam/field-files.ts";
import { asName } from "../../../case/openfoam/read-value.ts";
import { possibly, type Releases } from "../../../case/openfoam/releases.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import { itemsNamed } from "../builders.ts";
import { isWithin } from "../match-value.ts";
import { familyNouns, schemes, type Argument, type Family, type Scheme } from "./scheme-table.ts";

/** What the solver applies a scheme to. */
export interface Use {
  readonly dialect: Releases;
  readonly rank?: Rank;
  /** The solver supplies a flux. */
  readonly convective: boolean;
}

/** One place in a scheme, with the token that fills it. */
export interface Slot {
  readonly argument: Argument;
  readonly use: Use;
  /** The scheme that takes this argument. Absent for the first word. */
  readonly owner?: Scheme;
  /** Absent where the text ends before it. */
  readonly value?: Value;
  /** The scheme that the token names. */
  readonly scheme?: Scheme;
}

export interface SchemeReading {
  readonly slots: readonly Slot[];
  /** What stops the solver at the last slot. */
  readonly fault?: "absent" | "type" | "range" | "name" | "release" | "rank" | "notConvective";
  /** Tokens after a whole scheme, which the solver ignores. */
  readonly surplus: readonly Value[];
}

const suitsRank = ({ ranks }: Scheme, { rank }: Use): boolean => !rank || !ranks || ranks.includes(rank);

const serves = (scheme: Scheme, use: Use): boolean =>
  possibly(use.dialect, scheme.releases) && suitsRank(scheme, use) && (use.convective || !scheme.convective);

/** The schemes of a family that could serve this use. */
export function schemesFor(family: Family, use: Use): Scheme[] {
  return schemes[family].filter((each) => serves(each, use));
}

export function describeArgument(argument: Argument): string {
  if (argument.kind === "scheme") return familyNouns[argument.family];
  if (argument.kind === "flux") return "name of a flux, such as phi";
  return argument.kind === "rest" ? "settings" : argument.name;
}

function whyNot(family: Family, name: string, use: Use): SchemeReading["fault"] {
  const named = itemsNamed(schemes[family], name);
  const released = named.filter((each) => possibly(use.dialect, each.releases));
  if (released.length === 0) return named.length === 0 ? "name" : "release";
  return released.some((each) => suitsRank(each, use)) ? "notConvective" : "rank";
}

type Pending = Omit<Slot, "value" | "scheme">;

function argumentsOf(owner: Scheme, family: Family, use: Use, next: Value | undefined): Pending[] {
  const takes = (next?.kind === "number" && owner.beforeNumber) || owner.takes;
  // A Laplacian interpolates its diffusivity, whose rank is not that of the field.
  let inner = family === "laplacian" ? { ...use, rank: undefined } : use;
  return takes.flatMap((argument): Pending | Pending[] => {
    if (argument.kind !== "flux") return { argument, owner, use: inner };
    const needed = inner.convective ? [] : [{ argument, owner, use: inner }];
    inner = { ...inner, convective: true };
    return needed;
  });
}

const maxTokens = 64;

function readFrom(
  values: readonly Value[],
  pending: readonly Pending[],
  slots: readonly Slot[],
): SchemeReading {
  const [first, later] = [pending[0], pending.slice(1)];
  if (!first) return { slots, surplus: values };
  const { argument, use, owner } = first;
  const [value, others] = [values[0], values.slice(1)];
  const slot = { argument, use, owner, value };
  const stop = (fault?: SchemeReading["fault"]): SchemeReading => ({
    slots: [...slots, slot],
    fault,
    surplus: [],
  });
  if (argument.kind === "rest" || value?.kind === "unknown" || slots.length > maxTokens) return stop();
  if (!value)
    return stop("optional" in argument && argument.optional && later.length === 0 ? undefined : "absent");
  if (argument.kind === "number") {
    if (value.kind !== "number") return stop("type");
    return isWithin(value.value, argument.range) ? readFrom(others, later, [...slots, slot]) : stop("range");
  }
  const name = asName(value);
  if (name === undefined) return stop("type");
  if (argument.kind !== "scheme") return readFrom(others, later, [...slots, slot]);
  const readings = itemsNamed(schemes[argument.family], name)
    .filter((each) => serves(each, use))
    .map((scheme) => {
      const next = [...argumentsOf(scheme, argument.family, use, others[0]), ...later];
      return readFrom(others, next, [...slots, { argument, use, owner, value, scheme }]);
    });
  return bestOf(readings) ?? stop(whyNot(argument.family, name, use));
}

/** Of the ways in which the text may be meant, the one that objects least, and then gets furthest. */
export function bestOf(readings: readonly SchemeReading[]): SchemeReading | undefined {
  if (readings.length < 2) return readings[0];
  const cost = ({ fault, surplus }: SchemeReading): number => (fault ? 2 : Math.min(surplus.length, 1));
  return readings.toSorted((a, b) => cost(a) - cost(b) || b.slots.length - a.slots.length)[0];
}

/** Reads an entry's tokens as the solver would. Half-typed text gives the slot that comes next. */
export function readScheme(family: Family, values: readonly Value[], use: Use): SchemeReading {
  return readFrom(values.slice(0, maxTokens), [{ argument: { kind: "scheme", family }, use }], []);
}

/** The ways in which a term that we do not know may be used. */
export function likelyUses(family: Family, dialect: Releases): Use[] {
  const mayHaveFlux = family === "div" || family === "interpolation";
  return (mayHaveFlux ? [true, false] : [false]).map((convective) => ({ dialect, convective }));
}
