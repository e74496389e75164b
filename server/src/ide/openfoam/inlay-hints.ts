import type { Value } from "../../case/openfoam/value.ts";
import type { FileRequest, InlayHint } from "../features.ts";
import { briefValue } from "./option-docs.ts";
import { flatValues, siteOf, versionsOf } from "./site.ts";

const maxLabel = 30;

/** The value after each macro and each expression. */
export function inlayHints(request: FileRequest): InlayHint[] {
  const { file } = request;
  const valuesByEnd = new Map<number, Value[]>();
  const entries = siteOf(request).document.scopes.flatMap(({ dictionary }) =>
    dictionary.entries.flatMap(versionsOf),
  );
  for (const entry of entries.filter(({ origin }) => origin.file === file)) {
    const own = new Map<number, Value[]>();
    const inside = new Set<Value>();
    for (const value of flatValues(entry.values)) {
      const computed = /^(?:#(?!\{)|\$\{\{)/.test(
        value.origin.file.text.slice(value.origin.start, value.origin.start + 3),
      );
      const written = value.via ?? (computed ? value.origin : undefined);
      if (!written || inside.has(value)) continue;
      for (const item of flatValues([value])) inside.add(item);
      if (written.file === file)
        own.set(written.end, [...(own.get(written.end) ?? []).slice(0, maxLabel), value]);
    }
    for (const [end, values] of own) valuesByEnd.set(end, values);
  }
  return [...valuesByEnd]
    .filter(([, values]) => values.every(({ kind }) => kind !== "unknown" && kind !== "block"))
    .map(([offset, values]) => {
      const text = briefValue({ values }).replace(/\d+\.\d{7,}(?:e[-+]\d+)?/g, (digits) =>
        String(Number(Number(digits).toPrecision(6))),
      );
      return { offset, label: `= ${text.length > maxLabel ? `${text.slice(0, maxLabel)}…` : text}` };
    })
    .sort((a, b) => a.offset - b.offset);
}
