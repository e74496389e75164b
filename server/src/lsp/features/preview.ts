import type { CaseRun } from "../dry-run/case-run.ts";
import { dryRunsOf } from "../dry-run/dry-runs.ts";
import type { Requests } from "../protocol.ts";
import type { Feature } from "../session.ts";

/** Serves the extension's preview panel. */
export const preview: Feature = (session) => {
  const { connection } = session;
  const runs = dryRunsOf(session);
  const notify = (run: CaseRun): void => {
    if (run === runs.previewed) void connection.sendNotification("foamlens/previewStatus", run.status);
  };
  runs.onChange(notify);
  runs.onProgress(notify);
  connection.onRequest("foamlens/preview", ({ uri, view }: Requests["foamlens/preview"]["params"]) =>
    runs.preview(uri, view),
  );
  connection.onRequest("foamlens/closePreview", () => runs.closePreview());
  return {};
};
