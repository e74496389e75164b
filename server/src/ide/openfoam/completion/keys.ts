import { basename } from "node:path";
import { headerLines, solverName } from "../../../case/openfoam/case-files.ts";
import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { describeType } from "../../../schema/openfoam/describe.ts";
import { setUpsFor } from "../../../schema/openfoam/set-ups.ts";
import type { Option } from "../../../schema/openfoam/types.ts";
import type { Completion } from "../../features.ts";
import { snippetText } from "../../markup.ts";
import { namesOfKind } from "../names.ts";
import { describeValueInForce, optionMarkdown, paragraphs } from "../option-docs.ts";
import { snippetWriter, type Slot } from "./slot.ts";

function forOption(option: Option, block: BoundBlock, slot: Slot): Completion[] {
  const { site, replace, endsEntry } = slot;
  const item = (label: string, detail: string, rank: number): Completion => {
    const value = describeValueInForce(block, option.key, site.file);
    return {
      label,
      kind: option.userNamed ? "name" : "key",
      replace,
      snippet: endsEntry ? snippetWriter(slot, block).entry(option, label) : undefined,
      detail,
      documentation: paragraphs(optionMarkdown(option, block.dialect), value && `**In force:** ${value}.`),
      rank,
    };
  };
  const { key, type, userNamed } = option;
  if (userNamed) {
    const names = userNamed.refersTo ? namesOfKind(userNamed.refersTo, site) : [];
    const { dictionary } = block;
    return names
      .filter(({ name }) => !dictionary.literal(name))
      .map(({ name, detail }) =>
        item(name, detail, dictionary.get(name) || detail.startsWith("group") ? 2 : 0),
      );
  }
  if (block.dictionary.literal(key)) return [];
  const required = block.requires(key) || option.required === true;
  const detail = describeType(type, block.dialect) + (required ? ", required" : "");
  return [item(key, detail, block.reads(option) === false ? 3 : required ? 0 : 1)];
}

function headerSnippet({ site, replace }: Slot): Completion {
  const name = snippetText(solverName(basename(site.file.path)));
  const className = site.document.folder === "initial" ? "${1|volScalarField,volVectorField|}" : "dictionary";
  const snippet = [...headerLines(className, name, "\t"), "", "$0"].join("\n");
  return { label: "FoamFile", kind: "snippet", replace, snippet, detail: "the header", rank: 0 };
}

export function completeKey(dictionary: Dictionary, slot: Slot): Completion[] {
  const { site } = slot;
  const block = site.binding.block(dictionary);
  const lacksHeader =
    dictionary === site.document.dictionary && !site.document.header && site.file === site.document.file;
  const setUps = block && slot.endsEntry ? setUpsFor(block) : [];
  return [
    ...(lacksHeader ? [headerSnippet(slot)] : []),
    ...setUps.map(({ label, doc, snippet }): Completion => {
      return { label, kind: "snippet", replace: slot.replace, snippet, documentation: doc, rank: 0 };
    }),
    ...(block?.options.flatMap((option) => forOption(option, block, slot)) ?? []),
  ];
}
