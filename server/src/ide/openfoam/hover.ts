import { pathTo, type DirectiveNode } from "../../../../grammar/openfoam/ast.ts";
import { readDimensions, spellDimensions, writeDimensions } from "../../case/openfoam/dimensions.ts";
import { directives } from "../../case/openfoam/directives.ts";
import { matchesPattern } from "../../case/openfoam/pattern.ts";
import { asName, isKnown } from "../../case/openfoam/read-value.ts";
import { describeReleases } from "../../case/openfoam/releases.ts";
import { treeOf } from "../../case/openfoam/trees.ts";
import { textOf } from "../../case/source-file.ts";
import type { BoundEntry } from "../../schema/openfoam/binder.ts";
import { choicesNamed } from "../../schema/openfoam/match-value.ts";
import type { Option } from "../../schema/openfoam/types.ts";
import type { CursorRequest, Hover } from "../features.ts";
import { code } from "../markup.ts";
import { nameAt, namesOfKind } from "./names.ts";
import {
  briefValue,
  choiceMarkdown,
  defaultsInForce,
  describePlace,
  describeValueInForce,
  optionMarkdown,
  paragraphs,
} from "./option-docs.ts";
import { hoverScheme } from "./schemes.ts";
import { entryAt, holds, siteOf, valueAt, type Site, type WrittenEntry } from "./site.ts";

function macroHover({ document, file }: Site, offset: number): Hover | undefined {
  const use = document.macros.find(({ at }) => holds(at, file, offset));
  if (!use?.target) return undefined;
  const { target } = use;
  const value = isKnown(target) ? code(briefValue(target)) : "known only when the solver runs";
  return {
    span: use.at,
    markdown: paragraphs(
      `${code(textOf(use.at))} is ${value}`,
      `Defined on ${describePlace(target.keyOrigin, file)}.`,
    ),
  };
}

function directiveHover(site: Site, node: DirectiveNode, offset: number): Hover | undefined {
  const directive = directives.get(node.name);
  if (!directive) return undefined;
  const entry = entryAt(site, offset)?.written;
  const result = entry && valueAt(entry, site.file, offset);
  const computed = result?.origin.start === node.start && result.kind !== "unknown";
  return {
    span: node,
    markdown: paragraphs(
      `**#${node.name}**${computed ? ` gives ${code(briefValue({ values: [result] }))}` : ""}`,
      directive.doc,
      `In ${describeReleases(directive.releases)}.`,
    ),
  };
}

function describeName(site: Site, offset: number): string | undefined {
  const use = nameAt(site, offset);
  if (!use || use.kind === "library" || use.kind === "file") return undefined;
  const meant = namesOfKind(use.kind, site).filter(({ name }) =>
    use.isPattern ? matchesPattern(use.text, name) : name === use.text,
  );
  if (meant.length === 0) return undefined;
  return meant
    .map(({ name, detail }) => `${use.isPattern ? "- " : ""}**${code(name)}**: ${code(detail)}`)
    .join("\n");
}

function listed(title: string, lines: string[]): string | false {
  return lines.length > 0 && `${title}\n${lines.join("\n")}`;
}

function keyMarkdown(site: Site, { written, inForce }: WrittenEntry, bound: BoundEntry): string {
  const { block, option, oldName } = bound;
  const value = describeValueInForce(block, option.userNamed ? inForce.key : option.key, site.file);
  const follows = ({ default: fallback }: Option): boolean =>
    typeof fallback === "object" && "follows" in fallback && fallback.follows === option.key;
  const inner = site.binding.block(inForce.dictionary);
  return paragraphs(
    optionMarkdown(option, block.dialect),
    oldName && `${code(oldName.key)} is its old name.`,
    block.reads(option) === false
      ? "**Not read** with the present settings."
      : value && `**In force:** ${value}.${written === inForce ? "" : " This line is overridden."}`,
    listed("These follow it:", defaultsInForce(block, site.file, follows)),
    inner &&
      listed(
        "Defaults in force:",
        defaultsInForce(inner, site.file, () => true),
      ),
  );
}

function valueHover(
  site: Site,
  found: WrittenEntry,
  bound: BoundEntry | undefined,
  offset: number,
): Hover | undefined {
  const dimensions = found.written.values.find((each) => holds(each.origin, site.file, offset));
  const reading = readDimensions(dimensions);
  if (dimensions && reading?.kind === "valid") {
    const markdown = `**${spellDimensions(reading.dimensions)}**\n\n${code(writeDimensions(reading.dimensions))}: exponents of kg, m, s, K, mol, A and cd.`;
    return { span: dimensions.origin, markdown };
  }
  const value = valueAt(found.written, site.file, offset);
  const ofScheme = value && hoverScheme(site, found, value);
  if (ofScheme || !value || !bound) return ofScheme;
  const { block } = bound;
  const type = bound.parts.find((part) => part.value === value)?.type;
  const [choice] = type?.kind === "choice" ? choicesNamed(type, asName(value) ?? "", block.dialect) : [];
  if (!choice || type?.kind !== "choice") {
    return { span: value.origin, markdown: describeName(site, offset) ?? keyMarkdown(site, found, bound) };
  }
  const isBrought = (option: Option): boolean => block.broughtBy(option)?.entry === found.inForce;
  const defaults = listed("Defaults in force:", defaultsInForce(block, site.file, isBrought));
  return { span: value.origin, markdown: paragraphs(choiceMarkdown(choice, type.selects), defaults) };
}

export function hover(request: CursorRequest): Hover | undefined {
  const { file, offset } = request;
  const path = pathTo(treeOf(file).nodes, offset);
  if (path.length === 0 || path.at(-1)?.kind === "block") return undefined;
  const site = siteOf(request);
  const directive = path.slice(-2).find((node) => node.kind === "directive");
  const special = macroHover(site, offset) ?? (directive && directiveHover(site, directive, offset));
  const found = entryAt(site, offset);
  if (special || !found) return special;
  const bound = site.binding.entry(found.inForce, site.binding.block(found.dictionary));
  const { keyOrigin } = found.written;
  if (offset > keyOrigin.end) return valueHover(site, found, bound, offset);
  const markdown = paragraphs(describeName(site, offset), bound && keyMarkdown(site, found, bound));
  return markdown ? { span: keyOrigin, markdown } : undefined;
}
