import { printable } from "./output.ts";

const quietMilliseconds = 500;
const redrawMilliseconds = 100;

/** One line on a terminal's standard error, once the work has lasted long enough to need it. */
export class Progress {
  #nextDraw = performance.now() + quietMilliseconds;
  #shown = false;

  /** Cheap enough to call in a loop. */
  update(text: string): void {
    if (performance.now() < this.#nextDraw || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    this.#nextDraw = performance.now() + redrawMilliseconds;
    this.#shown = true;
    const line = printable(text).replace(/\s/g, " ");
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  /** Call before printing anything else. */
  clear(): void {
    if (this.#shown) process.stderr.write("\r\x1b[K");
    this.#shown = false;
  }
}
