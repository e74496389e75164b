import { none } from "./base-mesh.ts";

/** How the corners of a cell, numbered from 0, make up its sides. */
export class Shape {
  /** Both corners of each edge. */
  readonly edges: Int32Array;
  /** Worked out on first use. */
  #pattern: Pattern | undefined;

  constructor(
    readonly cornerCount: number,
    /** Each runs anticlockwise as seen from outside. */
    readonly sides: readonly (readonly number[])[],
    /** A prism that splits within its plane only: side 0 is its front, and side 1 its back. */
    readonly flat: boolean,
  ) {
    const edges = sides.flatMap((side) => side.map((from, at) => [from, side[(at + 1) % side.length]!]));
    this.edges = Int32Array.from(edges.filter(([from, to]) => from! < to!).flat());
  }

  get pattern(): Pattern {
    return (this.#pattern ??= this.flat ? flatPattern(this) : solidPattern(this));
  }
}

/**
 * How a shape splits, one child to a corner. The points of a split form its lattice: the corners, the middles
 * of `halvedEdges`, the middles of `quarteredSides`, and last, unless the shape is flat, the centre.
 */
export interface Pattern {
  readonly shape: Shape;
  readonly latticeSize: number;
  readonly halvedEdges: Int32Array;
  /** The sides below this number gain a middle point. */
  readonly quarteredSides: number;
  readonly firstSideMiddle: number;
  readonly children: readonly Child[];
  /** The part of a side that one child takes is a facet. Those of a side are consecutive. */
  readonly facetStarts: Int32Array;
  readonly facetSide: Int32Array;
  readonly facetChild: Int32Array;
  /** Both children at each face inside the split. */
  readonly siblings: Int32Array;
  /** For each place in the lattice, how many of the children have a corner there. */
  readonly uses: Uint8Array;
}

interface Child {
  readonly shape: Shape;
  /** Places in the lattice. The first is the parent's corner of the same number as the child. */
  readonly corners: Int32Array;
  /** For each side, the facet that it is, or `~sibling`. */
  readonly sides: Int32Array;
}

const prisms = new Map<number, Shape>();

/** Corners 0 to n - 1 run round the front, with n to 2n - 1 behind them. Side 2 + i follows corner i. */
export function prism(n: number, flat: boolean): Shape {
  const key = flat ? -n : n;
  if (!prisms.has(key)) {
    const front = Array.from({ length: n }, (_, corner) => corner);
    const back = front.map((corner) => 2 * n - 1 - corner);
    const around = front.map((corner) => [(corner + 1) % n, corner, corner + n, ((corner + 1) % n) + n]);
    prisms.set(key, new Shape(2 * n, [front, back, ...around], flat));
  }
  return prisms.get(key)!;
}

const cornerShapes = new Map<number, Shape>();

/**
 * The child at a corner where n edges meet, a hexahedron for 3. Its corners are the parent's, the middles of
 * those edges, the middles of the sides between them, and the centre. Its n outer sides come first.
 */
function cornerShape(n: number): Shape {
  if (!cornerShapes.has(n)) {
    const turns = Array.from({ length: n }, (_, turn) => turn);
    const outer = turns.map((turn) => [0, 1 + turn, 1 + n + turn, 1 + ((turn + 1) % n)]);
    const inner = turns.map((turn) => [1 + n + turn, 1 + turn, 1 + n + ((turn + n - 1) % n), 2 * n + 1]);
    cornerShapes.set(n, new Shape(2 * n + 2, [...outer, ...inner], false));
  }
  return cornerShapes.get(n)!;
}

function assemble(shape: Shape, halvedEdges: Int32Array, facets: number[][], children: Child[]): Pattern {
  const quarteredSides = shape.flat ? 2 : shape.sides.length;
  const firstSideMiddle = shape.cornerCount + halvedEdges.length / 2;
  const facetStarts = new Int32Array(facets.length + 1);
  facets.forEach((owners, side) => (facetStarts[side + 1] = facetStarts[side]! + owners.length));
  const siblings = children.flatMap(({ sides }, child) =>
    [...sides].flatMap((side) => (~side > child ? [child, ~side] : [])),
  );
  const uses = new Uint8Array(firstSideMiddle + quarteredSides + (shape.flat ? 0 : 1));
  for (const { corners } of children) for (const place of corners) uses[place]!++;
  return {
    shape,
    latticeSize: uses.length,
    uses,
    halvedEdges,
    quarteredSides,
    firstSideMiddle,
    children,
    facetStarts,
    facetSide: Int32Array.from(facets.flatMap((owners, side) => owners.map(() => side))),
    facetChild: Int32Array.from(facets.flat()),
    siblings: Int32Array.from(siblings),
  };
}

function solidPattern(shape: Shape): Pattern {
  const { cornerCount, sides, edges } = shape;
  const key = (from: number, to: number): number => from * cornerCount + to;
  const middles = new Map<number, number>();
  for (let at = 0; at < edges.length; at += 2) {
    middles.set(key(edges[at]!, edges[at + 1]!), cornerCount + at / 2);
    middles.set(key(edges[at + 1]!, edges[at]!), cornerCount + at / 2);
  }
  const firstSideMiddle = cornerCount + edges.length / 2;
  const facets = sides.flatMap((loop, side) =>
    loop.map((corner, at) => ({ side, corner, next: loop[(at + 1) % loop.length]!, last: loop.at(at - 1)! })),
  );
  const facetAlong = new Map(facets.map(({ corner, next }, facet) => [key(corner, next), facet]));
  const children = Array.from({ length: cornerCount }, (_, corner): Child => {
    const fan: number[] = [];
    for (let facet = facets.findIndex((each) => each.corner === corner); facet !== fan[0];) {
      fan.push(facet);
      facet = facetAlong.get(key(corner, facets[facet]!.last)) ?? none;
    }
    const ends = fan.map((facet) => facets[facet]!.next);
    return {
      shape: cornerShape(fan.length),
      corners: Int32Array.of(
        corner,
        ...ends.map((end) => middles.get(key(corner, end))!),
        ...fan.map((facet) => firstSideMiddle + facets[facet]!.side),
        firstSideMiddle + sides.length,
      ),
      sides: Int32Array.of(...fan, ...ends.map((end) => ~end)),
    };
  });
  return assemble(
    shape,
    edges,
    sides.map((loop) => [...loop]),
    children,
  );
}

function flatPattern(shape: Shape): Pattern {
  const n = shape.cornerCount / 2;
  const front = [...shape.sides[0]!];
  const after = (corner: number): number => (corner + 1) % n;
  const frontEdges = front.flatMap((corner) => [corner, after(corner)]);
  const children = front.map((corner): Child => {
    const before = (corner + n - 1) % n;
    const face = (back: number): number[] => [
      corner + back * n,
      (2 + back) * n + corner,
      4 * n + back,
      (2 + back) * n + before,
    ];
    return {
      shape: prism(4, true),
      corners: Int32Array.of(...face(0), ...face(1)),
      sides: Int32Array.of(
        corner,
        n + corner,
        2 * (n + corner),
        ~after(corner),
        ~before,
        2 * (n + before) + 1,
      ),
    };
  });
  const halvedEdges = Int32Array.of(...frontEdges, ...frontEdges.map((corner) => corner + n));
  return assemble(
    shape,
    halvedEdges,
    [front, front, ...front.map((corner) => [corner, after(corner)])],
    children,
  );
}
