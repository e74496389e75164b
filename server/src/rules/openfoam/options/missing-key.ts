import type { Origin } from "../../../case/source-file.ts";
import { asName, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { describeType } from "../../../schema/openfoam/describe.ts";
import type { Option } from "../../../schema/openfoam/types.ts";
import type { DiagnosticKind, Fix, Rule } from "../../rule.ts";
import { appendEntries } from "./entry-edits.ts";
import { keysExplainedBy, lackingKeys, straysMeantFor } from "./strays.ts";
import { fatalIn, inWords, stopping, withArticle } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const missing: DiagnosticKind = {
  code: "option/missing",
  severity: "error",
  summary: "A required key is missing.",
  explanation:
    "The key has no default, so the solver stops when it looks for it. Which keys are required depends on the " +
    "fork and version, on the class chosen, and sometimes on other keys. Where a run script names the file, it " +
    "may add the key, and this is a warning.",
};

/** The block's name; at the top level, the choice that asks for the key, or else the start of the file. */
function placeOf(block: BoundBlock, option: Option): Origin {
  const selector = block.broughtBy(option)?.entry;
  const { header, file, dictionary } = block.document;
  const start = header?.get("object") ?? dictionary.entries.find(({ keyOrigin }) => keyOrigin.file === file);
  const entry = selector ?? start;
  return block.nameOrigin ?? (entry?.origin.file === file ? valueOrigin(entry) : file.at(file.lineSpan(0)));
}

function describe(block: BoundBlock, options: readonly Option[]): string {
  const [first] = options as [Option];
  const { consequence } = stopping(block);
  const needer = block.broughtBy(first)?.name ?? block.name;
  if (options.length > 1)
    return `${needer} needs ${inWords(options.map(({ key }) => key))}. Without them ${consequence}.`;
  const when = typeof first.required === "object" ? first.required : first.readWhen;
  const reason = when ? `, when ${when.text.replaceAll("`", "")}` : "";
  return `${needer} needs ${first.key}, ${withArticle(describeType(first.type, block.dialect))}${reason}. Without it ${consequence}.`;
}

function adding(block: BoundBlock, options: readonly Option[]): Fix[] {
  if (options.some(({ suggested }) => suggested === undefined)) return [];
  const texts = options.map(({ key, suggested }) => `${key} ${suggested};`);
  return [{ title: `Add ${texts.join(" ")}`, edits: [appendEntries(block.dictionary, texts)] }];
}

/** Keys that a `;` lost within a line has made part of another value, which is reported there. */
function swallowedKeys(block: BoundBlock): string[] {
  const binding = bindingOf(block.foamCase, block.document);
  return block.dictionary.entries
    .flatMap((entry) => binding.entry(entry, block)?.mismatches ?? [])
    .flatMap(({ kind, values }) => (kind === "surplus" && asName(values[0])) || []);
}

export const missingKey: Rule<DocumentInCase> = {
  kinds: [missing],
  check(subject, report) {
    for (const block of bindingOf(subject.foamCase, subject.document).blocks) {
      const lacking = lackingKeys(block);
      if (lacking.length === 0) continue;
      const explained = [...straysMeantFor(block).flatMap(keysExplainedBy), ...swallowedKeys(block)];
      const options = lacking.filter((key) => !explained.includes(key)).map((key) => block.option(key)!);
      if (options.length === 0) continue;
      report(missing, placeOf(block, options[0]!), describe(block, options), {
        severity: fatalIn(block),
        fixes: adding(block, options),
      });
    }
  },
};
