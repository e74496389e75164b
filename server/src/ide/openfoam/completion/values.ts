import { possibly } from "../../../case/openfoam/releases.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import type { BoundEntry } from "../../../schema/openfoam/binder.ts";
import { itemsIn } from "../../../schema/openfoam/builders.ts";
import { function1Name } from "../../../schema/openfoam/function1.ts";
import type { Choice, ChoiceType, ValueType } from "../../../schema/openfoam/types.ts";
import type { Completion } from "../../features.ts";
import { snippetText } from "../../markup.ts";
import { namesOfKind } from "../names.ts";
import { choiceMarkdown } from "../option-docs.ts";
import { snippetWriter, type Slot } from "./slot.ts";

/** A choice with the keys that it requires and the block lacks. */
function withItsKeys(choice: Choice, type: ChoiceType, bound: BoundEntry, slot: Slot): Partial<Completion> {
  const { block, entry } = bound;
  const coeffsKey = `${choice.name}Coeffs`;
  if (!/^\s*;?\s*$/.test(slot.rest) || block.dictionary.literal(coeffsKey)) return {};
  const writer = snippetWriter(slot, block);
  const options = itemsIn(choice.options);
  const name = snippetText(choice.name);
  const replace = { start: slot.replace.start, end: slot.replace.end + slot.rest.length };
  // In a list, the choice heads a block of its own.
  if (entry.values[0]?.kind === "list") {
    return slot.endsEntry && options.length > 0
      ? { replace, snippet: writer.block(choice.name, options) }
      : {};
  }
  if (entry.values.length > 1 || bound.option.type.kind !== "choice") return {};
  const keys =
    (choice.coeffs ?? type.coeffs) === "required"
      ? [writer.block(coeffsKey, options)]
      : writer.required(options.filter(({ key }) => !block.dictionary.literal(key)));
  return { replace, snippet: [`${name};`, ...keys].join("\n") };
}

function forType(type: ValueType, bound: BoundEntry, slot: Slot): Completion[] {
  const { replace, site } = slot;
  const word = (label: string, detail?: string): Completion => ({ label, kind: "value", replace, detail });
  switch (type.kind) {
    case "switch":
      return ["true", "false", "on", "off", "yes", "no"].map((label) => word(label));
    case "word": {
      const names = type.refersTo ? namesOfKind(type.refersTo, site) : [];
      const named = names.map(({ name, detail }): Completion => ({
        label: name,
        kind: "name",
        replace,
        detail,
      }));
      return [...named, ...(type.suggestions ?? []).map((label) => word(label))];
    }
    case "choice":
      return itemsIn(type.choices)
        .filter(({ releases }) => possibly(bound.block.dialect, releases))
        .map((choice) => ({
          ...word(choice.name, type.selects),
          documentation: choiceMarkdown(choice, type.selects),
          rank: choice.doc ? 0 : 1,
          ...withItsKeys(choice, type, bound, slot),
        }));
    case "fieldValue":
      return [word("uniform"), word("nonuniform")];
    case "function1":
      return forType(function1Name, bound, slot);
    case "oneOf":
      return type.alternatives.flatMap((each) => forType(each, bound, slot));
    case "sequence":
      return type.items[0] ? forType(type.items[0], bound, slot) : [];
    default:
      return [];
  }
}

export function completeValue(marker: Value, bound: BoundEntry, slot: Slot): Completion[] {
  const whole = bound.entry.values[0] === marker ? [bound.option.type] : [];
  const expected = [
    ...whole,
    ...bound.parts.flatMap(({ value, type }) => (value === marker ? [type] : [])),
    ...bound.mismatches.flatMap(({ kind, values, expected: type }) =>
      kind === "type" && values[0] === marker ? [type] : [],
    ),
  ];
  const items = [...new Set(expected)].flatMap((type) => forType(type, bound, slot));
  return [...new Map(items.toReversed().map((item) => [item.label, item])).values()].reverse();
}
