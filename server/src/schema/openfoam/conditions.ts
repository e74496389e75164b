import { certainly, describeReleases, possibly, type Releases } from "../../case/openfoam/releases.ts";
import type { Condition, Literal } from "./types.ts";

export const condition = (text: string, holds: Condition["holds"]): Condition => ({ text, holds });

/** The value in force, written or by default, is one of these. Switches are `true` and `false`. */
export function is(key: string, ...values: Literal[]): Condition {
  return condition(`\`${key}\` is ${values.map((value) => `\`${value}\``).join(" or ")}`, (scope) => {
    const value = scope.value(key);
    return value === undefined ? undefined : values.includes(value);
  });
}

export function isNot(key: string, ...values: Literal[]): Condition {
  const positive = is(key, ...values);
  return not(positive, positive.text.replace(" is ", " is not "));
}

/** At least one of the keys is written. */
export function given(...keys: string[]): Condition {
  return condition(`${keys.map((key) => `\`${key}\``).join(" or ")} is given`, (scope) => {
    if (keys.some((key) => scope.entry(key))) return true;
    return scope.dictionary.incomplete ? undefined : false;
  });
}

/** None of the keys is written. */
export function absent(...keys: string[]): Condition {
  return not(given(...keys), `there is no ${keys.map((key) => `\`${key}\``).join(" or ")}`);
}

export function inReleases(releases: Releases): Condition {
  return condition(`the solver is ${describeReleases(releases)}`, ({ dialect }) => {
    if (certainly(dialect, releases)) return true;
    return possibly(dialect, releases) ? undefined : false;
  });
}

/** For the docs only: something that the case does not tell us. */
export const unknowable = (text: string): Condition => condition(text, () => undefined);

export function not(positive: Condition, text: string): Condition {
  return condition(text, (scope) => {
    const holds = positive.holds(scope);
    return holds === undefined ? undefined : !holds;
  });
}

function combine(parts: readonly Condition[], joiner: string, decisive: boolean): Condition {
  return condition(parts.map((part) => part.text).join(joiner), (scope) => {
    const results = parts.map((part) => part.holds(scope));
    if (results.includes(decisive)) return decisive;
    return results.includes(undefined) ? undefined : !decisive;
  });
}

export const allOf = (...parts: Condition[]): Condition => combine(parts, " and ", false);
export const anyOf = (...parts: Condition[]): Condition => combine(parts, ", or ", true);
