import type { Origin } from "../../case/source-file.ts";
import { formatReal } from "../../dry-run/figures.ts";
import type { RingPart } from "../../geometry/outline.ts";
import type { PolygonFault, PolygonFaultKind } from "../../geometry/validity.ts";
import type { Ring } from "../../schema/amr-wind/polygon.ts";
import type { InputRule } from "../amr-wind/subject.ts";
import type { DiagnosticKind } from "../rule.ts";
import { faultsOf, nameOf, polygonsIn, ringsOf } from "./rings.ts";

const invalid = (name: string, summary: string, effect: string): DiagnosticKind => ({
  code: `polygon/invalid-${name}`,
  severity: "warning",
  summary,
  explanation: `The polygon is invalid by the OGC rules that GIS tools apply. The solver does not check them. ${effect}`,
});

export const invalidKinds: Record<PolygonFaultKind, DiagnosticKind> = {
  "too-few-points": invalid(
    "too-few-points",
    "A ring has fewer than three distinct points.",
    "Such a ring has no inside: as an exterior it tags nothing, and as a hole it leaves nothing out.",
  ),
  "self-intersection": invalid(
    "self-intersection",
    "A ring crosses, touches or doubles back on itself.",
    "It counts as inside whatever the ring winds round, so two swapped points turn a rectangle into two triangles.",
  ),
  "hole-crossing": invalid(
    "hole-crossing",
    "A hole crosses the exterior, or shares a stretch of it.",
    "It leaves out the part of the hole that lies inside. A valid hole meets the exterior in one point at most.",
  ),
  "holes-overlap": invalid(
    "holes-overlap",
    "Two holes cross or share a stretch of their edges.",
    "It leaves out both. Merge them into one hole.",
  ),
  "hole-outside": invalid(
    "hole-outside",
    "A hole lies outside the exterior.",
    "Such a hole has no effect, unless it encloses the exterior: then nothing is tagged. A second region needs a label of its own.",
  ),
  "holes-nested": invalid(
    "holes-nested",
    "A hole lies inside another hole.",
    "The inner hole has no effect; it does not make an island. An island needs a label of its own.",
  ),
  disconnected: invalid(
    "disconnected",
    "Rings touch each other so that they cut the region in pieces.",
    "It tags every piece. To be valid, each piece needs a polygon of its own.",
  ),
};

/** An edge from its first number to its last; the edge that closes the ring runs to the end of the list. */
function placeOf({ definition }: Ring, { from, to }: RingPart): Origin {
  return definition.at(2 * from, to >= from ? 2 * to + 1 : definition.values.count - 1);
}

function describe({ kind, how, x, y }: PolygonFault, name: string, other: string): string {
  const point = `${formatReal(x, 10)} ${formatReal(y, 10)}`;
  const meets = `${name} ${how === "overlaps" ? "runs along" : how}`;
  switch (kind) {
    case "too-few-points":
      return `${name} has fewer than three distinct points, so it encloses nothing.`;
    case "self-intersection":
      return `${meets} itself at ${point}. The solver accepts that, and takes whatever the ring winds round as inside.`;
    case "hole-crossing":
    case "holes-overlap":
      return `${meets} ${other} at ${point}. The solver accepts that, and leaves out all that lies in a hole.`;
    case "hole-outside":
      return `${name} does not lie inside poly_exterior. The solver accepts that, and tags only inside the exterior and outside every hole.`;
    case "holes-nested":
      return `${name} lies inside ${other}, so it has no effect.`;
    case "disconnected":
      return `${meets} ${other} at ${point}, which cuts the region in pieces. The solver tags them all.`;
  }
}

export const validityRule: InputRule = {
  kinds: Object.values(invalidKinds),
  check(subject, report) {
    for (const { polygon } of polygonsIn(subject)) {
      const rings = ringsOf(polygon);
      for (const fault of faultsOf(polygon)) {
        const [ring, other] = [rings[fault.ring]!, fault.other && rings[fault.other.ring]];
        const at = fault.how ? placeOf(ring, fault) : ring.definition.allValues;
        const message = fault.how ? "It meets this" : "The hole around it";
        const related = other ? [{ at: placeOf(other, fault.other!), message }] : [];
        report(invalidKinds[fault.kind], at, describe(fault, nameOf(ring), other ? nameOf(other) : ""), {
          related,
        });
      }
    }
  },
};
