import { dirname, relative, resolve, sep } from "node:path";
import { windowOn, type FileSystem } from "../../server/src/case/file-system.ts";
import { defaultSettings, type Context, type Settings } from "../../server/src/case/settings.ts";
import { Workspace } from "../../server/src/case/workspace.ts";

/** File contents by path relative to `root`. */
export type Tree = Record<string, string | Uint8Array>;

export const root = resolve("/case");
export const absolute = (name: string) => resolve(root, name);
export const nameOf = (path: string) => relative(root, path).replaceAll(sep, "/");

function memoryFileSystem(tree: Tree): FileSystem {
  const contents = new Map(Object.entries(tree).map(([name, data]) => [absolute(name), Buffer.from(data)]));
  const children = new Map<string, Set<string>>();
  for (const file of contents.keys()) {
    for (let path = file; dirname(path) !== path; path = dirname(path)) {
      children.set(
        dirname(path),
        (children.get(dirname(path)) ?? new Set()).add(relative(dirname(path), path)),
      );
    }
  }
  return {
    status(path) {
      const size = contents.get(path)?.length;
      if (size !== undefined) return { kind: "file", size, stamp: "" };
      return children.has(path) ? { kind: "directory", size: 0, stamp: "" } : undefined;
    },
    list: (path) => new Map([...(children.get(path) ?? [])].map((name) => [name, undefined])),
    read: (path) => contents.get(path)!,
    inspect: (path, look) => look(windowOn(contents.get(path)!)),
    realPath: (path) => path,
  };
}

export function contextOf(tree: Tree, settings: Partial<Settings> = {}): Context {
  return {
    files: new Workspace(memoryFileSystem(tree)).snapshot(),
    settings: { ...defaultSettings, ...settings },
  };
}
