import { withAmpleRoom } from "./arrays.ts";
import { none, type BaseMesh } from "./base-mesh.ts";

/** Places in the record of a halved edge. */
const enum Edge {
  next,
  lowerEnd,
  middle,
  size,
}

/** Numbers the points that splits add, so that all cells round an edge get the same middle. */
export class PointTable {
  count: number;
  /** For each cyclic patch, the point of its partner that each of its points stands for. */
  readonly images = new Map<number, Map<number, number>>();

  // The halved edges that end at a point form a chain, which hangs on the higher of their two ends. A point
  // has few edges, and they are made together, so this is both smaller and quicker than a hash table.
  /** For each point, the first edge of its chain. The record at zero is unused, so that zero ends a chain. */
  #firstEdge: Int32Array;
  /** No point from this one on has a chain. */
  #linkedEnd = 0;
  #edges: Int32Array = new Int32Array(Edge.size);
  #edgesEnd: number = Edge.size;
  /** Base points that are middles. On a damaged mesh, one that halved two edges could make a loop. */
  readonly #adopted = new Set<number>();

  constructor(private readonly base: BaseMesh) {
    this.count = base.pointCount;
    this.#firstEdge = new Int32Array(this.count);
    base.patches.forEach(({ partner }, patch) => {
      if (partner !== none) this.images.set(patch, base.imagesOn(patch));
    });
  }

  /** Whether the base mesh's own hanging points are among the middles. */
  get hasAdopted(): boolean {
    return this.#adopted.size > 0;
  }

  /** Raises each point on a cyclic patch to the greatest value among its images, and the images of those. */
  shareGreatest(values: Uint8Array): void {
    for (let changed = true; changed;) {
      changed = false;
      for (const images of this.images.values()) {
        for (const [point, image] of images) {
          if (values[image]! >= values[point]!) continue;
          values[image] = values[point]!;
          changed = true;
        }
      }
    }
  }

  /** Makes room for so many more halved edges, whose ends exist already. */
  reserve(edges: number): void {
    this.#firstEdge = withAmpleRoom(this.#firstEdge, this.#linkedEnd, this.count - this.#linkedEnd);
    this.#edges = withAmpleRoom(this.#edges, this.#edgesEnd, Edge.size * edges);
  }

  add(): number {
    return this.count++;
  }

  /** The middle of an edge, if a split has ever halved it. */
  findMiddle(from: number, to: number): number {
    const edges = this.#edges;
    const lower = from < to ? from : to;
    const higher = from + to - lower;
    let edge = higher < this.#linkedEnd ? this.#firstEdge[higher]! : 0;
    while (edge !== 0 && edges[edge + Edge.lowerEnd] !== lower) edge = edges[edge + Edge.next]!;
    return edge === 0 ? none : edges[edge + Edge.middle]!;
  }

  /** An edge on a cyclic patch is halved on the other side too. */
  halve(from: number, to: number): number {
    const known = this.findMiddle(from, to);
    if (known !== none) return known;
    const middle = this.add();
    this.#link(from, to, middle);
    if (this.images.size > 0) this.#mirrorEdge(from, to, middle);
    return middle;
  }

  /** The middle of a face on a cyclic patch, made together with its image. */
  addMirrored(patch: number): number {
    const [point, image] = [this.add(), this.add()];
    this.images.get(patch)!.set(point, image);
    this.images.get(this.base.patches[patch]!.partner)!.set(image, point);
    return point;
  }

  /** The point as the cell across sees it. `patch` is a cyclic one, or `none` for an inner face. */
  imageOf(point: number, patch: number): number {
    return patch === none ? point : (this.images.get(patch)!.get(point) ?? none);
  }

  /** Enters the hanging points of a loop of base points: each halves the edge between two coarser ones. */
  adoptHanging(loop: readonly number[], level: number): void {
    const { pointLevel } = this.base;
    loop.forEach((middle, at) => {
      if (pointLevel[middle]! <= level) return;
      const others = [...loop.slice(at + 1), ...loop.slice(0, at)];
      const isCoarser = (point: number): boolean => pointLevel[point]! < pointLevel[middle]!;
      const [from, to] = [others.findLast(isCoarser), others.find(isCoarser)];
      if (from === undefined || to === undefined || this.findMiddle(from, to) !== none) return;
      if (!this.#adopted.has(middle)) this.#link(from, to, middle);
      this.#adopted.add(middle);
    });
  }

  #link(from: number, to: number, middle: number): void {
    const higher = Math.max(from, to);
    const edge = this.#edgesEnd;
    if (edge + Edge.size > this.#edges.length || higher >= this.#firstEdge.length) this.reserve(1);
    const edges = this.#edges;
    edges[edge + Edge.next] = this.#firstEdge[higher]!;
    edges[edge + Edge.lowerEnd] = Math.min(from, to);
    edges[edge + Edge.middle] = middle;
    this.#firstEdge[higher] = edge;
    this.#edgesEnd += Edge.size;
    if (higher >= this.#linkedEnd) this.#linkedEnd = higher + 1;
  }

  #mirrorEdge(from: number, to: number, middle: number): void {
    for (const images of this.images.values()) {
      const start = images.get(from);
      const end = start === undefined ? undefined : images.get(to);
      if (end !== undefined) images.set(middle, this.halve(start!, end));
    }
  }
}
