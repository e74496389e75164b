import { matchesPattern } from "../../case/openfoam/pattern.ts";
import type { Origin } from "../../case/source-file.ts";
import type { CursorRequest, FileLink, FileRequest } from "../features.ts";
import { nameAt, namesOfKind } from "./names.ts";
import { holds, siteOf } from "./site.ts";

export function definition(request: CursorRequest): Origin[] {
  const { file, offset } = request;
  const site = siteOf(request);
  const target = site.document.macros.find(({ at }) => holds(at, file, offset))?.target;
  if (target) return [target.keyOrigin];
  const included = site.document.includes.find(({ at }) => holds(at, file, offset))?.file;
  if (included) return [included.at({ start: 0, end: 0 })];
  const use = nameAt(site, offset);
  if (!use) return [];
  return namesOfKind(use.kind, site)
    .filter(({ name }) => (use.isPattern ? matchesPattern(use.text, name) : name === use.text))
    .flatMap((named) => named.definition?.() ?? []);
}

export function links(request: FileRequest): FileLink[] {
  const found = new Map<number, FileLink>();
  for (const { at, file } of siteOf(request).document.includes) {
    if (!file || at.file !== request.file) continue;
    const written = /^"[^"]+"|^[^\s(]+/.exec(at.file.text.slice(at.start, at.end))?.[0] ?? "";
    const quotes = written.startsWith('"') ? 1 : 0;
    found.set(at.start, {
      start: at.start + quotes,
      end: at.start + written.length - quotes,
      path: file.path,
    });
  }
  return [...found.values()];
}
