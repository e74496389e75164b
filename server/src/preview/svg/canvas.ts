import type { Bounds } from "../view.ts";
import { px, type Pixel } from "./element.ts";

/** Maps a figure's units, y up, to the pixels of its frame, y down. */
export class Canvas {
  constructor(
    /** What is in view; draw no more than touches it. */
    readonly window: Bounds,
    readonly width: number,
    readonly height: number,
  ) {}

  x(value: number): number {
    return ((value - this.window.left) / (this.window.right - this.window.left)) * this.width;
  }

  y(value: number): number {
    return ((this.window.top - value) / (this.window.top - this.window.bottom)) * this.height;
  }

  at(x: number, y: number): Pixel {
    return [this.x(x), this.y(y)];
  }

  /** The point that a pixel shows. */
  valueAt([x, y]: Pixel): [number, number] {
    const { left, right, bottom, top } = this.window;
    return [left + (x / this.width) * (right - left), top - (y / this.height) * (top - bottom)];
  }

  shows([x, y]: Pixel): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** Path data for a rectangle; empty where it is out of view. */
  rectanglePath({ left, right, bottom, top }: Bounds): string {
    const [x0, x1, y0, y1] = [px(this.x(left)), px(this.x(right)), px(this.y(top)), px(this.y(bottom))];
    if (x1 < 0 || y1 < 0 || x0 > this.width || y0 > this.height) return "";
    return `M${x0} ${y0}H${x1}V${y1}H${x0}Z`;
  }
}
