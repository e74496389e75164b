import { pathTo } from "../../../../../grammar/openfoam/ast.ts";
import type { Span } from "../../../../../grammar/span.ts";
import { treeOf } from "../../../case/openfoam/trees.ts";
import { SourceFile } from "../../../case/source-file.ts";
import type { Completion, CursorRequest } from "../../features.ts";
import { completeScheme, completeTerm } from "../schemes.ts";
import { dictionaryAt, entryAt, siteOf, valueAt } from "../site.ts";
import { completeDirective, completePath, completeTemplate } from "./directives.ts";
import { completeKey } from "./keys.ts";
import { completeMacro } from "./macros.ts";
import type { Slot } from "./slot.ts";
import { completeValue } from "./values.ts";

const marker = "foamlensCursor";
/** How much of a line is looked at, since a generated file may be one long line. */
const reach = 500;

function isInComment({ file, offset }: CursorRequest): boolean {
  return treeOf(file).comments.some(
    ({ start, end }) =>
      start < offset && (offset < end || (offset === end && !file.text.endsWith("*/", end))),
  );
}

/** Resolves the text with a whole word at the cursor, and offers what the schema expects in that word's place. */
function completeBySchema(request: CursorRequest, replace: Span, before: string, rest: string): Completion[] {
  const { text, path, storage } = request.file;
  const following = /\S/.exec(text.slice(replace.end, replace.end + reach))?.[0] ?? "";
  const endsEntry = /^\s*(?:\/\/.*)?$/.test(rest) && !"{(".includes(following || " ");
  const startsEntry = /(?:^|[;{}])\s*$/.test(before);
  const stand = endsEntry || following === "}" ? `${marker}${startsEntry ? " 0" : ""};` : marker;
  const file = new SourceFile(path, text.slice(0, replace.start) + stand + text.slice(replace.end), storage);
  const site = siteOf({ ...request, file });
  const slot: Slot = { site, replace, rest, endsEntry };
  const offset = replace.start + 1;

  const [parent, node] = pathTo(treeOf(file).nodes, offset).slice(-2);
  if (parent?.kind === "entry" && parent.key === node) {
    const dictionary = dictionaryAt(site, offset);
    return [...completeTerm(site, dictionary, replace), ...completeKey(dictionary, slot)];
  }
  const found = entryAt(site, offset);
  const bound = found && site.binding.entry(found.inForce, site.binding.block(found.dictionary));
  const value = found && valueAt(found.written, file, offset);
  if (!value) return [];
  return completeScheme(site, found, value, replace) ?? (bound ? completeValue(value, bound, slot) : []);
}

export function complete(request: CursorRequest): Completion[] {
  const { file, offset } = request;
  if (isInComment(request)) return [];
  const line = file.lineSpan(file.position(offset).line);
  const before = file.text.slice(Math.max(line.start, offset - reach), offset);
  const after = file.text.slice(offset, Math.min(line.end, offset + reach));
  const around = (typed: string, tail: RegExp): Span => ({
    start: offset - typed.length,
    end: offset + tail.exec(after)![0].length,
  });

  const macro = /\$\{?[\w./:!^]*$/.exec(before)?.[0];
  const [, directive, folder = "", name = ""] = /#(s?include\w*)\s*"([^"]*\/)?([^"/]*)$/.exec(before) ?? [];
  if (directive && !name.includes("$"))
    return completePath(siteOf(request), directive, folder, around(name, /^[^"/\s;]*/));
  if (macro) return completeMacro(siteOf(request), around(macro, /^\w*/), macro);
  const hash = /(?<![\w"])#\w*$/.exec(before)?.[0];
  if (hash && !after.startsWith("}")) return completeDirective(siteOf(request), around(hash, /^\w*/));
  const template = /#includeFunc\s+(\w*)$/.exec(before)?.[1];
  if (template !== undefined) return completeTemplate(siteOf(request), around(template, /^\w*/));

  const node = pathTo(treeOf(file).nodes, offset).at(-1);
  if (node && /^(?:verbatim|code|call|bulk)$/.test(node.kind)) return [];
  const isWord =
    (node?.kind === "word" || node?.kind === "string") && node.start >= line.start && node.end <= line.end;
  const replace = isWord
    ? { start: node.start, end: node.end }
    : around(/[\w.]*$/.exec(before)![0], /^[\w.]*/);
  const lineBefore = file.text.slice(Math.max(line.start, replace.start - reach), replace.start);
  return completeBySchema(
    request,
    replace,
    lineBefore,
    file.text.slice(replace.end, Math.min(line.end, replace.end + reach)),
  );
}
