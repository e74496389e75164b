import type { Outline, RingPart } from "./outline.ts";
import { compareVertices, turn } from "./ring.ts";
import { SweepLine } from "./sweep-line.ts";

/** A point where two rings meet, or a ring meets itself. */
export interface Contact {
  readonly how: "crosses" | "overlaps" | "touches";
  readonly point: readonly [number, number];
  readonly parts: readonly [RingPart, RingPart];
}

/** The piece of an edge that leads from the sweep's point to the vertex `tip`. */
interface Arm {
  readonly edge: number;
  readonly tip: number;
  readonly leadsRight: boolean;
  /** The ring's vertex at the point; nothing if the edge only passes through. */
  readonly vertex?: number;
}

/**
 * A Shamos-Hoey sweep with exact predicates, in n log n time whatever the shape. It stops at the first
 * contact that OGC rules forbid; on the way it learns which ring encloses which, and which touch.
 */
export class Sweep {
  /** The innermost ring around each ring; -1 for none. */
  readonly enclosing = new Map<number, number>();
  /** The first touch that closes a loop of touching rings, and so cuts a piece off the interior. */
  loop: Contact | undefined;
  readonly #line = new SweepLine();
  readonly #counterClockwise = new Set<number>();
  readonly #touchGroup = new Map<number, number>();

  constructor(
    private readonly outline: Outline,
    private readonly leftOut: ReadonlySet<number>,
  ) {}

  run(): Contact | undefined {
    const { points, ringOf } = this.outline;
    const order = this.outline.order.filter((vertex) => !this.leftOut.has(ringOf[vertex]!));
    for (let index = 0; index < order.length;) {
      const vertices = [order[index++]!];
      while (index < order.length && compareVertices(points, vertices[0]!, order[index]!) === 0) {
        vertices.push(order[index++]!);
      }
      const contact = this.#visit(vertices);
      if (contact) return contact;
    }
    return undefined;
  }

  #visit(vertices: readonly number[]): Contact | undefined {
    const [line, here] = [this.#line, vertices[0]!];
    line.seek((edge) => this.outline.side(edge, here) > 0);
    const arms = this.#takeArms(vertices);
    const contact = this.#overlap(arms, here) ?? (arms.length > 2 ? this.#meeting(arms, here) : undefined);
    if (contact) return contact;
    for (const arm of arms) {
      if (!arm.leadsRight) break;
      const crossing = this.#crossing(line.below, arm.edge);
      if (crossing) return crossing;
      if (!this.enclosing.has(this.outline.ringOf[arm.edge]!)) this.#enter(arm, line.below);
      line.insert(arm.edge);
    }
    return this.#crossing(line.below, line.above);
  }

  /** Takes the edges through the point off the line. The arms come counter-clockwise, from straight down. */
  #takeArms(vertices: readonly number[]): Arm[] {
    const { outline } = this;
    const here = vertices[0]!;
    const arms: Arm[] = [];
    const add = (edge: number, tip: number, vertex?: number): void =>
      void arms.push({ edge, tip, vertex, leadsRight: outline.isBefore(here, tip) });
    for (const vertex of vertices) {
      add(vertex, outline.next(vertex), vertex);
      add(outline.previous(vertex), outline.previous(vertex), vertex);
    }
    for (let edge; (edge = this.#line.above) !== undefined && outline.side(edge, here) === 0;) {
      this.#line.removeAbove();
      const end = outline.next(edge);
      if (
        compareVertices(outline.points, here, edge) === 0 ||
        compareVertices(outline.points, here, end) === 0
      )
        continue;
      add(edge, edge);
      add(edge, end);
    }
    const byAngle = (a: Arm, b: Arm): number =>
      Number(b.leadsRight) - Number(a.leadsRight) || turn(outline.points, here, b.tip, a.tip);
    if (arms.length > 2) return arms.sort(byAngle);
    return byAngle(arms[0]!, arms[1]!) > 0 ? arms.reverse() : arms;
  }

  #contact(how: Contact["how"], here: number, a: Arm, b: Arm): Contact {
    const { outline } = this;
    const part = ({ edge, vertex }: Arm): RingPart =>
      vertex === undefined ? outline.part(edge, outline.next(edge)) : outline.part(vertex);
    return { how, point: outline.point(here), parts: [part(a), part(b)] };
  }

  #overlap(arms: readonly Arm[], here: number): Contact | undefined {
    for (let index = 1; index < arms.length; index++) {
      const [a, b] = [arms[index - 1]!, arms[index]!];
      if (a.leadsRight === b.leadsRight && turn(this.outline.points, here, a.tip, b.tip) === 0) {
        return this.#contact("overlaps", here, a, b);
      }
    }
    return undefined;
  }

  /** Rings only touch at a point if their arms pair up around it like brackets. */
  #meeting(arms: readonly Arm[], here: number): Contact | undefined {
    const passOf = ({ edge, vertex }: Arm): number => vertex ?? -1 - edge;
    const open: Arm[] = [];
    const passes = new Map<number, Arm>();
    for (const arm of arms) {
      if (!passes.has(passOf(arm))) {
        passes.set(passOf(arm), arm);
        open.push(arm);
      } else if (passOf(open.at(-1)!) === passOf(arm)) open.pop();
      else return this.#contact("crosses", here, arm, open.at(-1)!);
    }
    const byRing = new Map<number, Arm>();
    for (const arm of passes.values()) {
      const earlier = byRing.get(this.outline.ringOf[arm.edge]!);
      if (earlier) return this.#contact("touches", here, earlier, arm);
      byRing.set(this.outline.ringOf[arm.edge]!, arm);
    }
    const [first, ...others] = byRing.values();
    for (const other of others) {
      const [a, b] = [this.#groupOf(first!), this.#groupOf(other)];
      if (a === b) this.loop ??= this.#contact("touches", here, first!, other);
      else this.#touchGroup.set(Math.max(a, b), Math.min(a, b));
    }
    return undefined;
  }

  #groupOf({ edge }: Arm): number {
    let ring = this.outline.ringOf[edge]!;
    for (let parent; (parent = this.#touchGroup.get(ring)) !== undefined; ring = parent) {
      this.#touchGroup.set(ring, this.#touchGroup.get(parent) ?? parent);
    }
    return ring;
  }

  #crossing(a: number | undefined, b: number | undefined): Contact | undefined {
    if (a === undefined || b === undefined) return undefined;
    const { outline } = this;
    const point = outline.crossing(a, b);
    return (
      point && {
        how: "crosses",
        point,
        parts: [outline.part(a, outline.next(a)), outline.part(b, outline.next(b))],
      }
    );
  }

  /** At a ring's leftmost vertex, its lower edge gives its direction, and the edge below that its surroundings. */
  #enter({ edge, vertex }: Arm, below: number | undefined): void {
    const { outline } = this;
    const ring = outline.ringOf[edge]!;
    if (edge === vertex) this.#counterClockwise.add(ring);
    if (below === undefined) return void this.enclosing.set(ring, -1);
    const neighbour = outline.ringOf[below]!;
    const isInside = outline.isBefore(below, outline.next(below)) === this.#counterClockwise.has(neighbour);
    this.enclosing.set(ring, isInside ? neighbour : (this.enclosing.get(neighbour) ?? -1));
  }
}
