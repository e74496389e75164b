import type { Bounds } from "../../server/src/preview/view.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One figure of the picture on show. It can move at once to a new window, while the exact drawing is on its way. */
export class Frame {
  readonly id: string;
  readonly content: SVGGElement;
  readonly #rectangle: SVGRectElement;
  readonly #drawn: Bounds;
  window: Bounds;

  constructor(readonly element: SVGGElement) {
    const [left = 0, right = 1, bottom = 0, top = 1] = element.dataset.window!.split(" ").map(Number);
    this.id = element.dataset.figure!;
    this.content = element.querySelector(".content")!;
    this.#rectangle = element.querySelector(".frame")!;
    this.window = this.#drawn = { left, right, bottom, top };
  }

  /** The length of a pixel on the screen, in the units of the x axis. */
  get pixel(): number {
    return (this.window.right - this.window.left) / this.#rectangle.getBoundingClientRect().width;
  }

  valueAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, right, bottom, top } = this.window;
    const box = this.#rectangle.getBoundingClientRect();
    return {
      x: left + ((clientX - box.left) / box.width) * (right - left),
      y: top - ((clientY - box.top) / box.height) * (top - bottom),
    };
  }

  /** In the coordinates of the drawing. */
  pixelOf({ x, y }: Point, { left, right, bottom, top }: Bounds = this.#drawn): Point {
    const { width, height } = this.#rectangle;
    return {
      x: ((x - left) / (right - left)) * width.baseVal.value,
      y: ((top - y) / (top - bottom)) * height.baseVal.value,
    };
  }

  moveTo(window: Bounds): void {
    this.window = window;
    const { left, right, top } = this.#drawn;
    const { x, y } = this.pixelOf({ x: left, y: top }, window);
    const scale = (right - left) / (window.right - window.left);
    this.content.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
  }
}

export function panned({ left, right, bottom, top }: Bounds, by: Point): Bounds {
  return { left: left + by.x, right: right + by.x, bottom: bottom + by.y, top: top + by.y };
}

/** A factor above 1 shows more. It stops where numbers could no longer tell the pixels apart. */
export function zoomed(window: Bounds, { x, y }: Point, factor: number): Bounds {
  const { left, right, bottom, top } = window;
  const width = (right - left) * factor;
  if (width > 1e14 || width < 1e-9 * Math.max(Math.abs(x), Math.abs(y), 1e-3)) return window;
  const about = (centre: number, value: number): number => centre + (value - centre) * factor;
  return { left: about(x, left), right: about(x, right), bottom: about(y, bottom), top: about(y, top) };
}

/** With no more digits than a pixel can mean. */
export function rounded(value: number, pixel: number): number {
  const power = Math.floor(Math.log10(pixel));
  return Number((Math.round(value / 10 ** power) * 10 ** power).toFixed(Math.min(Math.max(-power, 0), 20)));
}
