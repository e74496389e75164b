import type { Origin } from "../../source-file.ts";
import { asNumber, asNumbers } from "../read-value.ts";
import type { Value } from "../value.ts";
import {
  hexEdges,
  hexSides,
  type Block,
  type CurvedEdge,
  type EdgeShape,
  type Grading,
  type GradingSection,
  type PatchFace,
  type Vertex,
} from "./block-mesh-model.ts";
import { ListCursor, reject, Unreadable } from "./list-cursor.ts";

/** What the indices in a list refer to. `count` is absent where that list is unknown. */
export interface Numbering {
  readonly noun: "vertex" | "block";
  readonly names: Map<string, number>;
  count?: number;
}

function readIndex(items: ListCursor, { noun, names, count }: Numbering): number {
  const value = items.take(`a ${noun} number`, (item) =>
    item.kind === "word" || (item.kind === "number" && Number.isInteger(item.value)) ? item : undefined,
  );
  const index = value.kind === "number" ? value.value : names.get(value.text);
  if (index === undefined) {
    if (count === undefined) throw new Unreadable();
    reject("index", value.origin, `No ${noun} has this name.`);
  }
  if (index < 0 || (count !== undefined && index >= count)) {
    const range = count ? `they are numbered from 0 to ${count - 1}` : "they are numbered from 0";
    reject("index", value.origin, `There is no ${noun} ${index}: ${range}.`);
  }
  return index;
}

function readName(items: ListCursor, numbering: Numbering, index: number): void {
  if (items.skip("name")) numbering.names.set(items.word(`the ${numbering.noun}'s name`).name, index);
}

export function readVertices(items: ListCursor, numbering: Numbering): Vertex[] {
  let index = 0;
  const vertices = items.rest((): Vertex => {
    readName(items, numbering, index++);
    const projected = items.skip("project");
    if (!projected) items.skip("point");
    const origin = items.next?.origin ?? items.origin;
    const point = items.point();
    if (projected) items.list("the list of surfaces to project onto");
    return { point, projected, origin };
  });
  numbering.count = vertices.length;
  return vertices;
}

function gradingSection(value: Value): GradingSection | undefined {
  const [lengthFraction, cellFraction, ratio, surplus] =
    value.kind === "number" ? [1, 1, value.value] : (asNumbers(value) ?? []);
  if (lengthFraction === undefined || cellFraction === undefined || ratio === undefined) return undefined;
  if (surplus !== undefined) return undefined;
  if (ratio === 0)
    reject("zeroRatio", value.origin, "A ratio of 0 makes cells of no width. Write 1 for equal cells.");
  return { lengthFraction, cellFraction, expansion: ratio < 0 ? -1 / ratio : ratio };
}

function readGrading(items: ListCursor): Grading {
  const wanted = "an expansion ratio, or sections such as ((0.2 0.3 4) (0.8 0.7 1)),";
  const sections =
    items.next?.kind === "list"
      ? items.each(wanted, (parts) => parts.take("a section (length cells ratio)", gradingSection))
      : [items.take(wanted, gradingSection)];
  const length = sections.reduce((sum, section) => sum + section.lengthFraction, 0);
  const cells = sections.reduce((sum, section) => sum + section.cellFraction, 0);
  return sections.map(({ lengthFraction, cellFraction, expansion }) => ({
    lengthFraction: lengthFraction / length,
    cellFraction: cellFraction / cells,
    expansion,
  }));
}

function readGradings(items: ListCursor): Pick<Block, "gradings" | "gradingOrigin"> {
  // blockMesh ignores the word and goes by the number of ratios.
  if (items.next?.kind === "word") items.word("the kind of grading");
  const { items: ratios, origin } = items.list("the grading, such as simpleGrading (1 1 1),");
  const given = new ListCursor(ratios, origin).rest(readGrading);
  if (![0, 1, 3, 12].includes(given.length)) {
    const message = `A grading has 3 ratios (simpleGrading) or 12 (edgeGrading), not ${given.length}.`;
    reject("grading", origin, message);
  }
  const even: Grading = [{ lengthFraction: 1, cellFraction: 1, expansion: 1 }];
  const gradings = hexEdges.map((_, edge) => given[Math.floor((edge * given.length) / 12)] ?? even);
  return { gradings, gradingOrigin: origin };
}

function readDivision(items: ListCursor): { count: number; origin: Origin } {
  const origin = items.next?.origin ?? items.origin;
  const written = items.take("a number of cells", asNumber);
  const count = Math.round(written);
  if (Math.abs(count - written) > 1e-4 || count < 1) {
    reject("divisions", origin, `A number of cells is a whole number of at least 1, not ${written}.`);
  }
  return { count, origin };
}

function readDivisions(items: ListCursor): Pick<Block, "cells" | "cellOrigins"> {
  const origin = items.next?.origin ?? items.origin;
  const divisions =
    items.next?.kind === "number"
      ? [readDivision(items), readDivision(items), readDivision(items)]
      : items.each("the numbers of cells, such as (10 10 1),", readDivision);
  const [x, y, z] = divisions;
  if (!x || !y || !z || divisions.length > 3) {
    reject("divisions", origin, `A block has 3 numbers of cells, one a direction, not ${divisions.length}.`);
  }
  return { cells: [x.count, y.count, z.count], cellOrigins: divisions.map((division) => division.origin) };
}

export function readBlocks(items: ListCursor, vertices: Numbering, numbering: Numbering): Block[] {
  let index = 0;
  const blocks = items.rest((): Block => {
    readName(items, numbering, index++);
    items.take("the word hex", (value) => (value.kind === "word" && value.text === "hex") || undefined);
    const list = items.list("the block's eight vertices");
    const corners = new ListCursor(list.items, list.origin).rest((each) => readIndex(each, vertices));
    if (corners.length < 8) reject("layout", list.origin, `A hex has 8 vertices, not ${corners.length}.`);
    const zone = items.next?.kind === "word" ? items.word("a zone") : undefined;
    return {
      corners: corners.slice(0, 8),
      cornersOrigin: list.origin,
      surplusCorner: list.items[8]?.origin,
      zone,
      ...readDivisions(items),
      ...readGradings(items),
    };
  });
  numbering.count = blocks.length;
  return blocks;
}

function readArc(items: ListCursor): EdgeShape {
  if (items.next?.kind === "number") {
    return { kind: "arcByAngle", degrees: items.number("an angle"), axis: items.point() };
  }
  if (!items.skip("origin")) return { kind: "arc", through: items.point() };
  const radiusFactor = asNumber(items.next) === undefined ? 1 : items.number("a factor");
  return { kind: "arcAbout", radiusFactor, centre: items.point() };
}

const edgeTypes = [
  "arc",
  "line",
  "polyLine",
  "spline",
  "BSpline",
  "bezier",
  "project",
  "projectCurve",
] as const;

function readEdgeShape(items: ListCursor, type: (typeof edgeTypes)[number]): EdgeShape {
  if (type === "arc") return readArc(items);
  if (type === "line") return { kind: type };
  if (type !== "project" && type !== "projectCurve") {
    return { kind: type, points: items.each("a list of points", (points) => points.point()) };
  }
  items.list("the list of surfaces to project onto");
  return { kind: "projected" };
}

export function readEdge(items: ListCursor, vertices: Numbering): CurvedEdge {
  const origin = items.next?.origin ?? items.origin;
  const type = items.take(`an edge type (${edgeTypes.join(", ")})`, (value) =>
    edgeTypes.find((name) => value.kind === "word" && value.text === name),
  );
  const [from, to] = [readIndex(items, vertices), readIndex(items, vertices)];
  return { from, to, shape: readEdgeShape(items, type), origin };
}

export interface FaceContext {
  readonly vertexNumbering: Numbering;
  readonly blockNumbering: Numbering;
  readonly blocks: readonly Block[] | undefined;
}

export function readFace(items: ListCursor, context: FaceContext): PatchFace {
  const { items: labels, origin } = items.list("a face in brackets of its own, such as (0 1 5 4),");
  const cursor = new ListCursor(labels, origin);
  if (labels.length !== 2) {
    return { corners: cursor.rest((each) => readIndex(each, context.vertexNumbering)), origin };
  }
  const index = readIndex(cursor, context.blockNumbering);
  const side = hexSides[cursor.number("the number of a side")];
  if (!side) reject("index", origin, "In the form (block side), the sides are numbered from 0 to 5.");
  const block = context.blocks?.[index];
  if (!block) throw new Unreadable();
  return { corners: side.map((corner) => block.corners[corner]!), origin };
}
