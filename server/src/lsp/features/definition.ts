import type { Feature } from "../session.ts";

export const definition: Feature = (session) => {
  session.connection.onDefinition((params) =>
    session.onCursor(params, (features, request) =>
      features.definition?.(request).map((at) => session.locationOf(at)),
    ),
  );
  return { definitionProvider: true };
};
