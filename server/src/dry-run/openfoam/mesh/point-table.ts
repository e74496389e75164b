import { withAmpleRoom } from "./arrays.ts";
import { none, type BaseMesh } from "./base-mesh.ts";

/** Numbers the points that splits add, so that all cells round an edge get the same middle. */
export class PointTable {
  count: number;
  /** For each cyclic patch, the point of its partner that each of its points stands for. */
  readonly images = new Map<number, Map<number, number>>();

  // The halved edges that end at a point form a chain, which hangs on the higher of their two ends. A point
  // has few edges, and they are made together, so this is both smaller and quicker than a hash table.
  /** Three to a point: the first middle of its chain, and for a middle the next one and its lower end. */
  #links: Int32Array;
  /** Base points that are in a chain. On a damaged mesh, linking one twice would make a loop. */
  readonly #adopted = new Set<number>();

  constructor(private readonly base: BaseMesh) {
    this.count = base.pointCount;
    this.#links = new Int32Array(3 * this.count);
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

  reserve(more: number): void {
    this.#links = withAmpleRoom(this.#links, 3 * this.count, 3 * more);
  }

  add(): number {
    if (3 * this.count >= this.#links.length) this.reserve(1);
    return this.count++;
  }

  /** The middle of an edge, if a split has ever halved it. */
  findMiddle(from: number, to: number): number {
    const links = this.#links;
    const lower = from < to ? from : to;
    // Links hold a point's number plus one, so that zero ends a chain.
    let middle = links[3 * (from + to - lower)]! - 1;
    while (middle !== none && links[3 * middle + 2] !== lower) middle = links[3 * middle + 1]! - 1;
    return middle;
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
    this.#links[3 * middle + 1] = this.#links[3 * higher]!;
    this.#links[3 * middle + 2] = Math.min(from, to);
    this.#links[3 * higher] = middle + 1;
  }

  #mirrorEdge(from: number, to: number, middle: number): void {
    for (const images of this.images.values()) {
      const start = images.get(from);
      const end = start === undefined ? undefined : images.get(to);
      if (end !== undefined) images.set(middle, this.halve(start!, end));
    }
  }
}
