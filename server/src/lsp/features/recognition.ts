import { languageOf } from "../../case/discovery.ts";
import type { Requests } from "../protocol.ts";
import type { Feature } from "../session.ts";
import { pathOf } from "../uris.ts";

type Request = Requests["foamlens/language"];

/** Lets the extension recognise files just as the command line does. */
export const recognition: Feature = (session) => {
  session.connection.onRequest(
    "foamlens/language",
    ({ uri }: Request["params"]): Request["result"] =>
      languageOf(pathOf(uri), session.workspace.snapshot()) ?? null,
  );
  return {};
};
