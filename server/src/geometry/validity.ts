import { Outline, type RingPart } from "./outline.ts";
import type { Coordinates } from "./ring.ts";
import { Sweep, type Contact } from "./sweep.ts";

export type PolygonFaultKind =
  | "too-few-points"
  | "self-intersection"
  | "hole-crossing"
  | "holes-overlap"
  | "hole-outside"
  | "holes-nested"
  | "disconnected";

/** A breach of the OGC rules for polygons. The ring at fault is the later of the two that are involved. */
export interface PolygonFault extends RingPart {
  readonly kind: PolygonFaultKind;
  readonly x: number;
  readonly y: number;
  readonly how?: Contact["how"];
  /** What it meets, or lies in. */
  readonly other?: RingPart;
}

/** Each contact costs another sweep, so a large polygon shows fewer at a time. */
const maxSweptVertices = 500_000;

function faultAt({ how, point: [x, y], parts: [a, b] }: Contact, kind?: PolygonFaultKind): PolygonFault {
  const [other, part] = (a.ring - b.ring || a.from - b.from) < 0 ? [a, b] : [b, a];
  kind ??=
    other.ring === part.ring ? "self-intersection" : other.ring === 0 ? "hole-crossing" : "holes-overlap";
  return { kind, ...part, x, y, how, other };
}

function atStartOf(outline: Outline, ring: number, kind: PolygonFaultKind): PolygonFault {
  const [x, y] = outline.point(outline.starts[ring]!);
  return { kind, ring, from: 0, to: 0, x, y };
}

function misplacedHoles(outline: Outline, { enclosing }: Sweep): PolygonFault[] {
  return [...enclosing].flatMap(([ring, around]): PolygonFault[] => {
    if (ring === 0 || around === 0) return [];
    if (around > 0)
      return [{ ...atStartOf(outline, ring, "holes-nested"), other: { ring: around, from: 0, to: 0 } }];
    return enclosing.has(0) ? [atStartOf(outline, ring, "hole-outside")] : [];
  });
}

/**
 * The faults of an exterior ring and its holes, at most one a ring; none exactly if GEOS finds the polygon
 * valid once its rings are closed. Coordinates must be finite. An empty ring is passed over.
 */
export function polygonFaults(rings: readonly Coordinates[]): PolygonFault[] {
  const outline = new Outline(rings);
  const faults = rings.flatMap((coordinates, ring) =>
    coordinates.length > 0 && outline.starts[ring + 1]! - outline.starts[ring]! < 3
      ? [atStartOf(outline, ring, "too-few-points")]
      : [],
  );
  const leftOut = new Set(faults.map(({ ring }) => ring));
  for (let swept = 0; swept < maxSweptVertices; swept += outline.order.length) {
    const sweep = new Sweep(outline, leftOut);
    const contact = sweep.run();
    if (!contact) {
      const misplaced = misplacedHoles(outline, sweep);
      const loop = misplaced.length === 0 && sweep.loop ? [faultAt(sweep.loop, "disconnected")] : [];
      return [...faults, ...misplaced, ...loop].sort((a, b) => a.ring - b.ring);
    }
    faults.push(faultAt(contact));
    leftOut.add(faults.at(-1)!.ring);
  }
  return faults;
}
