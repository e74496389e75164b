import type { Span } from "../../../../grammar/span.ts";
import type { Definition } from "../../case/amr-wind/definition.ts";
import { formatCount, formatReal } from "../../dry-run/figures.ts";
import { optionIn } from "../../schema/amr-wind/option.ts";
import { placeOf } from "../../schema/amr-wind/section.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import { terrainAvailability, terrainOptions } from "../../schema/amr-wind/tagging-options.ts";
import type { CursorRequest, Hover } from "../features.ts";
import { code } from "../markup.ts";
import { setupOf, spotAt } from "./context.ts";
import { optionMarkdown } from "./describe-option.ts";
import { cellSizes, levelEffect, placeName, settingsTable, valueOf } from "./in-force.ts";
import { keyNamedAt, memberAt, prefixOf, type Member } from "./names.ts";

function hoverOf({ start, end }: Span, ...paragraphs: (string | false | undefined)[]): Hover | undefined {
  const markdown = paragraphs.filter(Boolean).join("\n\n");
  return markdown ? { span: { start, end }, markdown } : undefined;
}

const includeDoc =
  "**`FILE`**: file name\n\nReads another input file at this point. The name is relative to the solver's working directory.";

function inForceNote(setup: Setup, here: Definition): string | undefined {
  const winner = setup.input.get(here.name);
  if (!winner) return undefined;
  const source =
    winner.entry === here.entry
      ? "set here"
      : `from ${placeName(winner, here.file)}, which replaces this entry`;
  const replaced = setup.input.definitions.findLast(
    ({ name, entry }) => name === here.name && entry !== here.entry,
  );
  const instead =
    winner.entry === here.entry && replaced ? `, in place of ${placeName(replaced, here.file)}` : "";
  return `In force: ${valueOf(setup, winner)}, ${source}${instead}.`;
}

function onKey(setup: Setup, definition: Definition): Hover | undefined {
  const { name, key } = definition;
  if (name === "FILE") return hoverOf(key, includeDoc);
  const place = placeOf(setup, name);
  const label = [...setup.labels, ...setup.unlisted].find(({ section }) => section === place?.section);
  // A polygon is read before its label has a type.
  const option =
    place?.option ?? (label?.type === undefined && label?.polygon && optionIn(terrainOptions, place!.key));
  if (!option) {
    const isRepeated = setup.input.definitions.filter((each) => each.name === name).length > 1;
    return hoverOf(key, isRepeated && inForceNote(setup, definition));
  }
  return hoverOf(
    key,
    optionMarkdown(name, option, label?.type),
    inForceNote(setup, definition),
    label && /level$/.test(name) && levelEffect(setup, label),
    /^amr\.(?:n_cell|max_level|ref_ratio)/.test(name) && cellSizes(setup),
    label &&
      setup.unlisted.includes(label) &&
      "The label is not in `tagging.labels`, so the solver ignores it.",
    label?.type === "TerrainRefinement" && `*${terrainAvailability}.*`,
  );
}

function onMember(setup: Setup, member: Member, at: Span, { file }: CursorRequest): Hover | undefined {
  const section = setup.sections.get(prefixOf(member));
  if (!section) return undefined;
  const label = [...setup.labels, ...setup.unlisted].find((each) => each.section === section);
  const type = setup.values.get(`${section.prefix}.type`) as string | undefined;
  return hoverOf(
    at,
    `**${code(member.name)}**: ${label ? "label" : "shape"}`,
    type && section.options.type?.choices?.[type],
    label && levelEffect(setup, label),
    settingsTable(setup, section, file),
  );
}

function onValue(setup: Setup, definition: Definition, index: number): Hover | undefined {
  const at = definition.at(index);
  const option = placeOf(setup, definition.name)?.option;
  const word = definition.values.text(index);
  const choice = Object.entries(option?.choices ?? {}).find(
    ([name]) => name === (option!.anyCase ? word.toLowerCase() : word),
  );
  const computed = setup.numbers.computed.find(
    (each) => each.at.file === at.file && each.at.start === at.start,
  );
  const vertices = formatCount(Math.ceil(definition.values.count / 2));
  return hoverOf(
    at,
    choice && `**${code(choice[0])}**\n\n${choice[1]}`,
    option?.type === "ring" && `${"xy"[index % 2]} of point ${formatCount((index >> 1) + 1)} of ${vertices}`,
    computed && `${code(word)} = ${formatReal(computed.value, 12)}`,
  );
}

export function hover(request: CursorRequest): Hover | undefined {
  const spot = spotAt(request);
  if (!spot) return undefined;
  const setup = setupOf(request);
  const member = memberAt(request, setup);
  if (member) return onMember(setup, member, member.at, request);
  if (spot.isOnKey) return onKey(setup, spot.definition);
  const named = keyNamedAt(request, setup);
  if (named) {
    const { at, definition } = named;
    const number =
      definition.values.count > 0 ? setup.numbers.read(definition, 0, false, () => {}) : undefined;
    const value = number === undefined ? valueOf(setup, definition) : formatReal(number, 12);
    return hoverOf(at, `${code(definition.name)} = ${value} (${placeName(definition, request.file)})`);
  }
  return spot.value === undefined ? undefined : onValue(setup, spot.definition, spot.value);
}
