import { parseOrigin } from "../../case/gis/origin.ts";
import { InputError } from "../../case/input-error.ts";
import type { Requests } from "../protocol.ts";
import type { Feature } from "../session.ts";
import { pathOf } from "../uris.ts";
import { toWorkspaceEdit } from "../workspace-edit.ts";

type Request = Requests["foamlens/importPolygon"];

export const polygonImport: Feature = (session) => {
  session.connection.onRequest(
    "foamlens/importPolygon",
    (params: Request["params"]): Promise<Request["result"]> =>
      session.onFile({ textDocument: params }, async (_, request, language) => {
        if (language !== "amr-wind") return undefined;
        const origin = parseOrigin(params.origin || "0 0");
        if (!origin) throw new InputError("Give the origin as two numbers, such as 412000 5731000.");
        const { importInto } = await import("../../ide/amr-wind/gis/insert.ts");
        const { edits, notes } = importInto(
          request,
          request.files.read(pathOf(params.source)),
          params.label,
          origin,
        );
        return { edit: toWorkspaceEdit(edits, session, request), notes };
      }),
  );
  return {};
};
