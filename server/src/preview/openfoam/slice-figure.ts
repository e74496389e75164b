import type { Section } from "../../dry-run/openfoam/slice.ts";
import type { Canvas } from "../svg/canvas.ts";
import { element, polygonPath, type Content, type Pixel } from "../svg/element.ts";
import { swatch, type Figure } from "../svg/figure.ts";
import { channelsOf, levelColour, type Palette } from "../svg/palette.ts";
import { raster } from "../svg/raster.ts";

/** More cells than this in view are drawn as a bitmap, which keeps the file small and the panel quick. */
const mostPaths = 30_000;

interface Shown {
  readonly level: number;
  readonly corners: readonly Pixel[];
}

function inView(sections: readonly Section[], canvas: Canvas): Shown[] {
  const { left, right, bottom, top } = canvas.window;
  const touches = ({ corners }: Section): boolean =>
    corners.some(([x]) => x >= left) &&
    corners.some(([x]) => x <= right) &&
    corners.some(([, y]) => y >= bottom) &&
    corners.some(([, y]) => y <= top);
  return sections
    .filter(touches)
    .map(({ level, corners }) => ({ level, corners: corners.map(([x, y]) => canvas.at(x, y)) }));
}

function areaOf(corners: readonly Pixel[]): number {
  return (
    Math.abs(
      corners.reduce(
        (sum, [x, y], at) => sum + (x + corners.at(at - 1)![0]) * (y - corners.at(at - 1)![1]),
        0,
      ),
    ) / 2
  );
}

/** Edges fade out as the cells get too small to tell apart. */
function drawEdges(cells: readonly Shown[], fill: string, palette: Palette): Content {
  const size = Math.sqrt(cells.reduce((sum, { corners }) => sum + areaOf(corners), 0) / cells.length);
  const d = cells.map(({ corners }) => polygonPath(corners)).join("");
  const edges =
    size < 2.5
      ? { stroke: fill }
      : { stroke: palette.text, "stroke-opacity": Math.min(0.1 + size / 40, 0.4) };
  return element("path", {
    "data-level": cells[0]!.level,
    d,
    fill,
    "stroke-width": 0.5,
    "stroke-linejoin": "round",
    ...edges,
  });
}

function drawBitmap(cells: readonly Shown[], colours: readonly string[], { width, height }: Canvas): Content {
  const density = 2;
  const [columns, rows] = [Math.ceil(density * width), Math.ceil(density * height)];
  const rgba = new Uint8ClampedArray(4 * columns * rows);
  const pixels = new Uint32Array(rgba.buffer);
  const packed = new Uint32Array(
    Uint8Array.from(colours.flatMap((colour) => [...channelsOf(colour), 255])).buffer,
  );
  const within = (pixel: number, count: number): number =>
    Math.min(Math.max(Math.round(density * pixel), 0), count);
  for (const { level, corners } of cells) {
    const heights = corners.map(([, y]) => y);
    for (
      let row = within(Math.min(...heights), rows), end = within(Math.max(...heights), rows);
      row < end;
      row++
    ) {
      const y = (row + 0.5) / density;
      const crossings = corners.flatMap(([x0, y0], at) => {
        const [x1, y1] = corners.at(at - 1)!;
        return y0 < y === y1 < y ? [] : x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
      });
      pixels.fill(
        packed[level]!,
        row * columns + within(Math.min(...crossings), columns),
        row * columns + within(Math.max(...crossings), columns),
      );
    }
  }
  return raster(rgba, columns, { width: columns / density, height: rows / density });
}

/** `finest` is that of the whole run, so that a level keeps its colour from step to step. */
export function sliceFigure(
  frame: Pick<Figure, "title" | "x" | "y" | "bounds">,
  sections: readonly Section[],
  finest: number,
  palette: Palette,
): Figure {
  const colours = Array.from({ length: finest + 1 }, (_, level) => levelColour(palette, level, finest));
  return {
    ...frame,
    id: "slice",
    stretch: 1,
    legend: colours.map((colour, level) => swatch(`level ${level}`, colour, palette.rule)),
    draw(canvas) {
      const shown = inView(sections, canvas);
      if (shown.length > mostPaths) return drawBitmap(shown, colours, canvas);
      return colours.map((colour, level) => {
        const cells = shown.filter((cell) => cell.level === level);
        return cells.length > 0 && drawEdges(cells, colour, palette);
      });
    },
  };
}
