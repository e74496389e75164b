import { applyEdits } from "../../../grammar/span.ts";
import { draftOf } from "../case/draft.ts";
import { plainUtf8, type Storage } from "../case/encoding.ts";
import { remember } from "../case/remember.ts";
import type { Settings } from "../case/settings.ts";
import type { FileEdit, SourceFile } from "../case/source-file.ts";
import type { Workspace } from "../case/workspace.ts";
import { lint, type Target } from "./linter.ts";
import type { Finding } from "./rule.ts";

export interface FixedFile {
  readonly original: SourceFile;
  text: string;
  storage: Storage;
  fixCount: number;
}

/** One fix can uncover the next, as closing a ring does its orientation. Two that undo each other stop here. */
const maxRounds = 20;

/** The text that one round's edits have taken. Edits that merely touch also wait: each was written without the other. */
class Claims {
  readonly #marks = new Map<string, Uint8Array>();

  #marksUnder({ file, start, end }: FileEdit): Uint8Array {
    if (!this.#marks.has(file.path)) this.#marks.set(file.path, new Uint8Array(file.text.length + 1));
    return this.#marks.get(file.path)!.subarray(start, end + 1);
  }

  /** Takes all of a fix's edits, or none. */
  take(edits: readonly FileEdit[]): boolean {
    if (edits.some((edit) => this.#marksUnder(edit).includes(1))) return false;
    for (const edit of edits) this.#marksUnder(edit).fill(1);
    return true;
  }
}

/** Applies safe fixes to copies of the files until none is left. Writes nothing. */
export async function fixAll(
  target: Target,
  workspace: Workspace,
  settings: Settings,
  mayEdit: (path: string) => boolean,
): Promise<FixedFile[]> {
  const draft = draftOf(workspace);
  const fixed = new Map<string, FixedFile>();

  const editable = new Map<string, boolean>();
  const isEditable = ({ path }: SourceFile): boolean => remember(editable, path, () => mayEdit(path));

  function stateOf(file: SourceFile): FixedFile {
    const { path, text, storage } = file;
    if (!fixed.has(path)) fixed.set(path, { original: file, text, storage, fixCount: 0 });
    return fixed.get(path)!;
  }

  function chooseEdits(findings: readonly Finding[]): FileEdit[] {
    const chosen: FileEdit[] = [];
    const claims = new Claims();
    for (const { at, fixes } of findings) {
      const fix = fixes.find(({ safe }) => safe);
      if (!fix || !fix.edits.every(({ file }) => isEditable(file)) || !claims.take(fix.edits)) continue;
      if (fix.saveAsUtf8) {
        if (!isEditable(at.file)) continue;
        const state = stateOf(at.file);
        const { encoding, byteOrderMark, gzipped } = state.storage;
        if (encoding === "utf8" && !byteOrderMark && fix.edits.length === 0) continue;
        state.storage = { ...plainUtf8, gzipped };
      }
      stateOf(fix.edits[0]?.file ?? at.file).fixCount++;
      for (const edit of fix.edits) chosen.push(edit);
    }
    return chosen;
  }

  for (let round = 0; round < maxRounds; round++) {
    const edits = chooseEdits(await lint(target, { files: draft.snapshot(), settings }));
    if (edits.length === 0) break;
    for (const file of new Map(edits.map(({ file }) => [file.path, file])).values()) {
      const state = stateOf(file);
      const own = edits.filter((edit) => edit.file.path === file.path);
      state.text = applyEdits(state.text, own);
      draft.setBuffer(file.path, state.text);
    }
  }
  return [...fixed.values()].filter(
    ({ original, text, storage }) => text !== original.text || storage !== original.storage,
  );
}
