import { join } from "node:path";
import { InputError } from "../../../case/input-error.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import { namedBlocks, type NamedBlock } from "../../../case/openfoam/read-value.ts";
import { formatCount } from "../../figures.ts";
import { firstWildPoint, limits } from "../limits.ts";
import { scrambled, type Lists } from "../mesh/arrays.ts";
import { none, type MeshPatch, type PolyMesh } from "../mesh/base-mesh.ts";
import { Keys, soundDocument } from "./keys.ts";
import { checkLength, indicesIn, listsIn, type Numbers } from "./number-lists.ts";

/** No real face comes near this; it bounds the work on a damaged mesh. */
const maxFacePoints = 1024;

export const isCyclic = (type: string): boolean => type === "cyclic" || type === "cyclicSlip";

export function checkBaseSize(cells: number, place: InputError["place"]): void {
  if (cells <= limits.baseCells) return;
  const most = formatCount(limits.baseCells);
  throw new InputError(
    `The starting mesh has ${formatCount(cells)} cells. A dry run takes up to ${most}.`,
    place,
  );
}

function required(foamCase: FoamCase, path: string): CaseDocument {
  const document = soundDocument(foamCase, path);
  if (!document) throw new InputError("The mesh lacks this file.", join(foamCase.root, path));
  return document;
}

export function listsOfFile({ content, file }: CaseDocument, most: number): [Numbers, ...Numbers[]] {
  const [first, ...rest] = listsIn(content, most);
  if (!first) throw new InputError("This mesh file holds no list.", file.path);
  return [first, ...rest];
}

/** The `name { ... }` items of `boundary` or `cellZones`. */
export function blocksOfFile({ content }: CaseDocument): NamedBlock[] {
  return content.flatMap((value) => (value.kind === "list" ? namedBlocks(value.items) : []));
}

/** Either each face's points after their count, or a list of starts and then one of points. */
function readFaces(document: CaseDocument, pointCount: number): Lists {
  const [first, second] = listsOfFile(document, 0);
  const { numbers, origin } = first;
  let starts: Int32Array;
  let points = second?.numbers ?? numbers;
  if (second) starts = indicesIn(first, points.length + 1, "place");
  else {
    starts = new Int32Array(Math.floor(numbers.length / 4) + 2);
    let [faces, count] = [0, 0];
    for (let at = 0; at < numbers.length; starts[++faces] = count) {
      const size = numbers[at++]!;
      if (!Number.isInteger(size) || size < 3 || at + size > numbers.length) {
        throw new InputError(`Face ${faces} is not a count of 3 or more followed by as many points.`, origin);
      }
      for (const end = at + size; at < end; at++) points[count++] = numbers[at]!;
    }
    [starts, points] = [starts.subarray(0, faces + 1), points.subarray(0, count)];
  }
  const broken = starts.findIndex((start, at) =>
    at === 0 ? start !== 0 : start < starts[at - 1]! + 3 || start > starts[at - 1]! + maxFacePoints,
  );
  if (broken >= 0 || starts.length < 2) {
    throw new InputError(
      `Face ${Math.max(broken - 1, 0)} does not have from 3 to ${maxFacePoints} points.`,
      origin,
    );
  }
  return {
    starts,
    items: indicesIn({ numbers: points, origin: (second ?? first).origin }, pointCount, "point"),
  };
}

/** For each patch, the one that it names as its other half. Throws unless the two name each other. */
export function partnersOf(patches: readonly { name: string; type: string; keys?: Keys }[]): number[] {
  const named = patches.map(({ type, keys }) =>
    keys && isCyclic(type) ? patches.findIndex(({ name }) => name === keys.name("neighbourPatch")) : none,
  );
  patches.forEach(({ type, keys }, patch) => {
    if (!keys || !isCyclic(type) || (named[patch] !== patch && named[named[patch]!] === patch)) return;
    throw keys.fault("neighbourPatch", "This must name another cyclic patch, which names this one in turn.");
  });
  return named;
}

function readPatches(document: CaseDocument, { starts }: Lists, innerCount: number): MeshPatch[] {
  const listed = blocksOfFile(document).map(({ name, dictionary }) => {
    const keys = new Keys(dictionary);
    return {
      name,
      keys,
      type: keys.name("type"),
      start: keys.whole("startFace", 0),
      count: keys.whole("nFaces", 0),
    };
  });
  let next = innerCount;
  for (const { keys, start, count } of listed) {
    if (start !== next)
      throw keys.fault("startFace", `The faces before this patch end at ${next}, so it must start there.`);
    next += count;
  }
  if (next !== starts.length - 1) {
    throw new InputError(
      `The patches end at face ${next}, but the mesh has ${starts.length - 1}.`,
      document.file.path,
    );
  }
  const size = (face: number): number => starts[face + 1]! - starts[face]!;
  return partnersOf(listed).map((partner, patch) => {
    const { name, type, keys, start, count } = listed[patch]!;
    const twin = listed[partner];
    const differs = (face: number): boolean => size(start + face) !== size(twin!.start + face);
    if (
      twin &&
      (twin.count !== count || Array.from({ length: count }, (_, face) => differs(face)).includes(true))
    ) {
      throw keys.fault("neighbourPatch", `The faces of ${name} do not match those of ${twin.name}.`);
    }
    return { name, type, start, count, partner };
  });
}

function readLevels(document: CaseDocument | undefined, count: number, noun: string): Uint8Array | undefined {
  if (!document) return undefined;
  const [list] = listsOfFile(document, 10 * limits.baseCells);
  checkLength(list, 1, count, `the number of ${noun} in the mesh is`);
  return Uint8Array.from(indicesIn(list, limits.level + 1, "level"));
}

function checkCells(
  { cellCount, owner, neighbour, cellLevel, patches }: PolyMesh,
  path: (name: string) => string,
): void {
  const faceCounts = new Int32Array(cellCount);
  const checkPair = (a: number, b: number): void => {
    if (!cellLevel || Math.abs(cellLevel[a]! - cellLevel[b]!) <= 1) return;
    const message = `Cells ${a} and ${b} share a face but are more than one level apart, so the solver aborts. The file may be left from an earlier mesh.`;
    throw new InputError(message, path("cellLevel"));
  };
  for (const cell of owner) faceCounts[cell]!++;
  neighbour.forEach((cell, face) => {
    if (cell === owner[face])
      throw new InputError(`Face ${face} has cell ${cell} on both sides.`, path("neighbour"));
    faceCounts[cell]!++;
    checkPair(owner[face]!, cell);
  });
  for (const { start, count, partner } of patches) {
    for (let face = 0; partner !== none && face < count; face++)
      checkPair(owner[start + face]!, owner[patches[partner]!.start + face]!);
  }
  const sparse = faceCounts.findIndex((count) => count < 4);
  if (sparse >= 0) throw new InputError(`Cell ${sparse} has fewer than four faces.`, path("owner"));
}

/** Round a closed cell, each edge is run along once in each direction, so a sum that changes sign with it is zero. */
function checkClosed(
  { cellCount, faces: { starts, items }, owner, neighbour }: PolyMesh,
  path: string,
): void {
  const sums = new Int32Array(cellCount);
  for (let face = 0; face < owner.length; face++) {
    let sum = 0;
    for (
      let at = starts[face]!, from = items[starts[face + 1]! - 1]!;
      at < starts[face + 1]!;
      from = items[at++]!
    ) {
      sum =
        (sum + scrambled(scrambled(from + 1) + items[at]!) - scrambled(scrambled(items[at]! + 1) + from)) | 0;
    }
    sums[owner[face]!]! += sum;
    if (face < neighbour.length) sums[neighbour[face]!]! -= sum;
  }
  const open = sums.findIndex((sum) => sum !== 0);
  if (open >= 0)
    throw new InputError(`The faces of cell ${open} do not close round it. checkMesh will say more.`, path);
}

/** `folder` holds the faces. A moving mesh may have newer points in `pointsFolder`. */
export function readPolyMesh(
  foamCase: FoamCase,
  folder: string,
  pointsFolder: string,
  tick: () => void,
): PolyMesh {
  const path = (name: string): string => join(foamCase.root, folder, name);
  const file = (name: string): CaseDocument => {
    tick();
    return required(foamCase, `${name === "points" ? pointsFolder : folder}/${name}`);
  };
  const stated = /\bnCells:\s*(\d+)/.exec(
    foamCase.files.head(foamCase.locate(`${folder}/owner`) ?? path("owner")),
  );
  checkBaseSize(Number(stated?.[1] ?? 0), path("owner"));

  const [points] = listsOfFile(file("points"), 0);
  const pointCount = points.declared ?? Math.ceil(points.numbers.length / 3);
  checkLength(points, 3, pointCount, "it declares");
  const wild = firstWildPoint(points.numbers);
  if (wild !== undefined)
    throw new InputError(
      `Point ${wild} lies more than ${limits.coordinate} m from the origin.`,
      points.origin,
    );
  const faces = readFaces(file("faces"), pointCount);
  const faceCount = faces.starts.length - 1;
  const [owners] = listsOfFile(file("owner"), faceCount);
  checkLength(owners, 1, faceCount, "the number of faces is");
  const owner = indicesIn(owners, faceCount, "cell");
  const [neighbours] = listsOfFile(file("neighbour"), faceCount);
  // Old meshes give the outer faces a neighbour of -1.
  const firstOuter = neighbours.numbers.indexOf(none);
  const inner = neighbours.numbers.subarray(0, firstOuter < 0 ? undefined : firstOuter);
  const neighbour = indicesIn({ ...neighbours, numbers: inner }, faceCount, "cell");
  const greatest = (cells: Int32Array): number => cells.reduce((most, cell) => Math.max(most, cell), 0);
  const cellCount = Math.max(greatest(owner), greatest(neighbour)) + 1;
  checkBaseSize(cellCount, path("owner"));

  const mesh: PolyMesh = {
    cellCount,
    points: points.numbers,
    faces,
    owner,
    neighbour,
    patches: readPatches(file("boundary"), faces, neighbour.length),
    cellLevel: readLevels(soundDocument(foamCase, `${folder}/cellLevel`), cellCount, "cells"),
    pointLevel: readLevels(soundDocument(foamCase, `${folder}/pointLevel`), pointCount, "points"),
  };
  checkCells(mesh, path);
  checkClosed(mesh, path("faces"));
  return mesh;
}
