import type { Settings } from "../../server/src/case/settings.ts";
import type { CursorRequest } from "../../server/src/ide/features.ts";
import { absolute, contextOf, type Tree } from "./workspace.ts";

/** A request at the `‸` in the files, or at the start of the first file if there is none. */
export function requestAt(tree: Tree, settings: Partial<Settings> = {}): CursorRequest {
  const names = Object.keys(tree);
  const name = names.find((each) => String(tree[each]).includes("‸")) ?? names[0]!;
  const text = String(tree[name]);
  const context = contextOf({ ...tree, [name]: text.replace("‸", "") }, settings);
  return { ...context, file: context.files.read(absolute(name)), offset: Math.max(text.indexOf("‸"), 0) };
}
