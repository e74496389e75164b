import type { Span } from "../../../../grammar/span.ts";
import type { Dictionary } from "../../case/openfoam/dictionary.ts";
import { describeReleases } from "../../case/openfoam/releases.ts";
import type { Value } from "../../case/openfoam/value.ts";
import { termsOf } from "../../rules/openfoam/numerics/terms.ts";
import { describeRange } from "../../schema/openfoam/describe.ts";
import {
  bestOf,
  describeArgument,
  likelyUses,
  readScheme,
  schemesFor,
  type Slot,
} from "../../schema/openfoam/numerics/read-scheme.ts";
import {
  familyNouns,
  familyOf,
  gradientName,
  type Argument,
  type Family,
  type Scheme,
} from "../../schema/openfoam/numerics/scheme-table.ts";
import { fluxesOf } from "../../schema/openfoam/solvers/case-fields.ts";
import { runIn } from "../../schema/openfoam/solvers/solver-table.ts";
import type { Completion, Hover } from "../features.ts";
import { code } from "../markup.ts";
import { paragraphs } from "./option-docs.ts";
import type { Site, WrittenEntry } from "./site.ts";

function familyOfBlock({ document }: Site, block: Dictionary): Family | undefined {
  const section = block.parent?.entries.find(({ dictionary }) => dictionary === block);
  return document.name === "fvSchemes" && section ? familyOf(section.key) : undefined;
}

/** The place in its scheme of one of an entry's values. */
function slotOf(site: Site, { dictionary, written }: WrittenEntry, value: Value): Slot | undefined {
  const family = familyOfBlock(site, dictionary);
  if (!family) return undefined;
  const run = runIn(site);
  const dialect = run?.setup.dialect ?? site.foamCase.dialect;
  const term = run && termsOf(run).find(({ key }) => key === written.key);
  const uses = term
    ? [{ dialect, rank: term.rank, convective: term.convective ?? false }]
    : likelyUses(family, dialect);
  const reading = bestOf(uses.map((use) => readScheme(family, written.values, use)));
  return reading?.slots.find((slot) => slot.value === value);
}

function signature({ name, takes, beforeNumber }: Scheme): string {
  const shown = (name === "CrankNicolson" && beforeNumber) || takes;
  const placeholder = (argument: Argument): string[] =>
    argument.kind === "flux" ? [] : [`<${describeArgument(argument).replace(/,.*/, "")}>`];
  return [name, ...shown.flatMap(placeholder)].join(" ");
}

function schemeMarkdown(scheme: Scheme, family: Family): string {
  return paragraphs(
    `**${code(signature(scheme))}**: ${familyNouns[family]}`,
    scheme.doc,
    scheme.releases && `In ${describeReleases(scheme.releases)}.`,
  );
}

export function hoverScheme(site: Site, found: WrittenEntry, value: Value): Hover | undefined {
  const { argument, scheme, owner } = slotOf(site, found, value) ?? {};
  if (scheme && argument?.kind === "scheme")
    return { span: value.origin, markdown: schemeMarkdown(scheme, argument.family) };
  if (!owner || !argument || argument.kind === "scheme") return undefined;
  const range = argument.kind === "number" && argument.range ? `, ${describeRange(argument.range)}` : "";
  const markdown = paragraphs(
    `For ${code(owner.name)}: the ${describeArgument(argument)}${range}.`,
    owner.doc,
  );
  return { span: value.origin, markdown };
}

function gradientNames({ dictionary, written }: WrittenEntry): string[] {
  const field = /,([\w.]+)\)$/.exec(written.key)?.[1];
  const entries = dictionary.parent?.block("gradSchemes")?.entries ?? [];
  const listed = entries.filter(({ isPattern }) => !isPattern).map(({ key }) => key);
  return [...new Set([...(field ? [`grad(${field})`] : []), ...listed])];
}

/** What may stand in the place of `value`. Nothing where it is no part of a scheme. */
export function completeScheme(
  site: Site,
  found: WrittenEntry,
  value: Value,
  replace: Span,
): Completion[] | undefined {
  const slot = slotOf(site, found, value);
  if (!slot) return undefined;
  const { argument, owner, use } = slot;
  const named = (label: string): Completion => ({ label, kind: "name", replace });
  if (argument.kind === "flux") return fluxesOf(site.foamCase, site.region).map(({ name }) => named(name));
  if (argument === gradientName) return gradientNames(found).map(named);
  if (argument.kind !== "scheme") return [];
  const offers = schemesFor(argument.family, use).map((scheme, rank): Completion => ({
    label: scheme.name,
    kind: "value",
    replace,
    detail: signature(scheme),
    documentation: schemeMarkdown(scheme, argument.family),
    // The table lists the usual schemes first.
    rank: rank < 8 ? 0 : 1,
  }));
  const none: Completion = { label: "none", kind: "value", replace, detail: "each term needs an entry" };
  return !owner && found.written.key === "default" ? [...offers, none] : offers;
}

/** The terms of the case's solver that have no entry of their own in this section. */
export function completeTerm(site: Site, section: Dictionary, replace: Span): Completion[] {
  const [family, run] = [familyOfBlock(site, section), runIn(site)];
  const terms = (run ? termsOf(run) : []).filter(
    (term) => term.section === family && !term.key.includes("…") && !section.get(term.key),
  );
  return [...new Map(terms.map((term) => [term.key, term])).values()].map(({ key, by, uncovered }) => ({
    label: key,
    kind: "key",
    replace,
    detail: `${uncovered ? "needed" : "used"} by ${by}`,
    rank: uncovered ? 0 : 1,
  }));
}
