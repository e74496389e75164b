import type { Definition } from "../../case/amr-wind/definition.ts";
import type { Settings } from "../../case/settings.ts";
import { oncePer } from "../../case/source-file.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import type { Rule } from "../rule.ts";

export interface Subject extends Setup {
  readonly settings: Settings;
  /** It describes no domain, so it is a piece of a set-up whose other pieces we cannot see. */
  readonly isPartial: boolean;
}

export type InputRule = Rule<Subject>;

export function subjectOf(setup: Setup, settings: Settings): Subject {
  const domainKeys = ["amr.n_cell", "geometry.prob_lo", "geometry.prob_hi", "geometry.prob_extent"];
  return { ...setup, settings, isPartial: !domainKeys.some((name) => setup.input.get(name)) };
}

/** Whether the absence of a key means anything. */
export function isWhole({ input, isPartial }: Subject): boolean {
  return input.isComplete && !isPartial;
}

/** A restart takes its levels from the checkpoint, whatever is tagged. */
export function isRestart({ input }: Subject): boolean {
  return Boolean(input.get("io.restart_file")?.values.count);
}

const maxWordValues = 64;

/** Every word in a value that could name a key, in the sections that we do not read too. */
export const namesInValues = oncePer(({ input, numbers }: Subject): ReadonlySet<string> => {
  const short = input.definitions.filter(({ values }) => values.count <= maxWordValues);
  const words = short.flatMap((definition) => spelling(definition).match(/[A-Za-z_][\w.]*/g) ?? []);
  return new Set([...words, ...numbers.named]);
});

export function valueTexts({ values }: Definition): string[] {
  return Array.from({ length: values.count }, (_, index) => values.text(index));
}

/** The values, one space apart. */
export function spelling(definition: Definition): string {
  return valueTexts(definition).join(" ");
}
