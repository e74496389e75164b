import { listAt } from "./arrays.ts";
import { none, type BaseMesh } from "./base-mesh.ts";
import { prism, Shape } from "./shape.ts";

/** No real cell comes near this; it bounds the work on a damaged mesh. */
const maxFaces = 1024;

/** One side of a base cell: a face, or the faces that finer neighbours have cut it into. */
interface RootSide {
  /** Points no finer than the cell, anticlockwise as seen from outside. */
  readonly corners: readonly number[];
  /** As in `BaseMesh.cellFaces`: one face, or one for each of `corners`. */
  readonly faces: readonly number[];
  /** The point where the pieces meet, if the mesh has it already. */
  readonly middle: number;
  /** The corners with the middles of the edges between them, for a side in pieces. */
  readonly rim?: readonly number[];
}

/** A base cell seen as corners and sides, without its hanging points. */
export interface RootCell {
  readonly shape: Shape;
  readonly corners: readonly number[];
  /** In the shape's order. The side of a wedge's cell that lies on the axis is absent. */
  readonly sides: readonly (RootSide | undefined)[];
}

interface Piece {
  readonly face: number;
  readonly loop: readonly number[];
}

const following = (loop: readonly number[], at: number): number => loop[(at + 1) % loop.length]!;

function runsAlong(loop: readonly number[], from: number, to: number): boolean {
  const at = loop.indexOf(from);
  return at >= 0 && following(loop, at) === to;
}

/** Pieces of one side meet along edges that touch no corner of the cell. Takes them out of `pieces`. */
function takeSide(pieces: Piece[], isCorner: (point: number) => boolean): RootSide | undefined {
  const group = [pieces.pop()!];
  const next = new Map<number, number>();
  for (const { loop } of group) {
    loop.forEach((from, at) => {
      const to = following(loop, at);
      if (isCorner(from) || isCorner(to)) return void next.set(from, to);
      const twin = pieces.findIndex((piece) => runsAlong(piece.loop, to, from));
      if (twin >= 0) group.push(...pieces.splice(twin, 1));
    });
  }
  const rim = [group[0]!.loop.find(isCorner) ?? none];
  while (rim.length < next.size) rim.push(next.get(rim.at(-1)!) ?? none);
  if (next.get(rim.at(-1)!) !== rim[0] || new Set(rim).size < rim.length) return undefined;
  const corners = rim.filter(isCorner);
  const inside = new Set(group.flatMap(({ loop }) => loop.filter((point) => !next.has(point))));
  if (corners.length < 3 || inside.size > 1) return undefined;
  const faces = corners.map((corner) => group.find(({ loop }) => loop.includes(corner))!.face);
  return { corners, faces, middle: [...inside][0] ?? none, rim };
}

function sidesOf(base: BaseMesh, cell: number): RootSide[] | undefined {
  const { pointLevel, cellLevel, cellFaces } = base;
  const level = cellLevel[cell]!;
  const isCorner = (point: number): boolean => pointLevel[point]! <= level;
  const sides: RootSide[] = [];
  const pieces: Piece[] = [];
  for (let at = cellFaces.starts[cell]!; at < cellFaces.starts[cell + 1]!; at++) {
    const face = cellFaces.items[at]!;
    const loop = base.loop(face);
    const corners = loop.filter(isCorner);
    if (corners.length >= 3) sides.push({ corners, faces: [face], middle: none });
    else pieces.push({ face, loop: loop.filter((point) => pointLevel[point]! <= level + 1) });
  }
  while (pieces.length > 0) {
    const side = takeSide(pieces, isCorner);
    if (!side) return undefined;
    sides.push(side);
  }
  return sides;
}

/** The cell as a prism on `front`, if it is one. Corners on the axis of a wedge are behind themselves. */
function asPrism(sides: readonly RootSide[], front: RootSide, flatBack?: RootSide): RootCell | undefined {
  const { corners } = front;
  const around = corners.map((from, at) =>
    sides.find((side) => runsAlong(side.corners, following(corners, at), from)),
  );
  const flat = flatBack !== undefined;
  const back = flatBack ?? sides.find((side) => side !== front && !around.includes(side));
  if (back?.corners.length !== corners.length || around.includes(undefined)) return undefined;
  const behind = corners.map((corner, at) => {
    if (back.corners.includes(corner)) return corner;
    const loop = around[at]!.corners;
    return following(loop, loop.indexOf(corner));
  });
  const isPrism =
    new Set([front, back, ...around]).size === sides.length &&
    around.every((side) => side === back || side!.corners.length <= 4) &&
    behind.every((corner, at) => runsAlong(back.corners, following(behind, at), corner)) &&
    (flat || behind.every((corner) => !corners.includes(corner)));
  if (!isPrism) return undefined;
  const lateral = around.map((side) => (side === back ? undefined : side));
  return {
    shape: prism(corners.length, flat),
    corners: [...corners, ...behind],
    sides: [front, back, ...lateral],
  };
}

/** Any closed surface in which the sides round each corner form one fan. */
function asPolyhedron(sides: readonly RootSide[]): RootCell | undefined {
  const corners = [...new Set(sides.flatMap((side) => side.corners))];
  const loops = sides.map((side) => side.corners.map((point) => corners.indexOf(point)));
  const edges = loops.flatMap((loop) => loop.map((from, at) => [from, following(loop, at)] as const));
  const keys = new Set(edges.map(([from, to]) => from * corners.length + to));
  const isClosed =
    keys.size === edges.length &&
    edges.every(([from, to]) => keys.has(to * corners.length + from)) &&
    loops.every((loop) => new Set(loop).size === loop.length) &&
    corners.length - edges.length / 2 + sides.length === 2;
  return isClosed ? { shape: new Shape(corners.length, loops, false), corners, sides } : undefined;
}

/** Whether a side in pieces is cut just as splitting the cell would cut it. */
function isCutAsSplit(side: RootSide | undefined, quartered: boolean): boolean {
  if (!side?.rim) return true;
  const count = new Set(side.faces).size;
  return quartered ? side.middle !== none && count === side.corners.length : count === 2;
}

/** What `asPrism` gives, by a short way for the commonest cell. Nothing if its faces do not close. */
function plainHexahedron(base: BaseMesh, cell: number): RootCell | undefined {
  const { starts, items } = base.cellFaces;
  const corners = [none, none, none, none, none, none, none, none];
  const sides = new Array<RootSide | undefined>(6).fill(undefined);
  for (let at = 0; at < 6; at++) {
    const face = items[starts[cell]! + at]!;
    const loop = base.loop(face);
    let side = at === 0 ? 0 : 1;
    for (let turn = 0; turn < 4; turn++) {
      if (at === 0) corners[turn] = loop[turn]!;
      const corner = corners.indexOf(loop[turn]!);
      if (at === 0 || corner < 0 || corner > 3 || loop[(turn + 3) % 4] !== corners[(corner + 1) % 4])
        continue;
      corners[corner + 4] = loop[(turn + 1) % 4]!;
      side = 2 + corner;
    }
    sides[side] = { corners: loop, faces: [face], middle: none };
  }
  return sides.includes(undefined) ? undefined : { shape: prism(4, false), corners, sides };
}

/** Nothing where the cell cannot be split. With `flat`, it must be a prism between empty or wedge patches. */
export function rootCell(base: BaseMesh, cell: number, flat: boolean): RootCell | undefined {
  if (!flat && base.isPlainHexahedron(cell)) return plainHexahedron(base, cell);
  const sides = listAt(base.cellFaces, cell).length <= maxFaces ? sidesOf(base, cell) : undefined;
  if (!sides) return undefined;
  const ends = flat ? sides.filter((side) => base.isFlatSide(base.patchOf(side.faces[0]!))) : sides;
  if (flat && ends.length !== 2) return undefined;
  const root = flat
    ? asPrism(sides, ends[0]!, ends[1])
    : ((sides.length === 6 ? asPrism(sides, sides[0]!) : undefined) ?? asPolyhedron(sides));
  return root?.sides.every((side, at) => isCutAsSplit(side, !flat || at < 2)) ? root : undefined;
}
