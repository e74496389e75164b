import { InputError } from "../case/input-error.ts";
import { nearest } from "../case/spelling.ts";
import { loadFeatures } from "../ide/features.ts";
import { allKinds } from "../rules/catalogue.ts";
import type { DiagnosticKind } from "../rules/rule.ts";
import { familyOf } from "../rules/suppression.ts";
import { renderMarkdown } from "./markdown.ts";
import { colours, print, printJson } from "./output.ts";

const levelOf = ({ severity, optIn }: DiagnosticKind): string => (optIn ? "off" : severity);

function listRules(kinds: readonly DiagnosticKind[]): string {
  const width = Math.max(...kinds.map(({ code }) => code.length));
  return kinds
    .map((kind) => `${colours.bold(kind.code.padEnd(width))}  ${levelOf(kind).padEnd(7)}  ${kind.summary}`)
    .join("\n");
}

function describeRule(kind: DiagnosticKind): string {
  const level = kind.optIn ? "off unless you give it a severity" : kind.severity;
  return `**${kind.code}** (${level})\n\n${kind.summary}\n\n${kind.explanation}`;
}

async function optionsNamed(name: string): Promise<string[]> {
  const languages = await Promise.all([loadFeatures("openfoam"), loadFeatures("amr-wind")]);
  return languages.flatMap((features) => features.explainOption?.(name) ?? []);
}

export async function explain(name: string | undefined, { format }: { format: string }): Promise<void> {
  const kinds = await allKinds();
  const rules = kinds.filter(({ code }) => name === undefined || name === code || name === familyOf(code));
  const options = name === undefined || rules.length > 0 ? [] : await optionsNamed(name);
  if (name !== undefined && rules.length + options.length === 0) {
    const codes = kinds.map(({ code }) => code);
    const meant = nearest(name, codes) ?? codes.find((code) => code.endsWith(`/${name}`));
    const advice = meant ? `Did you mean ${meant}?` : "`foamlens explain` lists the rules.";
    throw new InputError(`There is no rule or option named ${name}. ${advice}`);
  }
  if (format === "json") printJson({ rules, options });
  else if (name === undefined) print(listRules(rules));
  else print([...rules.map(describeRule), ...options].map(renderMarkdown).join(`\n\n${"─".repeat(20)}\n\n`));
}
