import { removal, type DiagnosticKind, type Rule } from "../../rule.ts";
import { otherReaders, straysIn } from "./strays.ts";
import { inWords, judgedEntries } from "./subject.ts";
import type { DocumentInCase } from "../subject.ts";

const unread: DiagnosticKind = {
  code: "option/unread",
  severity: "hint",
  summary: "Nothing reads a key.",
  explanation:
    "Neither the solver nor a macro uses this entry. It may be left over from another class or release. If a " +
    "library of your own reads it, list it under `knownKeys`. A key of blastAMR under " +
    "`dynamicRefineFvMesh` is a warning, since it looks as if it worked.",
};

const sameAsDefault: DiagnosticKind = {
  code: "option/default",
  severity: "hint",
  optIn: true,
  summary: "A value equals its default.",
  explanation: "The entry can go without changing the run. This rule is off unless you give it a severity.",
};

const maxNamedReaders = 3;

export const unreadKey: Rule<DocumentInCase> = {
  kinds: [unread],
  check(subject, report) {
    const strays = straysIn(subject);
    // The keys of a class that this release does not select are one fault with it.
    const deselected = strays.flatMap((stray) =>
      stray.cause === "foreign" && stray.rows[0]!.type.kind === "choice" ? stray.block : [],
    );
    for (const { cause, entry, block } of strays) {
      // What a macro or include brings in may be there for another reader.
      if (cause !== "unread" || entry.via || entry.damaged || deselected.includes(block)) continue;
      const chooser = block.parent?.coeffs.some(({ key }) => key === block.name) ? block.parent : block;
      const readers = otherReaders(chooser, entry.key);
      const isExpected = chooser.selections.some(({ choices }) =>
        choices.some(({ confusedWith = "" }) => readers.includes(confusedWith)),
      );
      const owners =
        readers.length > 0 && readers.length <= maxNamedReaders
          ? ` It belongs to ${inWords(readers, "or")}.`
          : "";
      report(unread, entry.keyOrigin, `Nothing reads ${entry.key} here.${owners}`, {
        severity: isExpected ? "warning" : "hint",
        fixes: [removal(entry.origin, `Remove ${entry.key}`)],
      });
    }
  },
};

export const defaultValue: Rule<DocumentInCase> = {
  kinds: [sameAsDefault],
  check(subject, report) {
    if (!subject.foamCase.settings.rules[sameAsDefault.code]) return;
    for (const { entry, block, option } of judgedEntries(subject)) {
      const value = block.value(option.key);
      const isDefault = block.rows(option.key).every(({ default: fallback, required }) => {
        const followed =
          typeof fallback === "object" && "follows" in fallback ? block.value(fallback.follows) : fallback;
        return !required && followed === value;
      });
      if (
        value === undefined ||
        !isDefault ||
        entry.via ||
        entry.overrides ||
        subject.document.feedsMacro(entry)
      )
        continue;
      report(sameAsDefault, entry.keyOrigin, `${entry.key} is ${value} by default.`, {
        fixes: [removal(entry.origin, `Remove ${entry.key}`)],
      });
    }
  },
};
