import { dirname, join } from "node:path";
import { caseRootOf } from "../../case/discovery.ts";
import { describeReleases, newestKnown } from "../../case/openfoam/releases.ts";
import { projectFileName } from "../../case/project/options.ts";
import { checksOf } from "../checks.ts";
import type { Dialect, Requests } from "../protocol.ts";
import type { Feature } from "../session.ts";
import { fileUri } from "../uris.ts";

type Request = Requests["foamlens/dialect"];

const downFrom = (from: number, to: number): number[] =>
  Array.from({ length: from - to + 1 }, (_, step) => from - step);

/** ESI releases every June and December. */
function versionsOnOffer(): Dialect["versions"] {
  const today = new Date();
  const year = today.getFullYear() % 100;
  const thisMonth = year * 100 + today.getMonth() + 1;
  const releases = downFrom(year, 18).flatMap((each) => [each * 100 + 12, each * 100 + 6]);
  return {
    esi: releases.filter((month) => month <= thisMonth).map((month) => `v${month}`),
    foundation: ["dev", ...downFrom(newestKnown.foundation, 7).map(String)],
  };
}

export const dialect: Feature = (session) => {
  const { connection } = session;
  connection.onRequest("foamlens/dialect", (textDocument: Request["params"]): Promise<Request["result"]> =>
    session.onFile({ textDocument }, async (_, request, language) => {
      if (language !== "openfoam" || !textDocument.uri.startsWith("file:")) return undefined;
      const { openCase } = await import("../../case/openfoam/open-case.ts");
      const root = caseRootOf(request.file.path, request.files) ?? dirname(request.file.path);
      const foamCase = openCase(root, request);
      return {
        name: describeReleases(foamCase.dialect),
        reason: foamCase.dialectReason,
        projectFile: fileUri(join(root, projectFileName)),
        versions: versionsOnOffer(),
      };
    }),
  );
  checksOf(session).onUpdate(() => void connection.sendNotification("foamlens/checked"));
  return {};
};
