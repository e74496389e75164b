import { amrWindOptionGroups } from "../../schema/amr-wind/catalogue.ts";
import { optionIn, type Option, type ValueType } from "../../schema/amr-wind/option.ts";
import { code } from "../markup.ts";

export const typeNames: Record<ValueType, string> = {
  integer: "integer",
  real: "number",
  boolean: "true or false",
  word: "word",
  file: "file name",
  udf: "expression",
  integers: "list of integers",
  reals: "list of numbers",
  words: "list of names",
  vector: "three numbers",
  counts: "three integers",
  ring: "list of x y pairs",
};

/** As it would be written in the input. */
export function printValue(value: unknown): string {
  return Array.isArray(value) ? value.join(" ") : String(value);
}

/** Markdown sentences on all but the name and type. */
export function describeOption(option: Option): string {
  const { doc, required, defaultFrom, unit, min, max, choices, availability } = option;
  const facts = [
    required && "Required.",
    option.default !== undefined && `Default: ${code(printValue(option.default))}.`,
    defaultFrom && `Default: as ${code(defaultFrom)}.`,
    unit && `Unit: ${unit}.`,
    min !== undefined && `At least ${min}.`,
    max !== undefined && `At most ${max}.`,
    choices &&
      `One of ${Object.keys(choices)
        .map((choice) => code(choice))
        .join(", ")}.`,
    availability && `Read by ${availability}.`,
  ];
  return [doc, ...facts].filter(Boolean).join(" ");
}

export function optionMarkdown(name: string, option: Option, owner?: string): string {
  return `**${code(name)}**: ${typeNames[option.type]}${owner ? `, for ${owner}` : ""}\n\n${describeOption(option)}`;
}

/** By the last part of a key, a whole key with any label, or the name of a type. */
export function explainOption(name: string): string[] {
  const dot = name.lastIndexOf(".");
  const key = name.slice(dot + 1).replace(/^poly_hole_N$/, "poly_hole_0");
  return amrWindOptionGroups.flatMap(({ prefix, type, doc, options }) => {
    if (name === type) {
      const keys = Object.keys(options).map((each) => code(each));
      return `**${code(type)}**: a value of ${code(`${prefix}.type`)}\n\n${doc}\n\nIts keys: ${keys.join(", ")}.`;
    }
    const option = optionIn(options, key);
    const prefixes = new RegExp(`^${prefix.replaceAll(".", "\\.").replace(/<\w+>/g, "[^.]+")}$`);
    const fits = dot < 0 || prefixes.test(name.slice(0, dot));
    return option && fits ? optionMarkdown(`${prefix}.${name.slice(dot + 1)}`, option, type) : [];
  });
}
