import type { Span } from "../../../../../grammar/span.ts";
import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { lookUp, topOf } from "../../../case/openfoam/resolve/scope-lookup.ts";
import type { Completion } from "../../features.ts";
import { briefValue } from "../option-docs.ts";
import { dictionaryAt, versionsOf, type Site } from "../site.ts";

function enclosing(scope: Dictionary | undefined): Dictionary[] {
  return scope ? [scope, ...enclosing(scope.parent)] : [];
}

/** The block that a scope prefix such as `a/`, `../` or `:` leads to. */
function blockBehind(prefix: string, scope: Dictionary, site: Site): Dictionary | undefined {
  if (/^[:!/^]$/.test(prefix)) return topOf(scope);
  if (/^(?:\.\.\/)+$/.test(prefix)) return enclosing(scope)[prefix.length / 3];
  if (/^\.+$/.test(prefix)) return enclosing(scope)[prefix.length - 1];
  return lookUp(prefix.slice(0, -1), scope, site.foamCase.dialect, false)?.entry.dictionary;
}

/** `span` is the macro from its `$` on, and `typed` its text up to the cursor. */
export function completeMacro(site: Site, span: Span, typed: string): Completion[] {
  const [, opening = "$", prefix = ""] = /^(\$\{?)(.*[./:!^])?/.exec(typed) ?? [];
  const scope = dictionaryAt(site, span.start);
  const scoped = prefix ? blockBehind(prefix, scope, site) : undefined;
  const isAbove = ({ origin, via }: Entry): boolean => {
    const written = via?.file === site.file ? via : origin;
    return written.file !== site.file || written.end <= span.start;
  };
  const visible = (scoped ? [scoped] : enclosing(scope)).flatMap((block, depth) =>
    block.entries
      .flatMap((entry) => versionsOf(entry).find(isAbove) ?? [])
      .map((entry) => ({ entry, depth })),
  );
  const nearest = new Map(visible.toReversed().map((each) => [each.entry.key, each]));
  const closing = opening === "${" && site.file.text[span.end] !== "}" ? "}" : "";
  return [...nearest.values()]
    .filter(({ entry }) => !entry.isPattern && !entry.key.startsWith("$"))
    .map(({ entry, depth }) => ({
      label: opening + (scoped ? prefix : "") + entry.key + closing,
      kind: "macro",
      replace: span,
      detail: briefValue(entry).slice(0, 60),
      rank: depth,
    }));
}
