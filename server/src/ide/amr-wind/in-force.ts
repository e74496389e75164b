import { basename } from "node:path";
import type { Definition } from "../../case/amr-wind/definition.ts";
import { textOf, type SourceFile } from "../../case/source-file.ts";
import { counted, formatCount, formatReal } from "../../dry-run/figures.ts";
import { isClosed, signedArea } from "../../geometry/ring.ts";
import type { Label } from "../../schema/amr-wind/labels.ts";
import { perAxis, type Mesh } from "../../schema/amr-wind/mesh.ts";
import type { Section } from "../../schema/amr-wind/section.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import { code } from "../markup.ts";
import { printValue } from "./describe-option.ts";

/** `line 4`, or with the file's name if it is another than `from`. */
export function placeName({ file, entry }: Definition, from: SourceFile): string {
  const line = `line ${file.position(entry.start).line + 1}`;
  return file === from ? line : `${code(basename(file.path))}, ${line}`;
}

/** The value that the solver works with, expressions worked out; as written where we do not read it. */
export function valueOf({ values }: Setup, definition: Definition): string {
  const value = values.get(definition.name);
  if (value instanceof Float64Array) {
    const area = signedArea(value);
    const vertices = counted(value.length / 2 - (isClosed(value) ? 1 : 0), "vertex", "vertices");
    return area === 0
      ? vertices
      : `${vertices}, ${area > 0 ? "counter-clockwise" : "clockwise"}, ${formatCount(Math.abs(area))} m²`;
  }
  if (value !== undefined && (typeof value !== "object" || Array.isArray(value)))
    return code(printValue(value));
  return definition.values.count > 0 ? code(textOf(definition.allValues)) : "no value";
}

function cellSize({ lo, hi, cells, levels }: Mesh, level: number): string {
  const size = perAxis((axis) =>
    levels
      .slice(0, level)
      .reduce((width, { refRatio }) => width / refRatio[axis], (hi[axis] - lo[axis]) / cells[axis]),
  );
  return `${size.map((width) => formatReal(width)).join(" × ")} m`;
}

const levelsName = (first: number, last: number): string =>
  first === last ? `level ${first}` : `levels ${first} to ${last}`;

/** What a label's level keys come to. */
export function levelEffect({ maxLevel, mesh }: Setup, { tagger }: Label): string | undefined {
  if (!tagger || !("levels" in tagger) || maxLevel === undefined) return undefined;
  const [first, last] = [Math.max(tagger.levels.first, 0), Math.min(tagger.levels.last, maxLevel - 1)];
  if (first > last) return "This label tags no level below `amr.max_level`.";
  const finest = mesh ? `, with cells down to ${cellSize(mesh, last + 1)}` : "";
  return `This label tags ${levelsName(first, last)}, which makes ${levelsName(first + 1, last + 1)}${finest}.`;
}

export function cellSizes({ mesh }: Setup): string | undefined {
  return mesh?.levels.map((_, level) => `- Level ${level}: cells of ${cellSize(mesh, level)}`).join("\n");
}

/** Each option of a label or shape that has a value, with where that comes from. */
export function settingsTable(setup: Setup, section: Section, from: SourceFile): string {
  const rows = Object.entries(section.options).flatMap(([key, option]) => {
    const definition = section.definition(key);
    if (definition) return `- ${code(key)}: ${valueOf(setup, definition)} (${placeName(definition, from)})`;
    if (option.default !== undefined) return `- ${code(key)}: ${code(printValue(option.default))} (default)`;
    const followed = option.defaultFrom && setup.input.get(option.defaultFrom);
    return followed
      ? `- ${code(key)}: ${valueOf(setup, followed)} (default, from ${code(followed.name)})`
      : [];
  });
  return rows.join("\n");
}
