import { listAt, scrambled, type Lists } from "./arrays.ts";

/** Stands for no cell, patch, point or split. */
export const none = -1;

export interface MeshPatch {
  readonly name: string;
  readonly type: string;
  /** Its faces are consecutive. */
  readonly start: number;
  readonly count: number;
  /** The other half of a cyclic pair, whose nth face starts at the image of our nth face's first point. */
  readonly partner: number;
}

/** A mesh as OpenFOAM stores it. Inner faces come first, and a face's normal points away from its owner. */
export interface PolyMesh {
  readonly cellCount: number;
  /** x, y and z of each point. */
  readonly points: Float64Array;
  readonly faces: Lists;
  readonly owner: Int32Array;
  /** Of the inner faces. */
  readonly neighbour: Int32Array;
  readonly patches: readonly MeshPatch[];
  readonly cellLevel?: Uint8Array;
  readonly pointLevel?: Uint8Array;
}

/** The mesh that refinement starts from, with the connections that the files leave implicit. */
export class BaseMesh {
  readonly cellCount: number;
  readonly pointCount: number;
  readonly points: Float64Array;
  readonly faces: Lists;
  readonly owner: Int32Array;
  readonly patches: readonly MeshPatch[];
  readonly cellLevel: Uint8Array;
  readonly pointLevel: Uint8Array;
  readonly isOnOneLevel: boolean;
  /** Of every face: across a cyclic patch too, and `none` on any other. */
  readonly neighbour: Int32Array;
  readonly facePatch: Int32Array;
  /** A face that the cell does not own is given as `~face`. */
  readonly cellFaces: Lists;
  /** Corners and hanging points alike. */
  readonly cellPoints: Lists;

  constructor(mesh: PolyMesh) {
    this.cellCount = mesh.cellCount;
    this.pointCount = mesh.points.length / 3;
    this.points = mesh.points;
    this.faces = mesh.faces;
    this.owner = mesh.owner;
    this.patches = mesh.patches;
    this.cellLevel = mesh.cellLevel ?? new Uint8Array(this.cellCount);
    this.isOnOneLevel = mesh.cellLevel?.every((level) => level === mesh.cellLevel![0]) ?? true;
    this.pointLevel = mesh.pointLevel ?? new Uint8Array(this.pointCount);
    this.neighbour = new Int32Array(mesh.owner.length).fill(none);
    this.neighbour.set(mesh.neighbour);
    this.facePatch = new Int32Array(mesh.owner.length).fill(none);
    mesh.patches.forEach(({ start, count, partner }, patch) => {
      this.facePatch.fill(patch, start, start + count);
      const twins = mesh.patches[partner]?.start;
      if (twins !== undefined) this.neighbour.set(mesh.owner.subarray(twins, twins + count), start);
    });
    this.cellFaces = facesOfCells(mesh);
    this.cellPoints = pointsOfCells(this.cellFaces, mesh.faces, this.pointCount);
  }

  /** The cell beyond a face, given as in `cellFaces`. */
  across(face: number): number {
    return face < 0 ? this.owner[~face]! : this.neighbour[face]!;
  }

  patchOf(face: number): number {
    return face < 0 ? none : this.facePatch[face]!;
  }

  /** The points of a face, given as in `cellFaces`, anticlockwise as seen from outside the cell. */
  loop(face: number): number[] {
    const { starts, items } = this.faces;
    const points: number[] = [];
    if (face >= 0) for (let at = starts[face]!; at < starts[face + 1]!; at++) points.push(items[at]!);
    else for (let at = starts[~face + 1]! - 1; at >= starts[~face]!; at--) points.push(items[at]!);
    return points;
  }

  /** Six faces of four points each, on eight points that are all corners and lie on three faces each. */
  isPlainHexahedron(cell: number): boolean {
    const { cellFaces, cellPoints, faces } = this;
    const firstFace = cellFaces.starts[cell]!;
    const firstPoint = cellPoints.starts[cell]!;
    if (cellFaces.starts[cell + 1] !== firstFace + 6 || cellPoints.starts[cell + 1] !== firstPoint + 8)
      return false;
    let surplus = 0;
    for (let at = firstFace; at < firstFace + 6; at++) {
      const face = unsigned(cellFaces.items[at]!);
      const start = faces.starts[face]!;
      if (faces.starts[face + 1] !== start + 4) return false;
      for (let corner = start; corner < start + 4; corner++)
        surplus = (surplus + scrambled(faces.items[corner]!)) | 0;
    }
    for (let at = firstPoint; at < firstPoint + 8; at++) {
      if (this.pointLevel[cellPoints.items[at]!]! > this.cellLevel[cell]!) return false;
      surplus = (surplus - 3 * scrambled(cellPoints.items[at]!)) | 0;
    }
    return surplus === 0;
  }

  /** For each point of a cyclic patch, the point of its partner that it stands for. Empty for any other patch. */
  imagesOn(patch: number): Map<number, number> {
    const { start, count, partner } = this.patches[patch]!;
    const images = new Map<number, number>();
    for (let face = 0; partner !== none && face < count; face++) {
      const twin = listAt(this.faces, this.patches[partner]!.start + face);
      listAt(this.faces, start + face).forEach((point, at) => images.set(point, twin.at(-at)!));
    }
    return images;
  }

  /** Whether a patch is the front or back of a two-dimensional mesh. */
  isFlatSide(patch: number): boolean {
    const type = patch === none ? undefined : this.patches[patch]!.type;
    return type === "empty" || type === "wedge";
  }
}

function facesOfCells({ owner, neighbour, cellCount }: PolyMesh): Lists {
  const starts = new Int32Array(cellCount + 2);
  const items = new Int32Array(owner.length + neighbour.length);
  const count = (cells: Int32Array): void => {
    for (let face = 0; face < cells.length; face++) starts[cells[face]! + 2]!++;
  };
  const place = (cells: Int32Array, flip: number): void => {
    for (let face = 0; face < cells.length; face++) items[starts[cells[face]! + 1]!++] = face ^ flip;
  };
  count(owner);
  count(neighbour);
  for (let cell = 2; cell < starts.length; cell++) starts[cell]! += starts[cell - 1]!;
  place(owner, 0);
  place(neighbour, ~0);
  return { starts: starts.subarray(0, cellCount + 1), items };
}

function pointsOfCells(cellFaces: Lists, faces: Lists, pointCount: number): Lists {
  const starts = new Int32Array(cellFaces.starts.length);
  // Each face point serves two cells at most. Pages that are never written cost nothing.
  const items = new Int32Array(2 * faces.items.length);
  const listedFor = new Int32Array(pointCount).fill(none);
  let count = 0;
  for (let cell = 0; cell + 1 < starts.length; cell++) {
    for (let side = cellFaces.starts[cell]!; side < cellFaces.starts[cell + 1]!; side++) {
      const face = unsigned(cellFaces.items[side]!);
      for (let at = faces.starts[face]!; at < faces.starts[face + 1]!; at++) {
        const point = faces.items[at]!;
        if (listedFor[point] === cell) continue;
        listedFor[point] = cell;
        items[count++] = point;
      }
    }
    starts[cell + 1] = count;
  }
  return { starts, items: items.subarray(0, count) };
}

/** The index of a face that is given as in `cellFaces`. */
export const unsigned = (face: number): number => (face < 0 ? ~face : face);
