import { InputError } from "../../../case/input-error.ts";
import { resized, withAmpleRoom } from "./arrays.ts";
import { none, type BaseMesh } from "./base-mesh.ts";
import { PointTable } from "./point-table.ts";
import { rootCell, type RootCell } from "./root-cell.ts";
import type { Pattern } from "./shape.ts";

// Enums, because the bundler writes their values into the hot loops.

/** What a cell is at present. A cell that was merged away is dormant until its parent splits again. */
export const enum State {
  dormant,
  leaf,
  divided,
}

/** Places in a record of `AdaptiveMesh.splits`. */
export const enum Split {
  cell,
  children,
  lattice,
  facets,
  /** `none` for a split that touches no patch, as most do not. */
  patches,
  size,
}

/** A number for each cell. The array is replaced as the mesh grows, so do not keep it across a split. */
export interface CellValues {
  values: Float64Array;
}

/**
 * A forest: each base cell is the root of a tree, in which a split gives a cell one child for each corner.
 *
 * Only splits are stored in full, each with its lattice of points and with what lies across each of its
 * facets; a child's corners and neighbours follow from its parent's pattern. Cells are matched by the points
 * they share, never by direction, so blocks may meet in any orientation. Nothing is ever deleted: a cell keeps
 * its number for good, and a parent has a lower number than its children.
 *
 * Callers keep face neighbours within one level of each other.
 */
export class AdaptiveMesh {
  readonly points: PointTable;
  /** The cells numbered so far, in any state. An array over cells has this length. */
  size: number;
  /** The cells of the mesh as the solver counts them. */
  leafCount: number;
  /** The finest level that a split has ever made. */
  finestLevel = 0;

  state: Uint8Array;
  level: Uint8Array;
  /** The split that made a cell, plus one; zero for a base cell. */
  #madeBy: Int32Array;
  /** The cell's own split, plus one; zero if it never had one. */
  #splitOf: Int32Array;

  readonly patterns: Pattern[] = [];
  splits: Int32Array = new Int32Array(0);
  lattices: Int32Array = new Int32Array(0);
  /** Beyond each facet: the cell of the same level, or its parent if that never split, or `none`. */
  facetCell: Int32Array = new Int32Array(0);
  #facetPatches: Int16Array = new Int16Array(0);
  #latticeCount = 0;
  #facetCount = 0;
  #patchCount = 0;

  /** Values that children inherit and parents average. */
  readonly #fields: CellValues[] = [];
  readonly #derived = new Map<unknown, unknown>();

  /** A `flat` mesh splits only within the plane of its empty or wedge patches. */
  constructor(
    readonly base: BaseMesh,
    readonly flat: boolean,
  ) {
    this.points = new PointTable(base);
    this.size = this.leafCount = base.cellCount;
    this.state = new Uint8Array(this.size).fill(State.leaf);
    this.level = base.cellLevel.slice();
    this.#madeBy = new Int32Array(this.size);
    this.#splitOf = new Int32Array(this.size);
  }

  madeBy(cell: number): number {
    return this.#madeBy[cell]! - 1;
  }

  splitOf(cell: number): number {
    return this.#splitOf[cell]! - 1;
  }

  parentOf(cell: number): number {
    return cell < this.base.cellCount ? none : this.splits[Split.size * this.madeBy(cell) + Split.cell]!;
  }

  rootOf(cell: number): number {
    while (cell >= this.base.cellCount) cell = this.parentOf(cell);
    return cell;
  }

  /** The children of a cell that has been split are consecutive. */
  firstChild(cell: number): number {
    return this.splits[Split.size * this.splitOf(cell) + Split.children]!;
  }

  childCount(cell: number): number {
    return this.patterns[this.splitOf(cell)]!.children.length;
  }

  /** The patch that one of a split's facets lies on, or `none`. */
  patchAt(split: number, facet: number): number {
    const patches = this.splits[Split.size * split + Split.patches]!;
    return patches === none ? none : this.#facetPatches[patches + facet]!;
  }

  cornersOfChild(cell: number, child: number): Int32Array {
    const lattice = this.splits[Split.size * this.splitOf(cell) + Split.lattice]!;
    return this.patterns[this.splitOf(cell)]!.children[child]!.corners.map(
      (place) => this.lattices[lattice + place]!,
    );
  }

  /** The child that takes over its parent's number in the solver: the one at the oldest corner. */
  heir(cell: number): number {
    const lattice = this.splits[Split.size * this.splitOf(cell) + Split.lattice]!;
    let oldest = 0;
    for (let child = this.childCount(cell) - 1; child > 0; child--) {
      if (this.lattices[lattice + child]! < this.lattices[lattice + oldest]!) oldest = child;
    }
    return this.firstChild(cell) + oldest;
  }

  /** A field, given for the cells numbered so far, that follows every later split and merge. */
  carry(values: Float64Array): CellValues {
    const field = { values: resized(values, this.state.length) };
    this.#fields.push(field);
    return field;
  }

  /** `compute(this)`, kept until the mesh changes. */
  derived<T>(compute: (mesh: AdaptiveMesh) => T): T {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute) as T;
  }

  /** Splits leaves. `tick` is called now and then. */
  split(cells: Int32Array, tick?: () => void): void {
    if (cells.length === 0) return;
    this.#derived.clear();
    const fresh = this.#neverSplit(cells);
    this.#reserve(fresh.length, 8 * fresh.length, 27 * fresh.length, 24 * fresh.length);
    this.points.reserve(12 * fresh.length);
    // Coarser cells go first, so that a cell's neighbours of its own level exist when it splits.
    for (let level = 0, done = 0; done < fresh.length; level++) {
      done += this.#recordLevel(fresh, level, tick);
    }
    for (let at = 0; at < cells.length; at++) this.#divide(cells[at]!);
  }

  /** Joins the children of cells, which must all be leaves. */
  merge(parents: Int32Array): void {
    if (parents.length > 0) this.#derived.clear();
    for (const parent of parents) {
      const first = this.firstChild(parent);
      const count = this.childCount(parent);
      this.state.fill(State.dormant, first, first + count);
      this.state[parent] = State.leaf;
      this.leafCount -= count - 1;
      for (const { values } of this.#fields) {
        // Summed as differences, so that equal values give exactly that value back.
        let excess = 0;
        for (let child = first + 1; child < first + count; child++) excess += values[child]! - values[first]!;
        values[parent] = values[first]! + excess / count;
      }
    }
  }

  #neverSplit(cells: Int32Array): Int32Array {
    const fresh = new Int32Array(cells.length);
    let count = 0;
    for (let at = 0; at < cells.length; at++)
      if (this.#splitOf[cells[at]!] === 0) fresh[count++] = cells[at]!;
    return fresh.subarray(0, count);
  }

  /** Records the splits of those cells that are on this level, and counts them. */
  #recordLevel(cells: Int32Array, level: number, tick?: () => void): number {
    let count = 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at]!;
      if (this.level[cell] !== level) continue;
      if (cell < this.base.cellCount) this.#recordRoot(cell);
      else this.#recordChild(cell);
      this.#connect(cell);
      if (++count % 16384 === 0) tick?.();
    }
    return count;
  }

  #divide(cell: number): void {
    const first = this.firstChild(cell);
    const end = first + this.childCount(cell);
    const { state } = this;
    state[cell] = State.divided;
    for (let child = first; child < end; child++) state[child] = State.leaf;
    for (let field = 0; field < this.#fields.length; field++) {
      const { values } = this.#fields[field]!;
      for (let child = first; child < end; child++) values[child] = values[cell]!;
    }
    this.leafCount += end - first - 1;
  }

  #reserve(splits: number, cells: number, latticePoints: number, facets: number): void {
    const { size } = this;
    this.splits = withAmpleRoom(this.splits, Split.size * this.patterns.length, Split.size * splits);
    this.lattices = withAmpleRoom(this.lattices, this.#latticeCount, latticePoints);
    this.facetCell = withAmpleRoom(this.facetCell, this.#facetCount, facets);
    this.state = withAmpleRoom(this.state, size, cells);
    this.level = withAmpleRoom(this.level, size, cells);
    this.#madeBy = withAmpleRoom(this.#madeBy, size, cells);
    this.#splitOf = withAmpleRoom(this.#splitOf, size, cells);
    for (const field of this.#fields) field.values = withAmpleRoom(field.values, size, cells);
  }

  /** Starts a split's record and numbers its children. Gives the place of the record. */
  #open(cell: number, pattern: Pattern): number {
    const children = pattern.children.length;
    const facets = pattern.facetSide.length;
    const isFull =
      Split.size * this.patterns.length === this.splits.length ||
      this.size + children > this.state.length ||
      this.#latticeCount + pattern.latticeSize > this.lattices.length ||
      this.#facetCount + facets > this.facetCell.length;
    // `split` has made room for hexahedra, but a polyhedron takes more.
    if (isFull) this.#reserve(1, children, pattern.latticeSize, facets);
    const record = Split.size * this.patterns.length;
    this.#splitOf[cell] = this.patterns.push(pattern);
    this.splits[record + Split.cell] = cell;
    this.splits[record + Split.children] = this.size;
    this.splits[record + Split.lattice] = this.#latticeCount;
    this.splits[record + Split.facets] = this.#facetCount;
    this.splits[record + Split.patches] = none;
    const { level, size } = this;
    const madeBy = this.#madeBy;
    const finer = level[cell]! + 1;
    const splitCount = this.patterns.length;
    for (let child = size; child < size + children; child++) {
      level[child] = finer;
      madeBy[child] = splitCount;
    }
    if (finer > this.finestLevel) this.finestLevel = finer;
    this.size += children;
    this.#latticeCount += pattern.latticeSize;
    this.#facetCount += facets;
    return record;
  }

  /** Puts a facet of the newest split on a patch. */
  #setPatch(facet: number, patch: number): void {
    const place = Split.size * (this.patterns.length - 1) + Split.patches;
    if (this.splits[place] === none) {
      const count = this.patterns.at(-1)!.facetSide.length;
      this.#facetPatches = withAmpleRoom(this.#facetPatches, this.#patchCount, count);
      this.splits[place] = this.#patchCount;
      this.#facetPatches.fill(none, this.#patchCount, (this.#patchCount += count));
    }
    this.#facetPatches[this.splits[place]! + facet] = patch;
  }

  #recordChild(cell: number): void {
    const parentSplit = this.madeBy(cell);
    const parent = Split.size * parentSplit;
    const firstSibling = this.splits[parent + Split.children]!;
    const { shape, corners, sides } = this.patterns[parentSplit]!.children[cell - firstSibling]!;
    const { pattern } = shape;
    const { facetStarts, quarteredSides, firstSideMiddle } = pattern;
    const record = this.#open(cell, pattern);
    const { splits, lattices, facetCell } = this;
    const lattice = splits[record + Split.lattice]!;
    const parentLattice = splits[parent + Split.lattice]!;
    for (let at = 0; at < corners.length; at++)
      lattices[lattice + at] = lattices[parentLattice + corners[at]!]!;
    const facets = splits[record + Split.facets]!;
    const parentFacets = splits[parent + Split.facets]!;
    for (let side = 0, facet = 0; side < sides.length; side++) {
      if (side < quarteredSides) lattices[lattice + firstSideMiddle + side] = none;
      const outer = sides[side]!;
      const beyond = outer < 0 ? firstSibling + ~outer : facetCell[parentFacets + outer]!;
      const patch = outer < 0 ? none : this.patchAt(parentSplit, outer);
      for (const end = facetStarts[side + 1]!; facet < end; facet++) {
        facetCell[facets + facet] = beyond;
        if (patch !== none) this.#setPatch(facet, patch);
      }
    }
  }

  #recordRoot(cell: number): void {
    const { base } = this;
    const root = rootCell(base, cell, this.flat);
    if (!root)
      throw new InputError(
        `Cell ${cell} of the mesh is misshapen and cannot be split. checkMesh will say more.`,
      );
    const { pattern } = root.shape;
    const record = this.#open(cell, pattern);
    const lattice = this.splits[record + Split.lattice]!;
    const facets = this.splits[record + Split.facets]!;
    this.lattices.set(root.corners, lattice);
    for (let side = 0; side < pattern.quarteredSides; side++) {
      this.lattices[lattice + pattern.firstSideMiddle + side] = root.sides[side]!.middle;
    }
    for (let facet = 0; facet < pattern.facetSide.length; facet++) {
      const side = root.sides[pattern.facetSide[facet]!];
      const face =
        side?.faces[side.rim ? side.corners.indexOf(root.corners[pattern.facetChild[facet]!]!) : 0];
      const patch = face === undefined ? none : base.patchOf(face);
      const other = face === undefined ? none : base.across(face);
      const isCoarser = other !== none && this.level[other]! < this.level[cell]!;
      this.facetCell[facets + facet] = isCoarser ? this.#childFacing(other, cell) : other;
      if (patch !== none) this.#setPatch(facet, patch);
    }
    if (base.cellPoints.starts[cell + 1]! - base.cellPoints.starts[cell]! > root.corners.length) {
      this.#adoptHanging(root, this.level[cell]!);
    }
  }

  #adoptHanging({ sides }: RootCell, level: number): void {
    for (const side of sides) {
      if (side?.rim) this.points.adoptHanging(side.rim, level);
      for (const face of side?.faces ?? []) {
        this.points.adoptHanging(this.base.loop(face), side?.rim ? level + 1 : level);
      }
    }
  }

  /** The child of a coarse base cell that lies against a finer base cell. */
  #childFacing(coarse: number, fine: number): number {
    const split = this.splitOf(coarse);
    if (split === none) return none;
    const { facetChild } = this.patterns[split]!;
    const facets = this.splits[Split.size * split + Split.facets]!;
    const facet = this.facetCell.subarray(facets, facets + facetChild.length).indexOf(fine);
    return facet < 0 ? none : this.firstChild(coarse) + facetChild[facet]!;
  }

  /** Fills in a new split's lattice, and ties its children to those of neighbours that split before it. */
  #connect(cell: number): void {
    const { splits, lattices, facetCell, points } = this;
    const split = this.splitOf(cell);
    const pattern = this.patterns[split]!;
    const { halvedEdges, facetStarts, shape } = pattern;
    const lattice = splits[Split.size * split + Split.lattice]!;
    const facets = splits[Split.size * split + Split.facets]!;
    for (let at = 0, place = lattice + shape.cornerCount; at < halvedEdges.length; at += 2) {
      lattices[place++] = points.halve(
        lattices[lattice + halvedEdges[at]!]!,
        lattices[lattice + halvedEdges[at + 1]!]!,
      );
    }
    for (let side = 0; side < shape.sides.length; side++) {
      const other = facetCell[facets + facetStarts[side]!]!;
      const patch = this.patchAt(split, facetStarts[side]!);
      const middle = lattice + pattern.firstSideMiddle + side;
      if (other !== none && this.#splitOf[other] !== 0 && this.level[other] === this.level[cell]) {
        this.#join(split, side, this.splitOf(other), patch);
      }
      if (side >= pattern.quarteredSides || lattices[middle] !== none) continue;
      lattices[middle] = other !== none && patch !== none ? points.addMirrored(patch) : points.add();
    }
    if (!shape.flat) lattices[lattice + pattern.latticeSize - 1] = points.add();
  }

  #join(split: number, side: number, otherSplit: number, patch: number): void {
    const { splits, lattices, facetCell, points } = this;
    const ours = this.patterns[split]!;
    const theirs = this.patterns[otherSplit]!;
    const record = Split.size * split;
    const otherRecord = Split.size * otherSplit;
    const lattice = splits[record + Split.lattice]!;
    const otherLattice = splits[otherRecord + Split.lattice]!;
    const otherFacets = splits[otherRecord + Split.facets]!;
    const otherPatch = patch === none ? none : this.base.patches[patch]!.partner;
    const cell = splits[record + Split.cell]!;
    // In a flat split, the corner behind a child's own may be the one that the neighbour counts as its front.
    const behind = ours.shape.flat ? ours.children.length : 0;
    const facets = splits[record + Split.facets]!;
    const start = ours.facetStarts[side]!;
    const end = ours.facetStarts[side + 1]!;
    const twinChild = theirs.facetChild;
    for (let twin = 0, left = end - start; left > 0 && twin < twinChild.length; twin++) {
      if (facetCell[otherFacets + twin] !== cell || this.patchAt(otherSplit, twin) !== otherPatch) continue;
      const corner = points.imageOf(lattices[otherLattice + twinChild[twin]!]!, otherPatch);
      for (let facet = start; facet < end; facet++) {
        const child = ours.facetChild[facet]!;
        if (lattices[lattice + child] !== corner && lattices[lattice + child + behind] !== corner) continue;
        facetCell[facets + facet] = splits[otherRecord + Split.children]! + twinChild[twin]!;
        facetCell[otherFacets + twin] = splits[record + Split.children]! + child;
        if (--left > 0 || side >= ours.quarteredSides) break;
        const middle = lattices[otherLattice + theirs.firstSideMiddle + theirs.facetSide[twin]!]!;
        if (middle !== none)
          lattices[lattice + ours.firstSideMiddle + side] = points.imageOf(middle, otherPatch);
        break;
      }
    }
  }
}
