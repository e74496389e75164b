import { listAt } from "./arrays.ts";
import { none, unsigned, type BaseMesh, type PolyMesh } from "./base-mesh.ts";
import { FaceCollector } from "./face-collector.ts";

/** One level of earlier refinement, undone. */
export interface Coarsening {
  /** It keeps the points and their numbers, used or not. */
  readonly mesh: PolyMesh;
  /** For each cell of the finer mesh, the cell that it is or has become part of. */
  readonly coarseCell: Int32Array;
  /** For each such cell that was merged, its corner that is also its parent's; `none` for the rest. */
  readonly outerCorner: Int32Array;
}

/** The lowest point at this level in the loops that shares none of them with a coarser point. */
function farPoint(loops: readonly Int32Array[], level: number, pointLevel: Uint8Array): number {
  const near = new Set(
    loops.flatMap((loop) => (loop.some((point) => pointLevel[point]! < level) ? [...loop] : [])),
  );
  const far = loops.flatMap((loop) =>
    [...loop].filter((point) => pointLevel[point] === level && !near.has(point)),
  );
  return far.length === 0 ? none : Math.min(...far);
}

/** For each cell of this level whose siblings are all there to merge with, the point at their centre. */
function familyCentres(
  base: BaseMesh,
  level: number,
  flat: boolean,
  mayMerge: (cell: number) => boolean,
): Int32Array {
  const centres = new Int32Array(base.cellCount).fill(none);
  const spoilt = new Uint8Array(base.pointCount);
  for (let cell = 0; cell < base.cellCount; cell++) {
    const faces = [...listAt(base.cellFaces, cell)].filter(
      (face) => !flat || !base.isFlatSide(base.patchOf(face)),
    );
    const loops = faces.map((face) => listAt(base.faces, unsigned(face)));
    if (
      base.cellLevel[cell] === level &&
      mayMerge(cell) &&
      faces.every((face) => (base.cellLevel[base.across(face)] ?? 0) <= level)
    ) {
      centres[cell] = farPoint(loops, level, base.pointLevel);
    }
    loops.forEach((loop, at) => {
      for (const point of loop)
        if (point !== centres[cell] || base.patchOf(faces[at]!) !== none) spoilt[point] = 1;
    });
  }
  return centres.map((centre) => (centre !== none && spoilt[centre] === 0 ? centre : none));
}

/** The rim of faces that lie side by side. */
function joined(loops: readonly Int32Array[]): number[] {
  const edges = loops.flatMap((loop) =>
    [...loop].map((from, at) => [from, loop[(at + 1) % loop.length]!] as const),
  );
  const next = new Map(edges.filter(([from, to]) => !edges.some(([a, b]) => a === to && b === from)));
  const rim = [...next.keys()].slice(0, 1);
  while (rim.length < next.size) rim.push(next.get(rim.at(-1)!) ?? rim[0]!);
  return rim;
}

/** The points to keep: all but those that were corners only of cells that are merged away. */
function keptPoints(base: BaseMesh, levelAfter: (cell: number) => number): Uint8Array {
  const mirrored = base.patches.map((_, patch) => [...base.imagesOn(patch)]).flat();
  const corners = (levelOf: (cell: number) => number): Uint8Array => {
    const marks = new Uint8Array(base.pointCount);
    for (let cell = 0; cell < base.cellCount; cell++) {
      for (const point of listAt(base.cellPoints, cell))
        if (base.pointLevel[point]! <= levelOf(cell)) marks[point] = 1;
    }
    // Where cyclic patches meet, a point has images of images.
    for (const [point, image] of [...mirrored, ...mirrored]) marks[image]! |= marks[point]!;
    return marks;
  };
  const before = corners((cell) => base.cellLevel[cell]!);
  return corners(levelAfter).map((mark, point) => mark | (1 - before[point]!));
}

/** Merges the complete families of cells at one level. Nothing if there is none. */
export function coarsen(
  base: BaseMesh,
  level: number,
  flat: boolean,
  mayMerge: (cell: number) => boolean,
): Coarsening | undefined {
  const { pointLevel, cellLevel, owner, neighbour } = base;
  const centres = familyCentres(base, level, flat, mayMerge);
  if (centres.every((centre) => centre === none)) return undefined;
  const families = new Map<number, number>();
  let cellCount = 0;
  const coarseCell = centres.map((centre) => {
    if (centre !== none && !families.has(centre)) families.set(centre, cellCount++);
    return families.get(centre) ?? cellCount++;
  });
  const levelAfter = (cell: number): number => cellLevel[cell]! - Number(centres[cell] !== none);
  const kept = keptPoints(base, levelAfter);

  const faces = new FaceCollector(owner.length, 2 * base.faces.items.length);
  const addFaces = (start: number, end: number, backward: boolean): void => {
    const groups = new Map<string | number, { from: number; to: number; loops: Int32Array[] }>();
    for (let face = start; face < end; face++) {
      const [cell, other] = [owner[face]!, neighbour[face]!];
      const isInner = base.facePatch[face] === none;
      let [from, to, loop] = [
        coarseCell[cell]!,
        isInner ? coarseCell[other]! : none,
        listAt(base.faces, face),
      ];
      if (from === to) continue;
      if (isInner && from > to) [from, to, loop] = [to, from, loop.toReversed()];
      const isPiece =
        Math.max(cellLevel[cell]!, cellLevel[other] ?? 0) === level &&
        Math.max(levelAfter(cell), other === none ? 0 : levelAfter(other)) < level;
      const key = isPiece ? `${from} ${to} ${meetingPoint(loop, level, pointLevel)}` : face;
      groups.set(key, { from, to, loops: [...(groups.get(key)?.loops ?? []), loop] });
    }
    for (const { from, to, loops } of groups.values()) {
      const rim = (loops.length > 1 ? joined(loops) : [...loops[0]!]).filter((point) => kept[point] === 1);
      // Both faces of a cyclic pair must start at the same place, and they run in opposite directions.
      const first =
        [...loops[0]!]
          .map((_, at) => rim.indexOf(loops[0]!.at(backward ? -at : at)!))
          .find((at) => at >= 0) ?? 0;
      faces.add([...rim.slice(first), ...rim.slice(0, first)], from, to);
    }
  };
  addFaces(0, base.patches[0]?.start ?? owner.length, false);
  base.patches.forEach((patch, at) => {
    addFaces(patch.start, patch.start + patch.count, patch.partner > at);
    faces.closePatch(patch);
  });

  const coarseLevel = new Uint8Array(cellCount);
  coarseCell.forEach((coarse, cell) => (coarseLevel[coarse] = levelAfter(cell)));
  const outerCorner = centres.map((centre, cell) =>
    centre === none
      ? none
      : (listAt(base.cellPoints, cell).find((point) => pointLevel[point]! < level) ?? none),
  );
  return {
    mesh: { ...faces.finish(base.points, cellCount), cellLevel: coarseLevel, pointLevel },
    coarseCell,
    outerCorner,
  };
}

/** A point that the pieces of one side share: its middle, or an end of the edge that halves it. */
function meetingPoint(loop: Int32Array, level: number, pointLevel: Uint8Array): number {
  const corners = [...loop].filter((point) => pointLevel[point]! <= level);
  const isOuter = (at: number): boolean => pointLevel[corners[at % corners.length]!]! < level;
  const middle = corners.find(
    (_, at) => !isOuter(at) && !isOuter(at + 1) && !isOuter(at + corners.length - 1),
  );
  return middle ?? Math.min(...corners.filter((_, at) => !isOuter(at)));
}
