import { InputError } from "../input-error.ts";
import type { SourceFile } from "../source-file.ts";
import type { Drawing } from "./drawing.ts";
import { readGeoJson } from "./geojson.ts";
import { readWkt } from "./wkt.ts";

/** GeoJSON or WKT, told apart by content. Throws an InputError unless it holds a polygon. */
export function readDrawing(file: SourceFile): Drawing {
  if (file.text.trim() === "") throw new InputError("The file is empty.", file.path);
  const isJson = /^\s*[{[]/.test(file.text);
  if (!isJson && !/^\s*(?:SRID=|\w+(?:\s+[ZM]+)?\s*(?:\(|EMPTY))/i.test(file.text)) {
    throw new InputError(
      "This is neither GeoJSON nor WKT. Export the layer as GeoJSON from your GIS.",
      file.path,
    );
  }
  const drawing = isJson ? readGeoJson(file) : readWkt(file);
  if (drawing.polygons.length > 0) return drawing;
  const others = drawing.passedOver.size > 0 ? `, only ${[...drawing.passedOver].join(", ")}` : "";
  throw new InputError(`The file holds no polygon${others}.`, file.path);
}
