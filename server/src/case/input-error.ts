import type { Origin } from "./source-file.ts";

/** Input that stops a command. The message gives the cause; `describe` adds the file and place. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place?: Origin | string,
  ) {
    super(message);
  }

  describe(): string {
    const { place, message } = this;
    if (place === undefined) return message;
    if (typeof place === "string") return `${place}: ${message}`;
    const { line, column } = place.file.position(place.start);
    return `${place.file.path}:${line + 1}:${column + 1}: ${message}`;
  }
}
