import type { DiagnosticKind } from "../rule.ts";

export const oddCoordinates: DiagnosticKind = {
  code: "polygon/odd-coordinates",
  severity: "error",
  summary: "A ring has an odd number of coordinates.",
  explanation:
    "A ring is a list of `x y` pairs, with no z and no leading vertex count. This is the only fault of a " +
    "polygon on which the solver aborts.",
};

export const invalidCoordinate: DiagnosticKind = {
  code: "polygon/invalid-coordinate",
  severity: "warning",
  summary: "A coordinate is `nan` or infinite.",
  explanation:
    "The solver accepts it, but cannot tell the inside of the polygon from the outside along the edges that it spoils.",
};
