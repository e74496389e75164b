import { join } from "node:path";

/** The file of another entry point of the build, such as a worker. */
export function bundlePath(name: string): string {
  return join(__dirname, `${name}.js`);
}
