import { expect, onTestFinished } from "vitest";
import { onDisk, under } from "../support/disk.ts";
import { Editor, type EditorOptions } from "../support/editor.ts";
import type { Tree } from "../support/workspace.ts";

/** A server on real files, under a path that needs escaping in a URI. It must log no fault and stop cleanly. */
export async function editorOn(tree: Tree, options?: EditorOptions): Promise<Editor> {
  const editor = await Editor.start(`${onDisk(under("my casé #1", tree))}/my casé #1`, options);
  onTestFinished(async () => {
    expect(await editor.stop()).toBe(0);
    expect(editor.logs).toEqual([]);
  });
  return editor;
}

/** Waits for the server to push diagnostics with just these codes, among those that match. */
export async function expectCodes(
  editor: Editor,
  name: string,
  expected: string[],
  only = /./,
): Promise<void> {
  const codes = () =>
    editor.published(name)?.diagnostics.flatMap(({ code }) => (only.test(`${code}`) ? [code] : []));
  await expect.poll(codes, { timeout: 60_000 }).toEqual(expected);
}
