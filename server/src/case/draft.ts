import { Workspace } from "./workspace.ts";

/** A workspace with the same open buffers, to edit or fill without touching the original. */
export function draftOf(workspace: Workspace): Workspace {
  const draft = new Workspace(workspace.fileSystem);
  for (const [path, { text }] of workspace.buffers) draft.setBuffer(path, text);
  return draft;
}
