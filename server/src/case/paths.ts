import { dirname, isAbsolute, relative, sep } from "node:path";

/** True for the folder itself too. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The folders that hold a path, nearest first. */
export function* ancestorsOf(path: string): Generator<string> {
  for (let child = path; dirname(child) !== child; child = dirname(child)) yield dirname(child);
}

/** The way from a folder to a path, with `/` on every platform. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}
