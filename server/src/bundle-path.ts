import { fileURLToPath } from "node:url";

/** The file of another entry point of the build, such as a worker. */
export function bundlePath(name: string): string {
  return fileURLToPath(new URL(`${name}.js`, import.meta.url));
}
