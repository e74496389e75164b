import { highOf, lowOf } from "../../dry-run/amr-wind/box.ts";
import type { Lattice } from "../../dry-run/amr-wind/lattice.ts";
import type { Mesh, MeshLevel } from "../../dry-run/amr-wind/mesh.ts";
import type { Direction } from "../../dry-run/amr-wind/plan.ts";
import type { Canvas } from "../svg/canvas.ts";
import { element, px, type Content } from "../svg/element.ts";
import { swatch, type LegendEntry } from "../svg/figure.ts";
import { levelColour, type Palette } from "../svg/palette.ts";
import type { Bounds } from "../view.ts";
import { mosaic } from "./mosaic.ts";
import type { Projection } from "./projection.ts";

/** Smaller cells than this, in pixels, would only grey the picture. */
const leastCellShown = 4;

function rectanglesOf({ grids, lattice }: MeshLevel, { across, up, normal, cut }: Projection): Bounds[] {
  const plane = cut === undefined ? undefined : lattice.cellAt(normal, cut);
  return grids
    .filter((grid) => plane === undefined || (lowOf(grid, normal) <= plane && plane <= highOf(grid, normal)))
    .map((grid) => ({
      left: lattice.face(across, lowOf(grid, across)),
      right: lattice.face(across, highOf(grid, across) + 1),
      bottom: lattice.face(up, lowOf(grid, up)),
      top: lattice.face(up, highOf(grid, up) + 1),
    }));
}

function cellLines(lattice: Lattice, { across, up, cut }: Projection, canvas: Canvas): string {
  const { window, width, height } = canvas;
  const [cellWidth, cellHeight] = [
    canvas.x(lattice.spacing[across]) - canvas.x(0),
    canvas.y(0) - canvas.y(lattice.spacing[up]),
  ];
  // From above there is terrain to see through them.
  if (Math.min(cellWidth, cellHeight) < leastCellShown * (cut === undefined ? 2.5 : 1)) return "";
  const faces = (direction: Direction, from: number, to: number): number[] => {
    const first = Math.ceil(lattice.inCells(direction, from));
    const length = Math.floor(lattice.inCells(direction, to)) - first + 1;
    return Array.from({ length }, (_, at) => lattice.face(direction, first + at));
  };
  return [
    ...faces(across, window.left, window.right).map((x) => `M${px(canvas.x(x))} 0V${px(height)}`),
    ...faces(up, window.bottom, window.top).map((y) => `M0 ${px(canvas.y(y))}H${px(width)}`),
  ].join("");
}

/** Each place in the colour of its finest level. From above, the base level is left clear for the terrain. */
export function drawLevels(mesh: Mesh, projection: Projection, canvas: Canvas, palette: Palette): Content {
  const isPlan = projection.cut === undefined;
  const paths = mosaic(
    mesh.map((level) => rectanglesOf(level, projection)),
    canvas,
  );
  return paths.map(({ area, outline }, level) => {
    if (outline === "" || (isPlan && level === 0)) return undefined;
    const colour = levelColour(palette, level, mesh.length - 1);
    const lines = cellLines(mesh[level]!.lattice, projection, canvas);
    const id = `level-${level}-${projection.normal}`;
    return element(
      "g",
      { "data-level": level },
      element("path", {
        d: area,
        fill: colour,
        "fill-opacity": isPlan ? 0.45 + (0.3 * level) / (mesh.length - 1) : 1,
      }),
      lines !== "" && [
        element("clipPath", { id }, element("path", { d: area })),
        element("path", {
          d: lines,
          "clip-path": `url(#${id})`,
          stroke: palette.text,
          "stroke-opacity": 0.13,
          "stroke-width": 0.6,
        }),
      ],
      isPlan && element("path", { d: outline, stroke: colour, "stroke-linecap": "square" }),
    );
  });
}

export function levelLegend(mesh: Mesh, palette: Palette): LegendEntry[] {
  return mesh.map((_, level) =>
    swatch(
      `Level ${level}`,
      levelColour(palette, level, mesh.length - 1),
      level === 0 ? palette.rule : undefined,
    ),
  );
}
