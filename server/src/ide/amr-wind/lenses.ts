import { counted, formatCount, formatReal } from "../../dry-run/figures.ts";
import { isClosed, isCounterClockwise, signedArea } from "../../geometry/ring.ts";
import { polygonFaults } from "../../geometry/validity.ts";
import type { Polygon } from "../../schema/amr-wind/polygon.ts";
import type { FileRequest } from "../features.ts";
import type { Lens } from "../lenses.ts";
import { setupOf } from "./context.ts";

function formatArea(squareMetres: number): string {
  if (squareMetres >= 1e5) return `${formatReal(squareMetres / 1e6, 3)} km²`;
  return `${squareMetres >= 100 ? formatCount(squareMetres) : formatReal(squareMetres, 3)} m²`;
}

/** Area and direction have no meaning for an invalid polygon, so none is given. */
function describe({ exterior, holes }: Polygon): string {
  const rings = [exterior!, ...holes].flatMap(({ coordinates }) => (coordinates ? [coordinates] : []));
  const outline = exterior!.coordinates;
  if (!outline) return "polygon with a faulty number";
  const counts = [
    counted(outline.length / 2 - Number(isClosed(outline)), "vertex", "vertices"),
    counted(holes.length, "hole"),
  ];
  const isValid =
    outline.length > 0 &&
    rings.length > holes.length &&
    rings.every((ring) => ring.every(Number.isFinite)) &&
    polygonFaults(rings).length === 0;
  if (!isValid) return [...counts, "invalid"].join(" · ");
  const area = rings.reduce((sum, ring) => sum + (ring === outline ? 1 : -1) * Math.abs(signedArea(ring)), 0);
  return [...counts, formatArea(area), isCounterClockwise(outline) ? "counter-clockwise" : "clockwise"].join(
    " · ",
  );
}

export function lenses(request: FileRequest): Lens[] {
  const { input, labels, unlisted } = setupOf(request);
  const anchor = input.get("tagging.labels") ?? input.get("amr.n_cell");
  const shapes = [...labels, ...unlisted].flatMap(({ polygon }): Lens[] => {
    const definition = polygon?.exterior?.definition;
    if (definition?.file !== request.file) return [];
    // Worked out only when shown, since the server also asks for lenses to learn whether a case needs a run.
    return [
      {
        kind: "shape",
        span: definition.key,
        get title() {
          return describe(polygon!);
        },
      },
    ];
  });
  return anchor?.file === request.file ? [{ kind: "dry-run", span: anchor.key }, ...shapes] : shapes;
}
