import type { Command } from "vscode-languageserver";
import { lensesIn, type Lens } from "../../ide/lenses.ts";
import { toRange } from "../convert.ts";
import type { CaseRun } from "../dry-run/case-run.ts";
import { dryRunsOf } from "../dry-run/dry-runs.ts";
import type { Feature } from "../session.ts";

const [runCommand, cancelCommand] = ["foamlens.dryRun", "foamlens.cancelDryRun"];

function summaryOf(run: CaseRun | undefined): string {
  if (run?.state === "cancelled") return "Dry run cancelled";
  if (run?.state === "deferred") return "Cells not counted: this dry run is a long one";
  if (!run?.outcome || run.running) return "Counting cells…";
  // The cause holds the user's text, and is a click away.
  return run.outcome.headline ?? "Cells cannot be counted";
}

/** The cell count above a refinement set-up, and the facts of each polygon. */
export const codeLenses: Feature = (session) => {
  const { connection, client } = session;
  const runs = dryRunsOf(session);
  // Only our own extension has a panel to open.
  const hasPanel = Boolean(
    (client.experimental as { foamlensPreview?: boolean } | undefined)?.foamlensPreview,
  );

  function commandsOf(lens: Lens, uri: string): Command[] {
    const action = (title: string, command: string): Command => ({ title, command, arguments: [uri] });
    const preview = hasPanel ? [action("Preview", "foamlens.showPreview")] : [];
    if (lens.kind === "shape") return [action(lens.title, ""), ...preview];
    const run = runs.find(uri);
    const control = run?.running ? action("Cancel", cancelCommand) : action("Run", runCommand);
    return [action(summaryOf(run), run?.outcome?.failure ? runCommand : ""), control, ...preview];
  }

  connection.onCodeLens((params) =>
    session.onFile(params, async (_, request, language) =>
      (await lensesIn(language, request)).flatMap((lens) =>
        commandsOf(lens, params.textDocument.uri).map((command) => ({
          range: toRange(request.file, lens.span),
          command,
        })),
      ),
    ),
  );
  session.commands.set(runCommand, (uri: string) => runs.ask(uri));
  session.commands.set(cancelCommand, () => runs.cancel());
  if (client.workspace?.codeLens?.refreshSupport) {
    runs.onChange(() => void connection.sendRequest("workspace/codeLens/refresh").catch(() => {}));
  }
  return { codeLensProvider: {} };
};
