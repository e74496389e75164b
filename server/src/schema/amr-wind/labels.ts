import type { Origin } from "../../case/source-file.ts";
import { terrainDragOptions } from "./mesh-options.ts";
import { readPolygon, type Polygon } from "./polygon.ts";
import { Section, type Reading } from "./section.ts";
import { readShape, type Limits, type Shape } from "./shapes.ts";
import {
  cartBoxOptions,
  geometryRefinementOptions,
  labelOptions,
  taggerTypes,
  terrainOptions,
} from "./tagging-options.ts";

export type TaggerType = keyof typeof taggerTypes;
export type Operator = keyof typeof labelOptions.operator.choices;

/** The levels that are tagged, both ends included; none if `first` is above `last`. Not cut to `amr.max_level`. */
export interface LevelRange {
  readonly first: number;
  readonly last: number;
}

/** A terrain or box file. */
export interface DataFile {
  readonly path: string;
  /** The value that names it; where the default name holds, the label's type. */
  readonly at: Origin;
}

export interface TerrainTagger extends Limits {
  readonly kind: "terrain";
  readonly levels: LevelRange;
  readonly verticalDistance: number;
  /** Per level; the last entry repeats. */
  readonly bufferRatioLo: readonly number[];
  readonly bufferRatioHi: readonly number[];
}

export type Tagger =
  | TerrainTagger
  | { readonly kind: "geometry"; readonly levels: LevelRange }
  | { readonly kind: "static-boxes" }
  /** Needs the flow solution. */
  | { readonly kind: "flow"; readonly levels: LevelRange };

/** Each part is there as soon as its own keys are sound, whatever is wrong with the others. */
export interface Label {
  readonly name: string;
  /** The name in `tagging.labels`; for a label not listed there, in its first key. */
  readonly at: Origin;
  /** For the place of any key: `section.at("level")`, `section.definition("level")`. */
  readonly section: Section;
  /** The keys that the input has under it, without the prefix. */
  readonly keys: readonly string[];
  readonly type?: TaggerType;
  readonly operator: Operator;
  readonly tagger?: Tagger;
  readonly polygon?: Polygon;
  readonly shapes: readonly Shape[];
  readonly dataFile?: DataFile;
}

type Parts = Partial<Pick<Label, "tagger" | "polygon" | "shapes" | "dataFile">>;
type Untyped = Section<typeof labelOptions>;

function dataFile(section: Section, key: string, fallback: Origin): DataFile | undefined {
  const name = section.readAny(key) as string | undefined;
  if (name === undefined) return undefined;
  return { path: section.reading.input.resolve(name), at: section.definition(key)?.within(0) ?? fallback };
}

function terrainParts(untyped: Untyped, keys: readonly string[]): Parts {
  const label = untyped.extended(terrainOptions);
  const level = label.read("level") ?? -1;
  const tagger: TerrainTagger = {
    kind: "terrain",
    levels:
      level >= 0
        ? { first: level, last: level }
        : { first: label.read("min_level")!, last: label.read("max_level")! },
    verticalDistance: label.read("vertical_distance")!,
    bufferRatioLo: label.read("grid_buffer_ratio_lo")!,
    bufferRatioHi: label.read("grid_buffer_ratio_hi")!,
    boxLo: label.read("box_lo"),
    boxHi: label.read("box_hi"),
  };
  label.read("verbose");
  const terrainDrag = new Section(label.reading, "TerrainDrag", terrainDragOptions, label.home);
  return {
    tagger: label.isSound ? tagger : undefined,
    polygon: readPolygon(label, keys),
    dataFile: dataFile(terrainDrag, "terrain_file", label.home),
  };
}

function geometryParts(untyped: Untyped): Parts {
  const label = untyped.extended(geometryRefinementOptions);
  const [level = -1, min = 0, max = Infinity] = [
    label.read("level"),
    label.read("min_level"),
    label.read("max_level"),
  ];
  const levels =
    level >= 0 ? { first: Math.max(level, min), last: Math.min(level, max) } : { first: min, last: max };
  const names = label.read("shapes") ?? [];
  const shapes = names.map((name, index) =>
    readShape(label, name, label.definition("shapes")!.within(index)),
  );
  return { shapes, tagger: label.isSound ? { kind: "geometry", levels } : undefined };
}

function staticBoxParts(untyped: Untyped): Parts {
  const label = untyped.extended(cartBoxOptions);
  if ((label.read("operator") ?? "or") !== "or") {
    const message =
      "CartBoxRefinement takes only the operator or: kynema-sgf aborts on another, and AMR-Wind ignores it.";
    label.fault("choice", "operator", message);
  }
  return { tagger: { kind: "static-boxes" }, dataFile: dataFile(label, "static_refinement_def", label.home) };
}

function flowParts(untyped: Untyped, type: TaggerType): Parts {
  const label: Section = untyped.extended(taggerTypes[type].options);
  const values = new Map(Object.keys(taggerTypes[type].options).map((key) => [key, label.readAny(key)]));
  const lists = ["values", "field_error", "grad_error"].filter(
    (key) => label.definition(key) && values.has(key),
  );
  if (type === "FieldRefinement" && lists.length === 0) {
    label.missing("field_error", `${label.prefix}.field_error (or grad_error)`);
    return {};
  }
  const listed = Math.max(...lists.map((key) => label.definition(key)!.values.count)) - 1;
  const last =
    type === "OversetRefinement" ? ((values.get("max_level") as number | undefined) ?? Infinity) : listed;
  return { tagger: label.isSound ? { kind: "flow", levels: { first: 0, last } } : undefined };
}

/** Without a type the solver reads nothing more, but a polygon is still worth checking and drawing. */
function untypedParts(untyped: Untyped, keys: readonly string[]): Parts {
  const aside = { ...untyped.reading, faults: [], sections: new Map() };
  return { polygon: readPolygon(new Section(aside, untyped.prefix, terrainOptions, untyped.home), keys) };
}

function partsOf(untyped: Untyped, type: TaggerType | undefined, keys: readonly string[]): Parts {
  if (type === undefined) return untypedParts(untyped, keys);
  if (type === "TerrainRefinement") return terrainParts(untyped, keys);
  if (type === "GeometryRefinement") return geometryParts(untyped);
  return type === "CartBoxRefinement" ? staticBoxParts(untyped) : flowParts(untyped, type);
}

/** `keys` are those that the input has under the label. */
export function readLabel(reading: Reading, name: string, at: Origin, keys: readonly string[]): Label {
  const untyped = new Section(reading, `tagging.${name}`, labelOptions, at);
  const type = untyped.read("type") as TaggerType | undefined;
  const operator = (untyped.read("operator") ?? "or") as Operator;
  const parts = partsOf(untyped, type, keys);
  return {
    name,
    at,
    keys,
    type,
    operator,
    shapes: [],
    ...parts,
    section: reading.sections.get(untyped.prefix)!,
  };
}

/** The shapes that have a type, whether the label lists them or not. */
export function typedShapes({ keys }: Label): string[] {
  return keys.flatMap((key) => /^(.+)\.type$/.exec(key)?.[1] ?? []);
}
