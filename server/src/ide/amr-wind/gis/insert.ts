import type { Input } from "../../../case/amr-wind/input.ts";
import { InputError } from "../../../case/input-error.ts";
import type { FileEdit, SourceFile } from "../../../case/source-file.ts";
import { valueTexts } from "../../../rules/amr-wind/subject.ts";
import { removal } from "../../../rules/rule.ts";
import type { FileRequest } from "../../features.ts";
import { setupOf } from "../context.ts";
import { importPolygons, polygonLines, type ImportedPolygon } from "./import.ts";

/** A new label needs a height before the solver takes it. The user is told to set their own. */
const startingDistance = 100;

const insertion = (file: SourceFile, offset: number, text: string): FileEdit => ({
  file,
  start: offset,
  end: offset,
  text,
});

function isNewLabel(input: Input, label: string): boolean {
  return !input.get(`tagging.${label}.type`);
}

/** A label that exists keeps its other keys, and gets the polygon in place of the one it has. */
function replacePolygon(input: Input, polygon: ImportedPolygon): FileEdit[] {
  const prefix = `tagging.${polygon.label}.`;
  const type = input.get(`${prefix}type`)!;
  if (valueTexts(type)[0] !== "TerrainRefinement") {
    throw new InputError(
      `${polygon.label} is not a TerrainRefinement, so it cannot have a polygon. Choose another label.`,
      type.key,
    );
  }
  const { file, entry } = input.definitions.findLast(
    ({ name }) => name.startsWith(prefix) && !name.startsWith(`${prefix}poly_`),
  )!;
  const lineEnd = file.lineSpan(file.position(entry.end).line).end;
  const sharesLine = !/^\s*(?:#|$)/.test(file.text.slice(entry.end, lineEnd));
  const lines = ["", ...polygonLines(polygon, {})];
  return [insertion(file, sharesLine ? entry.end : lineEnd, lines.join(file.lineEnd))];
}

/** The edits that put imported polygons into an input, and their labels on its list. New ones go at the end of `file`. */
function insertPolygons(input: Input, file: SourceFile, polygons: readonly ImportedPolygon[]): FileEdit[] {
  if (input.definitions.some((definition) => !definition.inKey({ start: 0, end: 0 }))) {
    throw new InputError(
      "foamlens cannot add keys to an input with [table] headers. Use `foamlens polygon import`.",
    );
  }
  const list = input.get("tagging.labels");
  const listed = new Set(list ? valueTexts(list) : []);
  const unlisted = polygons
    .map(({ label }) => label)
    .filter((label) => !listed.has(label))
    .join(" ");
  const edits = list && unlisted ? [insertion(list.file, list.entry.end, ` ${unlisted}`)] : [];
  const blocks = list ? [] : [[`tagging.labels = ${unlisted}`]];
  for (const polygon of polygons) {
    const prefix = `tagging.${polygon.label}.`;
    for (const old of input.definitions.filter(({ name }) => name.startsWith(`${prefix}poly_`))) {
      edits.push(...removal(old.file.at(old.entry), "").edits);
    }
    const distance: Record<string, number> = input.get(`${prefix}vertical_distance`)
      ? {}
      : { vertical_distance: startingDistance };
    if (isNewLabel(input, polygon.label))
      blocks.push(polygonLines(polygon, { type: "TerrainRefinement", ...distance }));
    else edits.push(...replacePolygon(input, polygon));
  }
  const { text, lineEnd } = file;
  const appended = blocks.map((lines) => lineEnd + lines.join(lineEnd) + lineEnd).join("");
  return appended
    ? [...edits, insertion(file, text.length, (text === "" || text.endsWith("\n") ? "" : lineEnd) + appended)]
    : edits;
}

/** The editor's import: the polygons of `source` go into the input that is open. */
export function importInto(
  request: FileRequest,
  source: SourceFile,
  label: string,
  origin: readonly [number, number],
): { edits: FileEdit[]; notes: readonly string[] } {
  const { input, domain } = setupOf(request);
  const { polygons, notes } = importPolygons(source, {
    label,
    origin,
    domain,
    orientation: request.settings.polygonOrientation,
  });
  const isGuessed = polygons.some((polygon) => isNewLabel(input, polygon.label));
  const reminder = isGuessed
    ? [`A new label starts with vertical_distance = ${startingDistance} on every level. Set your own.`]
    : [];
  return { edits: insertPolygons(input, request.file, polygons), notes: [...notes, ...reminder] };
}
