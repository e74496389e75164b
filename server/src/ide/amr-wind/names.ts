import { touches } from "../../../../grammar/span.ts";
import type { Definition } from "../../case/amr-wind/definition.ts";
import type { Input } from "../../case/amr-wind/input.ts";
import type { Origin } from "../../case/source-file.ts";
import { typedShapes } from "../../schema/amr-wind/labels.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import type { CursorRequest } from "../features.ts";
import { spotAt } from "./context.ts";

/** A label, whose parent is `tagging`, or a shape, whose parent is its label's prefix. */
export interface Member {
  readonly parent: string;
  readonly name: string;
}

export interface Mention extends Origin {
  readonly role: "listed" | "type" | "key" | "expression";
}

export const prefixOf = ({ parent, name }: Member): string => `${parent}.${name}`;

const listKeyOf = ({ parent }: Member): string =>
  parent === "tagging" ? "tagging.labels" : `${parent}.shapes`;

/** Listed or not. */
export function membersOf({ labels, unlisted }: Setup): Member[] {
  return [...labels, ...unlisted].flatMap((label) => {
    const shapes = new Set([...label.shapes.map(({ name }) => name), ...typedShapes(label)]);
    return [
      { parent: "tagging", name: label.name },
      ...[...shapes].map((name) => ({ parent: label.section.prefix, name })),
    ];
  });
}

/** The places in the values where an expression names a key under this prefix. */
function inExpressions({ file, values, allValues }: Definition, prefix: string): number[] {
  if (values.count === 0) return [];
  const text = file.text.slice(allValues.start, allValues.end);
  const starts: number[] = [];
  for (let at = text.indexOf(`${prefix}.`); at >= 0; at = text.indexOf(`${prefix}.`, at + 1)) {
    if (!/[\w.]/.test(text[at - 1] ?? "")) starts.push(allValues.start + at);
  }
  return starts;
}

/** `hidden` is set if a `[table]` header spells the name too. */
export function mentionsIn(
  definitions: Input["definitions"],
  member: Member,
): { mentions: Mention[]; hidden: boolean } {
  const prefix = prefixOf(member);
  const part = { start: member.parent.length + 1, end: prefix.length };
  const mentions: Mention[] = [];
  let hidden = false;
  for (const definition of definitions) {
    const { name, values, file } = definition;
    if (name.startsWith(`${prefix}.`)) {
      const at = definition.inKey(part);
      if (at) mentions.push({ ...at, role: name === `${prefix}.type` ? "type" : "key" });
      else hidden = true;
    }
    for (let index = 0; name === listKeyOf(member) && index < values.count; index++) {
      if (values.text(index) === member.name) mentions.push({ ...definition.within(index), role: "listed" });
    }
    for (const start of inExpressions(definition, prefix)) {
      mentions.push({ file, start: start + part.start, end: start + part.end, role: "expression" });
    }
  }
  return { mentions, hidden };
}

export function memberAt(
  request: CursorRequest,
  setup: Setup,
): (Member & { readonly at: Mention }) | undefined {
  const spot = spotAt(request);
  if (!spot) return undefined;
  const { definition, value } = spot;
  const spelt = `${definition.name} ${value === undefined ? "" : definition.values.text(value)}`;
  for (const member of membersOf(setup).filter(({ name }) => spelt.includes(name))) {
    const at = mentionsIn([definition], member).mentions.find((mention) => touches(mention, request.offset));
    if (at) return { ...member, at };
  }
  return undefined;
}

/** The key that a word in a value names, as in an expression. */
export function keyNamedAt(
  request: CursorRequest,
  { input }: Setup,
): { at: Origin; definition: Definition } | undefined {
  const { definition, value } = spotAt(request) ?? {};
  if (!definition || value === undefined) return undefined;
  for (const { 0: name, index } of definition.values.text(value).matchAll(/(?<![\w.])[A-Za-z_][\w.]*/g)) {
    const [at, named] = [
      definition.within(value, { start: index, end: index + name.length }),
      input.get(name),
    ];
    if (named && touches(at, request.offset)) return { at, definition: named };
  }
  return undefined;
}
