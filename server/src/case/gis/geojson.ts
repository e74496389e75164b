import type { Coordinates } from "../../geometry/ring.ts";
import { InputError } from "../input-error.ts";
import type { SourceFile } from "../source-file.ts";
import { isGeographicSystem, maxNesting, type Drawing } from "./drawing.ts";

function field(node: unknown, key: string): unknown {
  return typeof node === "object" && node !== null ? (node as Record<string, unknown>)[key] : undefined;
}

const knownFaults = [
  { pattern: /[“”\u00a0]/g, cause: "it has a curly quote or a non-breaking space" },
  { pattern: /(?<=[[,]\s{0,80}-?)(?:NaN|Infinity)/g, cause: "it has a number that is not finite" },
];

/** Node gives the position of some faults only, and quotes the text in place of the others. */
function parseJson(file: SourceFile): unknown {
  const { text, path } = file;
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const stated = /end of JSON/.test(message)
      ? text.length
      : Number(/position (\d+)/.exec(message)?.[1] ?? -1);
    const found = knownFaults.map(({ pattern, cause }) => ({ offset: text.search(pattern), cause }));
    const usual = {
      offset: stated,
      cause: stated >= text.length ? "it is cut short" : "it has a syntax error",
    };
    const { offset, cause } =
      found.find((each) => each.offset >= 0 && (stated < 0 || stated === each.offset)) ?? usual;
    throw new InputError(
      `The file is not valid JSON: ${cause}.`,
      offset < 0 ? path : file.at({ start: offset, end: offset }),
    );
  }
}

class GeoJsonReader {
  readonly drawing: Drawing = { polygons: [], passedOver: new Set(), isGeographic: false };

  constructor(private readonly file: SourceFile) {}

  #fail(route: string, fault: string): never {
    throw new InputError(`${route.slice(1) || "The GeoJSON object"} ${fault}.`, this.file.path);
  }

  #each<Item>(list: unknown, route: string, read: (item: unknown, route: string) => Item): Item[] {
    if (!Array.isArray(list)) this.#fail(route, "is not a list");
    return list.map((item, index) => read(item, `${route}[${index}]`));
  }

  #ring(positions: unknown, route: string): Coordinates {
    if (!Array.isArray(positions)) this.#fail(route, "is not a list of positions");
    const ring = new Float64Array(2 * positions.length);
    for (const [index, position] of positions.entries()) {
      const isSound = Array.isArray(position) && Number.isFinite(position[0]) && Number.isFinite(position[1]);
      if (!isSound) this.#fail(`${route}[${index}]`, "is not a pair of finite numbers");
      if (position.length > 3)
        this.#fail(`${route}[${index}]`, "has more than three numbers, as if written with decimal commas");
      [ring[2 * index], ring[2 * index + 1]] = position as [number, number];
    }
    return ring;
  }

  #polygon(rings: unknown, route: string): void {
    const polygon = this.#each(rings, route, (ring, inner) => this.#ring(ring, inner));
    if (polygon.length > 0) this.drawing.polygons.push(polygon);
  }

  read(node: unknown, route: string, depth: number): void {
    if (depth > maxNesting) this.#fail("", `nests over ${maxNesting} deep`);
    const [type, system] = [field(node, "type"), field(field(field(node, "crs"), "properties"), "name")];
    if (typeof type !== "string") this.#fail(route, 'has no "type"');
    if (typeof system === "string" && isGeographicSystem(system)) this.drawing.isGeographic = true;
    const members = (key: string): unknown =>
      this.#each(field(node, key), `${route}.${key}`, (member, inner) => this.read(member, inner, depth + 1));
    const [coordinates, geometry] = [field(node, "coordinates"), field(node, "geometry")];
    if (type === "FeatureCollection") members("features");
    else if (type === "GeometryCollection") members("geometries");
    else if (type === "Polygon") this.#polygon(coordinates, `${route}.coordinates`);
    else if (type === "MultiPolygon")
      this.#each(coordinates, `${route}.coordinates`, (rings, inner) => this.#polygon(rings, inner));
    else if (type !== "Feature") this.drawing.passedOver.add(type.slice(0, 40));
    else if (geometry) this.read(geometry, `${route}.geometry`, depth + 1);
  }
}

export function readGeoJson(file: SourceFile): Drawing {
  const reader = new GeoJsonReader(file);
  reader.read(parseJson(file), "", 0);
  return reader.drawing;
}
