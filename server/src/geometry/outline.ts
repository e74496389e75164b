import { compareVertices, distinctVertices, turn, type Coordinates } from "./ring.ts";

/** An edge of a ring by its vertices as written, or one vertex if both are the same. */
export interface RingPart {
  /** 0 is the exterior. */
  readonly ring: number;
  readonly from: number;
  readonly to: number;
}

/** All rings of a polygon in flat arrays, without repeated points. An edge goes by the vertex it leaves. */
export class Outline {
  readonly points: Coordinates;
  readonly ringOf: Int32Array;
  /** The first vertex of each ring, and then the number of vertices. */
  readonly starts: number[] = [0];
  /** The vertices by x, then y. */
  readonly order: Int32Array;
  readonly #rank: Int32Array;
  readonly #written: Int32Array;

  constructor(rings: readonly Coordinates[]) {
    const capacity = rings.reduce((sum, ring) => sum + ring.length / 2, 0);
    const points = (this.points = new Float64Array(2 * capacity));
    [this.ringOf, this.#written] = [new Int32Array(capacity), new Int32Array(capacity)];
    let count = 0;
    for (const [index, ring] of rings.entries()) {
      for (const vertex of distinctVertices(ring)) {
        points[2 * count] = ring[2 * vertex]!;
        points[2 * count + 1] = ring[2 * vertex + 1]!;
        this.ringOf[count] = index;
        this.#written[count++] = vertex;
      }
      this.starts.push(count);
    }
    // A plain array sorts by merging runs, and rings are made of long runs.
    const order = Array.from({ length: count }, (_, vertex) => vertex).sort((a, b) =>
      compareVertices(points, a, b),
    );
    this.order = Int32Array.from(order);
    this.#rank = new Int32Array(count);
    for (let rank = 0; rank < count; rank++) this.#rank[order[rank]!] = rank;
  }

  next(vertex: number): number {
    const ring = this.ringOf[vertex]!;
    return vertex + 1 === this.starts[ring + 1] ? this.starts[ring]! : vertex + 1;
  }

  previous(vertex: number): number {
    const ring = this.ringOf[vertex]!;
    return (vertex === this.starts[ring] ? this.starts[ring + 1]! : vertex) - 1;
  }

  isBefore(a: number, b: number): boolean {
    return this.#rank[a]! < this.#rank[b]!;
  }

  /** Positive if the vertex lies above the edge's line, and zero if on it. */
  side(edge: number, vertex: number): number {
    const end = this.next(edge);
    if (vertex === edge || vertex === end) return 0;
    const side = turn(this.points, edge, end, vertex);
    return this.isBefore(edge, end) ? side : -side;
  }

  /** Where two edges cross, if they do so away from the ends of both. */
  crossing(a: number, b: number): readonly [number, number] | undefined {
    const [aEnd, bEnd] = [this.next(a), this.next(b)];
    const [fromSide, toSide] = [this.side(b, a), this.side(b, aEnd)];
    if (Math.sign(fromSide) * Math.sign(toSide) !== -1) return undefined;
    if (Math.sign(this.side(a, b)) * Math.sign(this.side(a, bEnd)) !== -1) return undefined;
    const share = fromSide / (fromSide - toSide);
    const [from, to] = [this.point(a), this.point(aEnd)];
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  }

  point(vertex: number): readonly [number, number] {
    return [this.points[2 * vertex]!, this.points[2 * vertex + 1]!];
  }

  part(from: number, to = from): RingPart {
    return { ring: this.ringOf[from]!, from: this.#written[from]!, to: this.#written[to]! };
  }
}
