import { element, text, type Attributes, type Content, type Pixel, type Svg } from "../svg/element.ts";
import type { Palette } from "../svg/palette.ts";

// The small symbols that the plan and its legend share. Each is centred on the origin.

export const missingEdgeDashes = "6 4";
export const limitDashes = "1.5 3.5";

export function arrowMark(colour: string, degrees = 0): Svg {
  const transform = `rotate(${degrees.toFixed(1)})`;
  return element("path", { class: "arrow", d: "M6 0L-4.5 -4.5L-2 0L-4.5 4.5Z", fill: colour, transform });
}

export function vertexMark(colour: string, { background }: Palette, isFirst: boolean): Svg {
  return isFirst
    ? element("rect", {
        class: "first",
        x: -4.5,
        y: -4.5,
        width: 9,
        height: 9,
        fill: colour,
        stroke: background,
        "stroke-width": 1.5,
      })
    : element("circle", { r: 3, fill: background, stroke: colour, "stroke-width": 1.5 });
}

export function faultMark({ fault }: Palette, radius: number): Content {
  const arm = radius * 0.4;
  return element(
    "g",
    { stroke: fault, "stroke-width": 1.75 },
    element("circle", { r: radius, fill: fault, "fill-opacity": 0.18 }),
    element("path", { d: `M${-arm} ${-arm}L${arm} ${arm}M${-arm} ${arm}L${arm} ${-arm}` }),
  );
}

export function probeMark({ text: colour }: Palette): Svg {
  return element("path", {
    d: "M-7 0H7M0 -7V7M4 0A4 4 0 1 1 4 -0.01",
    fill: "none",
    stroke: colour,
    "stroke-width": 1.25,
  });
}

export function lineMark(colour: string, dashes: string): Svg {
  return element("path", { d: "M-8 0H8", stroke: colour, "stroke-width": 1.75, "stroke-dasharray": dashes });
}

/** Words with a rim of the page's colour, so that they can be read over anything. */
export function caption(
  at: Pixel,
  words: string,
  colour: string,
  palette: Palette,
  more: Attributes = {},
): Svg {
  return text(at, words, {
    fill: colour,
    stroke: palette.background,
    "stroke-width": 3,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
    "font-size": 11,
    "font-weight": 600,
    "pointer-events": "none",
    ...more,
  });
}
