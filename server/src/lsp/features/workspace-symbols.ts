import { setImmediate } from "node:timers/promises";
import type { SymbolInformation } from "vscode-languageserver";
import { sourcesOf, targetsUnder, type Target } from "../../case/discovery.ts";
import { draftOf } from "../../case/draft.ts";
import { loadFeatures } from "../../ide/features.ts";
import { checksOf } from "../checks.ts";
import type { Feature, Session } from "../session.ts";
import { toFlatSymbols } from "./document-symbols.ts";

const maxSymbols = 1000;
const maxTargets = 1000;
/** Larger files are mostly numbers. */
const maxFileBytes = 1024 * 1024;

/** Whether a name has the letters of the query in order, as editors' symbol pickers match. */
function matcherFor(query: string): (name: string) => boolean {
  const letters = [...query.toLowerCase()];
  return (name) => {
    let matched = 0;
    for (const letter of name.toLowerCase()) if (letter === letters[matched]) matched++;
    return matched === letters.length;
  };
}

function* targetsOf(session: Session): Generator<Target> {
  yield* checksOf(session).openTargets().values();
  for (const folder of session.folders) yield* targetsUnder(folder, () => session.workspace.snapshot());
}

/** Searches the cases with an open file first, then the others in the workspace. */
export const workspaceSymbols: Feature = (session) => {
  session.connection.onWorkspaceSymbol(async ({ query }, token) => {
    const accepts = matcherFor(query);
    const searched = new Set<string>();
    let symbols: SymbolInformation[] = [];
    for (const target of targetsOf(session)) {
      if (token.isCancellationRequested || symbols.length >= maxSymbols || searched.size >= maxTargets) break;
      if (searched.has(target.path)) continue;
      searched.add(target.path);
      const features = await loadFeatures(target.language);
      const { settings } = session.contextFor(target.path);
      // A copy, so that the server does not keep every case of the workspace in memory.
      const files = draftOf(session.workspace).snapshot();
      for (const path of sourcesOf(target, files)) {
        const file = files.size(path) <= maxFileBytes ? files.tryRead(path) : undefined;
        const items = file && features.outline?.({ files, settings, file });
        if (items) symbols = symbols.concat(toFlatSymbols(items, file, session, accepts));
      }
      await setImmediate();
    }
    return symbols.slice(0, maxSymbols);
  });
  return { workspaceSymbolProvider: true };
};
