import { listAt, listsOf } from "../mesh/arrays.ts";
import type { MeshPatch, PolyMesh } from "../mesh/base-mesh.ts";
import { measureFace } from "../mesh/geometry.ts";
import {
  angleAbout,
  cross,
  dot,
  length,
  minus,
  plus,
  times,
  turned,
  unit,
  vectorAt,
  type Vector,
} from "../../../geometry/vectors.ts";

/** A direction along which no two faces of a regular grid lie equally far. */
const skew = unit([1, Math.SQRT2 / 3, Math.PI / 17]);

function measurePatch(
  { points, faces }: PolyMesh,
  { start, count }: MeshPatch,
): { centres: Vector[]; middle: Vector; area: Vector } {
  const measures = new Float64Array(6);
  let area: Vector = [0, 0, 0];
  const centres = Array.from({ length: count }, (_, face) => {
    measureFace(
      points,
      faces.items,
      faces.starts[start + face]!,
      faces.starts[start + face + 1]!,
      measures,
      0,
    );
    area = plus(area, vectorAt(measures, 3));
    return vectorAt(measures, 0);
  });
  return { centres, middle: times(centres.reduce(plus), 1 / count), area };
}

/**
 * Reorders the faces of a cyclic patch's partner, and their points, to follow the patch's own. `axis` is that of
 * a rotational pair, where it is given. False where no shift and turn lays the one patch on the other.
 */
export function pairCyclic(mesh: PolyMesh, patch: MeshPatch, axis: Vector | undefined): boolean {
  const partner = mesh.patches[patch.partner]!;
  if (patch.count !== partner.count || patch.count === 0) return patch.count === partner.count;
  const [ours, theirs] = [measurePatch(mesh, patch), measurePatch(mesh, partner)];
  const [from, to] = [unit(ours.area), times(unit(theirs.area), -1)];
  const pivot = axis ?? (length(cross(from, to)) > 1e-6 ? cross(from, to) : undefined);
  const angle = pivot && angleAbout(unit(pivot), from, to);
  const moved = (point: Vector): Vector => {
    const offset = minus(point, ours.middle);
    return plus(theirs.middle, pivot ? turned(offset, unit(pivot), angle!) : offset);
  };

  const sorted = theirs.centres
    .map((centre, face) => ({ face, along: dot(centre, skew) }))
    .sort((a, b) => a.along - b.along);
  const nearestFace = (target: Vector, reach: number): number | undefined => {
    const along = dot(target, skew);
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle]!.along < along - reach) low = middle + 1;
      else high = middle;
    }
    for (let at = low; at < sorted.length && sorted[at]!.along <= along + reach; at++) {
      if (length(minus(theirs.centres[sorted[at]!.face]!, target)) <= reach) return sorted[at]!.face;
    }
    return undefined;
  };

  const position = (point: number): Vector => vectorAt(mesh.points, 3 * point);
  const [loops, owners]: [number[][], number[]] = [[], []];
  const taken = new Set<number>();
  for (let face = 0; face < patch.count; face++) {
    const corners = [...listAt(mesh.faces, patch.start + face)].map(position);
    const reach = Math.min(...corners.map((corner, at) => length(minus(corner, corners.at(at - 1)!)))) / 5;
    const twin = nearestFace(moved(ours.centres[face]!), reach);
    if (twin === undefined || taken.has(twin)) return false;
    const loop = [...listAt(mesh.faces, partner.start + twin)];
    const first = loop.findIndex((point) => length(minus(position(point), moved(corners[0]!))) <= 2 * reach);
    if (first < 0 || loop.length !== corners.length) return false;
    taken.add(twin);
    loops.push([...loop.slice(first), ...loop.slice(0, first)]);
    owners.push(mesh.owner[partner.start + twin]!);
  }
  const { starts, items } = listsOf(loops);
  const offset = mesh.faces.starts[partner.start]!;
  mesh.faces.items.set(items, offset);
  mesh.faces.starts.set(
    starts.map((start) => start + offset),
    partner.start,
  );
  mesh.owner.set(owners, partner.start);
  return true;
}
